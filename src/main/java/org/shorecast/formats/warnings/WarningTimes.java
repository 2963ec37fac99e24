package org.shorecast.formats.warnings;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.TimeZones;
import org.shorecast.formats.warnings.TimePart.NotUnderstood;

/** Reads a warning's times: when it was issued, when it is in force, and when it cancels itself. */
final class WarningTimes {
    /** A warning is cancelled some hours after its last period. Later than this, one of the two may be mistyped. */
    private static final Duration USUAL_AFTERMATH = Duration.ofDays(2);

    private static final int MOST_PHRASES = 100;
    private static final Set<Term> BEFORE_A_CANCELLATION = EnumSet.of(Term.FILLER, Term.COLON, Term.AT, Term.ON);

    /** Some phrases that together say when something is in force. */
    record Statement(int first, int last, Validity validity) {}

    private final Passage passage;
    private final Drawing drawing;
    private final Years years;
    private final List<Statement> statements = new ArrayList<>();
    private final Set<String> zonesNamed = new HashSet<>();
    private @Nullable Instant cancelled;
    private @Nullable TimePhrase cancellation;

    /**
     * @param numberYear that of the warning's number; 0 if it has none
     * @param issued where a field gives it
     */
    WarningTimes(Passage passage, Drawing drawing, int numberYear, @Nullable Instant issued) {
        this.passage = passage;
        this.drawing = drawing;
        this.years = new Years(LocalDate.ofInstant(drawing.surroundings().now(), ZoneOffset.UTC), numberYear);
        if (issued != null) {
            years.issued(LocalDate.ofInstant(issued, ZoneOffset.UTC));
        }
        List<TimePhrase> phrases = TimePhrase.in(passage);
        if (phrases.size() > MOST_PHRASES) {
            passage.doubt(
                    phrases.get(0).first(),
                    phrases.get(0).last(),
                    "is one of more than " + MOST_PHRASES + " times in one warning, so none was read");
            return;
        }
        IntStream.range(0, passage.size())
                .filter(i -> passage.is(i, Term.TIME_ZONE))
                .forEach(i -> zonesNamed.add(passage.word(i)));
        read(new ArrayList<>(phrases), issued != null);
    }

    List<Statement> statements() {
        return statements;
    }

    @Nullable
    Instant cancelled() {
        return cancelled;
    }

    /** With the time of cancellation as its end, if it has no other. */
    Validity ended(Validity validity) {
        return validity.end() == null ? Validity.between(validity.start(), cancelled) : validity;
    }

    private void read(List<TimePhrase> phrases, boolean issueKnown) {
        cancellation = phrases.stream().filter(this::cancels).findFirst().orElse(null);
        phrases.remove(cancellation);
        phrases.removeIf(this::passed);
        TimePhrase own = cancellation;
        // A cancellation that names its year settles that of the time of issue. One that does not takes it from there.
        boolean dated = own != null
                && wording(List.of(own))
                        .filter(words -> words.parts.stream().anyMatch(part -> part.year != 0))
                        .isPresent();
        if (own != null && dated) {
            attempt(List.of(own), this::cancellation);
        }
        if (!phrases.isEmpty() && isIssue(phrases.get(0), issueKnown)) {
            phrases.remove(0);
        }
        if (own != null && !dated) {
            attempt(List.of(own), this::cancellation);
        }
        for (List<TimePhrase> group : grouped(phrases)) {
            attempt(group, (words, doubts) -> statement(group, words, doubts));
        }
        checkCancellation();
    }

    private boolean cancels(TimePhrase phrase) {
        int before = passage.past(phrase.first(), -1, BEFORE_A_CANCELLATION);
        int cancel = passage.find(passage.sentenceStart(before), before + 1, Term.CANCEL);
        return passage.is(before, Term.CANCEL, Term.THIS_MESSAGE) && cancel >= 0;
    }

    /** The date of a warning that is referred to, and "times in UTC". */
    private boolean passed(TimePhrase phrase) {
        boolean zoneAlone =
                phrase.first() == phrase.last() && passage.is(phrase.first(), Term.TIME_ZONE, Term.FURTHER_NOTICE);
        int lineStart = phrase.first();
        while (!passage.beginsLine(lineStart) && lineStart > passage.sentenceStart(phrase.first())) {
            lineStart--;
        }
        if (zoneAlone) {
            passage.use(
                    phrase.first(), passage.is(phrase.first(), Term.TIME_ZONE) ? "The zone of the times" : "No end");
        } else if (passage.has(lineStart, phrase.first(), Term.REFER)
                || (passage.has(lineStart, phrase.first(), Term.CANCEL) && !cancels(phrase))) {
            passage.pass(phrase.first(), phrase.last(), "The date of another message");
        }
        return !passage.isFree(phrase.first());
    }

    private boolean isIssue(TimePhrase phrase, boolean issueKnown) {
        Optional<TimeWording> words = wording(List.of(phrase))
                .filter(unused -> passage.is(phrase.first(), Term.DTG, Term.DATE, Term.NUMBER, Term.OF));
        List<TimePart> parts =
                words.map(found -> new TimeSpans(found.parts).parts()).orElse(List.of());
        if (parts.size() != 1
                || parts.get(0).symbol != TimePart.MOMENT
                || passage.has(0, phrase.first(), Term.POSITION, Term.BROKEN)) {
            return false;
        }
        try {
            years.resolve(parts, doubt -> {});
        } catch (NotUnderstood e) {
            return false;
        }
        boolean past = !parts.get(0)
                .start()
                .isAfter(LocalDateTime.ofInstant(drawing.surroundings().now(), ZoneOffset.UTC)
                        .plusHours(1));
        if (past) {
            passage.use(phrase.first(), phrase.last(), "The time of issue, which gives the year");
            if (!issueKnown) {
                years.issued(parts.get(0).date);
            }
        }
        return past;
    }

    /** Hours in one phrase and days in another belong together, if there are no others. */
    private List<List<TimePhrase>> grouped(List<TimePhrase> phrases) {
        List<String> symbols = phrases.stream()
                .map(phrase -> wording(List.of(phrase))
                        .map(words -> new TimeSpans(words.parts).symbols())
                        .orElse("?"))
                .toList();
        long undated = symbols.stream().filter(each -> each.matches("[^DM?]+")).count();
        long days = symbols.stream()
                .filter(each -> each.matches("[^C?]*[DM][^C?]*") && !each.equals("M"))
                .count();
        return undated > 0 && days <= 1 && undated + days == phrases.size()
                ? List.of(phrases)
                : phrases.stream().map(List::of).toList();
    }

    private Optional<TimeWording> wording(List<TimePhrase> phrases) {
        try {
            return Optional.of(read(phrases));
        } catch (NotUnderstood e) {
            return Optional.empty();
        }
    }

    private TimeWording read(List<TimePhrase> phrases) {
        var words = new TimeWording(passage, drawing.options().tide().dates());
        phrases.forEach(words::read);
        return words;
    }

    private void attempt(List<TimePhrase> phrases, BiConsumer<TimeWording, Consumer<String>> reading) {
        try {
            TimeWording words = read(phrases);
            var doubts = new LinkedHashSet<>(words.doubts);
            reading.accept(words, doubts::add);
            doubts.forEach(doubt ->
                    passage.doubt(phrases.get(0).first(), phrases.get(0).last(), doubt));
        } catch (NotUnderstood e) {
            phrases.forEach(phrase -> passage.doubt(
                    phrase.first(), phrase.last(), "speaks of times, and was not understood" + e.getMessage()));
        }
    }

    private void cancellation(TimeWording words, Consumer<String> doubts) {
        List<TimePart> parts = new TimeSpans(words.parts).parts();
        if (parts.size() != 1 || !parts.get(0).isDated()) {
            throw new NotUnderstood("");
        }
        parts.add(0, new TimePart(TimePart.UNTIL));
        years.resolve(parts, doubts);
        cancelled = parts.get(1).end().atZone(zoneOf(words, doubts)).toInstant();
        years.cancelled(parts.get(1).date);
        TimePhrase phrase = Objects.requireNonNull(cancellation);
        int cancel = IntStream.range(passage.sentenceStart(phrase.first()), phrase.first())
                .filter(i -> passage.is(i, Term.CANCEL))
                .max()
                .orElse(phrase.first());
        passage.use(cancel, phrase.last(), "When it is cancelled");
    }

    private void statement(List<TimePhrase> phrases, TimeWording words, Consumer<String> doubts) {
        var spans = new TimeSpans(words.parts);
        TimePhrase first = phrases.get(0);
        if (spans.symbols().matches("[yn]*")) {
            phrases.forEach(phrase -> passage.use(phrase.first(), phrase.last(), "No end"));
            return;
        }
        var ofYears = new ArrayList<String>();
        years.resolve(spans.parts(), ofYears::add);
        if (spans.symbols().matches("[DM]")) {
            if (isReport(spans.parts().get(0))) {
                passage.pass(first.first(), first.last(), "The time of a report");
                return;
            }
            if (spans.symbols().equals("M") || spans.parts().get(0).date.isBefore(years.reference())) {
                doubts.accept("is neither a start nor an end, and was not used");
                return;
            }
            doubts.accept("was taken as the one day on which it is in force");
        }
        ofYears.forEach(doubts);
        ZoneId zone = zoneOf(words, doubts);
        var timetable = new Timetable(
                spans, years.reference(), cancelled == null ? null : LocalDateTime.ofInstant(cancelled, zone));
        if (timetable.periods.isEmpty()) {
            throw new NotUnderstood(": no day is left");
        }
        statements.add(new Statement(
                first.first(),
                phrases.get(phrases.size() - 1).last(),
                Validity.of(timetable.periods, timetable.endless, zone, doubts)));
        phrases.forEach(phrase -> passage.use(phrase.first(), phrase.last(), "When it is in force"));
    }

    /** A moment that had passed when the warning was issued says when something was seen. */
    private boolean isReport(TimePart moment) {
        boolean past = !moment.start()
                .toInstant(ZoneOffset.UTC)
                .isAfter(drawing.surroundings().now());
        return moment.symbol == TimePart.MOMENT && past && !moment.date.isAfter(years.reference());
    }

    private ZoneId zoneOf(TimeWording words, Consumer<String> doubts) {
        ZoneId given = drawing.options().tide().zone();
        boolean timed =
                words.parts.stream().anyMatch(part -> part.symbol == TimePart.CLOCK || part.symbol == TimePart.MOMENT);
        Set<Optional<ZoneId>> named = (words.zones.isEmpty() ? zonesNamed : words.zones)
                .stream()
                        .map(name -> name.equals("Z") ? Optional.<ZoneId>of(ZoneOffset.UTC) : TimeZones.statedIn(name))
                        .collect(Collectors.toSet());
        if (named.size() > 1 && timed) {
            throw new NotUnderstood(": the warning has times in several zones");
        }
        Optional<ZoneId> stated = named.size() == 1 ? named.iterator().next() : Optional.empty();
        if (stated.isEmpty() && given == null && timed) {
            if (!named.isEmpty()) {
                throw new NotUnderstood(": it is in local time; give that with the option zone, such as Europe/Oslo");
            }
            doubts.accept("names no time zone, and was taken as UTC; the option zone gives another");
        }
        return stated.orElse(Objects.requireNonNullElse(given, ZoneOffset.UTC));
    }

    private void checkCancellation() {
        Optional<Instant> last = statements.stream()
                .map(statement -> statement.validity().lastEnd())
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder());
        boolean startsLater = cancelled != null
                && statements.stream()
                        .map(statement -> statement.validity().start())
                        .anyMatch(start -> start != null && !start.isBefore(cancelled));
        if (cancellation == null || cancelled == null) {
            return;
        }
        // A last day that has no hours runs to midnight, and is often cancelled within it.
        if (startsLater
                || last.filter(end -> end.minus(isMidnight(end) ? Duration.ofDays(1) : Duration.ZERO)
                                .isAfter(cancelled))
                        .isPresent()) {
            passage.doubt(
                    cancellation.first(),
                    cancellation.last(),
                    "cancels the warning before its times are over; those were kept");
        } else if (last.filter(end -> end.plus(USUAL_AFTERMATH).isBefore(cancelled))
                .isPresent()) {
            passage.doubt(
                    cancellation.first(),
                    cancellation.last(),
                    "is long after the end of the warning's times, so one of the two may be wrong");
        }
    }

    private static boolean isMidnight(Instant instant) {
        return instant.equals(instant.truncatedTo(ChronoUnit.DAYS));
    }
}
