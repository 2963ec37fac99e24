package org.shorecast.marks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.mark;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorecast.dispatch.OnTheShore;
import org.shorecast.dispatch.Radio;
import org.shorecast.dispatch.Received;
import org.shorecast.geo.Position;
import org.shorecast.testing.Answer;
import org.shorecast.testing.Requests;
import tools.jackson.databind.JsonNode;

class AidMmsisAndSetsTest extends OnTheShore {
    private static final AtomicInteger BLOCKS = new AtomicInteger(992_126_000);

    private final Radio unit = shore.station(Map.of("dialect", "vdm"));
    private final int first = BLOCKS.addAndGet(10);

    @BeforeEach
    void assignTwo() {
        assign(List.of(first + "-" + (first + 1))).ok();
    }

    @AfterEach
    void assignNone() {
        assign(List.of()).ok();
    }

    private Answer assign(List<String> mmsis) {
        return shore.service().admin().put("/aid-mmsis", Map.of("mmsis", mmsis));
    }

    private Requests at(double lat) {
        return mark(null, "WRECK").with("position", new Position(lat, 10)).on(unit.id());
    }

    private static int mmsiOf(JsonNode mark) {
        return mark.at("/asReceived/mmsi").asInt();
    }

    @Test
    void anMmsiMarksOnePlaceAtATimeAndRestsBeforeAnother() {
        JsonNode one = shore.publish(at(55));
        assertThat(List.of(mmsiOf(one), mmsiOf(shore.publish(at(56))))).containsExactly(first, first + 1);
        assertThat(mmsiOf(shore.revise(one, at(55.001)))).isEqualTo(first);
        assertThat(shore.api().post("/messages", at(57).json()).expect(422).toString())
                .contains("none of the 2");
        assertThat(assign(List.of("992129999")).status()).isEqualTo(409);

        shore.settle();
        shore.cancel(one);
        assertThat(shore.api()
                        .post("/messages", at(57).with("mmsi", "" + first).json())
                        .expect(422)
                        .toString())
                .contains("rests until");
        shore.cancel(shore.publish(at(55.001)));
        shore.advance(Duration.ofMinutes(61));

        assertThat(mmsiOf(shore.publish(at(57)))).isEqualTo(first);
    }

    @Test
    void onlyListedMmsisOfAidsAreTakenAndOnlyAnAdminListsThem() {
        assertThat(shore.api()
                        .post("/messages", at(55).with("mmsi", "992129999").json())
                        .status())
                .isEqualTo(422);
        assertThat(assign(List.of("219000001")).status()).isEqualTo(422);
        assertThat(shore.api().put("/aid-mmsis", Map.of("mmsis", List.of())).status())
                .isEqualTo(403);
    }

    @Test
    void practiceTakesNoMmsiFromRealMarks() {
        shore.publish(at(54).on(shore.station(Map.of("link", "simulator:", "acceptsVdm", true))
                .id()));

        assertThat(mmsiOf(shore.publish(at(55)))).isEqualTo(first);
    }

    @Test
    void aSetIsSwitchedOnWholeOrNotAtAllAndOffTogether() {
        Map<String, ?> set = Map.of(
                "name", "Storm", "stations", List.of(unit.id()), "marks", List.of(at(55).content(), at(56).content()));
        shore.api().put("/mark-sets/storm", set).expect(201);
        JsonNode rival = shore.publish(at(55));
        assertThat(shore.api().post("/mark-sets/storm/on").expect(422).findValuesAsString("pointer"))
                .contains("/marks/1/mmsi");
        shore.cancel(rival);
        shore.settle();
        assertThat(unit.received()).isEmpty();

        assertThat(shore.api().post("/mark-sets/storm/on").ok().path("state").asString())
                .isEqualTo("on");
        shore.api().post("/mark-sets/storm/on").ok();
        assertThat(shore.api().delete("/mark-sets/storm").status()).isEqualTo(409);
        shore.advance(Duration.ofMinutes(1));
        assertThat(shore.api().post("/mark-sets/storm/off").ok().path("state").asString())
                .isEqualTo("off");
        shore.advance(Duration.ofMinutes(10));

        assertThat(unit.received(Received::isMark)).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,Latitude,Longitude\nStorm 1,36.96,-76.05\nStorm 2,36.97,-76.07\n",
                "\uFEFFBuoy;Lat;Lon\r\nStorm 1;36,96;-76,05\r\nStorm 2;36,97;-76,07\r\n",
                "<gpx><wpt lat='36.96' lon='-76.05'><name>Storm 1</name></wpt><wpt lat='36.97' lon='-76.07'><sym>x</sym><name>Storm 2</name></wpt></gpx>"
            })
    void aFileOfMarksKeepsTheNameOfEach(String file) {
        JsonNode items = shore.api()
                .post("/imports?as=marks", file.getBytes(StandardCharsets.UTF_8))
                .ok()
                .path("items");

        assertThat(items)
                .map(item -> item.path("name").asString() + " " + item.at("/content/areas/0/center/lat"))
                .containsExactly("Storm 1 36.96", "Storm 2 36.97");
    }
}
