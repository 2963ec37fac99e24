package org.shorecast.dispatch;

import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.shorecast.database.Sql;
import org.shorecast.messages.DispatchReport;
import org.shorecast.messages.Outcome;
import org.shorecast.sites.BroadcastSchedule;
import org.shorecast.sites.SiteBroadcasts;
import org.shorecast.stations.Stations;
import org.shorecast.stations.TransmitterReport;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Answers, from the record, what messages, sites and stations want to show of their transmissions. */
@Component
class TransmissionReports implements DispatchReport, BroadcastSchedule, TransmitterReport {
    private final JdbcClient jdbc;
    private final TransmissionLog log;
    private final Stations stations;
    private final SiteBroadcasts sites;
    private final Clock clock;

    TransmissionReports(JdbcClient jdbc, TransmissionLog log, Stations stations, SiteBroadcasts sites, Clock clock) {
        this.jdbc = jdbc;
        this.log = log;
        this.stations = stations;
        this.sites = sites;
        this.clock = clock;
    }

    @Override
    public Map<UUID, LastTransmission> latest(Collection<UUID> messageIds) {
        var latest = new HashMap<UUID, LastTransmission>();
        jdbc.sql("""
                        select t.* from unnest(?::uuid[]) m (id), lateral (
                            select message_id, at, outcome, station_id, simulated, revision, cancellation from transmission
                            where message_id = m.id order by id desc limit 1) t""")
                .param(messageIds.stream().map(UUID::toString).toArray(String[]::new))
                .query(row -> {
                    latest.put(
                            row.getObject("message_id", UUID.class),
                            new LastTransmission(
                                    Sql.instant(row, "at"),
                                    Outcome.valueOf(row.getString("outcome")),
                                    row.getString("station_id"),
                                    row.getBoolean("simulated"),
                                    row.getInt("revision"),
                                    row.getBoolean("cancellation")));
                });
        return latest;
    }

    @Override
    public double siteLoad(String stationId) {
        return SiteSchedule.load(sites.on(stationId));
    }

    @Override
    public Optional<Instant> nextAt(String siteId) {
        Instant now = clock.instant();
        return stations.ids().stream()
                .flatMap(station -> sites.on(station).stream()
                        .filter(broadcast -> broadcast.siteId().equals(siteId))
                        .map(broadcast -> SiteSchedule.dueAt(
                                broadcast,
                                sites.on(station).size(),
                                log.lastBroadcast(station, siteId, broadcast.key())
                                        .map(TransmissionLog.LastBroadcast::at)
                                        .orElse(null),
                                now)))
                .min(Comparator.naturalOrder());
    }

    @Override
    public Optional<Instant> lastAt(String siteId) {
        return jdbc.sql("""
                        select at from transmission where site_id = ? and outcome not in ('REFUSED', 'UNKNOWN')
                        order by id desc limit 1""")
                .param(siteId)
                .query((row, n) -> Sql.instant(row, "at"))
                .optional();
    }

    @Override
    public Transmitter transmitter(String stationId) {
        return jdbc.sql(
                        "select outcome from transmission where station_id = ? and deadline is null order by id desc limit 1")
                .param(stationId)
                .query((row, n) -> switch (Outcome.valueOf(row.getString(1))) {
                    case TRANSMITTED, ACKNOWLEDGED, UNACKNOWLEDGED -> Transmitter.OK;
                    case REFUSED -> Transmitter.FAILING;
                    case WRITTEN, UNKNOWN -> Transmitter.UNKNOWN;
                })
                .optional()
                .orElse(Transmitter.UNKNOWN);
    }

    @Override
    public int slotsUsed(String stationId) {
        return log.charges(stationId, clock.instant()).stream()
                .mapToInt(SlotBudget.Charge::withRetries)
                .sum();
    }
}
