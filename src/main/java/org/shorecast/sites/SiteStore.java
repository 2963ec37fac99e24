package org.shorecast.sites;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.shorecast.database.Sql;
import org.shorecast.input.Json;
import org.shorecast.sites.readings.Latest;
import org.shorecast.stations.Stations;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The sites as the database has them. */
@Component
@DependsOnDatabaseInitialization
class SiteStore {
    private static final int ONE_SITE = 61;
    private static final int ALL_SETTINGS = 62;

    private final JdbcClient sql;

    SiteStore(JdbcClient sql) {
        this.sql = sql;
    }

    List<Site> all() {
        return sql.sql("select * from site order by id collate \"C\"")
                .query(SiteStore::read)
                .list();
    }

    Optional<Site> find(String id) {
        return Stations.isId(id)
                ? sql.sql("select * from site where id = ?")
                        .param(id)
                        .query(SiteStore::read)
                        .optional()
                : Optional.empty();
    }

    /** Until the commit, also for a site that does not exist yet. */
    void lock(String id) {
        lock(ONE_SITE, id.hashCode());
    }

    /** For the rules that concern more than one site. */
    void lockAllSettings() {
        lock(ALL_SETTINGS, 0);
    }

    void save(Site site) {
        sql.sql("""
                        insert into site values (?, ?, ?, ?, ?) on conflict (id) do update
                        set settings = excluded.settings, latest = excluded.latest,
                            news = excluded.news, awake_since = excluded.awake_since""")
                .params(
                        site.id(),
                        Json.MAPPER.writeValueAsString(site.settings()),
                        Json.MAPPER.writeValueAsString(site.latest()),
                        Json.MAPPER.writeValueAsString(site.news()),
                        Sql.time(site.awakeSince()))
                .update();
    }

    void delete(String id) {
        sql.sql("delete from site where id = ?").param(id).update();
    }

    private void lock(int space, int key) {
        sql.sql("select pg_advisory_xact_lock(?, ?)").params(space, key).query().listOfRows();
    }

    private static Site read(ResultSet row, int number) throws SQLException {
        return new Site(
                row.getString("id"),
                Json.MAPPER.readValue(row.getString("settings"), SiteSettings.class),
                Json.MAPPER.readValue(row.getString("latest"), Latest.class),
                List.of(Json.MAPPER.readValue(row.getString("news"), Instant[].class)),
                Sql.instant(row, "awake_since"));
    }
}
