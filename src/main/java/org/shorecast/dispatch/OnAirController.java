package org.shorecast.dispatch;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.shorecast.api.Page;
import org.shorecast.api.Paging;
import org.shorecast.api.Problem;
import org.shorecast.database.Sql;
import org.shorecast.dispatch.TransmissionController.TransmissionView;
import org.shorecast.messages.PastRevisions;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

/** What was on the air at a moment: each message from its first copy on a station, until its end or its cancellation. */
@RestController
class OnAirController {
    /** Two rounds of the longest message, with its texts. */
    private static final int COPIES_SEARCHED = 200;

    private final JdbcClient jdbc;
    private final PastRevisions revisions;
    private final Clock clock;
    private final Duration kept;

    OnAirController(
            JdbcClient jdbc,
            PastRevisions revisions,
            Clock clock,
            @Value("${shorecast.keep-transmissions}") Duration kept) {
        this.jdbc = jdbc;
        this.revisions = revisions;
        this.clock = clock;
        this.kept = kept;
    }

    /**
     * @param revision the newest that the station had been handed by then, which may not be the author's newest
     * @param startsAt may lie ahead, since a message goes out before its start
     * @param lastTransmission with the outcome that it came to in the end
     * @param parts the last copy of each part
     */
    record OnAir(
            UUID message,
            int revision,
            String station,
            String title,
            JsonNode content,
            Instant startsAt,
            @Nullable Instant endsAt,
            TransmissionView lastTransmission,
            List<TransmissionView> parts) {}

    /** A page covers {@code limit} messages, and has an item for each of their stations. It can be empty before the end. */
    @GetMapping("/api/v1/on-air")
    @Transactional(readOnly = true)
    Page<OnAir> listOnAir(
            @RequestParam(required = false) @Nullable Instant at,
            @RequestParam(required = false) @Nullable String station,
            Paging paging) {
        Instant now = clock.instant();
        Instant moment = Objects.requireNonNullElse(at, now);
        if (moment.isAfter(now.plus(Duration.ofMinutes(1))) || moment.isBefore(now.minus(kept))) {
            throw Problem.badRequest("The parameter \"at\" must lie in the last " + kept.toDays()
                    + " days, for which transmissions are kept.");
        }
        Page<UUID> messages = revisions.candidates(moment, paging);
        return new Page<>(
                messages.items().stream()
                        .flatMap(message -> revisions.stations(message, moment).stream()
                                .filter(id -> StringUtils.isEmpty(station) || id.equals(station))
                                .flatMap(id -> onAir(message, id, moment).stream()))
                        .toList(),
                messages.next());
    }

    private Optional<OnAir> onAir(UUID message, String station, Instant at) {
        List<TransmissionView> newestFirst = jdbc.sql("""
                        select * from transmission where message_id = ? and station_id = ? and at <= ? and outcome <> 'REFUSED'
                        order by id desc limit ?""")
                .params(message, station, Sql.time(at), COPIES_SEARCHED)
                .query((row, n) -> TransmissionController.view(row))
                .list();
        List<TransmissionView> parts = standing(newestFirst);
        return parts.stream()
                .max(Comparator.comparing(TransmissionView::id))
                .flatMap(last -> revisions
                        .inForce(message, Objects.requireNonNull(last.revision()), last.at(), at)
                        .map(wording -> new OnAir(
                                message,
                                wording.revision(),
                                station,
                                wording.title(),
                                wording.content(),
                                wording.start(),
                                wording.end(),
                                last,
                                parts)));
    }

    /** The last copy of each part of the newest revision, unless its cancellation has followed it. */
    private static List<TransmissionView> standing(List<TransmissionView> newestFirst) {
        Integer revision = newestFirst.stream()
                .filter(copy -> copy.kind() == TransmissionController.TransmissionKind.ORIGINAL)
                .map(TransmissionView::revision)
                .findFirst()
                .orElse(null);
        var byPart = new TreeMap<Integer, TransmissionView>();
        newestFirst.stream()
                .filter(copy -> Objects.equals(copy.revision(), revision))
                .forEach(copy -> byPart.putIfAbsent(copy.part(), copy));
        // A cancellation is on record under the revision that it takes back.
        boolean withdrawn = byPart.values().stream()
                .anyMatch(copy -> copy.kind() == TransmissionController.TransmissionKind.CANCELLATION);
        return withdrawn ? List.of() : List.copyOf(byPart.values());
    }
}
