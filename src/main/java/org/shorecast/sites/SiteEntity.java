package org.shorecast.sites;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.shorecast.input.Json;
import org.shorecast.sites.readings.Latest;
import org.springframework.data.jpa.repository.JpaRepository;

@Entity
@Table(name = "site")
class SiteEntity {
    @Id
    private String id;

    private String settings;
    private String latest;

    interface Repository extends JpaRepository<SiteEntity, String> {}

    protected SiteEntity() {}

    SiteEntity(Site site) {
        id = site.id();
        settings = Json.MAPPER.writeValueAsString(site.settings());
        latest = Json.MAPPER.writeValueAsString(site.latest());
    }

    Site toSite(Instant now) {
        return new Site(
                id,
                Json.MAPPER.readValue(settings, SiteSettings.class),
                Json.MAPPER.readValue(latest, Latest.class),
                List.of(),
                now);
    }
}
