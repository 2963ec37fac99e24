package org.shorecast.catalog.displays;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Envelope;
import org.shorecast.catalog.DrawingStyle;
import org.shorecast.catalog.displays.DisplayVerdict.Shows;
import org.shorecast.geo.Shapes;
import org.shorecast.geo.fit.OpenCpnPicture;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Says of one message what each receiver will show. It says nothing of a receiver that was not tried with its like. */
public final class Displays {
    private final HeardMessage heard;

    /**
     * @param near about when it is sent
     * @param early whether it goes out before its start
     */
    public Displays(List<Envelope> parts, String edition, DrawingStyle drawing, Instant near, boolean early) {
        this.heard = HeardMessage.of(parts, edition, near, drawing == DrawingStyle.PORTABLE, early);
    }

    /** @param withPictures whether to work out what is drawn too, which takes longer */
    public List<DisplayVerdict> verdicts(boolean withPictures) {
        var verdicts = new ArrayList<DisplayVerdict>();
        for (Receiver receiver : Receiver.values()) {
            List<Finding> found = KnownBehaviour.FINDINGS.stream()
                    .filter(finding ->
                            finding.receiver() == receiver && finding.applies().test(heard))
                    .sorted(Comparator.comparing(Finding::shows).reversed())
                    .toList();
            if (!found.isEmpty()) {
                boolean drawn = withPictures && receiver == Receiver.OPENCPN && heard.is(1, 22);
                verdicts.add(verdict(receiver, found, drawn ? picture() : null));
            }
        }
        return verdicts;
    }

    /** @param found the worst first */
    private static DisplayVerdict verdict(Receiver receiver, List<Finding> found, @Nullable JsonNode drawn) {
        Shows shows = found.get(0).shows();
        List<Finding> telling = found.stream()
                .filter(finding -> finding.shows() == shows || (shows == Shows.WRONG && finding.shows() != Shows.RIGHT))
                .toList();
        return new DisplayVerdict(
                receiver.title,
                receiver.version,
                shows,
                telling.stream().map(Finding::shown).distinct().collect(Collectors.joining(" ")),
                telling.stream()
                        .map(Finding::remedy)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null),
                drawn);
    }

    private JsonNode picture() {
        ObjectNode picture = JsonNodeFactory.instance.objectNode();
        ArrayNode areas = picture.putArray("areas");
        heard.notices()
                .forEach(
                        notice -> OpenCpnPicture.of(notice).shapes().forEach(shape -> areas.add(Shapes.toJson(shape))));
        return picture;
    }
}
