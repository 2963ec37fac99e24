package org.shorecast.traffic;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Mmsi;
import org.shorecast.database.Sql;
import org.shorecast.decoder.AisMessage;
import org.shorecast.decoder.Undecodable;
import org.shorecast.geo.Position;
import org.shorecast.stations.Station;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The aids to navigation that others send. They are few and report seldom, so they are kept in the database. */
@Component
class HeardMarks {

    /** As ships' radios keep one. */
    private static final Duration SHOWN_FOR = Duration.ofMinutes(18);

    private static final int MOST = 5000;
    private static final int PRUNED_EVERY = 500;

    private final JdbcClient jdbc;
    private final OwnMarks ours;
    private final LapsingAlarms alarms;
    private int sincePruning = PRUNED_EVERY;

    /**
     * @param aidType 0 where the sender gives none
     * @param virtual false for a physical and for a synthetic aid, which cannot be told apart on the air
     * @param offPosition as a floating aid reports it
     */
    record HeardMark(
            Mmsi mmsi,
            boolean simulated,
            @Nullable String name,
            int aidType,
            String aidTypeName,
            boolean virtual,
            boolean offPosition,
            @Nullable Position position,
            String station,
            Instant heardAt) {}

    HeardMarks(JdbcClient jdbc, OwnMarks ours, LapsingAlarms alarms) {
        this.jdbc = jdbc;
        this.ours = ours;
        this.alarms = alarms;
    }

    /** For one thread only. */
    void heard(Reception reception) {
        Station station = reception.station();
        Mmsi mmsi = reception.message().source();
        OwnMarks.Sender sender = ours.senderOf(new Overheard(station, reception.at(), reception.message()));
        if (sender == OwnMarks.Sender.US) {
            return;
        } else if (sender == OwnMarks.Sender.OTHER_UNDER_OUR_MMSI) {
            alarms.raise(
                    LapsingAlarms.FOREIGN_MARK,
                    "mmsi:" + mmsi,
                    station.name() + " hears a mark under our MMSI " + mmsi
                            + " that we did not send. Ships take the two for one mark, which may jump between two places.");
        }
        jdbc.sql("""
                insert into heard_mark values (?, ?, ?, ?, ?) on conflict (mmsi, simulated) do update
                set station_id = excluded.station_id, at = excluded.at, message = excluded.message""")
                .params(
                        mmsi.value(),
                        station.simulated(),
                        station.id(),
                        Sql.time(reception.at()),
                        reception
                                .bits()
                                .slice(0, reception.bits().length() / 8 * 8)
                                .toBytes())
                .update();
        if (++sincePruning > PRUNED_EVERY) {
            sincePruning = 0;
            jdbc.sql(
                            "delete from heard_mark where (mmsi, simulated) in (select mmsi, simulated from heard_mark order by at desc offset ?)")
                    .param(MOST)
                    .update();
        }
    }

    List<HeardMark> lately(Instant now) {
        return jdbc.sql("select * from heard_mark where at > ? order by mmsi")
                .param(Sql.time(now.minus(SHOWN_FOR)))
                .query((row, n) -> read(row))
                .list();
    }

    private static HeardMark read(ResultSet row) throws SQLException {
        try {
            Bits bits = Bits.ofBytes(row.getBytes("message"));
            AisMessage report = AisMessage.of(bits);
            int type = (int) bits.unsigned(38, 5);
            // M.1371-5 Table 73: the flag counts only for a floating aid whose time stamp is a second.
            boolean offPosition = bits.unsigned(259, 1) == 1 && bits.unsigned(253, 6) < 60 && (type >= 20 || type == 4);
            return new HeardMark(
                    report.mmsi(),
                    row.getBoolean("simulated"),
                    report.words("name"),
                    type,
                    Objects.requireNonNullElse(report.words("aid_type"), ""),
                    bits.unsigned(269, 1) == 1,
                    offPosition,
                    report.position(),
                    row.getString("station_id"),
                    Sql.instant(row, "at"));
        } catch (Undecodable e) {
            throw new IllegalStateException("a mark is stored only after it has been decoded", e);
        }
    }
}
