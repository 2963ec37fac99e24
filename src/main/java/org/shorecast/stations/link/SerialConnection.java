package org.shorecast.stations.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.commons.lang3.SystemUtils;

/** A serial port through jSerialComm, whose isOpen() and disconnect event cannot be trusted after an unplugging. */
final class SerialConnection implements Connection {
    private static final int READ_MILLIS = 500;
    private static final int RELEASE_MILLIS = 250;

    private static final Set<SerialConnection> OPEN = ConcurrentHashMap.newKeySet();

    private final ReentrantLock writing = new ReentrantLock();
    private final SerialPort port;
    private final String path;
    private volatile boolean closed;

    private SerialConnection(SerialPort port, String path) {
        this.port = port;
        this.path = path;
    }

    /** The path is looked up anew each time: a replugged adapter may be another device behind the same link. */
    static Connection open(LinkAddress.Serial address) throws IOException {
        String path = address.path();
        if (SerialPorts.isAbsent(path)) {
            throw new IOException("there is no " + path
                    + ": is the adapter plugged in, and passed through to the container if there is one?");
        }
        if (SerialPorts.isSomethingElse(path)) {
            throw new IOException(SerialPorts.notADevice(path));
        }
        try {
            SerialPorts.prepareLibrary();
            var connection = new SerialConnection(opened(SerialPort.getCommPort(path), address), path);
            OPEN.add(connection);
            return connection;
        } catch (SerialPortInvalidPortException e) {
            throw new IOException("there is no serial port " + path, e);
        } catch (LinkageError e) {
            throw new IOException(SerialPorts.NO_LIBRARY, e);
        }
    }

    static boolean anyIsOpen() {
        return !OPEN.isEmpty();
    }

    private static SerialPort opened(SerialPort port, LinkAddress.Serial address) throws IOException {
        port.setComPortParameters(address.baud(), 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
        // Otherwise it switches off the RS-485 mode that the system has set for the port.
        port.disableRs485ModeControl();
        // In the default, non-blocking mode the library loses output under load.
        port.setComPortTimeouts(
                SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, READ_MILLIS, 0);
        if (!port.openPort(0)) {
            throw new IOException("cannot open " + address.path() + ": "
                    + (SystemUtils.IS_OS_WINDOWS
                            ? adviceOnWindows(port.getLastErrorCode())
                            : advice(port.getLastErrorCode())));
        }
        return port;
    }

    static String adviceOnWindows(int error) {
        String advice = switch (error) {
            case 2, 3 -> "there is no such port; is the adapter plugged in?";
            case 5, 32 -> "another program or another station has it open";
            default -> "the system refused";
        };
        return advice + " (Windows error " + error + ")";
    }

    static String advice(int error) {
        String advice = switch (error) {
            case 1, 13 -> "permission denied; add the user that runs Shorecast to the group dialout, then sign in anew";
            // The library reports 2 for a port that this process holds.
            case 2, 11, 16 -> "another program or another station has it open";
            case 25 -> "it is not a serial port";
            default -> "the system refused";
        };
        return advice + " (error " + error + ")";
    }

    /** Silence is no fault: a unit's output may not even be wired. */
    @Override
    public int read(byte[] buffer) throws IOException {
        int count = port.readBytes(buffer, buffer.length);
        if (count < 0 || (count == 0 && (port.bytesAvailable() < 0 || SerialPorts.isAbsent(path)))) {
            throw new IOException(path + " is gone: was it unplugged?");
        }
        return count;
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        writing.lock();
        try {
            for (int done = 0; done < bytes.length; ) {
                int count = closed ? -1 : port.writeBytes(bytes, untilChecksum(bytes, done), done);
                if (count <= 0) {
                    throw new IOException("the port took " + done + " of " + bytes.length + " bytes");
                }
                done += count;
            }
        } finally {
            writing.unlock();
        }
    }

    /**
     * A blocked write cannot be taken back: it completes when the buffer is emptied. So no write holds a sentence
     * together with its checksum, and whichever half gets out that way is worthless.
     */
    private static int untilChecksum(byte[] bytes, int from) {
        int end = from + 1;
        while (end < bytes.length && bytes[end] != '*') {
            end++;
        }
        return end - from;
    }

    @Override
    public synchronized void close() {
        closed = true;
        port.closePort();
        OPEN.remove(this);
    }

    /** Emptying the driver's buffer releases a blocked write, whose rest must then be discarded as well. */
    @Override
    public synchronized void abort() {
        if (closed) {
            return;
        }
        closed = true;
        port.flushIOBuffers();
        try {
            if (writing.tryLock(RELEASE_MILLIS, TimeUnit.MILLISECONDS)) {
                writing.unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        port.flushIOBuffers();
        port.closePort();
        OPEN.remove(this);
    }
}
