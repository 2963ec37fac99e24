package org.shorecast.marks;

import java.util.ArrayList;
import java.util.List;
import org.shorecast.catalog.aid.AidToNavigation;
import org.shorecast.input.Fault;
import org.shorecast.input.Input;
import org.shorecast.input.Json;
import org.shorecast.input.Refusal;
import org.shorecast.messages.Authoring;
import org.shorecast.messages.MessageView;
import tools.jackson.databind.node.ObjectNode;

/** The {@code marks} of a request: contents, in which the type may be left out. */
final class MarkList {

    private static final int MOST = 500;

    private MarkList() {}

    static List<ObjectNode> read(Input list) {
        var marks = new ArrayList<ObjectNode>();
        String type = AidToNavigation.TYPE.name();
        for (Input item : list.required().items(1, MOST)) {
            if (item.isObject() && item.node() instanceof ObjectNode given) {
                if (given.hasNonNull("type") && !type.equals(given.path("type").stringValue(""))) {
                    item.get("type").fault("must be " + type);
                }
                marks.add(given.deepCopy().put("type", type));
            }
        }
        return marks;
    }

    /** Publishes them in the caller's transaction. A refusal of one names it by its index, and undoes them all. */
    static MessageView publish(Authoring authoring, int index, ObjectNode mark, List<String> stations) {
        ObjectNode body = Json.MAPPER.createObjectNode().set("content", mark);
        stations.forEach(body.putArray("stations")::add);
        try {
            return authoring.create(body, null);
        } catch (Refusal refusal) {
            throw new Refusal(
                    refusal.faults().stream().map(fault -> at(index, fault)).toList(), refusal.facts());
        }
    }

    static Fault at(int index, Fault fault) {
        return new Fault(fault.pointer().replaceFirst("^/content", "/marks/" + index), fault.detail());
    }
}
