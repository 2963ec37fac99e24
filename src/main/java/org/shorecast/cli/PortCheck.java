package org.shorecast.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ServerSocket;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.stereotype.Component;

/**
 * The stations start before the web server, so its port is tried first. A service that is about to fail, such as a restored
 * copy beside the original, must send nothing.
 */
@Component
class PortCheck implements SmartInitializingSingleton {
    private final ServerProperties server;

    PortCheck(ServerProperties server) {
        this.server = server;
    }

    @Override
    public void afterSingletonsInstantiated() {
        Integer port = server.getPort();
        if (port == null || port <= 0) {
            return;
        }
        try {
            new ServerSocket(port, 1, server.getAddress()).close();
        } catch (IOException e) {
            PortInUseException.throwIfPortBindingException(e, () -> port);
            throw new UncheckedIOException(e);
        }
    }
}
