package org.shorecast.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An element of a document that was read whole.
 *
 * @param name in lower case and without its prefix, since editions of one format differ in both
 * @param attributes by their names without a prefix
 */
public record XmlElement(
        String name, int line, Map<String, String> attributes, String text, List<XmlElement> children) {
    /** Empty if absent. */
    public String attribute(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** The elements of that name at any depth, except those within another of them. */
    public List<XmlElement> all(String wanted) {
        var found = new ArrayList<XmlElement>();
        collect(wanted, found);
        return found;
    }

    public Optional<XmlElement> first(String wanted) {
        return all(wanted).stream().findFirst();
    }

    /** That of the first such element, or else of the first within it that has any; empty if there is none. */
    public String text(String wanted) {
        return first(wanted).map(XmlElement::firstText).orElse("");
    }

    private String firstText() {
        return text.isEmpty() && !children.isEmpty() ? children.get(0).firstText() : text;
    }

    private void collect(String wanted, List<XmlElement> found) {
        for (XmlElement child : children) {
            if (child.name.equals(wanted)) {
                found.add(child);
            } else {
                child.collect(wanted, found);
            }
        }
    }
}
