package org.shorecast.sites.feeds;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.readings.CoOpsProduct;
import org.shorecast.formats.readings.Datums;
import org.shorecast.formats.readings.Instrument;
import org.shorecast.formats.readings.Measurand;
import org.shorecast.formats.readings.Reading;
import org.shorecast.formats.readings.Transducer;
import org.shorecast.input.Input;
import org.shorecast.input.WebAddress;
import org.shorecast.sites.readings.Held;
import org.shorecast.stations.link.LinkAddress;

/**
 * A source from which a site fetches its readings.
 *
 * @param name tells the site's feeds apart; its type unless given
 * @param every how often it is asked
 * @param fields the only readings to take from it
 * @param station a CO-OPS or NDBC station
 * @param datum on which CO-OPS is asked for water levels
 * @param bin of a CO-OPS current profiler
 * @param files the endings of NDBC's files, such as "txt"
 * @param link of an NMEA instrument
 * @param relativeOffsetDeg the true bearing of a wind sensor's zero mark
 * @param magneticOffsetDeg the magnetic variation, east positive
 * @param url of a logger's CSV
 * @param transducers what an instrument's XDR values are, where their names do not tell
 */
public record Feed(
        Type type,
        String name,
        Duration every,
        @Nullable List<String> fields,
        @Nullable String station,
        @Nullable List<CoOpsProduct> products,
        @Nullable String datum,
        @Nullable Integer bin,
        @Nullable List<String> files,
        @Nullable String link,
        @Nullable Double relativeOffsetDeg,
        @Nullable Double magneticOffsetDeg,
        @Nullable String url,
        @Nullable List<Transducer> transducers) {

    private static final List<String> NDBC_FILES = List.of("txt", "cwind", "ocean", "adcp", "spec", "drift");

    public enum Type {
        COOPS,
        NDBC,
        NMEA,
        CSV
    }

    public Feed(
            Type type,
            String name,
            Duration every,
            @Nullable List<String> fields,
            @Nullable String station,
            @Nullable List<CoOpsProduct> products,
            @Nullable String datum,
            @Nullable Integer bin,
            @Nullable List<String> files,
            @Nullable String link,
            @Nullable Double relativeOffsetDeg,
            @Nullable Double magneticOffsetDeg,
            @Nullable String url) {
        this(
                type,
                name,
                every,
                fields,
                station,
                products,
                datum,
                bin,
                files,
                link,
                relativeOffsetDeg,
                magneticOffsetDeg,
                url,
                null);
    }

    /** Null if it is too faulty to make sense of. A property of another type of feed is unknown. */
    public static @Nullable Feed read(Input input) {
        Type type = input.isObject() ? input.get("type").required().choice(Type.class) : null;
        if (type == null) {
            return null;
        }
        Function<Type, Input> only = wanted -> wanted == type ? input : Input.of(null);
        Input coOps = only.apply(Type.COOPS);
        Input nmea = only.apply(Type.NMEA);
        Input agency = type == Type.NDBC ? input : coOps;
        List<CoOpsProduct> products = list(coOps.get("products").required(), CoOpsProduct::parse);
        boolean levels = products != null && products.stream().anyMatch(CoOpsProduct::hasDatum);
        List<String> files = list(only.apply(Type.NDBC).get("files"), Feed::ndbcFile);
        List<Transducer> transducers = nmea.get("transducers").items(0, 40).stream()
                .map(Transducer::read)
                .filter(Objects::nonNull)
                .toList();
        var feed = new Feed(
                type,
                Objects.requireNonNullElse(input.get("name").parsed(40, Feed::checkedName), Input.nameOf(type)),
                Objects.requireNonNullElse(
                        input.get("every").duration(Duration.ofSeconds(5), Duration.ofHours(1)),
                        Duration.ofMinutes(type == Type.NDBC ? 5 : 1)),
                list(input.get("fields"), Feed::checkedField),
                agency.get("station").required().parsed(20, Feed::checkedStation),
                products,
                (levels ? coOps.get("datum").required() : coOps.get("datum")).parsed(20, Datums::parse),
                coOps.get("bin").integer(1, 200),
                files == null && type == Type.NDBC ? List.of("txt") : files,
                nmea.get("link").required().parsed(300, Feed::checkedLink),
                degrees(nmea.get("relativeOffsetDeg")),
                degrees(nmea.get("magneticOffsetDeg")),
                WebAddress.read(only.apply(Type.CSV).get("url").required()),
                transducers.isEmpty() ? null : transducers);
        input.rejectUnknown();
        return feed;
    }

    /** For those who are not admins: a logger's address may hold its access token. */
    public Feed withoutSecrets() {
        String host = url == null ? null : URI.create(url).resolve("/").toString();
        return new Feed(
                type,
                name,
                every,
                fields,
                station,
                products,
                datum,
                bin,
                files,
                link,
                relativeOffsetDeg,
                magneticOffsetDeg,
                host,
                transducers);
    }

    Instrument instrument() {
        return new Instrument(relativeOffsetDeg, magneticOffsetDeg, Objects.requireNonNullElse(transducers, List.of()));
    }

    boolean wants(Reading reading) {
        return fields == null || fields.contains(reading.field());
    }

    private static <T> @Nullable List<T> list(Input input, Function<String, T> parser) {
        List<T> items = input.items(1, 40).stream()
                .map(item -> item.parsed(60, parser))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return items.isEmpty() ? null : items;
    }

    private static @Nullable Double degrees(Input input) {
        Double degrees = input.number();
        if (degrees != null && Math.abs(degrees) > 360) {
            input.fault("must be from -360 to 360 degrees");
        }
        return degrees;
    }

    private static String checkedName(String name) {
        return checked(
                name,
                name.matches("[A-Za-z0-9_-]+") && !name.equals(Held.POSTED),
                "letters, digits, '-' or '_', and not \"posted\"");
    }

    private static String checkedStation(String id) {
        return checked(id, id.matches("[A-Za-z0-9]+"), "a station's identifier, such as 8638610 or 44013");
    }

    private static String ndbcFile(String ending) {
        return checked(ending, NDBC_FILES.contains(ending), "one of " + String.join(", ", NDBC_FILES));
    }

    private static String checkedField(String field) {
        return checked(field, Measurand.named(field).isPresent(), "a measured reading's name, such as windSpeedKn");
    }

    private static String checkedLink(String link) {
        checked(link, !link.startsWith("simulator:"), "like serial:/dev/ttyUSB1?baud=4800 or tcp://host:port");
        LinkAddress.parseForThisMachine(link);
        return link;
    }

    private static String checked(String text, boolean sound, String expected) {
        if (!sound) {
            throw new IllegalArgumentException("must be " + expected + "; was \"" + text + "\"");
        }
        return text;
    }
}
