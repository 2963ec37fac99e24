package org.shorecast.catalog.weather;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;
import org.shorecast.catalog.DrawingStyle;
import org.shorecast.catalog.Terms;
import org.shorecast.catalog.type.Edition;

/** How the reports of an environmental message are put into payloads. */
final class ReportGroups {
    /** OpenCPN keeps a 367/33 message of this many reports, or of one, and drops one of two or three. */
    static final int KEPT = 4;

    private static final int HEAD_BITS = 16;
    private static final int REPORT_BITS = 112;
    private static final int KIND_BITS = 4;
    /** Day, hour and minute. */
    private static final int TIME_BITS = 16;

    private static final int DAY_BITS = 5;
    private static final int LOCATION = 0;
    private static final int NAME = 1;

    private ReportGroups() {}

    static List<Bits> of(Bits payload, Terms terms) {
        List<Bits> given = IntStream.range(0, (payload.length() - HEAD_BITS) / REPORT_BITS)
                .mapToObj(i -> payload.slice(HEAD_BITS + i * REPORT_BITS, HEAD_BITS + (i + 1) * REPORT_BITS))
                .toList();
        List<Bits> reports = given.stream().map(report -> dated(report, given)).toList();
        boolean portable =
                terms.drawing() == DrawingStyle.PORTABLE && terms.edition().equals(Edition.USCG.id());
        int size = terms.maxSlots() < 3 ? 1 : KEPT;
        var payloads = new ArrayList<Bits>();
        for (int first = 0; first < reports.size(); first += portable ? size : reports.size()) {
            List<Bits> group = portable ? reports.subList(first, Math.min(reports.size(), first + size)) : reports;
            var out = new BitWriter().append(payload, 0, HEAD_BITS);
            // Repeating a report tells nothing new, and takes fewer slots than sending each alone.
            for (int i = 0; i < (portable && group.size() > 1 ? KEPT : group.size()); i++) {
                out.append(group.get(i % group.size()));
            }
            payloads.add(out.toBits());
        }
        return payloads;
    }

    /** Some receivers give every reading the time of the location report, so one without a time takes the first reading's. */
    private static Bits dated(Bits report, List<Bits> all) {
        if (kind(report) != LOCATION || report.unsigned(KIND_BITS, DAY_BITS) != 0) {
            return report;
        }
        return all.stream()
                .filter(other -> kind(other) > NAME && site(other) == site(report))
                .findFirst()
                .map(measured -> new BitWriter()
                        .append(report, 0, KIND_BITS)
                        .append(measured, KIND_BITS, KIND_BITS + TIME_BITS)
                        .append(report, KIND_BITS + TIME_BITS, REPORT_BITS)
                        .toBits())
                .orElse(report);
    }

    private static long kind(Bits report) {
        return report.unsigned(0, KIND_BITS);
    }

    private static long site(Bits report) {
        return report.unsigned(KIND_BITS + TIME_BITS, 7);
    }
}
