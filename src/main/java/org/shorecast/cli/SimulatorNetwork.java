package org.shorecast.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorecast.simulator.Quirk;
import org.shorecast.simulator.TransponderDatagrams;
import org.shorecast.simulator.TransponderPort;
import org.shorecast.stations.link.LinkLogin;
import org.shorecast.stations.link.LinkTls;
import picocli.CommandLine.Option;

/** The options of {@code simulate} that say how it is reached across a network, and the port that they make. */
final class SimulatorNetwork {

    @Option(names = "--port", description = "Port to listen on; 0 takes a free one.")
    private int port = 4001;

    @Option(names = "--bind", paramLabel = "ADDRESS", description = "Address to listen on.")
    private String bind = "127.0.0.1";

    @Option(names = "--udp", paramLabel = "[HOST:]PORT", description = "Use UDP instead of TCP, and send to this port.")
    private @Nullable String udp;

    @Option(names = "--udp-header", description = "Write and require the header UdPbC.")
    private boolean header;

    @Option(
            names = "--login",
            paramLabel = "USER:PASSWORD",
            description = "Require this log-in on TCP, plain or hashed.")
    private @Nullable String login;

    @Option(names = "--tls-certificate", paramLabel = "FILE", description = "Use TLS, with this certificate as PEM.")
    private @Nullable Path certificate;

    @Option(names = "--tls-key", paramLabel = "FILE", description = "Its private key, as PEM.")
    private @Nullable Path key;

    @Option(
            names = "--tls-trust",
            paramLabel = "FILE",
            description = "Require a client's certificate that this PEM vouches for.")
    private @Nullable Path trust;

    /** @param link what a station's settings would call it */
    record Opened(String link, Consumer<String> output) {}

    boolean isPlainTcp() {
        return udp == null && !header && !isGuarded();
    }

    String place() {
        return bind + ":" + port;
    }

    Opened open(Set<Quirk> quirks, Clock clock, Consumer<String> input) throws IOException {
        if (udp != null) {
            if (isGuarded() || quirks.stream().anyMatch(Quirk::needsTcp)) {
                throw new IllegalArgumentException("a log-in, TLS and the quirks of TCP cannot be used with --udp");
            }
            return openUdp(udp, input);
        } else if (header) {
            throw new IllegalArgumentException("--udp-header needs --udp");
        }
        InetAddress address = InetAddress.getByName(bind);
        boolean secure = certificate != null || key != null || trust != null;
        List<byte[]> logins = logins();
        TransponderPort server = secure
                ? new TransponderPort(address, port, tls().context(), trust != null)
                : new TransponderPort(address, port);
        server.with(quirks, clock).withLogins(logins).serve(input);
        return new Opened((secure ? "tls://" : "tcp://") + bind + ":" + server.port(), server::send);
    }

    private boolean isGuarded() {
        return login != null || certificate != null || key != null || trust != null;
    }

    private Opened openUdp(String target, Consumer<String> input) throws IOException {
        Matcher parts = Pattern.compile("(?:(.+):)?([0-9]{1,5})").matcher(target);
        if (!parts.matches()) {
            throw new IllegalArgumentException("--udp must be a port, or a host and a port; was \"" + target + "\"");
        }
        var host = new InetSocketAddress(
                InetAddress.getByName(Objects.requireNonNullElse(parts.group(1), "127.0.0.1")),
                Integer.parseInt(parts.group(2)));
        var unit = new TransponderDatagrams(new InetSocketAddress(bind, port), host, header);
        unit.serve(input);
        return new Opened(
                "udp://" + bind + ":" + unit.port() + "?listen=" + host.getPort() + (header ? "&header=1" : ""),
                unit::send);
    }

    private List<byte[]> logins() {
        if (login == null) {
            return List.of();
        }
        String[] parts = login.split(":", 2);
        if (parts.length < 2) {
            throw new IllegalArgumentException("--login must be USER:PASSWORD");
        }
        return Stream.of(false, true)
                .map(hashed -> new LinkLogin(parts[0], parts[1], hashed).toBytes())
                .toList();
    }

    private LinkTls tls() {
        if (certificate == null || key == null) {
            throw new IllegalArgumentException("TLS needs both --tls-certificate and --tls-key");
        }
        return new LinkTls(
                trust == null ? null : read(trust, LinkTls::checkedCertificates),
                read(certificate, LinkTls::checkedCertificates),
                read(key, LinkTls::checkedKey));
    }

    private static String read(Path file, UnaryOperator<String> check) {
        try {
            return check.apply(Files.readString(file, StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            throw new IllegalArgumentException(file + " cannot be read", e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(file + " " + e.getMessage(), e);
        }
    }
}
