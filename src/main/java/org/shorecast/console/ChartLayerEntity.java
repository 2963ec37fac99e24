package org.shorecast.console;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.JpaRepository;

@Entity
@Table(name = "chart_layer")
class ChartLayerEntity {
    @Id
    private String id;

    /** The order in which they were added. */
    @Column(insertable = false, updatable = false)
    @SuppressWarnings("UnusedVariable") // The repository sorts by it.
    private @Nullable Long position;

    private String name;

    @Enumerated(EnumType.STRING)
    private ChartLayer.Kind kind;

    private String url;
    private @Nullable String layers;
    private @Nullable String attribution;

    interface Repository extends JpaRepository<ChartLayerEntity, String> {
        List<ChartLayerEntity> findAllByOrderByPosition();
    }

    protected ChartLayerEntity() {}

    ChartLayerEntity(ChartLayer layer) {
        id = layer.id();
        name = layer.name();
        kind = layer.kind();
        url = layer.url();
        layers = layer.layers();
        attribution = layer.attribution();
    }

    ChartLayer layer() {
        return new ChartLayer(id, name, kind, url, layers, attribution);
    }
}
