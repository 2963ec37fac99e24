package org.shorecast.formats.readings;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.input.Input;
import org.shorecast.input.Spelling;

/**
 * What a site says that one of an instrument's XDR values is.
 *
 * @param name as it stands in the sentence, after its type and a colon where several types share it, as in {@code C:1}
 * @param field a reading's name, or "ignore"
 */
public record Transducer(String name, String field) {
    /** Null if it is faulty. */
    public static @Nullable Transducer read(Input input) {
        if (!input.isObject()) {
            return null;
        }
        String name = input.get("name").required().label(60);
        String field = input.get("field").required().label(60);
        input.rejectUnknown();
        if (field != null && Measurand.named(field).isEmpty() && !field.equals(ReadingOptions.IGNORE)) {
            List<String> names =
                    Arrays.stream(Measurand.values()).map(Measurand::field).toList();
            input.get("field").fault("must be a measured reading's name or \"ignore\"" + Spelling.hint(field, names));
        }
        return name == null || field == null ? null : new Transducer(name, field);
    }
}
