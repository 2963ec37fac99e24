package org.shorecast.messages;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorecast.catalog.DrawingStyle;
import org.shorecast.catalog.displays.DisplayVerdict;
import org.shorecast.catalog.displays.Displays;
import org.shorecast.geo.Shapes;
import org.shorecast.input.Json;
import org.shorecast.messages.timetable.Cadence;
import org.shorecast.stations.Coverage;
import org.shorecast.stations.Station;

/** What is worked out from a revision's bits to show it. It is remembered, since consoles ask for every live message often. */
final class RevisionViews {
    private static final int MOST_CHARACTERS = 2 << 20;

    private final LoadingCache<Question, RevisionView> known = Caffeine.newBuilder()
            .maximumWeight(MOST_CHARACTERS)
            .<Question, RevisionView>weigher((question, view) ->
                    question.parts().length() + question.asReceived().length() + 500)
            .executor(Runnable::run)
            .build(question -> answer(question, false));

    record RevisionView(List<PartView> parts, List<DisplayVerdict> displays, boolean outOfRange) {}

    /** All that the answer depends on. */
    private record Question(
            String parts,
            String asReceived,
            String edition,
            DrawingStyle drawing,
            Instant issuedAt,
            Instant startsAt,
            boolean early,
            @Nullable Station first,
            List<Station> senders) {}

    /** @param senders none for a message that is over, which keeps the sentences of its time */
    RevisionView of(CompiledRevision revision, List<Station> senders, boolean preview, Instant now) {
        // A start is rounded down to the minute on the air.
        boolean early = Cadence.later(now, revision.opensAt()).plusSeconds(60).isBefore(revision.startsAt());
        Station first = senders.stream()
                .filter(station -> station.id().equals(revision.stations().get(0)))
                .findFirst()
                .orElse(null);
        var question = new Question(
                revision.parts(),
                revision.asReceived(),
                revision.edition(),
                revision.drawing(),
                revision.issuedAt(),
                revision.startsAt(),
                early,
                first,
                senders);
        return preview ? answer(question, true) : known.get(question);
    }

    private static RevisionView answer(Question asked, boolean withPictures) {
        Station first = asked.first();
        List<PartView> parts = Stream.of(Json.MAPPER.readValue(asked.parts(), PartView[].class))
                .map(part -> first == null ? part : part.from(first, asked.issuedAt()))
                .toList();
        var displays = new Displays(
                parts.stream().map(PartView::envelope).toList(),
                asked.edition(),
                asked.drawing(),
                asked.startsAt(),
                asked.early());
        return new RevisionView(
                parts,
                List.copyOf(displays.verdicts(withPictures)),
                Coverage.warning(Shapes.in(Json.MAPPER.readTree(asked.asReceived())), asked.senders(), List::of)
                        .isPresent());
    }
}
