package org.shorecast.catalog.fit;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Area;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shorecast.geo.Position;

/** Where a screenshot of OpenCPN should be yellow: water that is hatched, and lines that are drawn. */
record ExpectedPixels(Area water, List<List<Position>> lines, Function<Position, Point2D> chart) {
    /** For the pen's width, whole pixels, and the rounding of legs. */
    private static final int TOLERANCE = 3;

    /** No hatched water is further than this from a line of the hatching. */
    private static final int HATCHING = 4;

    ExpectedPixels and(ExpectedPixels other) {
        var both = new Area(water);
        both.add(other.water);
        return new ExpectedPixels(
                both, Stream.concat(lines.stream(), other.lines.stream()).toList(), chart);
    }

    List<String> differences(BufferedImage shot, Rectangle within) {
        return differences(shot, within, 0);
    }

    /**
     * In words; empty if that part of the screenshot is as expected.
     *
     * @param overhang how many pixels a covering shape may reach beyond it
     */
    List<String> differences(BufferedImage shot, Rectangle within, int overhang) {
        BufferedImage near = mask(true, 2 * (TOLERANCE + overhang) + 2);
        BufferedImage inside = mask(true, 0);
        BufferedImage edge = mask(false, 1);
        int stray = 0;
        int unmarked = 0;
        int undrawn = 0;
        for (int y = within.y; y < within.getMaxY(); y++) {
            for (int x = within.x; x < within.getMaxX(); x++) {
                stray += isYellow(shot, x, y) && !isSet(near, x, y) ? 1 : 0;
                unmarked += isSet(inside, x, y) && !hasYellowWithin(HATCHING, shot, x, y) ? 1 : 0;
                undrawn += isSet(edge, x, y) && !hasYellowWithin(TOLERANCE, shot, x, y) ? 1 : 0;
            }
        }
        return Stream.of(
                        stray + " stray pixels",
                        unmarked + " pixels of water unmarked",
                        undrawn + " pixels of line missing")
                .filter(words -> !words.startsWith("0 "))
                .toList();
    }

    private BufferedImage mask(boolean withWater, int penWidth) {
        var mask = new BufferedImage(OpenCpn.WIDTH, OpenCpn.HEIGHT, BufferedImage.TYPE_BYTE_BINARY);
        Graphics2D pen = mask.createGraphics();
        pen.setColor(Color.WHITE);
        pen.setStroke(new BasicStroke(penWidth, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        if (withWater) {
            pen.fill(water);
        }
        if (penWidth > 0) {
            lines.forEach(line -> pen.draw(OpenCpnDisplay.line(line, chart)));
        }
        return mask;
    }

    private static boolean isSet(BufferedImage mask, int x, int y) {
        return (mask.getRGB(x, y) & 1) != 0;
    }

    private static boolean hasYellowWithin(int reach, BufferedImage shot, int x, int y) {
        return IntStream.rangeClosed(-reach, reach)
                .anyMatch(dy -> IntStream.rangeClosed(-reach, reach).anyMatch(dx -> isYellow(shot, x + dx, y + dy)));
    }

    /** Pale yellow over the blue of open sea. */
    private static boolean isYellow(BufferedImage shot, int x, int y) {
        var colour = new Color(shot.getRGB(x, y));
        return colour.getRed() > 180 && colour.getBlue() < 215;
    }
}
