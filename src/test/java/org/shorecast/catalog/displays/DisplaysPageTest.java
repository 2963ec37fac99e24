package org.shorecast.catalog.displays;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Makes docs/displays.md from what the preview knows. */
class DisplaysPageTest {
    private static final Path PAGE = Path.of("docs/displays.md");
    private static final String COMMAND = "./mvnw test -Dtest=DisplaysPageTest -Ddisplays.write";
    private static final String INTRODUCTION = """
            # What receivers show

            These four programs were fed Shorecast's sentences, in the versions named below. **No type-approved ECDIS or radar
            has been tried**, and Shorecast says nothing about a receiver, or a kind of message, that is not on this page.
            Most of the faults are the receivers' own. [Drawing](drawing.md) explains the ways round them.

            The `displays` of a preview comes from the same list as this page. Where several rows apply to a message, the worst
            one decides. After changing `KnownBehaviour`, run `%s`.
            """.formatted(COMMAND);

    @Test
    void thePageIsCurrent() throws IOException {
        var page = new StringBuilder(INTRODUCTION);
        for (Receiver receiver : Receiver.values()) {
            page.append("\n## %s, %s\n\n| Sent | Shows | How | Remedy |\n|---|---|---|---|\n"
                    .formatted(receiver.title, receiver.version));
            KnownBehaviour.FINDINGS.stream()
                    .filter(finding -> finding.receiver() == receiver)
                    .forEach(finding -> page.append("| %s | %s | %s | %s |\n"
                            .formatted(
                                    finding.sent(),
                                    finding.shows().name().toLowerCase(Locale.ROOT),
                                    finding.shown(),
                                    finding.remedy() == null
                                            ? ""
                                            : finding.remedy().title())));
        }
        if (System.getProperty("displays.write") != null) {
            Files.writeString(PAGE, page);
        }

        assertThat(Files.readString(PAGE).replace("\r\n", "\n"))
                .as("out of date; run " + COMMAND)
                .isEqualTo(page.toString());
    }
}
