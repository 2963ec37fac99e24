package org.shorecast.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTreeTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"a\": [1, -0, 3000000000, 123456789012345678901234567890, 1.10, -0.0, 1e2, 1e999], \"b\": {}}",
                "[true, false, null, \"\", \"\\u00e9\\n\", [[]]]",
                "7",
                " "
            })
    void aSoundDocumentGivesTheMappersTree(String text) {
        assertThat(JsonTree.read(text)).isEqualTo(Json.MAPPER.readTree(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"a\": 1, \"a\": 2}",
                "{} {}",
                "{\"a\": [1",
                "{\"a\":",
                "{'a': 1}",
                "[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]"
            })
    void anyOtherGivesTheMappersError(String text) {
        assertThatThrownBy(() -> JsonTree.read(text))
                .hasMessage(catchThrowable(() -> Json.MAPPER.readTree(text)).getMessage());
    }
}
