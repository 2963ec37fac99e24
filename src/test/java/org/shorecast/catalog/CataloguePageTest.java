package org.shorecast.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.shorecast.ais.layout.Table;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.Format;
import org.shorecast.catalog.type.MessageType;

/** Makes docs/catalogue.md, and a page for each family of types, from the declarations. */
class CataloguePageTest {
    /** A type belongs to the first family whose pattern its name matches. */
    private static final List<Family> FAMILIES = List.of(
            new Family(
                    "notices",
                    "Notices, marks, routes and tidal windows",
                    "area-notice|aid-to-navigation|route|tidal-window"),
            new Family("weather", "Weather and water", "met-hydro|environmental|noaa-.*"),
            new Family("ports", "Port operations", "clearance-time|berthing|traffic-signal|vts-targets|fairway-closed"),
            new Family("ships", "Ships' reports", "persons-on-board|dangerous-cargo|extended-static|ship-.*"),
            new Family("seaway", "The St Lawrence Seaway", "seaway-.*"),
            new Family(
                    "texts",
                    "Texts, questions and answers",
                    ".*text|.*interrogation|capability-reply|application-ack|raw"));

    private static final String COMMAND = "./mvnw test -Dtest=CataloguePageTest -Dcatalogue.write";
    private static final String INTRODUCTION = """
            # Message catalogue

            Every content type and its layout in each edition. [messages.md](messages.md) has the rules that they share, and
            `GET /api/v1/message-types` the same as JSON Schema. These pages are generated from the field declarations; after
            changing one, run `%s`.

            `8/1/31` is AIS Message 8 (broadcast; 6 is addressed), DAC 1, FI 31. Tables start after the FI. Bits marked `s` are
            two's complement. A field with no code under "Not available" is required or has a default, which its schema gives.

            **No layout has been tried on shipborne equipment**, and the tables of SN.1/Circ.289 were rebuilt from the IALA ASM
            register, gpsd's AIVDM document, other decoders and recorded traffic, not read in the circular. An edition marked †
            has a further doubt, stated above its table.
            """.formatted(COMMAND);

    private record Family(String name, String title, String types) {
        String file() {
            return "catalogue-" + name + ".md";
        }
    }

    private final StringBuilder index = new StringBuilder(INTRODUCTION);
    private final StringBuilder page = new StringBuilder();

    /** Where each block table first appeared, so that the editions that share one need not repeat it. */
    private final Map<String, String> printed = new HashMap<>();

    @Test
    void thePagesAreCurrent() throws IOException {
        var left = new ArrayList<>(Catalog.TYPES);
        for (Family family : FAMILIES) {
            index.append(
                    "\n## %s\n\n| Type | Is | Sent by | Editions |\n|---|---|---|---|\n".formatted(family.title()));
            page.setLength(0);
            page.append(
                    "# %s\n\nThis page is generated. The [catalogue](catalogue.md) says how to read it, and what is unverified.\n"
                            .formatted(family.title()));
            for (MessageType type : List.copyOf(left)) {
                if (type.name().matches(family.types())) {
                    indexRow(type, family);
                    section(type);
                    left.remove(type);
                }
            }
            check(family.file(), page);
        }
        check("catalogue.md", index);
        assertThat(left).as("types of no family").isEmpty();
    }

    private static void check(String name, CharSequence text) throws IOException {
        Path file = Path.of("docs", name);
        if (System.getProperty("catalogue.write") != null) {
            Files.writeString(file, text);
        }
        assertThat(Files.readString(file).replace("\r\n", "\n"))
                .as("out of date; run " + COMMAND)
                .isEqualTo(text.toString());
    }

    private void indexRow(MessageType type, Family family) {
        String editions = type.formats().stream()
                .map(format -> editions(format) + (format.unverified().isEmpty() ? "" : " †"))
                .collect(Collectors.joining(", "));
        TypeInfo info = type.info();
        index.append("| [`%s`](%s#%s) | %s | %s | %s |\n"
                .formatted(
                        type.name(),
                        family.file(),
                        type.name(),
                        info.title(),
                        info.adminOnly() ? "shore, admins only" : info.sentBy(),
                        editions));
    }

    private void section(MessageType type) {
        TypeInfo info = type.info();
        page.append("\n## %s\n\n%s".formatted(type.name(), info.description()));
        if (info.sentBy().equals("shore")) {
            page.append(" Default interval: ")
                    .append(words(info.defaultEvery()))
                    .append('.');
            page.append(type.life() == null ? "" : " Holds for " + words(type.life()) + ".");
        }
        page.append('\n');
        for (Format format : type.formats()) {
            String addresses = format.addresses().stream().map(String::valueOf).collect(Collectors.joining(" and "));
            page.append("\n### %s: %s\n".formatted(editions(format), addresses));
            if (!format.unverified().isEmpty()) {
                page.append("\n**Unverified.** ").append(format.unverified()).append('\n');
            }
            table(format.table(), "`" + format.edition().id() + "`", type.name());
        }
    }

    private void table(Table table, String edition, String type) {
        var rows = new StringBuilder();
        for (Table.Row row : table.rows()) {
            if (row.bits() > 0 || row.values().endsWith("to the end")) {
                rows.append("| %s | %s | %s | %s | %s |\n"
                        .formatted(
                                row.property().isEmpty() ? "" : "`" + row.property() + "`",
                                row.title(),
                                (row.bits() == 0 ? "rest" : row.bits()) + (row.kind() == Table.Kind.SIGNED ? " s" : ""),
                                row.values(),
                                row.notAvailable()));
            }
        }
        String first = rows.isEmpty() ? null : printed.putIfAbsent(type + table.title() + rows, edition);
        if (first != null) {
            page.append("\n%s: as in %s.\n".formatted(table.title().isEmpty() ? "Fixed fields" : table.title(), first));
        } else if (!rows.isEmpty()) {
            page.append(table.title().isEmpty() ? "" : "\n" + table.title() + ":\n");
            page.append("\n| Property | Field | Bits | Values | Not available |\n|---|---|--:|---|---|\n")
                    .append(rows);
        }
        table.blocks().forEach(block -> table(block, edition, type));
    }

    private static String editions(Format format) {
        return format.editions().stream().map(Edition::id).collect(Collectors.joining("`, `", "`", "`"));
    }

    private static String words(Duration duration) {
        return duration.toString()
                .substring(2)
                .toLowerCase(Locale.ROOT)
                .replace("h", " h ")
                .replace("m", " min ")
                .replace("s", " s")
                .strip();
    }
}
