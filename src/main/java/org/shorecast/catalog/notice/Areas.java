package org.shorecast.catalog.notice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;
import org.shorecast.ais.layout.Code;
import org.shorecast.ais.layout.Decoding;
import org.shorecast.ais.layout.Fixed;
import org.shorecast.ais.layout.Schema;
import org.shorecast.ais.layout.Table;
import org.shorecast.catalog.DrawingStyle;
import org.shorecast.catalog.Fit;
import org.shorecast.catalog.Terms;
import org.shorecast.catalog.Trait;
import org.shorecast.catalog.fit.Fitting;
import org.shorecast.catalog.fit.Medium;
import org.shorecast.catalog.fit.Plan;
import org.shorecast.catalog.fit.WaysOut;
import org.shorecast.catalog.type.Compilation;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.LinkedText;
import org.shorecast.catalog.type.Tail;
import org.shorecast.catalog.type.Window;
import org.shorecast.geo.Shape;
import org.shorecast.geo.fit.Promise;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The shapes and the text of a notice, and how they are shared out among parts. */
final class Areas implements Tail {
    private static final int MOST_AREAS = 1000;

    /** Without a {@code fit}, a portable notice takes no more than about a minute of a station's usual budget. */
    private static final int MOST_EXACT_PARTS = 8;

    private final Code notice;
    private final SubAreas blocks;
    private final ShapeWriter writer;

    Areas(Code notice, SubAreas blocks) {
        this.notice = notice;
        this.blocks = blocks;
        this.writer = new ShapeWriter(blocks);
    }

    @Override
    public void compile(Input content, Compilation job) {
        Input list = content.get("areas").required();
        List<Input> items = list.items(1, MOST_AREAS);
        var areas = new ArrayList<Area>(items.size());
        for (Input item : items) {
            Area area = Area.read(item);
            if (area != null) {
                areas.add(area);
            }
        }
        var text = new NoticeText(LinkedText.read(content), blocks, isPortable(job.terms()));
        Bits head = job.encoding().bits().toBits();
        classify(content, code(head, job), text.linked(), job);
        boolean sound = !areas.isEmpty() && areas.size() == items.size();
        List<List<Drawing>> notices = sound ? fitted(areas, items, list, text, job) : List.of();
        for (int group = 0; group < notices.size(); group++) {
            addParts(head, notices.get(group), text, group, job);
        }
        if (notices.isEmpty()) {
            text.linked().addTo(job, 0);
        }
    }

    /** OpenCPN draws no addressed notice and no other edition right, so more slots would not help those. */
    private boolean isPortable(Terms terms) {
        return terms.drawing() == DrawingStyle.PORTABLE
                && !terms.addressed()
                && terms.edition().equals(Edition.IMO289.id());
    }

    /** Acts on the notice's code, which the fixed fields have already validated. */
    private void classify(Input content, int code, LinkedText text, Compilation job) {
        Code.Meaning meaning = notice.meaningOf(code);
        if (meaning != null) {
            job.titled(meaning.title());
            if (text.text().isEmpty() && meaning.title().endsWith(" text")) {
                content.findings().warn("\"" + meaning.title() + "\" points to a text, and this notice has none");
            }
        }
        if (NoticeCodes.isDistress(code)) {
            job.mark(Trait.DISTRESS);
        }
    }

    private int code(Bits head, Compilation job) {
        return (int) head.unsigned(job.encoding().linkageAt() + Fixed.LINKAGE_BITS, notice.bits());
    }

    /** The drawings of each part; none, after a refusal. */
    private List<List<Drawing>> fitted(
            List<Area> areas, List<Input> items, Input list, NoticeText text, Compilation job) {
        var drawings = new ArrayList<Drawing>(areas.size());
        int needed = 0;
        for (Area area : areas) {
            Drawing drawing = writer.draw(area);
            drawings.add(drawing);
            needed += drawing.defect() == null ? drawing.bits().length() / blocks.bits : blocksFor(area);
        }
        boolean fits = needed <= job.room(blocks.bits);
        boolean promised = job.terms().fit() == Fit.SIMPLIFY && areas.stream().anyMatch(Area::isPolygon);
        if (fits
                && !promised
                && !text.portable()
                && !(hasDefect(drawings) && task(areas, true, text, job).hasLongLegs())) {
            for (int i = 0; i < drawings.size(); i++) {
                report(drawings.get(i), items.get(i));
                job.encoding().movedBy(drawings.get(i).errorM());
            }
            return List.of(drawings);
        }
        Fitting task = task(areas, fits, text, job);
        Plan plan = task.plan(job.terms()).orElse(null);
        if (plan != null) {
            plan.report("Area", list.findings(), job.terms());
            job.encoding().movedBy(plan.errorM());
            return drawingsOf(plan, areas, text.portable());
        }

        if (fits && !promised) {
            refusePortable(drawings, items, list);
            if (task.hasLongLegs()) {
                WaysOut.list(task, list.findings(), way -> slotsOf(way, text, job), this::writeReceived);
            }
        } else if (fits) {
            list.findings()
                    .fault(
                            "/fit",
                            "no shape that can be sent keeps to this outline; with \"exact\" it is only rounded");
        } else {
            refuseSize(areas, needed, list, job);
            WaysOut.offer(task, job.terms(), list.findings(), way -> slotsOf(way, text, job), this::writeReceived);
        }
        return List.of();
    }

    /** A portable notice leaves room for its text where it can, since OpenCPN does not show a text that follows it. */
    private Fitting task(List<Area> areas, boolean fitsOnePart, NoticeText text, Compilation job) {
        Promise promise =
                NoticeCodes.invitesShips(code(job.encoding().bits().toBits(), job)) ? Promise.INSIDE : Promise.COVERS;
        List<Shape> shapes = areas.stream().map(Area::shape).toList();
        var medium = new SubAreaMedium(blocks);
        int room = job.room(blocks.bits);
        if (!text.portable()) {
            return new Fitting(shapes, promise, medium, room);
        }
        var portable = new Medium.Portable(medium, fitsOnePart ? Fitting.MOST_PARTS : MOST_EXACT_PARTS);
        return new Fitting(shapes, promise, portable, room - text.size() >= 2 ? room - text.size() : room);
    }

    private static boolean hasDefect(List<Drawing> drawings) {
        for (Drawing drawing : drawings) {
            if (drawing.defect() != null) {
                return true;
            }
        }
        return false;
    }

    private static void refusePortable(List<Drawing> drawings, List<Input> items, Input list) {
        int faults = list.findings().faultCount();
        for (int i = 0; i < drawings.size(); i++) {
            report(drawings.get(i), items.get(i));
        }
        if (list.findings().faultCount() == faults) {
            list.findings()
                    .fault(
                            "/drawing",
                            "this outline cannot be cut into pieces that survive rounding; widen it where it is thinnest, or use \"standard\"");
        }
    }

    /** A figure that fitting left alone keeps the scale and precision that its author gave it. */
    private List<List<Drawing>> drawingsOf(Plan plan, List<Area> asked, boolean portable) {
        var figures = new HashMap<Shape, Area>();
        asked.stream()
                .filter(area -> portable || area.points().isEmpty())
                .forEach(area -> figures.put(area.shape(), area));
        return plan.parts().stream()
                .map(part -> part.stream()
                        .map(shape -> writer.draw(figures.getOrDefault(shape, new Area(shape))))
                        .toList())
                .toList();
    }

    private int slotsOf(Plan plan, NoticeText text, Compilation job) {
        int slots = 0;
        for (List<Drawing> part : drawingsOf(plan, List.of(), false)) {
            int bits = job.head().length()
                    + part.stream().mapToInt(drawing -> drawing.bits().length()).sum();
            slots += text.size() <= job.room(bits, blocks.bits)
                    ? job.carrier().slots(bits + text.size() * blocks.bits)
                    : job.carrier().slots(bits) + text.linked().slots(job);
        }
        return slots;
    }

    private void writeReceived(Plan plan, ObjectNode content) {
        ArrayNode received = content.put("type", "area-notice").putArray("areas");
        drawingsOf(plan, List.of(), false)
                .forEach(part -> part.forEach(drawing -> received.add(new Area(drawing.received()).toJson())));
    }

    private static int blocksFor(Area area) {
        return 1 + (area.points().size() + SubAreas.LEGS_PER_BLOCK - 2) / SubAreas.LEGS_PER_BLOCK;
    }

    private static void report(Drawing drawing, Input item) {
        if (drawing.defect() != null) {
            item.get("points").fault(drawing.defect());
        }
        for (String warning : drawing.warnings()) {
            item.findings().warn(item.pointer() + ": " + warning);
        }
    }

    private void refuseSize(List<Area> areas, int needed, Input list, Compilation job) {
        int bits = job.encoding().bits().length() + needed * blocks.bits;
        int room = job.room(blocks.bits);
        Area first = areas.get(0);
        if (areas.size() == 1 && !first.points().isEmpty()) {
            int fit = room < 2 ? 0 : 1 + (room - 1) * SubAreas.LEGS_PER_BLOCK;
            job.refuseSize(list, bits, first.points().size(), first.isPolygon() ? "corners" : "points", fit);
        } else if (needed == areas.size()) {
            job.refuseSize(list, bits, needed, "shapes", room);
        } else {
            String whatNeeds = "a line or polygon takes one sub-area, and another for every four legs: these "
                    + areas.size() + " shapes make " + needed + " sub-areas, which need";
            job.refuseSize(list, bits, whatNeeds, room + " sub-areas fit");
        }
    }

    /** The text goes in sub-areas while the notice stays within its slots, and otherwise in a part of its own. */
    private void addParts(Bits head, List<Drawing> drawings, NoticeText text, int group, Compilation job) {
        BitWriter out = new BitWriter().append(head);
        for (Drawing drawing : drawings) {
            out.append(drawing.bits());
        }
        boolean inside = text.size() <= job.room(out.length(), blocks.bits);
        if (inside) {
            text.write(out);
        }
        job.add(out.toBits(), group, cancellation(head, drawings.get(0), job));
        if (!inside) {
            text.linked().addTo(job, group);
        }
    }

    /** It keeps the notice's first sub-area, since some receivers drop a notice that has none. */
    private Bits cancellation(Bits head, Drawing first, Compilation job) {
        var out = new BitWriter(head.length() + blocks.bits)
                .append(head, 0, job.encoding().linkageAt() + Fixed.LINKAGE_BITS);
        notice.write(NoticeCodes.CANCEL, out);
        Window.cancelled(out);
        return out.spare(head.length() - out.length())
                .append(first.bits(), 0, blocks.bits)
                .toBits();
    }

    @Override
    public int blockBits() {
        return blocks.bits;
    }

    @Override
    public void read(Decoding in, ObjectNode content) {

        new ShapeReader(blocks, in).read(content);
    }

    @Override
    public void describe(Schema schema) {
        Area.describe(new Schema(schema.list("areas", "Areas", 1, MOST_AREAS).put("title", "Area")));
        LinkedText.describe(schema);
    }

    @Override
    public void tabulate(Table table) {
        blocks.tabulate(table);
    }
}
