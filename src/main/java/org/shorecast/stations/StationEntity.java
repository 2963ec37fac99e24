package org.shorecast.stations;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.annotations.BatchSize;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.catalog.DrawingStyle;
import org.shorecast.geo.Position;
import org.shorecast.nmea.TagBlock;
import org.shorecast.stations.link.LinkLogin;
import org.shorecast.stations.link.LinkTls;

/** A station's row. SQL reads it too, to lock it and in joins, and sets the silencing, which must wait for a write under way. */
@Entity
@Table(name = "station")
class StationEntity {
    @Id
    private String id;

    private String name;
    private int mmsi;
    private String link;

    @Enumerated(EnumType.STRING)
    private Dialect dialect;

    private int slotsPerMinute;
    private int maxSlots;
    private boolean allowDraftLayouts;
    private @Nullable Double lat;
    private @Nullable Double lon;
    private String talker;
    private boolean expectAck;
    private long broadcastAckMs;
    private long addressedAckMs;
    private int linkageFrom;
    private int linkageTo;
    private @Nullable String uid;
    private boolean requireApproval;
    private List<String> instances;
    private double rangeNm;
    private boolean acceptsVdm;
    private @Nullable String tagSource;
    private @Nullable String tagDestination;
    private boolean tagGroup;
    private @Nullable String loginUser;
    private @Nullable String loginPassword;
    private boolean loginHashed;
    private @Nullable String tlsTrust;
    private @Nullable String tlsCertificate;
    private @Nullable String tlsKey;
    private int zoneTextsPerHour;

    @Enumerated(EnumType.STRING)
    private DrawingStyle drawing;

    @ElementCollection(fetch = FetchType.EAGER)
    @CollectionTable(name = "reserved_slots", joinColumns = @JoinColumn(name = "station_id"))
    @OrderColumn(name = "ordinal")
    @BatchSize(size = 100)
    private List<Reservation> reservations;

    @Embeddable
    record Reservation(String channel, int slot, int count) {}

    protected StationEntity() {}

    StationEntity(Station station) {
        id = station.id();
        name = station.name();
        mmsi = station.mmsi().value();
        link = station.link();
        dialect = station.dialect();
        slotsPerMinute = station.slotsPerMinute();
        maxSlots = station.maxSlots();
        allowDraftLayouts = station.allowDraftLayouts();
        Position position = station.position();
        lat = position == null ? null : position.lat();
        lon = position == null ? null : position.lon();
        talker = station.talker();
        expectAck = station.expectAck();
        broadcastAckMs = station.broadcastAckTimeout().toMillis();
        addressedAckMs = station.addressedAckTimeout().toMillis();
        linkageFrom = station.linkageIds().from();
        linkageTo = station.linkageIds().to();
        uid = station.uid();
        requireApproval = station.requireApproval();
        instances = station.instances();
        drawing = station.drawing();
        rangeNm = station.rangeNm();
        acceptsVdm = station.acceptsVdm();
        zoneTextsPerHour = station.zoneTextsPerHour();
        TagBlock tags = station.tagBlock();
        if (tags != null) {
            tagSource = tags.source();
            tagDestination = tags.destination();
            tagGroup = tags.group();
        }
        LinkLogin login = station.login();
        if (login != null) {
            loginUser = login.user();
            loginPassword = login.password();
            loginHashed = login.hashed();
        }
        LinkTls tls = station.tls();
        if (tls != null) {
            tlsTrust = tls.trust();
            tlsCertificate = tls.certificate();
            tlsKey = tls.key();
        }
        reservations = new ArrayList<>(station.reservedSlots().stream()
                .map(block -> new Reservation(block.channel(), block.slot(), block.count()))
                .toList());
    }

    Station toStation() {
        return new Station(
                id,
                name,
                new Mmsi(mmsi),
                link,
                dialect,
                slotsPerMinute,
                maxSlots,
                allowDraftLayouts,
                lat == null || lon == null ? null : new Position(lat, lon),
                talker,
                expectAck,
                Duration.ofMillis(broadcastAckMs),
                Duration.ofMillis(addressedAckMs),
                new LinkageRange(linkageFrom, linkageTo),
                uid,
                reservations.stream()
                        .map(row -> new ReservedSlots(row.channel(), row.slot(), row.count()))
                        .toList(),
                requireApproval,
                List.copyOf(instances),
                drawing,
                rangeNm,
                acceptsVdm,
                TagBlock.of(tagSource, tagDestination, tagGroup),
                loginUser == null || loginPassword == null
                        ? null
                        : new LinkLogin(loginUser, loginPassword, loginHashed),
                tlsTrust == null && tlsCertificate == null ? null : new LinkTls(tlsTrust, tlsCertificate, tlsKey),
                zoneTextsPerHour);
    }
}
