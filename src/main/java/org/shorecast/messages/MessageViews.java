package org.shorecast.messages;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorecast.access.Caller;
import org.shorecast.catalog.MessageRequest;
import org.shorecast.catalog.displays.DisplayVerdict;
import org.shorecast.catalog.displays.Displays;
import org.shorecast.geo.Shapes;
import org.shorecast.input.Input;
import org.shorecast.input.Json;
import org.shorecast.messages.DispatchReport.LastTransmission;
import org.shorecast.messages.timetable.Cadence;
import org.shorecast.messages.timetable.Delivery;
import org.shorecast.messages.timetable.DeliveryQueries.Progress;
import org.shorecast.messages.timetable.LinkageIds;
import org.shorecast.messages.timetable.StationDelivery;
import org.shorecast.messages.timetable.Timetable;
import org.shorecast.stations.Coverage;
import org.shorecast.stations.Station;
import org.shorecast.stations.Stations;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Puts together the answer for a message. */
@Component
class MessageViews {
    private final Approvals approvals;
    private final DeliveryViews deliveries;
    private final LinkageIds linkageIds;
    private final DispatchReport dispatch;
    private final Stations stations;
    private final Clock clock;

    MessageViews(
            Approvals approvals,
            DeliveryViews deliveries,
            LinkageIds linkageIds,
            DispatchReport dispatch,
            Stations stations,
            Clock clock) {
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
        Map<UUID, LastTransmission> last = dispatch.latest(ids);
        Map<UUID, ApprovalView> waiting = approvals.views(ids);
        Map<String, Station> senders = stations.byId(messages.stream()
                .filter(message -> message.isOpen(now))
                .flatMap(message -> message.current().stations().stream())
                .collect(Collectors.toSet()));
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
    }

    /** With the linkage IDs that publishing would take and the place that it would have, were nobody quicker. */
    MessageView preview(ValidRequest valid, @Nullable Message revised, List<String> warnings, Instant now) {
        boolean draft = revised == null ? valid.request().draft() : revised.isDraft();
        UUID id = revised == null ? null : revised.id();
        int revision = revised == null ? 1 : revised.revision() + 1;
        LinkageIds.Allocation ids =
                linkageIds.choose(id, draft ? 0 : valid.groups(), valid.stations(), valid.isDistress(), now);
        CompiledRevision compiled = valid.compiledRevision(ids.ids());
        var unsaved = new Message(null, compiled, Caller.name(), now);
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
                        new Progress(delivery, null, false),
                        null,
                        null,
                        valid.stations().stream().collect(Collectors.toMap(Station::id, station -> station)),
                        true,
                        now));
    }

    private static MessageView view(Message message, @Nullable UUID id, int revision, Surroundings around) {
        CompiledRevision current = message.current();
        JsonNode body = StoredRequest.toShow(current.request());
        MessageRequest request = MessageRequest.read(Input.of(body));
        List<PartView> parts = parts(message, around);
        JsonNode asReceived = Json.MAPPER.readTree(current.asReceived());
        return new MessageView(
                id,
                message.state(),
                revision,
                current.linkageId(),
                message.warnings(),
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
                parts,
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
                        || (!message.isCancelled() && around.progress().cancellable()),
                current.drawing(),
                displays(message, parts, around),
                isOutOfRange(message, asReceived, around));
    }

    private static List<DisplayVerdict> displays(Message message, List<PartView> parts, Surroundings around) {
        CompiledRevision current = message.current();
        // A start is rounded down to the minute on the air.
        boolean early =
                Cadence.later(around.now(), current.opensAt()).plusSeconds(60).isBefore(current.startsAt());
        return new Displays(
                        parts.stream().map(PartView::envelope).toList(),
                        current.edition(),
                        current.drawing(),
                        current.startsAt(),
                        early)
                .verdicts(around.preview());
    }

    private static boolean isOutOfRange(Message message, JsonNode asReceived, Surroundings around) {
        List<Station> senders = message.current().stations().stream()
                .flatMap(id -> Stream.ofNullable(around.stations().get(id)))
                .toList();
        return message.isOpen(around.now())
                && Coverage.warning(Shapes.in(asReceived), senders, List::of).isPresent();
    }

    /** A draft's station may have been given a real link since the draft was written. */
    private static boolean isSimulated(Message message, Map<String, Station> stations) {
        return message.current().simulated()
                && (!message.isDraft()
                        || message.current().stations().stream()
                                .map(stations::get)
                                .allMatch(station -> station == null || station.simulated()));
    }

    /** A message that is over keeps the sentences of its time. */
    private static List<PartView> parts(Message message, Surroundings around) {
        CompiledRevision current = message.current();
        Station first = message.isOpen(around.now())
                ? around.stations().get(current.stations().get(0))
                : null;
        return Stream.of(Json.MAPPER.readValue(current.parts(), PartView[].class))
                .map(part -> first == null ? part : part.from(first, current.issuedAt()))
                .toList();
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
