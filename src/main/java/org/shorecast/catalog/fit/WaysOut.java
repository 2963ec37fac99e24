package org.shorecast.catalog.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import org.shorecast.catalog.Fit;
import org.shorecast.catalog.Terms;
import org.shorecast.geo.Shape;
import org.shorecast.input.Findings;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Adds the ways out to a refusal for size: in words as a fault of {@code /fit}, and as the member {@code waysOut}. */
public final class WaysOut {
    private WaysOut() {}

    /**
     * @param slots of all a plan's parts, with their texts
     * @param received writes the members of a content that a plan's shapes are received as
     */
    public static void offer(
            Fitting task,
            Terms terms,
            Findings findings,
            ToIntFunction<Plan> slots,
            BiConsumer<Plan, ObjectNode> received) {
        List<String> sentences = list(task, findings, slots, received);
        findings.fault(
                "/fit",
                sentences.isEmpty()
                        ? "neither \"simplify\" nor \"split\" (into " + Fitting.MOST_PARTS
                                + " parts at most) makes it fit"
                        : whyNot(task, terms) + "ways out: " + String.join("; ", sentences));
    }

    /** Only the member, for a refusal whose own fault names the way out. It gives each way in words. */
    public static List<String> list(
            Fitting task, Findings findings, ToIntFunction<Plan> slots, BiConsumer<Plan, ObjectNode> received) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        var sentences = new ArrayList<String>();
        for (WayOut way : task.waysOut()) {
            Plan plan = way.plan();
            int parts = plan.parts().size();
            ObjectNode json = list.addObject().put("fit", Input.nameOf(way.fit()));
            if (way.toleranceM() > 0) {
                json.put("toleranceM", (long) way.toleranceM());
            }
            json.put("parts", parts)
                    .put("slots", slots.applyAsInt(plan))
                    .put("maxErrorM", Math.ceil(plan.errorM() * 100) / 100);
            received.accept(plan, json.putObject("asReceived"));
            sentences.add(json.get("fit") + (json.has("toleranceM") ? " with toleranceM " + json.get("toleranceM") : "")
                    + " takes " + json.get("slots") + " slots" + (parts > 1 ? " in " + parts + " parts" : "")
                    + " and is at most " + Choice.metres(plan.errorM()) + " off");
        }
        findings.fact("waysOut", list);
        return sentences;
    }

    private static String whyNot(Fitting task, Terms terms) {
        if (terms.fit() == Fit.EXACT) {
            return "";
        }
        if (terms.fit() == Fit.SPLIT) {
            return "it cannot be split like that into " + Fitting.MOST_PARTS + " parts or fewer; ";
        }
        if (task.shapes().stream().noneMatch(Shape.Polyline.class::isInstance)) {
            return "no simplification of it fits one part; ";
        }
        return terms.toleranceM() == null
                ? "a route or line loses points only within a toleranceM that you set; "
                : "it does not fit one part within that toleranceM; ";
    }
}
