package org.shorecast.sites;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.shorecast.input.Json;
import org.shorecast.sites.readings.Latest;
import org.springframework.data.jpa.repository.JpaRepository;

/** A site's row. Its settings and its latest readings are JSON. */
@Entity
@Table(name = "site")
@SuppressWarnings("UnusedVariable") // The fields are read as a Row.
class SiteEntity {
    @Id
    private String id;

    private String settings;
    private String latest;
    private String news;
    private Instant awakeSince;

    /** Always as the database has it. An entity that a transaction had read before it took the site's lock would be stale. */
    record Row(String id, String settings, String latest, String news, Instant awakeSince) {
        Site site() {
            return new Site(
                    id,
                    Json.MAPPER.readValue(settings, SiteSettings.class),
                    Json.MAPPER.readValue(latest, Latest.class),
                    List.of(Json.MAPPER.readValue(news, Instant[].class)),
                    awakeSince);
        }
    }

    interface Repository extends JpaRepository<SiteEntity, String> {
        List<Row> findRowsBy();

        Optional<Row> findRowById(String id);
    }

    protected SiteEntity() {}

    SiteEntity(Site site) {
        id = site.id();
        settings = Json.MAPPER.writeValueAsString(site.settings());
        latest = Json.MAPPER.writeValueAsString(site.latest());
        news = Json.MAPPER.writeValueAsString(site.news());
        awakeSince = site.awakeSince();
    }
}
