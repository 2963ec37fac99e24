package org.shorecast.console;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shorecast.input.Findings;
import org.shorecast.input.Input;

/**
 * Chart images that operators' browsers fetch from another server. Shorecast itself never calls the address.
 *
 * @param layers for WMS, the names of its layers with commas between
 */
record ChartLayer(
        String id,
        String name,
        Kind kind,
        String url,
        @Nullable String layers,
        @Nullable String attribution) {
    /** The origin goes into a header, so it may hold nothing but a plain host and port. */
    private static final Pattern URL = Pattern.compile(
            "(https?://[a-z0-9][a-z0-9.-]{0,252}(?::[0-9]{1,5})?)(?:[/?]\\p{Graph}*)?", Pattern.CASE_INSENSITIVE);

    enum Kind {
        XYZ,
        WMS
    }

    record ChartLayerRequest(
            String name,
            Kind kind,
            String url,
            @Nullable String layers,
            @Nullable String attribution) {}

    static ChartLayer read(String id, Input body) {
        Findings findings = body.findings();
        body.required().isObject();
        findings.refuseIfFaulty();
        if (!id.matches("[a-z0-9][a-z0-9-]{0,39}")) {
            body.fault("a layer's id is up to 40 lower-case letters, digits and hyphens");
        }
        String name = body.get("name").required().label(100);
        Kind kind = body.get("kind").required().choice(Kind.class);
        String url = body.get("url").required().parsed(2000, text -> checked(text.strip(), kind));
        Input names = body.get("layers");
        String layers = (kind == Kind.WMS ? names.required() : names).label(1000);
        if (kind == Kind.XYZ && layers != null) {
            names.fault("is for WMS only");
        }
        String attribution = body.get("attribution").label(200);
        body.rejectUnknown();
        return new ChartLayer(id, findings.sound(name), findings.sound(kind), findings.sound(url), layers, attribution);
    }

    private static String checked(String url, @Nullable Kind kind) {
        originOf(url);
        boolean tiled = url.contains("{z}") && url.contains("{x}") && (url.contains("{y}") || url.contains("{-y}"));
        if (kind == Kind.XYZ && !tiled) {
            throw new IllegalArgumentException(
                    "must hold {z}, {x} and {y}, as in https://tiles.example.org/{z}/{x}/{y}.png");
        }
        return url;
    }

    static String originOf(String url) {
        Matcher parts = URL.matcher(url);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "must be http:// or https:// and one host's name, with no spaces, wildcards or password");
        }
        return parts.group(1).toLowerCase(Locale.ROOT);
    }
}
