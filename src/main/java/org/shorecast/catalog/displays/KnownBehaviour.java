package org.shorecast.catalog.displays;

import static org.shorecast.catalog.displays.DisplayVerdict.Shows.NOTHING;
import static org.shorecast.catalog.displays.DisplayVerdict.Shows.PARTLY;
import static org.shorecast.catalog.displays.DisplayVerdict.Shows.RIGHT;
import static org.shorecast.catalog.displays.DisplayVerdict.Shows.WRONG;
import static org.shorecast.catalog.displays.Receiver.AIS_CATCHER;
import static org.shorecast.catalog.displays.Receiver.GGENCODER;
import static org.shorecast.catalog.displays.Receiver.OPENCPN;
import static org.shorecast.catalog.displays.Receiver.SIGNAL_K;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Carrier;
import org.shorecast.catalog.displays.DisplayVerdict.Remedy;
import org.shorecast.catalog.displays.DisplayVerdict.Shows;
import org.shorecast.geo.Shape;
import tools.jackson.databind.JsonNode;

/** All that is known of receivers, from which docs/displays.md is written too. What is not here was not tried. */
final class KnownBehaviour {
    private static final Remedy PORTABLE = new Remedy("Draw it portably", Map.of("drawing", "portable"));
    private static final Remedy AT_ITS_START = new Remedy("Send it from its start", Map.of("lead", "PT0S"));
    private static final String AS_POSTED = "It is shown as posted.";
    private static final String NOT_SHOWN = "It is not shown.";

    static final List<Finding> FINDINGS = new KnownBehaviour().all();

    private final List<Finding> findings = new ArrayList<>();

    private List<Finding> all() {
        noticesInOpenCpn();
        theRestInOpenCpn();
        aisCatcher();
        javaScriptParser(SIGNAL_K);
        javaScriptParser(GGENCODER);
        add(
                SIGNAL_K,
                "FI 31 with a salinity",
                fi31(content -> content.has("salinityPpt")),
                PARTLY,
                "The salinity is scaled wrongly.");
        return List.copyOf(findings);
    }

    private void noticesInOpenCpn() {
        notice(
                "A rectangle, a sector that does not cross north, a polygon or line of up to five points, or any portable notice",
                heard -> true,
                RIGHT,
                "It is drawn where it was asked for.",
                null);
        notice(
                "A circle, away from the equator",
                heard -> !heard.portable() && heard.notices().stream().anyMatch(OpenCpnFaults::shrinksACircle),
                WRONG,
                "A circle is drawn too small: 80 % of its radius at 37 N, and half at 60 N.",
                PORTABLE);
        notice(
                "A sector across north, or ending at north",
                heard -> heard.anyShape(OpenCpnFaults::turnsInsideOut),
                WRONG,
                "A sector across north is drawn as the opposite area.",
                PORTABLE);
        notice(
                "A polygon or line of six points or more",
                heard -> heard.anyShape(OpenCpnFaults::breaksIntoShards),
                WRONG,
                "A polygon or line of six points or more breaks into shards, which leave part of it unmarked.",
                PORTABLE);
        notice(
                "Several shapes in one part, unless all are circles",
                heard -> heard.notices().stream().anyMatch(OpenCpnFaults::joinsShapes),
                WRONG,
                "Its shapes are joined by false edges.",
                PORTABLE);
        notice(
                "Areas in one part that start at one place and overlap",
                heard -> !heard.portable() && heard.notices().stream().anyMatch(OpenCpnFaults::cancelsOverlap),
                WRONG,
                "Where its areas overlap, the water is left unmarked.",
                PORTABLE);
        notice(
                "Points alone",
                heard -> !heard.anyShape(shape -> !(shape instanceof Shape.Point)),
                NOTHING,
                "A point is not drawn.",
                PORTABLE);
        notice(
                "A point beside other shapes",
                heard -> heard.anyShape(Shape.Point.class::isInstance),
                PARTLY,
                "A point is not drawn.",
                PORTABLE);
        notice(
                "Legs of hundreds of kilometres",
                heard -> heard.anyShape(OpenCpnFaults::drifts),
                PARTLY,
                "Its legs are sailed as great circles, which moves a corner by more than 2 % of its size.",
                null);
        notice(
                "Text in the notice, with the standard drawing",
                heard ->
                        !heard.portable() && heard.anyPart(content -> content.has("text")) && !heard.hasFollowingText(),
                RIGHT,
                "Its text runs on from the notice's name, and ends in @ signs.",
                null);
        notice(
                "Text too long for the notice, which follows as FI 29",
                HeardMessage::hasFollowingText,
                PARTLY,
                "Its text is too long to go inside the notice, and is not shown. A portable notice holds 41 characters in three slots.",
                null);
        notice(
                "A start that lies ahead",
                HeardMessage::early,
                PARTLY,
                "It is drawn as in force as soon as it arrives, and its start is not shown.",
                AT_ITS_START);
    }

    private void theRestInOpenCpn() {
        add(
                OPENCPN,
                "An addressed notice",
                heard -> heard.is(1, 23) || heard.is(366, 23),
                NOTHING,
                "An addressed notice is not drawn.");
        add(
                OPENCPN,
                "A notice in the edition `uscg` (367/22)",
                heard -> heard.is(367, 22),
                NOTHING,
                "This edition is not drawn; imo289 is.");
        add(
                OPENCPN,
                "A circle or polygon in the edition `uscg2011`",
                heard -> heard.is(366, 22)
                        && heard.anyShape(shape -> shape instanceof Shape.Circle || shape instanceof Shape.Polygon),
                WRONG,
                "In this edition a circle is too small and a polygon is garbled; imo289 can be drawn right.");
        add(
                OPENCPN,
                "A route (known from its source code)",
                heard -> heard.is(1, 27, 28),
                NOTHING,
                "A route is not drawn. A notice with a line is.");
        add(OPENCPN, "A text (FI 29), FI 26 or FI 11", heard -> heard.is(1, 29, 26, 11), NOTHING, NOT_SHOWN);
        add(
                OPENCPN,
                "A mark (Message 21)",
                heard -> heard.isCarriedBy(Carrier.AID_TO_NAVIGATION),
                RIGHT,
                "It is drawn at its position, with its topmark.");
        add(OPENCPN, "Met/hydro (FI 31)", fi31(content -> true), RIGHT, AS_POSTED);
        add(
                OPENCPN,
                "FI 31 with a swell",
                fi31(content -> content.has("swellHeightM")),
                PARTLY,
                "A swell loses its tenths: 0.8 m shows as 0.0.");
        add(
                OPENCPN,
                "FI 31 with waves, but without their direction or period",
                fi31(content ->
                        content.has("waveHeightM") && !(content.has("waveDirectionDeg") && content.has("wavePeriodS"))),
                PARTLY,
                "A missing direction shows as 360, and a missing period as 63 s.");
        add(OPENCPN, "367/33 with one or four reports", reports(count -> count == 1 || count == 4), RIGHT, AS_POSTED);
        findings.add(new Finding(
                OPENCPN,
                "367/33 with two or three reports",
                reports(count -> count == 2 || count == 3),
                NOTHING,
                "A message of two or three reports is dropped whole.",
                PORTABLE));
        add(
                OPENCPN,
                "367/33 with wind but no gust, or weather but no pressure",
                report(each -> (each.has("windSpeedKn") && !each.has("windGustKn"))
                        || (each.path("report").asString("").equals("weather") && !each.has("airPressureHpa"))),
                PARTLY,
                "A missing gust shows as 122 kn, and a missing pressure as 1202 hPa.");
        add(
                OPENCPN,
                "367/33 with a level's trend",
                report(each -> each.has("waterLevelTrend")),
                PARTLY,
                "A rising level shows as steady, and a steady one as rising.");
    }

    private void aisCatcher() {
        add(
                AIS_CATCHER,
                "FI 31, FI 11, a broadcast route, a text (FI 29 and 30) or Message 14",
                heard -> heard.is(1, 31, 11, 27, 29, 30) || heard.isCarriedBy(Carrier.BROADCAST_SAFETY),
                RIGHT,
                AS_POSTED);
        add(
                AIS_CATCHER,
                "An area notice",
                heard -> heard.is(1, 22),
                WRONG,
                "It reads notices by a wrong layout, and shows nonsense.");
        add(AIS_CATCHER, "367/33 with one report", reports(count -> count == 1), RIGHT, AS_POSTED);
        add(
                AIS_CATCHER,
                "367/33 with several reports",
                reports(count -> count > 1),
                PARTLY,
                "Only the first report of a message is shown.");
        add(
                AIS_CATCHER,
                "A tidal window in the edition `imo289`",
                heard -> heard.is(1, 32) && heard.edition().equals("imo289"),
                WRONG,
                "It shows a second window that was not sent.");
        add(
                AIS_CATCHER,
                "A tidal window in the edition `imo289-printed`",
                heard -> heard.is(1, 32) && heard.edition().equals("imo289-printed"),
                RIGHT,
                AS_POSTED);
    }

    /** The two behave alike. */
    private void javaScriptParser(Receiver receiver) {
        add(receiver, "Met/hydro (FI 31)", fi31(content -> true), RIGHT, AS_POSTED);
        add(
                receiver,
                "A notice, a route, FI 26, or a text (FI 29 and 30)",
                heard -> heard.is(1, 22, 23, 27, 28, 26, 29, 30),
                NOTHING,
                NOT_SHOWN);
        add(
                receiver,
                "FI 11",
                heard -> heard.is(1, 11),
                PARTLY,
                "The water level and the water temperature are wrong.");
        add(receiver, "367/33", reports(count -> true), RIGHT, "Readings take the time of the location report.");
        add(
                receiver,
                "367/33 with a level or a dew point",
                report(each -> each.has("waterLevelM") || each.has("dewPointC")),
                WRONG,
                "The water level and the dew point are wrong.");
        add(
                receiver,
                "367/33 from site 4 or 5",
                report(each -> List.of(4, 5).contains(each.path("siteId").asInt(0))),
                PARTLY,
                "Sites 4 and 5 are taken for one.");
    }

    private void notice(
            String sent, Predicate<HeardMessage> applies, Shows shows, String shown, @Nullable Remedy remedy) {
        findings.add(new Finding(OPENCPN, sent, heard -> heard.is(1, 22) && applies.test(heard), shows, shown, remedy));
    }

    private void add(Receiver receiver, String sent, Predicate<HeardMessage> applies, Shows shows, String shown) {
        findings.add(new Finding(receiver, sent, applies, shows, shown, null));
    }

    private static Predicate<HeardMessage> fi31(Predicate<JsonNode> test) {
        return heard -> heard.is(1, 31) && heard.anyPart(test);
    }

    private static Predicate<HeardMessage> reports(IntPredicate count) {
        return heard -> heard.is(367, 33)
                && heard.anyPart(content -> count.test(content.path("reports").size()));
    }

    private static Predicate<HeardMessage> report(Predicate<JsonNode> test) {
        return heard -> heard.is(367, 33) && heard.anyReport(test);
    }
}
