package org.shorecast.catalog.notice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.shorecast.geo.Shape;
import org.shorecast.input.Input;
import org.shorecast.input.Json;

class UsualShapesTest {
    private static final List<String> FORMS = List.of(
            "{\"shape\":\"circle\",\"center\":@,\"radiusM\":#}",
            "{\"shape\":\"circle\",\"center\":@,\"radius\":#}",
            "{\"shape\":\"rectangle\",\"corner\":@,\"eastM\":#,\"northM\":#,\"rotationDeg\":#}",
            "{\"shape\":\"rectangle\",\"corner\":@,\"eastM\":#,\"northM\":#,\"stepM\":#}",
            "{\"shape\":\"sector\",\"center\":@,\"radiusM\":#,\"fromDeg\":#,\"toDeg\":#}",
            "{\"shape\":\"polygon\",\"points\":[@,@,@]}",
            "{\"shape\":\"polygon\",\"points\":[@,@,@,@]}");
    private static final List<String> NUMBERS =
            List.of("0", "10", "45", "45.5", "300", "360", "361", "-1", "255001", "4095001", "1e999", "null", "\"5\"");
    private static final List<String> DEGREES = List.of("1.0", "1.5", "2.0", "2.5", "3.0", "3", "90.5");

    @Test
    void whatItReadsIsWhatTheCarefulReaderGivesWithoutAFaultOrAWarning() {
        var random = new Random(3);
        int usual = 0;
        for (int i = 0; i < 20_000; i++) {
            String json = Pattern.compile("[#$]")
                    .matcher(FORMS.get(i % FORMS.size()).replace("@", "{\"lat\":$,\"lon\":$}"))
                    .replaceAll(gap -> {
                        List<String> values = gap.group().equals("#") ? NUMBERS : DEGREES;
                        return values.get(random.nextInt(values.size()));
                    });
            Input input = Input.of(Json.MAPPER.readTree(json));
            Shape shape = UsualShapes.read(input.node());
            if (shape != null) {
                usual++;
                assertThat(Area.readWithCare(input)).as(json).isEqualTo(new Area(shape));
                assertThat(input.findings().warnings()).as(json).isEmpty();
            }
        }
        assertThat(usual).isGreaterThan(1000);
    }
}
