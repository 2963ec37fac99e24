package org.shorecast.console;

import jakarta.annotation.PostConstruct;
import java.util.Collection;
import java.util.List;
import org.shorecast.access.Audit;
import org.shorecast.access.ImageSources;
import org.shorecast.api.Events;
import org.shorecast.api.Problem;
import org.shorecast.cluster.PeerNews;
import org.shorecast.database.Sql;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The layers that admins have added, and so the hosts that the console may load images from. */
@Component
class ChartLayers implements ImageSources {
    private static final int MAX_LAYERS = 20;

    private final ChartLayerEntity.Repository stored;
    private final JdbcClient sql;
    private final Audit audit;
    private final Events events;

    /** Kept in memory, so that the console still loads when the database is down. */
    private volatile List<String> origins = List.of();

    ChartLayers(ChartLayerEntity.Repository stored, JdbcClient sql, Audit audit, Events events) {
        this.stored = stored;
        this.sql = sql;
        this.audit = audit;
        this.events = events;
    }

    @PostConstruct
    void load() {
        origins = originsOf(all());
    }

    @EventListener
    void on(PeerNews news) {
        if (news.concerns("chart-layer")) {
            load();
        }
    }

    @Override
    public Collection<String> origins() {
        return origins;
    }

    List<ChartLayer> all() {
        return stored.findAllByOrderByPosition().stream()
                .map(ChartLayerEntity::layer)
                .toList();
    }

    /** True if the layer is new. */
    @Transactional
    boolean save(ChartLayer layer) {
        lock();
        List<ChartLayer> before = all();
        boolean created = before.stream().noneMatch(other -> other.id().equals(layer.id()));
        if (created && before.size() >= MAX_LAYERS) {
            throw Problem.conflict("There can be " + MAX_LAYERS + " chart layers at most. Delete one first.");
        }
        stored.saveAndFlush(new ChartLayerEntity(layer));
        changed("chart-layer.save", layer.id(), layer.name() + ", from " + ChartLayer.originOf(layer.url()));
        return created;
    }

    @Transactional
    void delete(String id) {
        lock();
        ChartLayer layer = all().stream()
                .filter(other -> other.id().equals(id))
                .findAny()
                .orElseThrow(() -> Problem.notFound("There is no chart layer " + id + "."));
        stored.deleteById(id);
        changed("chart-layer.delete", id, layer.name());
    }

    private void lock() {
        sql.sql("lock table chart_layer in exclusive mode").update();
    }

    private void changed(String action, String id, String detail) {
        List<String> after = originsOf(all());
        Sql.afterCommit(() -> origins = after);
        audit.record(action, "chart-layer:" + id, detail);
        events.publish("chart-layer", id);
    }

    private static List<String> originsOf(List<ChartLayer> layers) {
        return layers.stream()
                .map(layer -> ChartLayer.originOf(layer.url()))
                .distinct()
                .toList();
    }
}
