package org.shorecast.stations;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shorecast.input.Input;
import org.shorecast.nmea.TagBlock;
import org.shorecast.stations.link.LinkLogin;
import org.shorecast.stations.link.LinkTls;

/** Reads what a station needs to be reached across a network. No fault repeats a secret. */
final class NetworkSettings {

    private static final int LONGEST_PEM = 20_000;

    record TagBlockRequest(
            @Nullable String source,
            @Nullable String destination,
            @Nullable Boolean group) {}

    /** @param password left out, the stored one stays, as long as the user and the address do */
    record LoginRequest(
            String user,
            @Nullable String password,
            @Nullable Boolean hashed) {}

    /** @param key left out, the stored one stays, as long as the certificate does */
    record TlsRequest(
            @Nullable String trust,
            @Nullable String certificate,
            @Nullable String key) {}

    private NetworkSettings() {}

    static @Nullable TagBlock tagBlock(Input input) {
        if (!input.isObject()) {
            return null;
        }
        TagBlock block = TagBlock.of(
                input.get("source").parsed(100, TagBlock::checkedName),
                input.get("destination").parsed(100, TagBlock::checkedName),
                input.get("group").flag(false));
        input.rejectUnknown();
        return block;
    }

    static @Nullable LinkLogin login(Input input, @Nullable String link, @Nullable Station before) {
        if (!input.isObject() || link == null) {
            return null;
        } else if (!link.startsWith("tcp:") && !link.startsWith("tls:")) {
            input.fault("is only for a tcp:// or tls:// link");
        }
        String user = input.get("user").required().parsed(100, NetworkSettings::printable);
        Input typed = input.get("password");
        String password = typed.parsed(200, NetworkSettings::printable);
        boolean hashed = input.get("hashed").flag(false);
        input.rejectUnknown();
        // Otherwise a changed address would hand the password to whoever listens there.
        LinkLogin stored =
                before != null && Station.place(before.link()).equals(Station.place(link)) ? before.login() : null;
        if (!typed.isPresent() && stored != null && stored.user().equals(user)) {
            password = stored.password();
        } else if (!typed.isPresent()) {
            typed.fault("is required with a new user or a new address");
        }
        return user == null || password == null ? null : new LinkLogin(user, password, hashed);
    }

    static @Nullable LinkTls tls(Input input, @Nullable String link, @Nullable Station before) {
        if (!input.isObject() || link == null) {
            return null;
        } else if (!link.startsWith("tls:")) {
            input.fault("is only for a tls:// link");
        }
        String trust = input.get("trust").parsed(LONGEST_PEM, LinkTls::checkedCertificates);
        String certificate = input.get("certificate").parsed(LONGEST_PEM, LinkTls::checkedCertificates);
        Input typed = input.get("key");
        String key = typed.parsed(LONGEST_PEM, LinkTls::checkedKey);
        LinkTls stored = before == null ? null : before.tls();
        if (typed.isPresent()) {
            input.get("certificate").required();
        } else if (certificate != null && stored != null && certificate.equals(stored.certificate())) {
            key = stored.key();
        } else if (certificate != null) {
            typed.fault("is required with a new certificate");
        }
        input.rejectUnknown();
        return trust == null && certificate == null ? null : new LinkTls(trust, certificate, key);
    }

    /** For the audit trail, which has no secret to compare. */
    static String changedSecrets(Station before, Station after) {
        Function<Station, Optional<String>> password =
                station -> Optional.ofNullable(station.login()).map(LinkLogin::password);
        Function<Station, Optional<String>> key =
                station -> Optional.ofNullable(station.tls()).map(LinkTls::key);
        return (password.apply(before).equals(password.apply(after)) ? "" : "; the password was changed")
                + (key.apply(before).equals(key.apply(after)) ? "" : "; the private key was changed");
    }

    private static String printable(String text) {
        if (!text.matches("[ -~]+")) {
            throw new IllegalArgumentException("must be printable ASCII characters, and not be empty");
        }
        return text;
    }
}
