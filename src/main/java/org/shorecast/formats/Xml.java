package org.shorecast.formats;

import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.input.Refusal;

/** A cursor that streams through a document, element by element. It reads no DTD and so knows no entities. */
public final class Xml {
    private static final int MAX_DEPTH = 64;
    private static final int MAX_ELEMENTS = 300_000;
    private static final Pattern START = Pattern.compile("\\s*+<[?!\\p{Alpha}]");

    private final XMLStreamReader reader;
    private final int linesBefore;
    private int depth;
    private int elements;

    private Xml(XMLStreamReader reader, int linesBefore) {
        this.reader = reader;
        this.linesBefore = linesBefore;
    }

    public static boolean isXml(String text) {
        return START.matcher(text).lookingAt();
    }

    /** A cursor on the root element. */
    public static Xml root(String text) {
        int start = text.indexOf('<');
        return root(new StringReader(text.substring(start)), StringUtils.countMatches(text.substring(0, start), '\n'));
    }

    static Xml root(Reader text, int linesBefore) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Exports often use a prefix that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            var xml = new Xml(factory.createXMLStreamReader(text), linesBefore);
            while (xml.depth == 0) {
                xml.next();
            }
            return xml;
        } catch (XMLStreamException e) {
            throw broken(e, linesBefore);
        }
    }

    /** Without its prefix. */
    public String name() {
        String name = reader.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    /** Empty if absent. */
    public String attribute(String name) {
        return StringUtils.stripToEmpty(reader.getAttributeValue(null, name));
    }

    public double number(String attribute) {
        String text = attribute(attribute);
        double number = Decimals.parse(text);
        if (Double.isNaN(number)) {
            throw refusal("<" + name() + "> needs a number as " + attribute + ", but has \""
                    + StringUtils.abbreviate(text, 40) + "\"");
        }
        return number;
    }

    public int line() {
        return linesBefore + reader.getLocation().getLineNumber();
    }

    public String where() {
        return "line " + line();
    }

    public Refusal refusal(String detail) {
        return new Refusal("", where() + ": " + detail);
    }

    /** Stops on each child of this element and gives its name; what the visitor leaves unread is passed over. */
    public void children(Consumer<String> visitor) {
        int own = depth;
        while (depth >= own) {
            if (next() == XMLStreamConstants.START_ELEMENT && depth == own + 1) {
                visitor.accept(name());
            }
        }
    }

    public void each(String child, Runnable visitor) {
        children(name -> {
            if (name.equals(child)) {
                visitor.run();
            }
        });
    }

    /** All the text in this element. A comment counts as space, and keeps its line ends. */
    public String text() {
        var text = new StringBuilder();
        int own = depth;
        while (depth >= own) {
            int event = next();
            if (event == XMLStreamConstants.COMMENT) {
                text.append(' ').append("\n".repeat(StringUtils.countMatches(reader.getText(), '\n')));
            } else if (reader.hasText()) {
                text.append(reader.getText());
            }
        }
        return text.toString();
    }

    /** This element with all that is in it, for a format whose parts refer to one another. */
    public XmlElement tree() {
        if (++elements > MAX_ELEMENTS) {
            throw refusal("the XML has more than " + MAX_ELEMENTS + " elements");
        }
        String name = name().toLowerCase(Locale.ROOT).intern();
        int line = line();
        var attributes = new HashMap<String, String>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            String attribute = reader.getAttributeLocalName(i);
            attributes.put(
                    attribute.substring(attribute.indexOf(':') + 1),
                    reader.getAttributeValue(i).strip());
        }
        var text = new StringBuilder();
        var children = new ArrayList<XmlElement>();
        int own = depth;
        while (depth >= own) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(tree());
            } else if (event != XMLStreamConstants.COMMENT && reader.hasText()) {
                text.append(reader.getText());
            }
        }
        return new XmlElement(
                name, line, Map.copyOf(attributes), text.toString().strip(), List.copyOf(children));
    }

    /** Reads to the end, so that a second document pasted after the first is refused rather than lost. */
    public void finish() {
        while (reader.getEventType() != XMLStreamConstants.END_DOCUMENT) {
            next();
        }
    }

    private int next() {
        int event;
        try {
            event = reader.next();
        } catch (XMLStreamException e) {
            throw broken(e, linesBefore);
        }
        if (event == XMLStreamConstants.DTD) {
            throw refusal(
                    "the XML has a DOCTYPE. No format that Shorecast reads needs one, and its entities are never read;"
                            + " remove it, or if this is a web page, copy the text instead");
        }
        if (event == XMLStreamConstants.START_ELEMENT && ++depth > MAX_DEPTH) {
            throw refusal("the XML is nested more than " + MAX_DEPTH + " deep");
        }
        if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        }
        return event;
    }

    private static Refusal broken(XMLStreamException e, int linesBefore) {
        String where = e.getLocation() == null
                ? ""
                : "line " + (linesBefore + e.getLocation().getLineNumber()) + ": ";
        String cause = StringUtils.substringAfter(e.getMessage(), "Message: ");
        return new Refusal("", where + "the XML is broken or cut short: " + StringUtils.abbreviate(cause, 200));
    }
}
