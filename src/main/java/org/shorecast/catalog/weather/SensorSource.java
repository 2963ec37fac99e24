package org.shorecast.catalog.weather;

import java.util.regex.Pattern;
import org.shorecast.ais.layout.Code;
import org.shorecast.ais.layout.Decoding;
import org.shorecast.ais.layout.Element;
import org.shorecast.ais.layout.Encoding;
import org.shorecast.ais.layout.Schema;
import org.shorecast.ais.layout.Table;
import org.shorecast.input.Input;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Says where some of a report's values come from. Where the author gives neither it nor any of those values, it is "no
 * data": receivers believe "raw", and then show the not-available codes as readings.
 *
 * @param values the names of the properties that it speaks for
 */
record SensorSource(String name, Code code, Pattern values) implements Element {
    private static final int NO_DATA = 0;

    @Override
    public void write(Input content, Encoding out) {
        JsonNode report = content.node();
        boolean hasValue = report != null
                && report.propertyStream()
                        .anyMatch(member -> !member.getValue().isNull()
                                && values.matcher(member.getKey()).matches());
        if (hasValue || content.get(name).isPresent()) {
            code.write(content, out);
        } else {
            code.write(NO_DATA, out.bits());
        }
    }

    @Override
    public void read(Decoding in, ObjectNode content) {
        code.read(in, content);
    }

    @Override
    public void describe(Schema schema) {
        code.describe(schema);
    }

    @Override
    public void tabulate(Table table) {
        code.tabulate(table);
    }
}
