package org.shorecast.messages;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorecast.messages.timetable.DeliveryQueries;
import org.shorecast.messages.timetable.DeliveryQueries.Progress;
import org.shorecast.messages.timetable.DueTransmission;
import org.shorecast.messages.timetable.Origin;
import org.shorecast.messages.timetable.Plan;
import org.shorecast.messages.timetable.StationDelivery;
import org.shorecast.messages.timetable.StationDelivery.DeliveryReason;
import org.shorecast.messages.timetable.StationDelivery.DeliveryStatus;
import org.shorecast.stations.Dialect;
import org.shorecast.stations.Readiness;
import org.shorecast.stations.Readiness.Obstacle;
import org.shorecast.stations.Station;
import org.shorecast.stations.Stations;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Adds to what the timetable knows of a delivery why it waits on its station, and until when. */
@Component
class DeliveryViews {
    /** A copy that leaves within this is simply next. */
    private static final Duration AT_ONCE = Duration.ofSeconds(1);

    private final DeliveryQueries queries;
    private final Readiness readiness;
    private final Stations stations;
    private final QueueForecast forecast;

    DeliveryViews(DeliveryQueries queries, Readiness readiness, Stations stations, QueueForecast forecast) {
        this.queries = queries;
        this.readiness = readiness;
        this.stations = stations;
        this.forecast = forecast;
    }

    /** Absent for a message that has nothing on the timetable. */
    Map<UUID, Progress> of(Collection<UUID> messageIds, Instant now) {
        return explained(queries.of(messageIds, now), null, now);
    }

    /**
     * Reads how far the messages have got now, and looks at their stations when it is asked. If the database has gone by then,
     * it gives no reason and no time for a wait, since what was stored must still be answered as stored.
     */
    Supplier<Map<UUID, Progress>> afterCommit(Collection<UUID> messageIds, Instant now) {
        Map<UUID, Progress> stored = queries.of(messageIds, now);
        return () -> {
            try {
                return explained(stored, null, now);
            } catch (DataAccessException | TransactionException unreachable) {
                var unexplained = new HashMap<>(stored);
                unexplained.replaceAll((id, progress) -> new Progress(
                        progress.stations().stream()
                                .map(delivery -> isInQueue(delivery) ? delivery.because(null, null) : delivery)
                                .toList(),
                        progress.nextDue(),
                        progress.onCancel()));
                return unexplained;
            }
        };
    }

    /** As it would stand if it were published now. */
    Progress of(Plan plan, Instant now) {
        return explained(Map.of(plan.messageId(), queries.of(plan, now)), plan, now)
                .getOrDefault(plan.messageId(), Progress.NONE);
    }

    /** Without the forecast, for the record. */
    List<StationDelivery> asItStands(Message message, Instant now) {
        return withObstacles(queries.of(List.of(message.id()), now)
                .getOrDefault(message.id(), Progress.NONE)
                .stations());
    }

    List<StationDelivery> withObstacles(List<StationDelivery> deliveries) {
        Map<String, Obstacle> obstacles =
                readiness.obstacles(stationsWhere(deliveries, DeliveryViews::needsTheStation));
        return deliveries.stream()
                .map(delivery -> withObstacle(delivery, obstacles))
                .toList();
    }

    private Map<UUID, Progress> explained(Map<UUID, Progress> messages, @Nullable Plan unpublished, Instant now) {
        List<StationDelivery> all = messages.values().stream()
                .flatMap(progress -> progress.stations().stream())
                .toList();
        Map<String, Obstacle> obstacles = readiness.obstacles(stationsWhere(all, DeliveryViews::needsTheStation));
        Map<Waiting, Place> places = places(
                stationsWhere(all, delivery -> isInQueue(delivery) && !obstacles.containsKey(delivery.station())),
                unpublished,
                now);
        var explained = new HashMap<UUID, Progress>();
        messages.forEach((id, progress) -> {
            List<StationDelivery> deliveries = progress.stations().stream()
                    .map(delivery -> {
                        Place place = places.get(new Waiting(id, delivery.station(), delivery.cancellation()));
                        return place != null && isInQueue(delivery)
                                ? delivery.because(place.reason(), place.expectedAt())
                                : withObstacle(delivery, obstacles);
                    })
                    .toList();
            explained.put(id, new Progress(deliveries, progress.nextDue(), progress.onCancel()));
        });
        return explained;
    }

    private record Waiting(UUID messageId, String stationId, boolean cancellation) {}

    private record Place(DeliveryReason reason, Instant expectedAt) {}

    /** Of a message with several parts, the last one's. */
    private Map<Waiting, Place> places(Set<String> stationIds, @Nullable Plan unpublished, Instant now) {
        if (stationIds.isEmpty()) {
            return Map.of();
        }
        Map<String, List<DueTransmission>> queues = queries.queues(stationIds, unpublished, now);
        var places = new HashMap<Waiting, Place>();
        for (Station station : stations.byId(stationIds).values()) {
            List<DueTransmission> queue = queues.getOrDefault(station.id(), List.of());
            List<Instant> times = forecast.handoverTimes(station, queue, now);
            DeliveryReason wait =
                    station.dialect() == Dialect.TSA ? DeliveryReason.RESERVED_SLOT : DeliveryReason.BUDGET;
            for (int i = 0; i < queue.size(); i++) {
                if (queue.get(i).origin() instanceof Origin.FromMessage copy
                        && queue.get(i).first()) {
                    places.put(
                            new Waiting(copy.messageId(), station.id(), copy.cancellation()),
                            new Place(
                                    times.get(i).isAfter(now.plus(AT_ONCE)) ? wait : DeliveryReason.NEXT,
                                    times.get(i)));
                }
            }
        }
        return places;
    }

    private static StationDelivery withObstacle(StationDelivery delivery, Map<String, Obstacle> obstacles) {
        Obstacle obstacle = obstacles.get(delivery.station());
        if (obstacle == null || !needsTheStation(delivery)) {
            return delivery;
        }
        return delivery.because(
                obstacle == Obstacle.SILENCED ? DeliveryReason.SILENCED : DeliveryReason.LINK_DOWN, null);
    }

    private static boolean needsTheStation(StationDelivery delivery) {
        return delivery.late()
                || (delivery.reason() != null
                        && delivery.reason() != DeliveryReason.SCHEDULED
                        && delivery.reason() != DeliveryReason.NOT_ACKNOWLEDGED
                        && delivery.status() != DeliveryStatus.NOT_SENT);
    }

    private static boolean isInQueue(StationDelivery delivery) {
        return delivery.reason() == DeliveryReason.NEXT || delivery.reason() == DeliveryReason.PARENT;
    }

    private static Set<String> stationsWhere(List<StationDelivery> deliveries, Predicate<StationDelivery> test) {
        return deliveries.stream().filter(test).map(StationDelivery::station).collect(Collectors.toSet());
    }
}
