package org.shorecast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.persistence.autoconfigure.EntityScan;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;

/** Only listed packages are scanned, which keeps the start short. This fails when a list is not what the sources need. */
class ScannedPackagesTest {
    @Test
    void theListsNameExactlyThePackagesThatNeedScanning() throws IOException {
        assertThat(Application.class.getAnnotation(SpringBootApplication.class).scanBasePackages())
                .containsExactlyInAnyOrderElementsOf(
                        packagesWith("(?m)^@(Component|Service|Repository|RestController|Configuration)\\b"));
        assertThat(Application.class.getAnnotation(EntityScan.class).value())
                .containsExactlyInAnyOrderElementsOf(packagesWith("(?m)^@Entity\\b"));
        assertThat(Application.class.getAnnotation(EnableJpaRepositories.class).basePackages())
                .containsExactlyInAnyOrderElementsOf(packagesWith("extends JpaRepository"));
    }

    private static Set<String> packagesWith(String pattern) throws IOException {
        Path root = Path.of("src/main/java/org/shorecast");
        var packages = new TreeSet<String>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Pattern.compile(pattern).matcher(Files.readString(file)).find()) {
                    packages.add("org.shorecast." + root.relativize(file).getName(0));
                }
            }
        }
        return packages;
    }
}
