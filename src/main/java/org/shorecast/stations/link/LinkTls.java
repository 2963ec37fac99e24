package org.shorecast.stations.link;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509ExtendedTrustManager;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ssl.pem.PemContent;

/**
 * The certificates of a {@code tls://} link, as PEM.
 *
 * @param trust the other end's own certificate, or its authority's; null for the authorities that Java knows
 * @param certificate ours, for a server that asks for one
 */
public record LinkTls(
        @Nullable String trust,
        @Nullable String certificate,
        @JsonIgnore @Nullable String key) {

    static final LinkTls USUAL = new LinkTls(null, null, null);

    private static final char[] NO_PASSWORD = {};

    /** Gives the certificates alone, so that a key which was pasted with them is never shown. */
    public static String checkedCertificates(String pem) {
        String blocks = Pattern.compile("-----BEGIN CERTIFICATE-----[A-Za-z0-9+/=\\s]*+-----END CERTIFICATE-----")
                .matcher(pem)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining("\n"));
        certificates(blocks);
        return blocks;
    }

    public static String checkedKey(String pem) {
        privateKey(pem);
        return pem;
    }

    public SSLContext context() throws IOException {
        return context(usual -> usual);
    }

    SSLContext context(UnaryOperator<X509ExtendedTrustManager> judge) throws IOException {
        try {
            KeyManagerFactory own = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            KeyStore identity = emptyStore();
            if (certificate != null && key != null) {
                identity.setKeyEntry(
                        "own",
                        privateKey(key),
                        NO_PASSWORD,
                        certificates(certificate).toArray(X509Certificate[]::new));
            }
            own.init(identity, NO_PASSWORD);
            TrustManagerFactory others = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            others.init(trust == null ? null : storeOf(certificates(trust)));
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(
                    own.getKeyManagers(),
                    new TrustManager[] {judge.apply((X509ExtendedTrustManager) others.getTrustManagers()[0])},
                    null);
            return context;
        } catch (GeneralSecurityException e) {
            throw new IOException("its certificates cannot be used: " + e.getMessage(), e);
        }
    }

    /** A unit's own certificate seldom bears the name that it is reached by. Once that very one is trusted, it need not. */
    boolean pins(X509Certificate presented) {
        return trust != null && certificates(trust).contains(presented);
    }

    private static KeyStore storeOf(List<X509Certificate> trusted) throws GeneralSecurityException, IOException {
        KeyStore store = emptyStore();
        for (X509Certificate each : trusted) {
            store.setCertificateEntry(Integer.toString(store.size()), each);
        }
        return store;
    }

    private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        return store;
    }

    private static List<X509Certificate> certificates(String pem) {
        try {
            return Objects.requireNonNull(PemContent.of(pem)).getCertificates();
        } catch (RuntimeException e) {
            throw new IllegalArgumentException(
                    "must be a certificate as PEM, from -----BEGIN CERTIFICATE----- to its end", e);
        }
    }

    private static PrivateKey privateKey(String pem) {
        try {
            return Objects.requireNonNull(
                    Objects.requireNonNull(PemContent.of(pem)).getPrivateKey());
        } catch (RuntimeException e) {
            throw new IllegalArgumentException("must be a private key as PEM, without a passphrase", e);
        }
    }

    @Override
    public String toString() {
        return "TLS settings";
    }
}
