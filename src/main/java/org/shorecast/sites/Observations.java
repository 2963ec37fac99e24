package org.shorecast.sites;

import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.shorecast.access.Audit;
import org.shorecast.api.Page;
import org.shorecast.api.Paging;
import org.shorecast.cluster.Lease;
import org.shorecast.cluster.Leases;
import org.shorecast.formats.readings.Measurand;
import org.shorecast.formats.readings.Reading;
import org.shorecast.input.Input;
import org.shorecast.input.Json;
import org.shorecast.sites.feeds.Feed;
import org.shorecast.sites.feeds.Feeds;
import org.shorecast.sites.readings.Held;
import org.shorecast.sites.readings.Intake;
import org.shorecast.sites.readings.ReadingStore;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Takes readings in, and lists them by time. */
@Component
class Observations {
    private final Sites sites;
    private final ReadingStore store;
    private final ClockSteps steps;
    private final Leases leases;
    private final Audit audit;
    private final Clock clock;

    Observations(Sites sites, ReadingStore store, ClockSteps steps, Leases leases, Audit audit, Clock clock) {
        this.sites = sites;
        this.store = store;
        this.steps = steps;
        this.leases = leases;
        this.audit = audit;
        this.clock = clock;
    }

    Intake addPosted(String siteId, List<Reading> readings) {
        return add(siteId, null, readings, () -> true);
    }

    /** Stores nothing once the lease has passed on: what was heard before a pause must not overwrite the new holder's. */
    void addFromFeed(String siteId, Feed feed, Lease lease, List<Reading> readings) {
        add(siteId, feed, readings, () -> leases.fence(lease));
    }

    private Intake add(String siteId, @Nullable Feed from, List<Reading> readings, BooleanSupplier entitled) {
        String source = from == null ? Held.POSTED : from.name();
        var result = new AtomicReference<Intake>();
        sites.change(siteId, stored -> {
            if (!entitled.getAsBoolean()) {
                throw new Feeds.LeaseLost();
            }
            Instant now = clock.instant();
            Site site = steps.follow(stored.orElseThrow(() -> Sites.notFound(siteId)), now);
            var intake = new Intake(site.settings().quality(), store.history(siteId, source, readings), readings, now);
            List<Held> taken = intake.taken().stream()
                    .map(reading -> new Held(source, reading, now))
                    .toList();
            store.add(siteId, taken);
            if (from == null && !taken.isEmpty()) {
                Instant newest = taken.get(taken.size() - 1).reading().at();
                audit.recordReadings(Site.subject(siteId), taken.size() + " readings, the newest of " + newest);
            }
            result.set(intake);
            return Optional.of(site.with(taken, from, now));
        });
        return Objects.requireNonNull(result.get());
    }

    /** One item for each time, shaped as it would be posted. */
    Page<JsonNode> list(Site site, boolean predicted, Instant from, Instant to, Paging paging) {
        Instant before = Collections.min(List.of(to, paging.cursor(Input::parseInstant, to)));
        var byTime = new LinkedHashMap<Instant, ObjectNode>();
        for (Held held : store.newestFirst(site.id(), predicted, from, before, paging.fetch())) {
            Reading reading = site.settings().datum().shown(held.reading());
            ObjectNode item = byTime.computeIfAbsent(
                    reading.at(), at -> Json.MAPPER.createObjectNode().put("observedAt", at.toString()));
            if (reading.withheld() != null) {
                item.withArrayProperty("withheld")
                        .addObject()
                        .put("field", reading.field())
                        .set("value", reading.value())
                        .put("source", held.source())
                        .put("reason", reading.withheld());
            } else if (reading.datum() == null) {
                item.set(reading.field(), reading.value())
                        .remove(reading.is(Measurand.WATER_LEVEL) ? List.of("datum") : List.of());
            } else if (!item.has(reading.field())) {
                item.set(reading.field(), reading.value()).put("datum", reading.datum());
            }
        }
        return paging.page(
                List.<JsonNode>copyOf(byTime.values()),
                item -> item.path("observedAt").asString());
    }
}
