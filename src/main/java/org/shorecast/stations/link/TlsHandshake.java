package org.shorecast.stations.link;

import java.io.IOException;
import java.net.Socket;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.X509ExtendedTrustManager;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Starts TLS on a connected socket. The server must bear its host's name, unless its own certificate is the one that is trusted. */
final class TlsHandshake extends X509ExtendedTrustManager {

    private final LinkTls settings;
    private final X509ExtendedTrustManager usual;

    private TlsHandshake(LinkTls settings, X509ExtendedTrustManager usual) {
        this.settings = settings;
        this.usual = usual;
    }

    static Socket over(Socket plain, LinkAddress.Tcp server, LinkTls settings) throws IOException {
        var secure = (SSLSocket) settings.context(usual -> new TlsHandshake(settings, usual))
                .getSocketFactory()
                .createSocket(plain, server.host(), server.port(), true);
        SSLParameters parameters = secure.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        secure.setSSLParameters(parameters);
        try {
            secure.startHandshake();
        } catch (IOException e) {
            throw new IOException(
                    e.getCause() instanceof CertificateException
                            ? "its certificate is not trusted ("
                                    + ExceptionUtils.getRootCause(e).getMessage()
                                    + "); give it, or its authority's, as tls.trust"
                            : "TLS failed (" + e.getMessage() + ")",
                    e);
        }
        return secure;
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String algorithm, Socket socket)
            throws CertificateException {
        if (!settings.pins(chain[0])) {
            usual.checkServerTrusted(chain, algorithm, socket);
        }
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String algorithm, SSLEngine engine)
            throws CertificateException {
        usual.checkServerTrusted(chain, algorithm, engine);
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String algorithm) throws CertificateException {
        usual.checkServerTrusted(chain, algorithm);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String algorithm, Socket socket)
            throws CertificateException {
        usual.checkClientTrusted(chain, algorithm, socket);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String algorithm, SSLEngine engine)
            throws CertificateException {
        usual.checkClientTrusted(chain, algorithm, engine);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String algorithm) throws CertificateException {
        usual.checkClientTrusted(chain, algorithm);
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
        return usual.getAcceptedIssuers();
    }
}
