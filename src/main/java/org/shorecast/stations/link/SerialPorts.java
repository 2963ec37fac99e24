package org.shorecast.stations.link;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/** The serial ports of this machine. */
public final class SerialPorts {
    static final String NO_LIBRARY =
            "the serial library cannot be loaded: start Java with -Djava.io.tmpdir= a folder that is not mounted noexec";

    private static final Logger LOG = LoggerFactory.getLogger(SerialPorts.class);
    private static final Path STABLE_NAMES = Path.of("/dev/serial/by-id");
    private static final int FILE_TYPE = 0xF000;
    private static final int CHARACTER_DEVICE = 0x2000;

    private static final String TEMPORARY = "java.io.tmpdir";

    private static boolean prepared;
    private static volatile boolean closedByOwners;

    public record Port(String path, String description) {}

    private SerialPorts() {}

    /** Each under the name that survives replugging, where it has one. A port that is not listed may still open. */
    public static List<Port> list() {
        try {
            prepareLibrary();
            return Arrays.stream(SerialPort.getCommPorts())
                    .map(port -> new Port(stableName(port), port.getDescriptivePortName()))
                    .sorted(Comparator.comparing(Port::path))
                    .toList();
        } catch (LinkageError e) {
            LOG.warn(NO_LIBRARY, e);
            return List.of();
        }
    }

    /** The library would unpack its code into a folder that anyone can write to, and run whatever it finds there. */
    static synchronized void prepareLibrary() {
        if (prepared) {
            return;
        }
        System.getProperties().putIfAbsent("fazecast.jSerialComm.appid", "shorecast");
        String shared = System.getProperty(TEMPORARY);
        try {
            Path own = Files.createTempDirectory("shorecast-serial");
            try {
                System.setProperty(TEMPORARY, own.toString());
                // The first use of the class loads the code.
                SerialPort.addShutdownHook(new Thread(SerialPorts::awaitClosing));
            } finally {
                System.setProperty(TEMPORARY, shared);
                FileSystemUtils.deleteRecursively(own.toFile());
            }
        } catch (IOException e) {
            throw new LinkageError("no temporary folder can be made", e);
        }
        prepared = true;
    }

    /** For a process that closes its ports itself. At its end the library then waits, and does not close them first. */
    public static void closedByTheirOwners() {
        closedByOwners = true;
    }

    private static void awaitClosing() {
        try {
            for (int i = 0; closedByOwners && SerialConnection.anyIsOpen() && i < 300; i++) {
                Thread.sleep(100);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    static boolean isAbsent(String path) {
        return path.startsWith("/") && Files.notExists(Path.of(path));
    }

    /** A file, a disk or a folder must never be opened for writing on an address's say-so. */
    static boolean isSomethingElse(String path) {
        try {
            return ((Integer) Files.getAttribute(Path.of(path), "unix:mode") & FILE_TYPE) != CHARACTER_DEVICE;
        } catch (IOException | UnsupportedOperationException e) {
            return Files.exists(Path.of(path)) && path.startsWith("/");
        }
    }

    static String notADevice(String path) {
        return path + " is not a serial device";
    }

    private static String stableName(SerialPort port) {
        String path = port.getSystemPortPath();
        if (!path.startsWith("/")) {
            return port.getSystemPortName();
        }
        try (Stream<Path> names = Files.list(STABLE_NAMES)) {
            for (Path name : names.toList()) {
                if (Files.isSameFile(name, Path.of(path))) {
                    return name.toString();
                }
            }
        } catch (IOException e) {
            LOG.debug("{} has no stable name", path, e);
        }
        return path;
    }
}
