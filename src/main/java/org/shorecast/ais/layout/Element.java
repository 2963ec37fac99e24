package org.shorecast.ais.layout;

import org.shorecast.input.Input;

/** One or more rows of a layout table, and the properties of a content that they carry. */
public interface Element extends Declaration {
    /** Validates this element's properties of the content and writes them. After a fault it still writes its width. */
    void write(Input content, Encoding out);
}
