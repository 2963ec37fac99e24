package org.shorecast.input;

import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** The one strict JSON reader: a repeated property or text after the document would drop a value in silence. */
public final class Json {
    public static final int MAX_DEPTH = 32;

    public static final JsonMapper MAPPER = upTo(Long.MAX_VALUE);

    private Json() {}

    /** Why a document is broken, without what the parser adds about its own settings. */
    public static String cause(JacksonException failure) {
        return String.valueOf(failure.getOriginalMessage())
                .split(" \\((start marker|for |bound as|not )|: enable|: not allowed| found after value")[0];
    }

    /** As strict, and refusing more values and brackets than these, which bounds the memory of a tree. */
    public static JsonMapper upTo(long tokens) {
        return JsonMapper.builder(JsonTree.parsers(tokens))
                .nodeFactory(FewProperties.NODES)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .build();
    }
}
