package org.shorecast.messages;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorecast.access.Caller;
import org.shorecast.ais.Mmsi;
import org.shorecast.catalog.MessageRequest;
import org.shorecast.catalog.Recurrence;
import org.shorecast.input.Input;
import org.shorecast.input.Json;
import org.shorecast.messages.DispatchReport.LastTransmission;
import org.shorecast.messages.timetable.CancelEffect;
import org.shorecast.messages.timetable.Delivery;
import org.shorecast.messages.timetable.DeliveryQueries.Progress;
import org.shorecast.messages.timetable.LinkageIds;
import org.shorecast.messages.timetable.StationDelivery;
import org.shorecast.messages.timetable.Timetable;
import org.shorecast.stations.Station;
import org.shorecast.stations.Stations;
import org.shorecast.traffic.Vessels;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Puts together the answer for a message. */
@Component
class MessageViews {
    private static final int OCCURRENCES_SHOWN = 10;

    private final RevisionViews revisions = new RevisionViews();
    private final Approvals approvals;
    private final DeliveryViews deliveries;
    private final LinkageIds linkageIds;
    private final DispatchReport dispatch;
    private final Stations stations;
    private final Vessels vessels;
    private final Clock clock;

    MessageViews(
            Approvals approvals,
            DeliveryViews deliveries,
            LinkageIds linkageIds,
            DispatchReport dispatch,
            Stations stations,
            Vessels vessels,
            Clock clock) {
        this.vessels = vessels;
        this.approvals = approvals;
        this.deliveries = deliveries;
        this.linkageIds = linkageIds;
        this.dispatch = dispatch;
        this.stations = stations;
        this.clock = clock;
    }

    /** What is shown of a message and is not stored with it. */
    private record Surroundings(
            Progress progress,
            @Nullable LastTransmission last,
            @Nullable ApprovalView approval,
            Map<String, Station> stations,
            boolean preview,
            Instant now) {}

    MessageView of(Message message) {
        return of(List.of(message)).get(0);
    }

    List<MessageView> of(List<Message> messages) {
        Instant now = clock.instant();
        List<UUID> ids = messages.stream().map(Message::id).toList();
        Map<UUID, Progress> progress = deliveries.of(ids, now);
        return read(messages, () -> progress, now).get();
    }

    /** To be finished once the transaction is over, so that a notice is not kept from the line while its answer is made. */
    Supplier<MessageView> afterCommit(Message message) {
        Instant now = clock.instant();
        Supplier<List<MessageView>> views =
                read(List.of(message), deliveries.afterCommit(List.of(message.id()), now), now);
        return () -> views.get().get(0);
    }

    private Supplier<List<MessageView>> read(
            List<Message> messages, Supplier<Map<UUID, Progress>> delivered, Instant now) {
        List<UUID> ids = messages.stream().map(Message::id).toList();
        Map<UUID, LastTransmission> last = dispatch.latest(ids);
        Map<UUID, ApprovalView> waiting = approvals.views(ids);
        Map<String, Station> senders = stations.byId(messages.stream()
                .filter(message -> message.isOpen(now))
                .flatMap(message -> message.current().stations().stream())
                .collect(Collectors.toSet()));
        return () -> {
            Map<UUID, Progress> progress = delivered.get();
            return messages.stream()
                    .map(message -> view(
                            message,
                            message.id(),
                            message.revision(),
                            new Surroundings(
                                    progress.getOrDefault(message.id(), Progress.NONE),
                                    last.get(message.id()),
                                    waiting.get(message.id()),
                                    senders,
                                    false,
                                    now)))
                    .toList();
        };
    }

    /** With the linkage IDs that publishing would take and the place that it would have, were nobody quicker. */
    MessageView preview(
            ValidRequest valid,
            @Nullable Message revised,
            List<String> warnings,
            @Nullable String shipName,
            Instant now) {
        boolean draft = revised == null ? valid.request().draft() : revised.isDraft();
        UUID id = revised == null ? null : revised.id();
        int revision = revised == null ? 1 : revised.revision() + 1;
        LinkageIds.Allocation ids =
                linkageIds.choose(id, draft ? 0 : valid.groups(), valid.stations(), valid.isDistress(), now);
        CompiledRevision compiled = valid.compiledRevision(ids.ids());
        var unsaved = new Message(null, compiled, Caller.name(), now);
        unsaved.nameShip(valid.destination(), shipName);
        unsaved.store(compiled, warnings);
        MessageWarnings.about(ids).forEach(unsaved::warn);
        List<StationDelivery> delivery = List.of();
        if (!draft) {
            unsaved.publish(Caller.name(), now);
            unsaved.review(new Timetable.Standing(false, Delivery.PENDING, null), now);
            delivery = deliveries
                    .of(valid.plan(id == null ? unsaved.id() : id, revision, ids.ids()), now)
                    .stations();
        }
        return view(
                unsaved,
                id,
                revision,
                new Surroundings(
                        new Progress(delivery, null, CancelEffect.NOTHING_SENT),
                        null,
                        null,
                        valid.stations().stream().collect(Collectors.toMap(Station::id, station -> station)),
                        true,
                        now));
    }

    /**
     * The warning that the ship has not been heard stops being true when she is. It is found by its words, since messages
     * of 0.1.0 have nothing else stored.
     */
    private List<String> stillTrue(Message message, List<Station> senders) {
        Integer ship = message.current().destination();
        boolean heard = ship != null
                && (message.state() == MessageState.DELIVERED
                        || (!senders.isEmpty()
                                && vessels.outOfReach(new Mmsi(ship), senders).isEmpty()));
        return message.warnings().stream()
                .filter(warning -> !(heard && warning.endsWith(Vessels.OUT_OF_REACH)))
                .toList();
    }

    private MessageView view(Message message, @Nullable UUID id, int revision, Surroundings around) {
        CompiledRevision current = message.current();
        JsonNode body = StoredRequest.toShow(current.request());
        MessageRequest request = MessageRequest.read(Input.of(body));
        List<Station> senders = message.isOpen(around.now())
                ? current.stations().stream()
                        .flatMap(station -> Stream.ofNullable(around.stations().get(station)))
                        .toList()
                : List.of();
        RevisionViews.RevisionView shown = revisions.of(current, senders, around.preview(), around.now());
        JsonNode asReceived = Json.MAPPER.readTree(current.asReceived());
        return new MessageView(
                id,
                message.state(),
                revision,
                current.linkageId(),
                stillTrue(message, senders),
                current.type(),
                current.title(),
                current.stations(),
                isSimulated(message, around.stations()),
                current.addressee(),
                current.edition(),
                Duration.ofMillis(current.everyMs()),
                request.fit(),
                request.toleranceM(),
                body.path("content"),
                shown.parts(),
                asReceived,
                current.maxErrorM(),
                current.startsAt(),
                current.endsAt(),
                around.progress().nextDue(),
                around.last(),
                around.approval(),
                message.createdAt(),
                message.createdBy(),
                message.updatedAt(),
                message.updatedBy(),
                request.urgent(),
                request.lead(),
                delivery(message, around),
                message.isOpen(around.now())
                        || (!message.isCancelled() && around.progress().onCancel() == CancelEffect.SHIPS_TOLD),
                current.drawing(),
                shown.displays(),
                shown.outOfRange(),
                request.recurrence(),
                message.isOpen(around.now()) ? occurrences(request.recurrence(), current, around.now()) : List.of(),
                message.destinationName(),
                around.progress().onCancel());
    }

    private static List<Occurrence> occurrences(
            @Nullable Recurrence recurrence, CompiledRevision current, Instant now) {
        if (recurrence == null) {
            return List.of();
        }
        Input content = Input.of(current.body()).get("content");
        return Series.of(
                        recurrence,
                        Objects.requireNonNull(content.get("start").instant()),
                        Objects.requireNonNull(content.get("end").instant()))
                .next(now, OCCURRENCES_SHOWN);
    }

    /** A draft's station may have been given a real link since the draft was written. */
    private static boolean isSimulated(Message message, Map<String, Station> stations) {
        return message.current().simulated()
                && (!message.isDraft()
                        || message.current().stations().stream()
                                .map(stations::get)
                                .allMatch(station -> station == null || station.simulated()));
    }

    private static List<StationDelivery> delivery(Message message, Surroundings around) {
        if (message.state() == MessageState.AWAITING_APPROVAL) {
            return message.current().stations().stream()
                    .flatMap(id -> Stream.ofNullable(around.stations().get(id)))
                    .map(station -> StationDelivery.awaitingApproval(station.id(), station.simulated()))
                    .toList();
        }
        if (!message.hasFinalDelivery()) {
            return around.progress().stations();
        }
        var byStation = new LinkedHashMap<String, StationDelivery>();
        message.finalDelivery().forEach(ended -> byStation.put(ended.station(), ended.ended(around.now())));
        around.progress().stations().stream()
                .filter(StationDelivery::cancellation)
                .forEach(owed -> byStation.put(owed.station(), owed));
        return List.copyOf(byStation.values());
    }
}
