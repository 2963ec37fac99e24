package org.shorecast.sites.reports;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.shorecast.catalog.Catalog;
import org.shorecast.catalog.DrawingStyle;
import org.shorecast.catalog.Fit;
import org.shorecast.catalog.Part;
import org.shorecast.catalog.Terms;
import org.shorecast.catalog.TypeInfo;
import org.shorecast.catalog.type.Edition;
import org.shorecast.formats.readings.Measurand;
import org.shorecast.formats.readings.Reading;
import org.shorecast.geo.Position;
import org.shorecast.input.Fault;
import org.shorecast.input.Input;
import org.shorecast.input.Json;
import org.shorecast.input.Refusal;
import org.shorecast.sites.readings.ChartDatum;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * One of the messages that a site sends again and again.
 *
 * @param siteId environmental: tells this site from the others that its stations send
 * @param name environmental: the site's name on the air, up to 14 characters
 * @param stationId Seaway and NOAA: the gauge's identifier, up to 7 characters
 * @param dac Seaway: 316 in Canada, 366 in the United States
 */
public record Broadcast(
        String type,
        String edition,
        Duration every,
        @Nullable Integer siteId,
        @Nullable String name,
        @Nullable String stationId,
        @Nullable Integer dac) {

    public static final int USUAL_SLOTS = 3;
    public static final String ENVIRONMENTAL = "environmental";
    public static final Broadcast USUAL =
            new Broadcast("met-hydro", Edition.IMO289.id(), Duration.ofMinutes(6), null, null, null, null);

    private static final String SEAWAY = "seaway-water-level";
    private static final String NOAA = "noaa-water-level";
    private static final Map<String, Report> REPORTS = Map.of(
            USUAL.type,
            new MetHydroReport(),
            ENVIRONMENTAL,
            new EnvironmentalReport(),
            SEAWAY,
            new SeawayReport(),
            NOAA,
            new NoaaReport());
    private static final Map<String, TypeInfo> TYPES = Catalog.types().stream()
            .filter(type -> REPORTS.containsKey(type.type()))
            .collect(Collectors.toMap(TypeInfo::type, type -> type));

    /** Null if it is faulty. A property of another type of broadcast is unknown. */
    public static @Nullable Broadcast read(Input input, String siteName) {
        int faults = input.findings().faultCount();
        String type = input.isObject()
                ? input.get("type").required().parsed(60, name -> oneOf(name, new TreeSet<>(TYPES.keySet())))
                : null;
        if (type == null) {
            return null;
        }
        // Ships misread the 2009 draft, so it is not sent unattended.
        List<String> editions = info(type).editions().stream()
                .filter(edition -> !edition.equals(Edition.NAV55.id()))
                .toList();
        Input environmental = type.equals(ENVIRONMENTAL) ? input : Input.of(null);
        Input gauge = type.equals(SEAWAY) || type.equals(NOAA) ? input : Input.of(null);
        Duration longest = Duration.ofMinutes(type.equals(SEAWAY) ? 60 : 12);
        var broadcast = new Broadcast(
                type,
                Objects.requireNonNullElse(
                        input.get("edition").parsed(40, name -> oneOf(name, editions)), editions.get(0)),
                Objects.requireNonNullElse(input.get("every").duration(Duration.ofSeconds(10), longest), USUAL.every),
                environmental.get("siteId").required().integer(0, 127),
                type.equals(ENVIRONMENTAL)
                        ? Objects.requireNonNullElse(input.get("name").label(100), siteName)
                        : null,
                gauge.get("stationId").required().label(100),
                type.equals(SEAWAY) ? input.get("dac").required().integer(0, 1023) : null);
        input.rejectUnknown();
        if (input.findings().faultCount() == faults) {
            broadcast.rehearse(input);
        }
        return input.findings().faultCount() == faults ? broadcast : null;
    }

    /** Tells it from the site's other broadcasts, also in the record of transmissions. */
    public String key() {
        return type + "/" + edition;
    }

    /** With the standard drawing. */
    public List<Part> compose(Conditions conditions, int maxSlots, Consumer<String> leftOut) {
        return compose(conditions, maxSlots, DrawingStyle.STANDARD, leftOut);
    }

    /** The parts to send. A reading that its field cannot hold goes out as not available, and {@code leftOut} is told. */
    public List<Part> compose(Conditions conditions, int maxSlots, DrawingStyle drawing, Consumer<String> leftOut) {
        if (maxSlots < 2) {
            return List.of();
        }
        try {
            return parts(conditions, maxSlots, drawing, leftOut);
        } catch (Refusal someReadingDoesNotFit) {
            var fitting = new ArrayList<Reading>();
            for (Reading reading : conditions.fresh().values()) {
                fitting.add(reading);
                try {
                    parts(conditions.with(fitting), maxSlots, drawing, reason -> {});
                } catch (Refusal refusal) {
                    fitting.remove(reading);
                    leftOut.accept(Measurand.inWords(reading.field()) + " "
                            + refusal.faults().get(0).detail());
                }
            }
            return fitting.isEmpty() ? List.of() : parts(conditions.with(fitting), maxSlots, drawing, leftOut);
        }
    }

    JsonNode schema() {
        return Objects.requireNonNull(info(type).schemas().get(edition));
    }

    ObjectNode content() {
        return Json.MAPPER.createObjectNode().put("type", type);
    }

    /** Lets the message type judge the names, which it alone knows the limits of. */
    private void rehearse(Input input) {
        Reading level = Reading.of(Measurand.WATER_LEVEL.field(), Instant.EPOCH, 0);
        var datum = new ChartDatum("MLLW", Map.of());
        try {
            parts(
                    new Conditions(
                            new Position(0, 0),
                            Map.of(level.field(), level),
                            datum,
                            List.of(level),
                            null,
                            Instant.EPOCH,
                            Instant.EPOCH),
                    USUAL_SLOTS,
                    DrawingStyle.STANDARD,
                    reason -> {});
        } catch (Refusal refusal) {
            for (Fault fault : refusal.faults()) {
                Input member = input.get(StringUtils.substringAfterLast(fault.pointer(), "/"));
                member.fault(
                        member.isPresent() ? fault.detail() : "is required, as the site's own name " + fault.detail());
            }
        }
    }

    private List<Part> parts(Conditions conditions, int maxSlots, DrawingStyle drawing, Consumer<String> leftOut) {
        var terms = new Terms(edition, false, maxSlots, Fit.EXACT, null, conditions.now(), conditions.now(), drawing);
        var parts = new ArrayList<Part>();
        for (ObjectNode content :
                Objects.requireNonNull(REPORTS.get(type)).contents(this, conditions, terms, leftOut)) {
            Input input = Input.of(content);
            parts.addAll(input.findings().sound(Catalog.compile(input, terms)).parts());
        }
        return parts;
    }

    private static TypeInfo info(String type) {
        return Objects.requireNonNull(TYPES.get(type));
    }

    private static String oneOf(String name, Collection<String> names) {
        if (!names.contains(name)) {
            throw new IllegalArgumentException("must be one of " + String.join(", ", names) + "; was \"" + name + "\"");
        }
        return name;
    }
}
