package org.shorecast.catalog.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.awaitility.Awaitility;
import org.shorecast.geo.Position;

/** The real OpenCPN on a screen of its own, reading NMEA from a TCP port. It must run where there is only loopback. */
final class OpenCpn implements AutoCloseable {
    static final int WIDTH = 1400;
    static final int HEIGHT = 1000;

    private static final String SCREEN = ":126";
    private static final double MERCATOR_RADIUS = 6_378_137 * 0.9996;

    /** The version must be the program's own, or a hidden warning waits for a click. Own ship is far from every view. */
    private static final String SETTINGS = """
            [Settings]
            ConfigVersionString=Version %s Build %s
            NavMessageShown=1
            OpenGL=0
            ShowStatusBar=1
            ShowMenuBar=0
            ShowCompassWindow=0
            ShowChartBar=0
            [Settings/GlobalState]
            FrameWinX=1400
            FrameWinY=1000
            FrameWinPosX=0
            FrameWinPosY=0
            ClientPosX=0
            ClientPosY=0
            ClientSzX=1400
            ClientSzY=1000
            OwnShipLatLon="10, -40"
            [Settings/AIS]
            bShowAreaNotices=1
            [Settings/NMEADataSource]
            DataConnections=1;0;127.0.0.1;%d;0;;4800;1;0;0;;0;;0;0;0;0;1;shorecast;0;;0;0;
            [Canvas]
            CanvasConfig=0
            [Canvas/CanvasConfig1]
            canvasVPLatLon="%s, %s"
            canvasVPScale=%s
            canvasbFollow=0
            canvasShowAIS=1
            """;

    private final List<Process> processes = new ArrayList<>();
    private final Path home;
    private final Position centre;
    private final double scale;

    /** @param scale pixels a metre at the equator */
    OpenCpn(Path home, int port, Position centre, double scale) throws IOException {
        this.home = home;
        this.centre = centre;
        this.scale = scale;
        Files.createDirectories(home.resolve(".opencpn"));
        Files.writeString(
                home.resolve(".opencpn/opencpn.conf"),
                SETTINGS.formatted(version(), built(), port, centre.lat(), centre.lon(), scale));
        processes.add(start("Xvfb", SCREEN, "-screen", "0", WIDTH + "x" + HEIGHT + "x24", "-nolisten", "tcp"));
        Awaitility.await()
                .atMost(Duration.ofSeconds(30))
                .until(() -> start("xdotool", "getmouselocation").waitFor() == 0);
        processes.add(0, start("opencpn", "--no_opengl"));
        Path log = home.resolve(".opencpn/opencpn.log");
        Awaitility.await()
                .atMost(Duration.ofMinutes(2))
                .until(() -> Files.exists(log)
                        && Files.readString(log, StandardCharsets.ISO_8859_1).contains("Finalize Canvases"));
        start("xdotool", "mousemove", "5", "995");
    }

    static String version() throws IOException {
        return inTheProgram("5\\.[0-9]+\\.[0-9]+");
    }

    private static String built() throws IOException {
        return inTheProgram("20[0-9]{2}-[0-9]{2}-[0-9]{2}");
    }

    private static String inTheProgram(String pattern) throws IOException {
        Path program = Stream.of(System.getenv("PATH").split(":"))
                .map(folder -> Path.of(folder, "opencpn"))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow();
        Matcher found = Pattern.compile("\0(" + pattern + ")\0")
                .matcher(Files.readString(program, StandardCharsets.ISO_8859_1));
        assertThat(found.find()).as("%s in %s", pattern, program).isTrue();
        return found.group(1);
    }

    Point2D pixelOf(Position position) {
        double perRadian = scale * MERCATOR_RADIUS;
        return new Point2D.Double(
                700 + perRadian * Math.toRadians(position.lon() - centre.lon()),
                488.5 - perRadian * (northing(position.lat()) - northing(centre.lat())));
    }

    Position positionAt(double x, double y) {
        double perRadian = scale * MERCATOR_RADIUS;
        double northing = northing(centre.lat()) + (488.5 - y) / perRadian;
        return new Position(
                Math.toDegrees(Math.atan(Math.sinh(northing))), centre.lon() + Math.toDegrees((x - 700) / perRadian));
    }

    /** How many metres at sea so many pixels are. */
    double metres(double pixels) {
        return Math.rint(pixels / scale * Math.cos(Math.toRadians(centre.lat())));
    }

    BufferedImage screenshot(Path file) throws IOException, InterruptedException {
        assertThat(start("import", "-window", "root", file.toAbsolutePath().toString())
                        .waitFor())
                .isZero();
        return ImageIO.read(file.toFile());
    }

    private static double northing(double latDeg) {
        return Math.log(Math.tan(Math.PI / 4 + Math.toRadians(latDeg) / 2));
    }

    private Process start(String... command) throws IOException {
        var builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        home.resolve("output.log").toFile()));
        builder.environment()
                .putAll(Map.of(
                        "HOME",
                        home.toString(),
                        "DISPLAY",
                        SCREEN,
                        "TZ",
                        "UTC",
                        "NO_AT_BRIDGE",
                        "1",
                        "DBUS_SESSION_BUS_ADDRESS",
                        "disabled:"));
        return builder.start();
    }

    @Override
    public void close() {
        processes.get(0).destroyForcibly().onExit().join();
        processes.get(1).destroy();
        processes.get(1).onExit().join();
    }
}
