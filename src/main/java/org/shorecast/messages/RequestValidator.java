package org.shorecast.messages;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorecast.access.Caller;
import org.shorecast.ais.Mmsi;
import org.shorecast.ais.Slots;
import org.shorecast.api.Problem;
import org.shorecast.catalog.Catalog;
import org.shorecast.catalog.Compiled;
import org.shorecast.catalog.DrawingStyle;
import org.shorecast.catalog.MessageRequest;
import org.shorecast.catalog.Terms;
import org.shorecast.catalog.Trait;
import org.shorecast.input.Findings;
import org.shorecast.input.Input;
import org.shorecast.input.Refusal;
import org.shorecast.messages.timetable.Cadence;
import org.shorecast.stations.Station;
import org.shorecast.stations.Stations;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Compiles a request for its stations, and holds it to the rules that need a station or a clock. */
@Component
class RequestValidator {
    private final Stations stations;
    private final LinkedTexts linkedTexts;

    private final MarkRules marks;

    RequestValidator(Stations stations, LinkedTexts linkedTexts, MarkRules marks) {
        this.marks = marks;
        this.stations = stations;
        this.linkedTexts = linkedTexts;
    }

    enum Purpose {
        /** Store or publish, as the request says. */
        AS_ASKED,
        PUBLISH,
        /** Only show what would be sent. */
        PREVIEW
    }

    /** An author's request, for a new message or to replace the given one. */
    ValidRequest validate(JsonNode body, @Nullable Message revised, Purpose purpose, Instant now) {
        Series series = Series.of(body);
        Input root = Input.of(bodyNow(body, series, now));
        root.required().isObject();
        Findings findings = root.findings();
        findings.refuseIfFaulty();

        MessageRequest request = MessageRequest.read(root);
        root.rejectUnknown();
        boolean draft = purpose != Purpose.PUBLISH && (revised == null ? request.draft() : revised.isDraft());
        if (request.draft() && revised != null && !revised.isDraft()) {
            findings.fault("/draft", "a published message cannot become a draft again; cancel it instead");
        }
        Message parent = linkedTexts.parentOf(body, revised, draft, findings, now);
        List<String> ids = parent == null
                ? stationIds(request, revised, findings)
                : LinkedTexts.stationsOf(request, parent, findings);
        // A draft goes out as it was shown to whoever publishes or approves it, though a station's default has changed.
        DrawingStyle drawing = purpose == Purpose.PUBLISH
                        && revised != null
                        && body.equals(revised.current().body())
                ? revised.current().drawing()
                : request.drawing();
        var asked = new Asked(body, request, series, revised, !draft && purpose != Purpose.PREVIEW);
        ValidRequest valid = compile(asked, ids, parent, drawing, now, now);

        if (valid != null) {
            checkTime(valid, findings, now);
            checkTraits(valid, purpose, findings);
            checkSameKind(valid, revised, findings);
            if (valid.isMark()) {
                marks.check(valid, revised, !draft, findings, now);
            }
        }
        return findings.sound(valid);
    }

    /** A stored request once more: for a fresh start, or after a change to its parent. */
    ValidRequest recompile(Message message, @Nullable Message parent, Instant now) {
        CompiledRevision current = message.current();
        JsonNode body = current.body();
        Series series = Series.of(body);
        Input root = Input.of(bodyNow(body, series, now));
        MessageRequest request = MessageRequest.read(root);
        List<String> ids = parent == null
                ? current.stations()
                : parent.current().stations().stream()
                        .filter(id -> request.stations().isEmpty()
                                || request.stations().contains(id))
                        .toList();
        if (ids.isEmpty()) {
            throw new Refusal("/stations", "none of its stations would send the message that it is linked to");
        }
        return root.findings()
                .sound(compile(
                        new Asked(body, request, series, message, true),
                        ids,
                        parent,
                        current.drawing(),
                        current.issuedAt(),
                        now));
    }

    /**
     * @param request read from {@link #bodyNow}, while the body is as its author wrote it
     * @param publishes false for a draft and for a preview
     */
    private record Asked(
            JsonNode body,
            MessageRequest request,
            @Nullable Series series,
            @Nullable Message revised,
            boolean publishes) {}

    /** A recurring message is compiled for one occurrence at a time: the one in force, or else the next. */
    private static JsonNode bodyNow(JsonNode body, @Nullable Series series, Instant now) {
        return series == null
                ? MarkRules.copyOf(body)
                : Series.bodyOf(
                        body,
                        series.next(now, 1).stream()
                                .findFirst()
                                .orElseThrow(() -> new Refusal(
                                        "/recurrence",
                                        "has no occurrence left; to end a published message, cancel it")));
    }

    private @Nullable ValidRequest compile(
            Asked what,
            List<String> ids,
            @Nullable Message parent,
            @Nullable DrawingStyle chosen,
            Instant issuedAt,
            Instant now) {
        MessageRequest request = what.request();
        Findings findings = request.content().findings();
        List<Station> senders = existing(ids, findings);
        if (MarkRules.isMark(request.content().node())) {
            senders = MarkRules.carriers(
                    senders, parent != null && request.stations().isEmpty(), findings);
            marks.fillInMmsi(
                    request.content(),
                    senders.stream().allMatch(Station::simulated),
                    what.revised(),
                    what.publishes(),
                    now);
        }
        int maxSlots = senders.stream().mapToInt(Station::maxSlots).min().orElse(Slots.USUAL_LIMIT);
        Mmsi destination =
                parent == null ? request.destination() : parent.current().addressee();
        if (senders.stream().anyMatch(station -> station.mmsi().equals(destination))) {
            findings.fault("/destination", "is the MMSI of the sending station itself");
        }
        Terms asked = request.terms(maxSlots, issuedAt, now);
        boolean addressed = parent == null ? asked.addressed() : destination != null;
        boolean anyPortable = senders.stream().anyMatch(station -> station.drawing() == DrawingStyle.PORTABLE);
        DrawingStyle drawing =
                Objects.requireNonNullElse(chosen, anyPortable ? DrawingStyle.PORTABLE : DrawingStyle.STANDARD);
        Compiled compiled = Catalog.compile(
                request.content(),
                new Terms(
                        asked.edition(), addressed, maxSlots, asked.fit(), asked.toleranceM(), issuedAt, now, drawing));
        return compiled == null
                ? null
                : new ValidRequest(
                        what.body(),
                        request,
                        what.series(),
                        senders,
                        destination,
                        drawing,
                        compiled,
                        parent,
                        issuedAt,
                        findings.warnings());
    }

    private List<Station> existing(List<String> ids, Findings findings) {
        List<Station> senders = stations.hold(new LinkedHashSet<>(ids));
        for (int i = 0; i < ids.size(); i++) {
            String id = ids.get(i);
            if (senders.stream().noneMatch(station -> station.id().equals(id))) {
                findings.fault("/stations/" + i, "there is no station \"" + id + "\"; there are " + known());
            }
        }
        return senders;
    }

    private List<String> stationIds(MessageRequest request, @Nullable Message revised, Findings findings) {
        if (!request.stations().isEmpty()) {
            return request.stations();
        }
        List<String> ids = revised == null ? stations.ids() : revised.current().stations();
        if (revised == null && ids.size() != 1) {
            findings.fault("/stations", "is required unless there is exactly one station; there are " + known());
            return List.of();
        }
        return ids;
    }

    private String known() {
        List<String> ids = stations.ids();
        return ids.isEmpty() ? "none" : String.join(", ", ids);
    }

    private static void checkTime(ValidRequest valid, Findings findings, Instant now) {
        Instant end = valid.lifetime().end();
        if (end != null && !end.isAfter(now)) {
            findings.fault(endPointer(valid.body().path("content")), "is too old to send: it held until " + end);
        } else if (end != null
                && valid.parent() != null
                && !end.isAfter(valid.lifetime().start())) {
            findings.fault(
                    "/content/linkedTo",
                    (valid.isMark() ? "the mark" : "the text")
                            + " and that message are never in force at the same time");
        }
        Duration lead = valid.request().lead();
        if (lead != null
                && !lead.isZero()
                && valid.parent() == null
                && valid.compiled().traits().contains(Trait.TEXT)) {
            findings.fault(
                    "/lead",
                    "a text carries no time on the air, so ships would read it as true at once; give it an earlier start instead");
        }
        Duration every = valid.request().every();
        if (every != null
                && valid.compiled().traits().contains(Trait.MET_HYDRO)
                && every.compareTo(Cadence.LONGEST_MET_GAP) > 0) {
            findings.fault("/every", "met/hydro goes out at least every 12 minutes; was " + every);
        }
    }

    /** The field from which a content's end follows. */
    private static String endPointer(JsonNode content) {
        return List.of("end", "observedAt", "windows").stream()
                .filter(content::hasNonNull)
                .findFirst()
                .map(name -> "/content/" + name)
                .orElse("/content");
    }

    private static void checkTraits(ValidRequest valid, Purpose purpose, Findings findings) {
        var traits = valid.compiled().traits();
        if (traits.contains(Trait.ADMIN_ONLY) && !Caller.isAdmin()) {
            throw Problem.forbidden(
                    "Only an admin may send the type " + valid.compiled().type() + ".");
        }
        if (traits.contains(Trait.FROM_SHIPS) && purpose != Purpose.PREVIEW) {
            findings.fault("/content/type", "is a ship's report; a shore station does not send it");
        }
        for (Station station : valid.stations()) {
            if (traits.contains(Trait.DRAFT_LAYOUT) && !station.allowDraftLayouts()) {
                findings.fault(
                        "/edition",
                        "ships misread this draft layout; station " + station.id()
                                + " sends it only once an admin has set allowDraftLayouts");
            }
        }
    }

    /** Ships replace a message only by one of its own kind, and cancel it only by that kind's cancellation. */
    private static void checkSameKind(ValidRequest valid, @Nullable Message revised, Findings findings) {
        if (revised == null || revised.isDraft()) {
            return;
        }
        String messageWarnings = " in a revision; cancel this message and publish a new one";
        if (!Objects.equals(valid.compiled().type(), revised.current().type())) {
            findings.fault("/content/type", "must stay " + revised.current().type() + messageWarnings);
        }
        if (!valid.request().edition().equals(revised.current().edition())) {
            findings.fault("/edition", "must stay " + revised.current().edition() + messageWarnings);
        }
    }
}
