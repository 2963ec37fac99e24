package org.shorecast.alarms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shorecast.database.Restore;

/** Reads the sources, since some alarms are too rare for any test to be sure of raising. */
class RunbookTest {
    private final String runbook = Files.readString(Path.of("docs/runbook.md"));
    private final Map<String, String> sources = new HashMap<>();

    RunbookTest() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sources.merge(
                        file.getFileName().toString().replace(".java", ""), Files.readString(file), String::concat);
            }
        }
    }

    @Test
    void theRunbookHasEveryKindOfAlarmAndNoOther() {
        // A restore writes its alarm straight into the database.
        Set<String> kinds = new TreeSet<>(Set.of(Restore.ALARM));
        sources.forEach((name, source) -> {
            if (name.matches(".+Alarms")) {
                // These pass their kinds through helpers of their own.
                kinds.addAll(all("\"([a-z]+-[a-z-]*)\"", source));
                kinds.addAll(all("alarms\\.set\\(\"([a-z]+)\"", source));
            } else {
                all("larms(?:\\(\\))?\\s*\\.(?:raise|set)\\(\\s*([^,]+),", source)
                        .forEach(argument -> kinds.add(valueOf(argument, name)));
            }
        });

        assertThat(all("(?m)^\\| `([a-z-]+)N?` \\|", runbook)).containsExactlyInAnyOrderElementsOf(kinds);
    }

    @Test
    void theRunbookHasEveryMetric() {
        List<String> metrics = sources.entrySet().stream()
                .filter(source -> source.getKey().endsWith("Meters"))
                .flatMap(source -> all("\"(shorecast\\.[a-z.]+)\"", source.getValue()).stream())
                .toList();

        assertThat(metrics)
                .isNotEmpty()
                .allSatisfy(name -> assertThat(runbook).contains("| `" + name.replace('.', '_')));
    }

    private String valueOf(String argument, String inClass) {
        if (argument.startsWith("\"")) {
            return argument.replace("\"", "");
        }
        int dot = argument.indexOf('.');
        List<String> values = all(
                "String " + Pattern.quote(argument.substring(dot + 1)) + " = \"([^\"]+)\"",
                sources.getOrDefault(dot < 0 ? inClass : argument.substring(0, dot), ""));
        assertThat(values)
                .as("%s in %s must be a literal or a constant", argument, inClass)
                .hasSize(1);
        return values.get(0);
    }

    private static List<String> all(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
