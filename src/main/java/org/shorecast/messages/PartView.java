package org.shorecast.messages;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Envelope;
import org.shorecast.ais.Mmsi;
import org.shorecast.catalog.Part;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.SentenceReader;
import org.shorecast.nmea.SentenceWriter;
import org.shorecast.stations.Handover;
import org.shorecast.stations.Station;

/** One AIS message of a revision. Channel, sentence ID and slot vary from one transmission to the next. */
public record PartView(
        @Nullable Integer dac,
        @Nullable Integer fi,
        @Nullable Integer linkageId,
        int bits,
        int slots,
        PartSentences sentences) {

    /**
     * @param vdm as a ship receives it
     * @param request as it is handed to the message's first station
     */
    public record PartSentences(List<String> vdm, List<String> request) {}

    static PartView of(
            Part unlinked, List<Integer> linkageIds, Station station, @Nullable Mmsi destination, Instant now) {
        Part.Linkage linkage = unlinked.linkage();
        Integer linkageId = linkage == null || linkageIds.isEmpty() ? null : linkageIds.get(linkage.group());
        Part part = linkageId == null ? unlinked : unlinked.linkedAs(linkageId);
        var envelope = new Envelope(part.carrier(), station.mmsi(), destination, 0, false, part.payload());
        return new PartView(
                part.dac(), part.fi(), linkageId, part.bits(), part.slots(), sentences(envelope, station, now));
    }

    /** The same payload as the station would send it with today's MMSI, talker and dialect. */
    PartView from(Station station, Instant issuedAt) {
        if (slots > station.maxSlots()) {
            return this;
        }
        Envelope was = envelope();
        var envelope = new Envelope(was.carrier(), station.mmsi(), was.destination(), 0, false, was.payload());
        return new PartView(dac, fi, linkageId, bits, slots, sentences(envelope, station, issuedAt));
    }

    Envelope envelope() {
        var stored = (Inbound.Vdm) SentenceReader.readAll(sentences.vdm()).get(0);
        return Envelope.openAny(stored.bits()).orElseThrow();
    }

    private static PartSentences sentences(Envelope envelope, Station station, Instant now) {
        return new PartSentences(
                new SentenceWriter().vdm(envelope.toBits(), Channel.A, 0),
                Handover.example(station, envelope, now).sentences());
    }
}
