package org.shorecast.sites;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

    private final SiteEntity.Repository stored;
    private final JdbcClient sql;

    SiteStore(SiteEntity.Repository stored, JdbcClient sql) {
        this.stored = stored;
        this.sql = sql;
    }

    List<Site> all() {
        return stored.findRowsBy().stream()
                .map(SiteEntity.Row::site)
                .sorted(Comparator.comparing(Site::id))
                .toList();
    }

    Optional<Site> find(String id) {
        return Stations.isId(id) ? stored.findRowById(id).map(SiteEntity.Row::site) : Optional.empty();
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
        stored.saveAndFlush(new SiteEntity(site));
    }

    void delete(String id) {
        stored.deleteById(id);
        stored.flush();
    }

    private void lock(int space, int key) {
        sql.sql("select pg_advisory_xact_lock(?, ?)").params(space, key).query().listOfRows();
    }
}
