package org.shorecast.catalog.notice;

import java.util.Optional;
import org.shorecast.catalog.fit.Medium;
import org.shorecast.geo.Shape;
import org.shorecast.geo.fit.Lattice;

/** An edition's sub-areas, as fitting sees them. */
record SubAreaMedium(SubAreas blocks) implements Medium.ForAreas {
    @Override
    public Optional<Sent> send(Shape shape) {
        Drawing drawing = new ShapeWriter(blocks).draw(new Area(shape));
        return drawing.defect() == null
                ? Optional.of(new Sent(drawing.received(), drawing.bits().length() / blocks.bits, drawing.errorM()))
                : Optional.empty();
    }

    @Override
    public int pointsIn(int units) {
        return 1 + (units - 1) * SubAreas.LEGS_PER_BLOCK;
    }

    @Override
    public Lattice lattice() {
        return new Lattice(1.0 / blocks.grid.raw(1), 0.5, (int) blocks.distance.maxRaw(), SubAreas.LEGS_PER_BLOCK);
    }
}
