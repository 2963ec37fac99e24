package org.shorecast.catalog;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Envelope;
import org.shorecast.catalog.aid.AidToNavigation;
import org.shorecast.catalog.notice.AreaNotice;
import org.shorecast.catalog.port.Berthing;
import org.shorecast.catalog.port.ClearanceTime;
import org.shorecast.catalog.port.FairwayClosed;
import org.shorecast.catalog.port.TrafficSignal;
import org.shorecast.catalog.port.VtsTargets;
import org.shorecast.catalog.route.Route;
import org.shorecast.catalog.route.TidalWindow;
import org.shorecast.catalog.seaway.SeawayLocks;
import org.shorecast.catalog.seaway.SeawayReadings;
import org.shorecast.catalog.ship.DangerousCargo;
import org.shorecast.catalog.ship.ExtendedStatic;
import org.shorecast.catalog.ship.PersonsOnBoard;
import org.shorecast.catalog.system.SystemMessages;
import org.shorecast.catalog.text.RawPayload;
import org.shorecast.catalog.text.Texts;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.MessageType;
import org.shorecast.catalog.type.Recogniser;
import org.shorecast.catalog.weather.Environmental;
import org.shorecast.catalog.weather.MetHydro;
import org.shorecast.catalog.weather.NoaaWaterLevel;
import org.shorecast.catalog.weather.ShipWeather;
import org.shorecast.input.Input;
import org.shorecast.input.Spelling;
import tools.jackson.databind.JsonNode;

/** Every message type, in both directions. */
public final class Catalog {
    /** In the order in which they are offered. */
    static final List<MessageType> TYPES = List.of(
            AreaNotice.TYPE,
            Route.TYPE,
            TidalWindow.TYPE,
            Texts.DESCRIPTION,
            MetHydro.TYPE,
            Environmental.TYPE,
            Texts.SAFETY,
            AidToNavigation.TYPE,
            ClearanceTime.TYPE,
            Berthing.TYPE,
            TrafficSignal.TYPE,
            VtsTargets.TYPE,
            FairwayClosed.TYPE,
            SystemMessages.INTERROGATION,
            SystemMessages.CAPABILITY_INTERROGATION,
            SystemMessages.CAPABILITY_REPLY,
            SystemMessages.ACKNOWLEDGEMENT,
            Texts.ITU,
            PersonsOnBoard.TYPE,
            DangerousCargo.TYPE,
            ExtendedStatic.TYPE,
            ShipWeather.PLAIN,
            ShipWeather.WMO,
            SeawayReadings.WATER_LEVEL,
            SeawayReadings.WIND,
            SeawayReadings.WEATHER,
            SeawayReadings.FLOW,
            SeawayReadings.CURRENT,
            SeawayReadings.SALINITY,
            SeawayLocks.LOCKAGE_ORDER,
            SeawayLocks.LOCK_TIMES,
            SeawayLocks.VERSION,
            NoaaWaterLevel.TYPE,
            RawPayload.TYPE);

    private static final Map<String, MessageType> BY_NAME = byName();
    private static final Recogniser RECOGNISER = new Recogniser(TYPES);

    private Catalog() {}

    /** Null if the content is faulty. Faults and warnings go to its findings. */
    public static @Nullable Compiled compile(Input content, Terms terms) {
        if (!content.required().isObject()) {
            return null;
        }
        Input typeName = content.get("type");
        String name = typeName.required().text(100);
        MessageType type = BY_NAME.get(name);
        if (name != null && type == null) {
            String hint = Spelling.hint(name, BY_NAME.keySet());
            typeName.fault("\"" + name + "\" is not a message type"
                    + (hint.isEmpty() ? "; the types are " + String.join(", ", BY_NAME.keySet()) : hint));
        }
        return type == null ? null : type.compile(content, terms);
    }

    public static List<TypeInfo> types() {
        return TYPES.stream().map(MessageType::info).toList();
    }

    /**
     * Empty for a message of no known type, and for one whose length or fixed fields fit no layout.
     *
     * @param near about when it was sent: times on the air have no year, and often no month
     */
    public static Optional<Decoded> decode(Envelope message, Instant near) {
        return RECOGNISER.decode(message, near, null);
    }

    /** As one edition has it. Most draft layouts cannot be told from the adopted ones, and are read only this way. */
    public static Optional<Decoded> decode(Envelope message, Instant near, String edition) {
        return RECOGNISER.decode(message, near, edition);
    }

    /** Whether some layout has this message's DAC and FI: if so, a message that does not decode is malformed. */
    public static boolean knows(Envelope message) {
        return RECOGNISER.knows(message);
    }

    static String defaultEdition(Input content) {
        JsonNode node = content.node();
        MessageType type = node == null ? null : BY_NAME.get(node.path("type").stringValue(""));
        return (type == null ? Edition.IMO289 : type.formats().get(0).edition()).id();
    }

    private static Map<String, MessageType> byName() {
        var types = new LinkedHashMap<String, MessageType>();
        TYPES.forEach(type -> types.put(type.name(), type));
        return types;
    }
}
