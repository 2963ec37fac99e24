package org.shorecast.formats.warnings;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.XmlElement;
import org.shorecast.input.Refusal;

/** Navigational warnings of IHO S-124, Editions 1.0 and 2.0. Each part with a geometry is an item. */
final class S124 {
    static final String FORMAT = "s124";

    private static final String CANCELLATION = "1";
    private static final String IN_FORCE = "3";
    private static final Map<String, Integer> RESTRICTIONS =
            Map.of("7", NoticeKinds.ENTRY_PROHIBITED, "8", NoticeKinds.APPROVAL_NEEDED);
    /** The end of a URN such as urn:mrn:CCG.S124.CA01.C.1220.26. */
    private static final Pattern URN = Pattern.compile(".*[.:]([A-Za-z][\\w-]*)[.:](\\d+)[.:](\\d\\d)");

    private final Drawing drawing;
    private final XmlElement preamble;
    private final List<XmlElement> references;
    private final String number;
    private final boolean firstEdition;

    private S124(XmlElement preamble, List<XmlElement> references, Drawing drawing) {
        this.drawing = drawing;
        this.preamble = preamble;
        this.references = references;
        this.number = preamble.first("messageseriesidentifier")
                .map(S124::numberOf)
                .orElse("The warning on line " + preamble.line());
        this.firstEdition = preamble.first("warningidentifier").isPresent();
    }

    static String read(XmlElement dataset, Drawing drawing) {
        List<XmlElement> preambles = dataset.all("navwarnpreamble");
        if (preambles.isEmpty()) {
            throw new Refusal("", "the dataset has no NavwarnPreamble, so it is not S-124 of Edition 1.0 or 2.0");
        }
        Map<String, List<XmlElement>> parts = byOwner(dataset.all("navwarnpart"), "header", preambles);
        Map<String, List<XmlElement>> references = byOwner(dataset.all("references"), "thewarning", preambles);
        for (XmlElement preamble : preambles) {
            String id = preamble.attribute("id");
            var warning = new S124(preamble, Objects.requireNonNullElse(references.remove(id), List.of()), drawing);
            warning.read(Objects.requireNonNullElse(parts.remove(id), List.of()));
        }
        Stream.of(parts, references)
                .flatMap(left -> left.values().stream())
                .flatMap(List::stream)
                .forEach(left -> drawing.warn("line " + left.line() + ": <" + left.name()
                        + "> belongs to none of the file's warnings, and was left out."));
        dataset.all("navwarnareaaffected")
                .forEach(area ->
                        drawing.warn("line " + area.line() + ": the wider area that a warning affects is not drawn."));
        return FORMAT;
    }

    /** By the id of their preamble. In a file of one warning they need not name it, and some name another. */
    private static Map<String, List<XmlElement>> byOwner(
            List<XmlElement> members, String link, List<XmlElement> preambles) {
        var listed = new HashMap<String, String>();
        preambles.forEach(preamble ->
                preamble.all("thereferences").forEach(each -> listed.put(target(each), preamble.attribute("id"))));
        return members.stream()
                .collect(Collectors.groupingBy(member -> preambles.size() == 1
                        ? preambles.get(0).attribute("id")
                        : listed.getOrDefault(
                                member.attribute("id"),
                                member.first(link).map(S124::target).orElse("?"))));
    }

    private static String target(XmlElement link) {
        return link.attribute("href").replaceFirst("^#", "");
    }

    /** In Canada's references warningNumber holds the year, so the URN counts where there is one. */
    private static String numberOf(XmlElement identifier) {
        Matcher urn = URN.matcher(StringUtils.right(
                identifier.text("interoperabilityidentifier") + identifier.text("warningidentifier"), 200));
        String series = identifier.text("nameofseries");
        boolean byUrn = urn.matches() && urn.group(1).equalsIgnoreCase(series);
        return StringUtils.abbreviate(
                        series + " " + (byUrn ? urn.group(2) : identifier.text("warningnumber")) + "/"
                                + (byUrn ? urn.group(3) : StringUtils.right(identifier.text("year"), 2)),
                        100)
                .strip();
    }

    private void read(List<XmlElement> parts) {
        List<String> inForce = referred(IN_FORCE);
        if (!inForce.isEmpty()) {
            drawing.warn(number + " is a bulletin of the warnings in force: " + String.join(", ", inForce)
                    + ". Those that it leaves out have ended.");
        }
        List<XmlElement> drawn = parts.stream().filter(S124::hasGeometry).toList();
        List<XmlElement> shared =
                parts.stream().filter(part -> !hasGeometry(part)).toList();
        if (drawn.size() * shared.size() > Drawing.MAX_ITEMS) {
            throw new Drawing.OverLimit(number + " has too many parts");
        }
        if (drawn.isEmpty() && (inForce.isEmpty() || !referred(CANCELLATION).isEmpty())) {
            FieldWarning.guarded(number, drawing, () -> warning(parts).add());
        }
        for (XmlElement part : drawn) {
            FieldWarning.guarded(number, drawing, () -> {
                FieldWarning warning =
                        warning(Stream.concat(Stream.of(part), shared.stream()).toList());
                var gml = new Gml(part.all("geometry"), warning, drawing);
                warning.figures.addAll(gml.figures);
                warning.order = gml.isLongitudeFirst()
                        ? GeometryCheck.Order.FIXED
                        : firstEdition
                                ? GeometryCheck.Order.OFTEN_SWAPPED
                                : gml.stated ? GeometryCheck.Order.STATED : GeometryCheck.Order.UNSTATED;
                warning.add();
            });
        }
    }

    private static boolean hasGeometry(XmlElement part) {
        return part.all("geometry").stream().anyMatch(S124::hasContent);
    }

    private static boolean hasContent(XmlElement element) {
        return !element.text().isEmpty()
                || !element.attribute("href").isEmpty()
                || element.children().stream().anyMatch(S124::hasContent);
    }

    private List<String> referred(String category) {
        return references.stream()
                .filter(reference -> reference
                        .first("referencecategory")
                        .filter(code -> code.attribute("code").equals(category)
                                || code.text().equals(category))
                        .isPresent())
                .flatMap(reference -> reference.all("messageseriesidentifier").stream())
                .map(S124::numberOf)
                .limit(100)
                .toList();
    }

    /** @param parts the first has the times, if it has any */
    private FieldWarning warning(List<XmlElement> parts) {
        var warning = new FieldWarning(number, drawing);
        warning.title = english(preamble.all("navwarntitle"));
        warning.text = parts.stream()
                .map(part -> FieldWarning.plainText(english(part.all("information"))))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
        warning.issued = warning.time("publicationTime", preamble.text("publicationtime"));
        warning.cancelled = warning.time("cancellationDate", preamble.text("cancellationdate"));
        warning.cancels.addAll(referred(CANCELLATION));
        warning.notice = codes(parts, "navwarntypedetails")
                .flatMap(code -> NoticeKinds.ofDetails(code).stream())
                .findFirst()
                .or(() -> codes(parts, "restriction")
                        .map(RESTRICTIONS::get)
                        .filter(Objects::nonNull)
                        .findFirst())
                .orElse(null);
        warning.otherwise = NoticeKinds.SEE_TEXT;
        parts.stream()
                .map(part -> part.all("fixeddaterange"))
                .filter(ranges -> !ranges.isEmpty())
                .findFirst()
                .orElse(List.of())
                .forEach(range -> dates(range, warning));
        return warning;
    }

    private static Stream<String> codes(List<XmlElement> parts, String name) {
        return parts.stream().flatMap(part -> part.all(name).stream()).map(coded -> coded.attribute("code"));
    }

    /** The last date is a day in force. Times of day beside two dates are the hours of each day. */
    private static void dates(XmlElement range, FieldWarning warning) {
        Instant first = warning.time("dateStart", range.text("datestart"));
        Instant last = warning.time("dateEnd", range.text("dateend"));
        Optional<Duration> from = FieldTimes.timeOfDay(range.text("timeofdaystart"));
        Optional<Duration> to = FieldTimes.timeOfDay(range.text("timeofdayend"));
        if (from.isEmpty() != range.text("timeofdaystart").isEmpty()
                || to.isEmpty() != range.text("timeofdayend").isEmpty()) {
            warning.doubt("a time of day on line " + range.line() + " cannot be read, so whole days were taken");
        }
        long days = first == null || last == null
                ? -1
                : Duration.between(first, last).toDays();
        if (from.isEmpty()
                || to.isEmpty()
                || first == null
                || days < 0
                || days + warning.periods.size() >= Timetable.MOST_PERIODS) {
            warning.between(
                    first == null ? null : first.plus(from.orElse(Duration.ZERO)),
                    last == null ? null : last.plus(to.orElse(Duration.ofDays(1))));
            return;
        }
        if (days > 0 && !warning.text.toUpperCase(Locale.ROOT).contains("DAILY")) {
            warning.doubt(
                    "its times of day were taken as the hours of each day, though they may be those of the first and the last");
        }
        for (long day = 0; day <= days; day++) {
            hours(first.plus(Duration.ofDays(day)), from.get(), to.get(), warning);
        }
    }

    private static void hours(Instant midnight, Duration from, Duration to, FieldWarning warning) {
        warning.between(midnight.plus(from), midnight.plus(to.compareTo(from) > 0 ? to : to.plusDays(1)));
    }

    /** Or else the first language that there is. */
    private static String english(List<XmlElement> texts) {
        List<XmlElement> english = texts.stream()
                .filter(text -> text.text("language").toLowerCase(Locale.ROOT).startsWith("en"))
                .toList();
        return (english.isEmpty() ? texts.stream().limit(1) : english.stream())
                .map(text -> text.text("text"))
                .collect(Collectors.joining("\n"));
    }
}
