package org.shorecast.catalog.type;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.layout.Encoding;
import org.shorecast.ais.layout.Schema;
import org.shorecast.catalog.Compiled;
import org.shorecast.catalog.Lifetime;
import org.shorecast.catalog.Terms;
import org.shorecast.catalog.Trait;
import org.shorecast.catalog.TypeInfo;
import org.shorecast.input.Input;
import tools.jackson.databind.JsonNode;

/** One kind of content, how long it holds, and its layout in each edition. */
public final class MessageType {
    private final String name;
    private final String title;
    private final String description;
    private final List<Format> formats = new ArrayList<>();
    private final EnumSet<Trait> traits = EnumSet.noneOf(Trait.class);
    private Duration every = Duration.ofMinutes(6);
    private @Nullable Duration life;

    private MessageType(String name, String title, String description) {
        this.name = name;
        this.title = title;
        this.description = description;
    }

    public static MessageType named(String name, String title, String description) {
        return new MessageType(name, title, description);
    }

    /** The first is the default. */
    public MessageType in(Format format) {
        formats.add(format);
        return this;
    }

    public MessageType with(Trait trait) {
        traits.add(trait);
        return this;
    }

    /** The default interval, where it is not six minutes. */
    public MessageType every(Duration interval) {
        every = interval;
        return this;
    }

    /**
     * A content is stale this long after its oldest observation. One without observations holds this long from its
     * issue, unless it names an end.
     */
    public MessageType holdsFor(Duration duration) {
        life = duration;
        return this;
    }

    public String name() {
        return name;
    }

    public List<Format> formats() {
        return List.copyOf(formats);
    }

    public @Nullable Duration life() {
        return life;
    }

    public @Nullable Compiled compile(Input content, Terms terms) {
        int faults = content.findings().faultCount();
        Format format = format(content, terms);
        var job = new Compilation(this, format, content.findings(), terms);
        format.compile(content, job);
        if (format.isIn(terms.edition())) {
            content.rejectUnknown();
        }
        return content.findings().faultCount() > faults ? null : job.result();
    }

    public TypeInfo info() {
        var schemas = new LinkedHashMap<String, JsonNode>();
        formats.forEach(format -> format.editions().forEach(edition -> schemas.put(edition.id(), schema(format))));
        return new TypeInfo(
                name,
                title,
                description,
                List.copyOf(schemas.keySet()),
                formats.get(0).addressing(),
                traits.contains(Trait.FROM_SHIPS) ? "ship" : "shore",
                traits.contains(Trait.ADMIN_ONLY),
                every,
                schemas.values().iterator().next(),
                schemas);
    }

    String title() {
        return title;
    }

    Set<Trait> traits() {
        return traits.clone();
    }

    Lifetime lifetime(Encoding fields) {
        Instant observedAt = fields.observedAt();
        Instant start = Objects.requireNonNullElse(fields.start(), fields.issuedAt());
        if (observedAt != null && observedAt.isBefore(start)) {
            start = observedAt;
        }
        if (life != null && (observedAt != null || fields.end() == null)) {
            fields.endsAt((observedAt == null ? start : observedAt).plus(life));
        }
        return new Lifetime(start, fields.end(), fields.reissueAt(), every);
    }

    /** After a fault, the default format, so that the content's own faults are found too. */
    private Format format(Input content, Terms terms) {
        for (Format format : formats) {
            if (format.isIn(terms.edition())) {
                if (format.address(terms.addressed()).carrier().addressed() != terms.addressed()) {
                    String why = terms.addressed()
                            ? "must be left out: \"" + name + "\" can only be broadcast"
                            : "is required: \"" + name + "\" can only be addressed to a ship";
                    content.findings().fault("/destination", why + " in edition " + terms.edition());
                }
                return format;
            }
        }
        String editions = String.join(", ", info().editions());
        content.findings()
                .fault("/edition", "\"" + name + "\" has no edition \"" + terms.edition() + "\"; it has " + editions);
        return formats.get(0);
    }

    private JsonNode schema(Format format) {
        var schema = new Schema(title);
        schema.node()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("description", description)
                .put("x-addressing", format.addressing());
        schema.property("type", "Type", true).put("type", "string").put("const", name);
        format.describe(schema);
        return schema.node();
    }
}
