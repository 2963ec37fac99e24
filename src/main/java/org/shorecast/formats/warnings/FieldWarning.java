package org.shorecast.formats.warnings;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.Figure;
import org.shorecast.formats.Imported;
import org.shorecast.formats.Particulars;
import org.shorecast.input.Refusal;

/** A warning that came as data. Its reader fills in what the fields say; that is then checked against its text. */
final class FieldWarning {
    /** Fields and text agree on a time to the minute, and on a day without hours to a day either way. */
    private static final Duration SAME_TIME = Duration.ofMinutes(1);

    private static final Duration SAME_DAY = Duration.ofHours(25);

    final String number;
    final List<Figure> figures = new ArrayList<>();
    final List<Period> periods = new ArrayList<>();
    final List<String> cancels = new ArrayList<>();
    String title = "";
    String text = "";
    /** Why it is no longer in force, as a clause; empty if it is. */
    String withdrawn = "";
    /** False for a text that is weather prose, in which only positions can be checked. */
    boolean navigational = true;
    /** What the format leaves open about which number is the latitude. */
    GeometryCheck.Order order = GeometryCheck.Order.FIXED;
    /** The periods go on by the same rule. */
    boolean endless;

    @Nullable
    Instant issued;

    @Nullable
    Instant cancelled;

    @Nullable
    Integer notice;
    /** For a warning whose words propose none either. */
    @Nullable
    Integer otherwise;

    private final Drawing drawing;
    private final List<String> doubts = new ArrayList<>();

    FieldWarning(String number, Drawing drawing) {
        this.number = StringUtils.abbreviate(StringUtils.normalizeSpace(StringUtils.left(number, 300)), 100);
        this.drawing = drawing;
    }

    /** Reads one warning of a list. A fault in it costs that warning alone. */
    static void guarded(String which, Drawing drawing, Runnable reading) {
        drawing.nextDocument();
        try {
            reading.run();
        } catch (Drawing.OverLimit limit) {
            throw limit;
        } catch (Refusal refusal) {
            drawing.warn(StringUtils.abbreviate(which, 100) + " was left out: "
                    + refusal.faults().get(0).detail() + ".");
        }
    }

    /** Without its HTML. */
    static String plainText(String html) {
        String lines = html.replaceAll("(?i)<(?:br|/p|/li|/tr|/div)\\b[^<>]{0,200}>", "\n")
                .replaceAll("</?[A-Za-z][^<>]{0,1000}>", "");
        return StringEscapeUtils.unescapeHtml4(lines)
                .replace('\u00A0', ' ')
                .replace("\r", "")
                .replaceAll(" *+\\n\\s*+", "\n")
                .strip();
    }

    void doubt(String clause) {
        drawing.warn(number + ": " + clause + ".");
        if (doubts.size() < Passage.REACH && !doubts.contains(clause + ".")) {
            doubts.add(clause + ".");
        }
    }

    /** A time as feeds write it; null, after a doubt, for one that cannot be read. One without a zone is in UTC. */
    @Nullable
    Instant time(String field, String written) {
        Optional<Instant> time = FieldTimes.instant(written);
        if (time.isEmpty() && !written.isBlank()) {
            doubt("its " + field + " \"" + StringUtils.abbreviate(written, 40) + "\" is not a time, and was not used");
        }
        return time.orElse(null);
    }

    void between(@Nullable Instant start, @Nullable Instant end) {
        if (start != null && end != null && !end.isAfter(start)) {
            doubt("its end, " + end + ", is not after its start, and neither was used");
        } else if (start != null || end != null) {
            periods.add(new Period(utc(start), utc(end)));
        }
    }

    void leaveOut(String why) {
        drawing.warn(
                number + " " + why + (cancels.isEmpty() ? "." : ". It cancels " + String.join(", ", cancels) + "."));
    }

    void add() {
        String plain = PositionScanner.plain(text);
        var reported = new ArrayList<String>();
        var passage = new Passage(
                text, plain, Lexer.tokens(text, plain, drawing), doubt -> reported.add(number + ", " + doubt));
        var words = new WarningText(passage, drawing, issued, doubt -> reported.add(number + ": " + doubt));
        words.readShapes();
        words.cancels.stream()
                .filter(other -> !cancels.contains(other))
                .toList()
                .forEach(cancels::add);
        List<GeometryCheck.Shapes> shapes = new GeometryCheck(this, passage, words, drawing).shapes();
        if (navigational && (!shapes.isEmpty() || words.heldBack)) {
            if (words.found.isEmpty() && !words.heldBack) {
                Leftovers.report(passage);
            }
            // The text's own items are not offered where the fields give the shape.
            reported.stream()
                    .filter(doubt -> figures.isEmpty() || !doubt.contains(GeometryCheck.ITEM_FOR_EACH))
                    .forEach(drawing::warn);
        }
        if (shapes.isEmpty()) {
            leaveOut(words.heldBack ? "was left out" : "has no position");
            return;
        }
        if (!withdrawn.isEmpty()) {
            doubt(withdrawn);
        }
        if (!cancels.isEmpty()) {
            drawing.warn(number + " cancels " + String.join(", ", cancels) + ".");
        }
        add(shapes, passage, words);
    }

    private void add(List<GeometryCheck.Shapes> shapes, Passage passage, WarningText words) {
        Integer kind = notice != null || !navigational
                ? Optional.ofNullable(notice).orElse(otherwise)
                : NoticeKinds.ofWords(title).or(() -> NoticeKinds.of(passage)).orElse(otherwise);
        Imported.Source source =
                text.isBlank() ? null : navigational ? passage.source() : new Imported.Source(text, List.of());
        Validity ofFields = Validity.of(periods, endless, ZoneOffset.UTC, clause -> doubt("it " + clause));
        for (GeometryCheck.Shapes each : shapes) {
            Validity validity = ended(
                    navigational ? agreed(ofFields, each.validity(), words) : ofFields,
                    navigational ? words.times.cancelled() : null);
            List<String> all = Stream.of(doubts, each.doubts(), navigational ? passage.doubts() : List.<String>of())
                    .flatMap(List::stream)
                    .toList();
            String name = Stream.of(number + each.letter(), title, each.remark())
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(", "));
            drawing.add(
                    name,
                    each.figures(),
                    new Particulars(
                            WarningFiles.fields(kind, validity, number),
                            validity.recurrence(),
                            all,
                            List.copyOf(cancels),
                            source));
        }
    }

    /** The fields count, except that the text may give the hours of their days, or an end where they have none. */
    private Validity agreed(Validity fields, Validity text, WarningText words) {
        if (words.times.statements().isEmpty() || periods.isEmpty()) {
            return periods.isEmpty() ? text : fields;
        }
        boolean wholeDays = fields.recurrence() == null
                && Stream.of(fields.start(), fields.end())
                        .allMatch(time -> time == null || time.equals(time.truncatedTo(ChronoUnit.DAYS)));
        if (!agree(fields, text, wholeDays)) {
            doubt("its fields and its text give different times, and those of the fields were taken");
            return fields;
        }
        if (!wholeDays && fields.lastEnd() != null) {
            return fields;
        }
        return text.recurrence() != null
                ? text
                : Validity.between(
                        text.start() == null ? fields.start() : text.start(),
                        text.end() == null ? fields.end() : text.end());
    }

    private boolean agree(Validity fields, Validity text, boolean wholeDays) {
        Duration allowed = wholeDays ? SAME_DAY : SAME_TIME;
        // Where an editor gives no start, the time of publication stands in.
        boolean published =
                issued != null && fields.start() != null && !fields.start().isAfter(issued.plus(SAME_TIME));
        return (published || near(fields.start(), text.start(), allowed))
                && near(fields.lastEnd(), text.lastEnd(), allowed)
                && (wholeDays || fields.lastEnd() == null || Objects.equals(fields.recurrence(), text.recurrence()));
    }

    private static boolean near(@Nullable Instant one, @Nullable Instant other, Duration allowed) {
        return one == null
                || other == null
                || Duration.between(one, other).abs().compareTo(allowed) <= 0;
    }

    private Validity ended(Validity validity, @Nullable Instant inText) {
        Instant last = cancelled == null ? inText : cancelled;
        if (last == null || (validity.lastEnd() != null && !validity.lastEnd().isAfter(last))) {
            return validity;
        }
        if (validity.recurrence() != null || (validity.start() != null && !last.isAfter(validity.start()))) {
            if (withdrawn.isEmpty()) {
                doubt("it is cancelled at " + last + ", before its times are over; those were kept");
            }
            return validity;
        }
        return Validity.between(validity.start(), last);
    }

    private static @Nullable LocalDateTime utc(@Nullable Instant instant) {
        return instant == null ? null : LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
    }
}
