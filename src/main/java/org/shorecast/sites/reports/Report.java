package org.shorecast.sites.reports;

import java.util.List;
import java.util.function.Consumer;
import org.shorecast.catalog.Terms;
import tools.jackson.databind.node.ObjectNode;

/** How one type of message tells of a site. */
interface Report {
    /**
     * The contents to send, in order; none if there is nothing to say.
     *
     * @param leftOut is told of each fresh reading that this type has a place for, but cannot carry
     */
    List<ObjectNode> contents(Broadcast broadcast, Conditions conditions, Terms terms, Consumer<String> leftOut);
}
