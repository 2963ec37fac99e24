package org.shorecast.sites.readings;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.shorecast.database.Sql;
import org.shorecast.formats.readings.Measurand;
import org.shorecast.formats.readings.Reading;
import org.shorecast.formats.readings.ReadingFiles;
import org.shorecast.input.Json;
import org.shorecast.input.Refusal;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Every reading of every site, for as long as the retention period. */
@Component
public class ReadingStore {
    private static final int BATCH = 5000;
    private static final String INSERT = """
            insert into reading values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
            on conflict (site_id, predicted, observed_at, field, source) do update
            set value = excluded.value, datum = excluded.datum, gauge = excluded.gauge,
                withheld = excluded.withheld, received_at = excluded.received_at""";

    private final JdbcClient sql;
    private final Duration retention;
    private final Clock clock;

    ReadingStore(JdbcClient sql, @Value("${shorecast.observation-retention}") String retention, Clock clock) {
        this.sql = sql;
        this.retention = DurationStyle.detectAndParse(retention, ChronoUnit.DAYS);
        this.clock = clock;
        if (this.retention.compareTo(Duration.ofDays(1)) < 0) {
            throw new Refusal("", "SHORECAST_OBSERVATION_RETENTION must be at least a day.");
        }
    }

    /** What {@link Intake} needs to know to judge these arrivals. */
    public List<Reading> history(String siteId, String source, List<Reading> arrivals) {
        var times = arrivals.stream()
                .mapToLong(reading -> reading.at().getEpochSecond())
                .summaryStatistics();
        return sql.sql("""
                        select * from reading where site_id = ? and predicted in (false, true)
                        and observed_at between ? and ? and source = ? order by observed_at desc limit ?""")
                .params(
                        siteId,
                        Sql.time(Instant.ofEpochSecond(times.getMin()).minus(Quality.MEMORY)),
                        Sql.time(Instant.ofEpochSecond(times.getMax() + 1)),
                        source,
                        2 * ReadingFiles.MAX_READINGS)
                // Or the driver would hold all the raw rows at once, at three times the size of their readings.
                .withFetchSize(BATCH)
                .query((row, n) -> read(row).reading())
                .list();
    }

    public boolean hasAny(String siteId) {
        return sql.sql("select exists (select from reading where site_id = ? and not predicted)")
                .param(siteId)
                .query(Boolean.class)
                .single();
    }

    public void add(String siteId, List<Held> readings) {
        for (int from = 0; from < readings.size(); from += BATCH) {
            JdbcClient.BatchSpec rows = sql.sql(INSERT).batch();
            readings.subList(from, Math.min(readings.size(), from + BATCH))
                    .forEach(held -> rows.entry(row(siteId, held)));
            rows.update();
        }
    }

    /** They stay on record, but under another source, so that what is measured at those times again is no repeat. */
    public void setAsideFuture(String siteId, Instant now) {
        sql.sql("""
                        update reading set source = source || ' until ' || ?, withheld = 'the clock was set back past its time'
                        where site_id = ? and not predicted and observed_at > ? and source not like '% %'
                        and observed_at <= received_at + ? * interval '1 s'""")
                .params(now.toString(), siteId, Sql.time(now.plus(Quality.CLOCK_SKEW)), Quality.CLOCK_SKEW.toSeconds())
                .update();
    }

    /** The same for all readings and predictions from the given time on. */
    public void setAside(String siteId, Instant from, String reason, Instant now) {
        sql.sql("""
                        update reading set source = source || ' until ' || ?, withheld = ?
                        where site_id = ? and predicted in (false, true) and observed_at >= ? and source not like '% %'""").params(now.toString(), reason, siteId, Sql.time(from)).update();
    }

    /** All readings of the newest {@code count} times in [from, before), newest first. */
    public List<Held> newestFirst(String siteId, boolean predicted, Instant from, Instant before, int count) {
        return sql.sql("""
                        select * from reading where site_id = :site and predicted = :predicted and observed_at in (
                            select distinct observed_at from reading where site_id = :site and predicted = :predicted
                            and observed_at >= :from and observed_at < :before order by observed_at desc limit :count)
                        order by observed_at desc, received_at, field""")
                .param("site", siteId)
                .param("predicted", predicted)
                .param("from", Sql.time(from))
                .param("before", Sql.time(before))
                .param("count", count)
                .query((row, n) -> read(row))
                .list();
    }

    /** The first predicted water level from an hour to a day ahead. */
    public Optional<Reading> forecast(String siteId, Instant now) {
        return sql.sql("""
                        select * from reading where site_id = ? and predicted and observed_at between ? and ?
                        and field = ? and withheld is null order by observed_at, received_at desc limit 1""")
                .params(
                        siteId,
                        Sql.time(now.plus(Duration.ofHours(1))),
                        Sql.time(now.plus(Duration.ofDays(1))),
                        Measurand.WATER_LEVEL.field())
                .query((row, n) -> read(row).reading())
                .optional();
    }

    /** Counted from arrival, so that an old logger file can still be looked at. Predictions stay until their time. */
    @Scheduled(initialDelay = 1, fixedDelay = 60, timeUnit = TimeUnit.MINUTES)
    public void forgetOld() {
        var delete = sql.sql("""
                        delete from reading where ctid = any (array(select ctid from reading
                        where received_at < ? and not (predicted and observed_at > ?) limit ?))""").params(Sql.time(clock.instant().minus(retention)), Sql.time(clock.instant()), BATCH);
        int deleted;
        do {
            deleted = delete.update();
        } while (deleted == BATCH);
    }

    private static List<?> row(String siteId, Held held) {
        Reading reading = held.reading();
        return Arrays.asList(
                siteId,
                reading.predicted(),
                Sql.time(reading.at()),
                reading.field(),
                held.source(),
                reading.value().toString(),
                reading.datum(),
                reading.gauge() == null ? null : Json.MAPPER.writeValueAsString(reading.gauge()),
                reading.withheld(),
                Sql.time(held.receivedAt()));
    }

    private static Held read(ResultSet row) throws SQLException {
        String value = row.getString("value");
        String gauge = row.getString("gauge");
        var reading = new Reading(
                row.getString("field").intern(),
                Sql.instant(row, "observed_at"),
                Json.MAPPER.readTree(value),
                row.getBoolean("predicted"),
                row.getString("datum"),
                gauge == null ? null : Json.MAPPER.readValue(gauge, Reading.Gauge.class),
                row.getString("withheld"));
        return new Held(row.getString("source"), reading, Sql.instant(row, "received_at"));
    }
}
