package org.shorecast.geo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

class OutlineTest {
    @Test
    void aStarCrossesItselfThoughEveryCornerTurnsTheSameWay() {
        List<Position> star = IntStream.range(0, 5)
                .mapToObj(i -> Rhumb.destination(new Position(54, 10), i * 144 % 360, 1000))
                .toList();

        assertThat(Outline.defect(star)).get().asString().startsWith("crosses or touches itself");
    }

    @Property(seed = "1")
    void cornersOnASmallGridAreJudgedAsJtsJudgesThem(@ForAll long seed) {
        var random = new Random(seed);
        var corners = new ArrayList<Position>();
        double step = Math.pow(10, -random.nextInt(4));
        int south = random.nextBoolean() ? 0 : random.nextInt(-89, 85);
        var ring = new Coordinate[random.nextInt(4, 8)];
        for (int i = 0; i < ring.length - 1; i++) {
            corners.add(new Position(south + step * random.nextInt(5), step * random.nextInt(5)));
            ring[i] = new Coordinate(
                    corners.get(i).lon(), Rhumb.mercatorY(corners.get(i).lat()));
        }
        ring[ring.length - 1] = ring[0];

        assertThat(Outline.defect(corners).isEmpty())
                .isEqualTo(new GeometryFactory().createLinearRing(ring).isSimple());
    }
}
