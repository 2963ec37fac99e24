package org.shorecast.messages;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.api.Problem;
import org.shorecast.catalog.aid.AidToNavigation;
import org.shorecast.database.Sql;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The MMSIs of marks: those that the authority has assigned, and the one place that each marks at a time. */
@Service
public class AidMmsis {

    /** Well beyond the time that displays keep a mark, so that none sees one jump to another place. */
    static final Duration REST = Duration.ofHours(1);

    private static final int SAME_PLACE_M = 20;
    private static final int LOCK_SPACE = 21;

    private final JdbcClient jdbc;

    /**
     * How real stations use an assigned MMSI.
     *
     * @param message the mark that holds it
     * @param restsUntil until then it can only mark the place that it marked last
     */
    public record AidMmsi(
            Mmsi mmsi, @Nullable UUID message, @Nullable Instant restsUntil) {}

    /** @param restsUntil null while the message holds it */
    private record Use(
            UUID message, Position place, @Nullable Instant restsUntil) {

        boolean isAt(@Nullable Position other) {
            return other != null && Rhumb.distanceM(place, other) <= SAME_PLACE_M;
        }

        boolean allows(@Nullable Position other, Instant now) {
            return restsUntil != null && (isAt(other) || !restsUntil.isAfter(now));
        }
    }

    AidMmsis(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public List<AidMmsi> assigned(Instant now) {
        Map<Mmsi, Use> uses = uses(false);
        return listed().stream()
                .map(mmsi -> {
                    Use use = uses.get(mmsi);
                    if (use == null || use.allows(null, now)) {
                        return new AidMmsi(mmsi, null, null);
                    }
                    return new AidMmsi(mmsi, use.restsUntil() == null ? use.message() : null, use.restsUntil());
                })
                .toList();
    }

    /** Replaces the list. An empty one lets authors give any MMSI. */
    @Transactional
    public void assign(Set<Mmsi> mmsis) {
        lock();
        uses(false).forEach((mmsi, use) -> {
            if (use.restsUntil() == null && !mmsis.isEmpty() && !mmsis.contains(mmsi)) {
                throw Problem.conflict("MMSI " + mmsi
                        + " is not in this list, and a mark is using it. Cancel that mark first, or keep the MMSI.");
            }
        });
        jdbc.sql("delete from aid_mmsi").update();
        jdbc.sql("insert into aid_mmsi select unnest(?)")
                .param(mmsis.stream().mapToInt(Mmsi::value).toArray())
                .update();
    }

    /** Until the transaction ends, nobody else chooses or takes one. */
    void lock() {
        jdbc.sql("select pg_advisory_xact_lock(?, 0)").param(LOCK_SPACE).query().listOfRows();
    }

    List<Mmsi> listed() {
        return jdbc.sql("select mmsi from aid_mmsi order by mmsi")
                .query((row, n) -> new Mmsi(row.getInt(1)))
                .list();
    }

    /** The one that marked this place last, so that a mark keeps its identity. Otherwise the longest unused of its kind. */
    Optional<Mmsi> choose(
            List<Mmsi> listed, @Nullable Position place, boolean virtual, boolean simulated, Instant now) {
        Map<Mmsi, Use> uses = uses(simulated);
        Function<Mmsi, Optional<Use>> useOf = mmsi -> Optional.ofNullable(uses.get(mmsi));
        return listed.stream()
                .filter(mmsi ->
                        useOf.apply(mmsi).map(use -> use.allows(place, now)).orElse(true))
                .min(Comparator.comparing((Mmsi mmsi) -> !AidToNavigation.suits(mmsi, virtual))
                        .thenComparing(mmsi ->
                                useOf.apply(mmsi).filter(use -> use.isAt(place)).isEmpty())
                        .thenComparing(
                                mmsi -> useOf.apply(mmsi).map(Use::restsUntil).orElse(Instant.MIN)));
    }

    /** Why it cannot mark this place now, as the end of a sentence about the MMSI. */
    Optional<String> objection(Mmsi mmsi, Position place, boolean simulated, Instant now) {
        return Optional.ofNullable(uses(simulated).get(mmsi))
                .filter(use -> !use.allows(place, now))
                .map(use -> use.restsUntil() == null
                        ? "is in use by the mark " + use.message() + "; an MMSI marks one place at a time"
                        : "marked another place, which displays may still show; it rests until "
                                + use.restsUntil().truncatedTo(ChronoUnit.SECONDS));
    }

    void take(Mmsi mmsi, Position place, boolean simulated, UUID message, Instant now) {
        // A revision may have moved it between simulated and real stations.
        release(message, now);
        jdbc.sql("""
                insert into aid_mmsi_use values (?, ?, ?, ?, ?) on conflict (mmsi, simulated) do update
                set message_id = excluded.message_id, lat = excluded.lat, lon = excluded.lon, rests_until = null""")
                .params(mmsi.value(), simulated, message, place.lat(), place.lon())
                .update();
    }

    void release(UUID message, Instant now) {
        jdbc.sql("update aid_mmsi_use set rests_until = ? where message_id = ? and rests_until is null")
                .params(Sql.time(now.plus(REST)), message)
                .update();
    }

    private Map<Mmsi, Use> uses(boolean simulated) {
        var uses = new HashMap<Mmsi, Use>();
        jdbc.sql("select * from aid_mmsi_use where simulated = ?")
                .param(simulated)
                .query(row -> {
                    uses.put(
                            new Mmsi(row.getInt("mmsi")),
                            new Use(
                                    row.getObject("message_id", UUID.class),
                                    new Position(row.getDouble("lat"), row.getDouble("lon")),
                                    Sql.optionalInstant(row, "rests_until")));
                });
        return uses;
    }
}
