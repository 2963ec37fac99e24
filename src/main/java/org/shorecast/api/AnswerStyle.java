package org.shorecast.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.shorecast.ais.Mmsi;
import tools.jackson.databind.EnumNamingStrategies;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** How values are written as JSON for people and programs outside: in answers, and in the audit trail. */
public final class AnswerStyle {
    private AnswerStyle() {}

    public static JsonMapper.Builder applyTo(JsonMapper.Builder mapper) {
        return mapper.changeDefaultPropertyInclusion(all -> all.withValueInclusion(JsonInclude.Include.NON_NULL))
                .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
                .addModule(new SimpleModule().addSerializer(Mmsi.class, ToStringSerializer.instance));
    }
}
