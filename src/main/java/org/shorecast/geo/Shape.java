package org.shorecast.geo;

import java.util.List;

/** What an area notice can draw. Lines between points are rhumb lines; angles are degrees clockwise from true north. */
public sealed interface Shape {
    record Point(Position center) implements Shape {}

    record Circle(Position center, double radiusM) implements Shape {}

    /** Laid east and north from its south-west corner, then turned about that corner. */
    record Rectangle(Position corner, double eastM, double northM, double rotationDeg) implements Shape {}

    /** Clockwise from one bearing to the other. */
    record Sector(Position center, double radiusM, double fromDeg, double toDeg) implements Shape {}

    record Polyline(List<Position> points) implements Shape {}

    /** The first corner is not repeated at the end. */
    record Polygon(List<Position> points) implements Shape {}
}
