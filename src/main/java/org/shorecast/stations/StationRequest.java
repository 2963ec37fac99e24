package org.shorecast.stations;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.ais.Slots;
import org.shorecast.catalog.DrawingStyle;
import org.shorecast.catalog.Part;
import org.shorecast.geo.Position;
import org.shorecast.input.Findings;
import org.shorecast.input.Input;
import org.shorecast.nmea.SentenceWriter;
import org.shorecast.nmea.TagBlock;
import org.shorecast.stations.link.LinkAddress;
import org.shorecast.stations.link.LinkLogin;
import org.shorecast.stations.link.LinkTls;

/** The body of {@code PUT /stations/{id}}. */
record StationRequest(
        @Nullable String name,
        Mmsi mmsi,
        String link,
        @Nullable Dialect dialect,
        @Nullable Integer slotsPerMinute,
        @Nullable Integer maxSlots,
        @Nullable Boolean allowDraftLayouts,
        @Nullable Position position,
        @Nullable String talker,
        @Nullable Boolean expectAck,
        @Nullable Duration broadcastAckTimeout,
        @Nullable Duration addressedAckTimeout,
        @Nullable LinkageRange linkageIds,
        @Nullable String uid,
        @Nullable List<ReservedSlots> reservedSlots,
        @Nullable Boolean requireApproval,
        @Nullable List<String> instances,
        @Nullable DrawingStyle drawing,
        @Nullable Double rangeNm,
        @Nullable Boolean acceptsVdm,
        NetworkSettings.@Nullable TagBlockRequest tagBlock,
        NetworkSettings.@Nullable LoginRequest login,
        NetworkSettings.@Nullable TlsRequest tls,
        @Nullable Integer zoneTextsPerHour) {

    /** The quota of random access, M.1371-5 Annex 2. */
    private static final int USUAL_SLOTS_PER_MINUTE = 20;

    private static final int MAX_RESERVATIONS = 100;
    private static final int LONGEST_RANGE_NM = 1000;

    private static final int MOST_ZONE_TEXTS = 10_000;

    /** @param before its stored settings, whose secrets stay unless new ones are given */
    static Station read(String id, Input body, @Nullable Station before) {
        Findings findings = body.findings();
        body.required().isObject();
        findings.refuseIfFaulty();

        String name = requireNonNullElse(body.get("name").label(100), id);
        Mmsi mmsi = Mmsi.read(body.get("mmsi").required());
        String link = body.get("link").required().parsed(300, StationRequest::link);
        Dialect dialect = requireNonNullElse(body.get("dialect").choice(Dialect.class), Dialect.BBM);
        Input budget = body.get("slotsPerMinute");
        int slotsPerMinute = budget.integer(1, Slots.PER_FRAME, USUAL_SLOTS_PER_MINUTE);
        int maxSlots = body.get("maxSlots").integer(1, Slots.HARD_LIMIT, Slots.USUAL_LIMIT);
        if (slotsPerMinute < maxSlots) {
            budget.fault("must be at least maxSlots (" + maxSlots + "), or the longest message could never be sent");
        }
        boolean allowDraftLayouts = body.get("allowDraftLayouts").flag(false);
        Position position = Position.read(body.get("position"));
        String talker = body.get("talker").parsed(20, SentenceWriter::checkedTalker);
        boolean expectAck = body.get("expectAck").flag(true);
        Duration broadcastAck = timeout(body.get("broadcastAckTimeout"), 10);
        Duration addressedAck = timeout(body.get("addressedAckTimeout"), 45);
        LinkageRange linkageIds = range(body.get("linkageIds"));
        String uid = body.get("uid")
                .parsed(
                        100,
                        text -> matching(text, "[A-Za-z0-9_.-]{1,15}", "1 to 15 letters, digits, '_', '.' or '-'"));
        List<ReservedSlots> reserved = reservations(body.get("reservedSlots"), dialect, maxSlots);
        boolean requireApproval = body.get("requireApproval").flag(false);
        List<String> instances = Station.readInstances(body.get("instances"));
        DrawingStyle drawing =
                requireNonNullElse(body.get("drawing").choice(DrawingStyle.class), DrawingStyle.STANDARD);
        double rangeNm = rangeNm(body.get("rangeNm"));
        boolean acceptsVdm = body.get("acceptsVdm").flag(false);
        TagBlock tagBlock = NetworkSettings.tagBlock(body.get("tagBlock"));
        LinkLogin login = NetworkSettings.login(body.get("login"), link, before);
        LinkTls tls = NetworkSettings.tls(body.get("tls"), link, before);
        int zoneTexts = body.get("zoneTextsPerHour").integer(1, MOST_ZONE_TEXTS, Station.USUAL_ZONE_TEXTS);
        body.rejectUnknown();

        return new Station(
                id,
                name,
                findings.sound(mmsi),
                findings.sound(link),
                dialect,
                slotsPerMinute,
                maxSlots,
                allowDraftLayouts,
                position,
                requireNonNullElse(talker, SentenceWriter.DEFAULT_TALKER),
                expectAck,
                broadcastAck,
                addressedAck,
                linkageIds,
                uid,
                reserved,
                requireApproval,
                instances,
                drawing,
                rangeNm,
                acceptsVdm,
                tagBlock,
                login,
                tls,
                zoneTexts);
    }

    private static double rangeNm(Input input) {
        double miles = requireNonNullElse(input.number(), Station.USUAL_RANGE_NM);
        if (miles <= 0 || miles > LONGEST_RANGE_NM) {
            input.fault("must be more than 0 and at most " + LONGEST_RANGE_NM + " nautical miles, was " + input.node());
        }
        return miles;
    }

    private static String link(String text) {
        LinkAddress.parseForThisMachine(text);
        return text;
    }

    private static String matching(String text, String pattern, String description) {
        if (!text.matches(pattern)) {
            throw new IllegalArgumentException("must be " + description + "; was \"" + text + "\"");
        }
        return text;
    }

    private static Duration timeout(Input input, int defaultSeconds) {
        return requireNonNullElse(
                input.duration(Duration.ofSeconds(1), Duration.ofMinutes(3)), Duration.ofSeconds(defaultSeconds));
    }

    private static LinkageRange range(Input input) {
        if (!input.isObject()) {
            return LinkageRange.ALL;
        }
        int from = input.get("from").required().integer(1, Part.LARGEST_LINKAGE_ID, 1);
        int to = input.get("to").required().integer(from, Part.LARGEST_LINKAGE_ID, Part.LARGEST_LINKAGE_ID);
        input.rejectUnknown();
        return new LinkageRange(from, to);
    }

    private static List<ReservedSlots> reservations(Input input, Dialect dialect, int maxSlots) {
        int faultsBefore = input.findings().faultCount();
        var blocks = new ArrayList<ReservedSlots>();
        for (Input item : input.items(0, MAX_RESERVATIONS)) {
            ReservedSlots block = reservation(item);
            if (block != null && blocks.stream().anyMatch(block::overlaps)) {
                item.fault("overlaps an earlier reservation; a station sends on one channel at a time");
            } else if (block != null) {
                blocks.add(block);
            }
        }
        if (input.findings().faultCount() > faultsBefore) {
            return List.of();
        }
        if (dialect != Dialect.TSA && !blocks.isEmpty()) {
            input.fault("is used by the dialect tsa only");
        } else if (dialect == Dialect.TSA && blocks.stream().noneMatch(block -> block.count() >= maxSlots)) {
            input.fault("the dialect tsa needs the slots that the authority has reserved, as {channel, slot, count},"
                    + " with at least one run of maxSlots (" + maxSlots + "); Shorecast never picks slots itself");
        }
        return List.copyOf(blocks);
    }

    private static @Nullable ReservedSlots reservation(Input item) {
        if (!item.isObject()) {
            return null;
        }
        String channel = item.get("channel").required().parsed(20, text -> matching(text, "[AB]", "A or B"));
        Integer slot = item.get("slot").required().integer(0, Slots.PER_FRAME - 1);
        Integer count = item.get("count").required().integer(1, Slots.HARD_LIMIT);
        item.rejectUnknown();
        if (channel == null || slot == null || count == null) {
            return null;
        }
        if (slot + count > Slots.PER_FRAME) {
            item.fault("runs past the frame's last slot, " + (Slots.PER_FRAME - 1));
        }
        return new ReservedSlots(channel, slot, count);
    }
}
