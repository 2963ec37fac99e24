package org.shorecast.catalog.notice;

import java.util.List;
import java.util.Objects;
import org.shorecast.geo.Shape;
import org.shorecast.input.Input;

/** The {@code areas} of a notice, for others who take shapes in the same form. */
public final class NoticeShapes {

    private static final int MOST = 1000;

    private NoticeShapes() {}

    /** Those that are faulty are left out, with their faults in the findings. */
    public static List<Shape> read(Input areas) {
        return areas.items(1, MOST).stream()
                .map(Area::read)
                .filter(Objects::nonNull)
                .map(Area::shape)
                .toList();
    }
}
