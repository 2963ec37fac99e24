package org.shorecast.ais.layout;

import tools.jackson.databind.node.ObjectNode;

/** A stretch of a message that can be decoded and described. */
public interface Declaration {
    /** Adds the properties that these bits give. A value that is not available, or reserved, is left out. */
    void read(Decoding in, ObjectNode content);

    void describe(Schema schema);

    void tabulate(Table table);
}
