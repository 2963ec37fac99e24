package org.shorecast.stations;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Mmsi;
import org.shorecast.catalog.DrawingStyle;
import org.shorecast.geo.Position;
import org.shorecast.input.Input;
import org.shorecast.nmea.TagBlock;
import org.shorecast.stations.link.LinkLogin;
import org.shorecast.stations.link.LinkTls;

/**
 * A base station's settings.
 *
 * @param expectAck whether the station reports what it has sent, by ABK or VDO
 * @param instances the names of those that may run it, such as the ones with its serial port; empty for any
 * @param uid the station's identifier in TSA sentences
 * @param drawing for its sites, and for messages that do not say
 * @param rangeNm how far from its position ships hear it
 * @param acceptsVdm of a unit in the dialect bbm: it also transmits a whole message that it is given as VDM
 * @param zoneTextsPerHour the most texts that all zones together may send through it
 */
public record Station(
        String id,
        String name,
        Mmsi mmsi,
        String link,
        Dialect dialect,
        int slotsPerMinute,
        int maxSlots,
        boolean allowDraftLayouts,
        @Nullable Position position,
        String talker,
        boolean expectAck,
        Duration broadcastAckTimeout,
        Duration addressedAckTimeout,
        LinkageRange linkageIds,
        @Nullable String uid,
        List<ReservedSlots> reservedSlots,
        boolean requireApproval,
        List<String> instances,
        DrawingStyle drawing,
        double rangeNm,
        boolean acceptsVdm,
        @Nullable TagBlock tagBlock,
        @Nullable LinkLogin login,
        @Nullable LinkTls tls,
        int zoneTextsPerHour) {

    /** The kind of lease that an instance needs to run a station. */
    public static final String LEASE = "station";

    private static final int MAX_INSTANCES = 50;
    private static final int SMALLEST_BUDGET_WITH_RESERVE = 10;

    /** About what a base station's mast gives on VHF. */
    static final double USUAL_RANGE_NM = 40;

    static final int USUAL_ZONE_TEXTS = 60;

    /** @deprecated give the members from {@code drawing} on too */
    @Deprecated
    public Station(
            String id,
            String name,
            Mmsi mmsi,
            String link,
            Dialect dialect,
            int slotsPerMinute,
            int maxSlots,
            boolean allowDraftLayouts,
            @Nullable Position position,
            String talker,
            boolean expectAck,
            Duration broadcastAckTimeout,
            Duration addressedAckTimeout,
            LinkageRange linkageIds,
            @Nullable String uid,
            List<ReservedSlots> reservedSlots,
            boolean requireApproval,
            List<String> instances) {
        this(
                id,
                name,
                mmsi,
                link,
                dialect,
                slotsPerMinute,
                maxSlots,
                allowDraftLayouts,
                position,
                talker,
                expectAck,
                broadcastAckTimeout,
                addressedAckTimeout,
                linkageIds,
                uid,
                reservedSlots,
                requireApproval,
                instances,
                DrawingStyle.STANDARD,
                USUAL_RANGE_NM,
                false,
                null,
                null,
                null,
                USUAL_ZONE_TEXTS);
    }

    /** The names of the instances to which something is tied. */
    public static List<String> readInstances(Input list) {
        return list.items(0, MAX_INSTANCES).stream()
                .map(item -> item.label(100))
                .filter(Objects::nonNull)
                .toList();
    }

    /** The slots of a minute's budget that other messages may use: a budget of 10 or more keeps room for a distress notice. */
    public int routineSlotsPerMinute() {
        return slotsPerMinute < SMALLEST_BUDGET_WITH_RESERVE ? slotsPerMinute : slotsPerMinute - maxSlots;
    }

    /** A link without its options. */
    static String place(String link) {
        return link.replaceFirst("\\?.*", "");
    }

    public boolean carriesMarks() {
        return dialect != Dialect.BBM || acceptsVdm;
    }

    /** For a station that does not carry marks. */
    public String whyNoMarks() {
        return "station " + id
                + " takes BBM, which cannot carry a mark (Message 21); if the unit accepts VDM too, an admin can say so with acceptsVdm";
    }

    /** The sentences in which it is handed this kind of message. */
    public Dialect dialectFor(Carrier carrier) {
        return dialect == Dialect.BBM && carrier == Carrier.AID_TO_NAVIGATION ? Dialect.VDM : dialect;
    }

    public boolean mayRunOn(String instance) {
        return instances.isEmpty() || instances.contains(instance);
    }

    /** Nothing that a simulated station sends reaches a ship. */
    public boolean simulated() {
        return link.startsWith("simulator:");
    }

    /** What alarms and the audit trail call this station. */
    public String subject() {
        return subject(id);
    }

    public static String subject(String id) {
        return "station:" + id;
    }
}
