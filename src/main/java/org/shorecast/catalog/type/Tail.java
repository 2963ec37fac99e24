package org.shorecast.catalog.type;

import org.shorecast.ais.layout.Declaration;
import org.shorecast.input.Input;

/** What follows the fixed fields of a type that decides for itself how many parts it takes, and what goes in each. */
public interface Tail extends Declaration {
    /** Validates the rest of the content and adds the parts, each of which starts with {@link Compilation#head}. */
    void compile(Input content, Compilation job);

    /** Where it reads blocks of one width to the end, that width: a length that cannot be right then saves the reading. */
    default int blockBits() {
        return 0;
    }
}
