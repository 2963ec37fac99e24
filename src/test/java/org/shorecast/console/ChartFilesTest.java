package org.shorecast.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorecast.testing.Answer;
import org.shorecast.testing.Service;
import tools.jackson.databind.JsonNode;

class ChartFilesTest {
    private static final Path FIXTURES = Path.of("src/test/resources/charts");
    private static final String PORT = "/chart-files/port";
    private static final int RED = 0xffff0000;
    private static final int BLUE = 0xff0000ff;

    private final Service service = Service.shared();

    @TempDir
    Path folder;

    @AfterEach
    void tidy() {
        service.admin().delete(PORT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "select 1",
                "pragma journal_mode = wal",
                "drop table metadata",
                "update metadata set value = 'jpg' where name = 'format'",
                "alter table tiles rename to images; create view tiles as select * from images",
                "update tiles set tile_row = (1 << zoom_level) - 1 - tile_row; insert into metadata values ('scheme', 'xyz')"
            })
    void mbtilesAsToolsWriteThemGiveTheSameTilesTheRightWayUp(String difference) throws Exception {
        JsonNode chart = service.admin()
                .put(PORT + "?name=Hampton%20Roads", changed(difference))
                .expect(201);

        assertThat(chart.path("name").asString()).isEqualTo("Hampton Roads");
        assertThat(List.of(
                        chart.at("/coverage/minZoom").asInt(),
                        chart.at("/coverage/maxZoom").asInt()))
                .containsExactly(10, 12);
        assertThat(chart.at("/coverage/south").asDouble()).isBetween(36.5, 36.88);
        assertThat(chart.at("/coverage/north").asDouble()).isBetween(37.04, 37.4);
        // The tiles at 76.25 W, at 37.0 N and at 36.9 N.
        assertThat(tile("12/1180/1594").getRGB(100, 20)).isEqualTo(RED);
        assertThat(tile("12/1180/1595").getRGB(100, 100)).isEqualTo(BLUE);
        service.viewer().get(PORT + "/tiles/12/0/0").expect(204);
        service.viewer().get(PORT + "/tiles/12/4096/0").expect(404);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        delete from tiles | no tiles
        drop table tiles | no such table: tiles
            drop table tiles; create view tiles as with recursive n(i) as (select 1 union all select i + 1 from n) select zeroblob(i < 0) as tile_data from n | far too long
        update tiles set tile_data = x'1f8b0800' | Vector tiles
        update tiles set tile_column = tile_column + 4000 where zoom_level = 11 | zoom level 11
        """)
    void faultyMbtilesAreRefusedAndTheChartThatWasThereStays(String fault, String cause) throws Exception {
        service.admin().put(PORT, fixture("mbtiles")).expect(201);

        assertThat(service.admin().put(PORT, changed(fault)).faults().get("")).contains(cause);
        assertThat(tile("12/1180/1595").getRGB(100, 100)).isEqualTo(BLUE);
        assertThat(files()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "mbtiles, 0, empty",
        "mbtiles, 9, neither",
        "mbtiles, 12000, cut short",
        "pmtiles, 60, shorter",
        "pmtiles, 14000, shorter"
    })
    void aFileThatIsCutShortIsRefused(String format, int length, String cause) throws IOException {
        assertThat(service.admin()
                        .put(PORT, Arrays.copyOf(fixture(format), length))
                        .faults()
                        .get(""))
                .contains(cause);
    }

    @Test
    void pmtilesAreServedByRangeAndReplaceTheOlderFile() throws IOException {
        String older = service.admin()
                .put(PORT, fixture("mbtiles"))
                .expect(201)
                .path("sha256")
                .asString();
        JsonNode chart = service.admin().put(PORT, fixture("pmtiles")).expect(200);

        assertThat(chart.at("/coverage/west").asDouble()).isEqualTo(-76.3);
        Answer start = service.viewer().with("Range", "bytes=0-6").get(PORT + "/file");
        assertThat(List.of(start.status(), start.text())).containsExactly(206, "PMTiles");
        service.viewer().get(PORT + "/file?sha256=" + older).expect(404);
        assertThat(files()).singleElement().asString().endsWith(".pmtiles");

        service.admin().delete(PORT).expect(204);
        assertThat(files()).isEmpty();
    }

    @Test
    void vectorPmtilesAreRefused() throws IOException {
        byte[] vector = fixture("pmtiles");
        vector[99] = 1;

        assertThat(service.admin().put(PORT, vector).faults().get("")).contains("Vector tiles");
    }

    /** As on a standby, or after a restore. */
    @Test
    void anInstanceWithoutTheFileSaysSo() throws IOException {
        service.admin().put(PORT, fixture("mbtiles")).expect(201);
        Files.delete(files().get(0));

        assertThat(service.viewer()
                        .get("/chart-files")
                        .items()
                        .get(0)
                        .path("present")
                        .asBoolean())
                .isFalse();
        assertThat(service.viewer()
                        .get(PORT + "/tiles/12/1180/1595")
                        .expect(404)
                        .path("detail")
                        .asString())
                .contains("Upload it here");
    }

    @Test
    void onlyAnAdminUploadsAndOnlyUnderAPlainId() throws IOException {
        service.operator().put(PORT, fixture("pmtiles")).expect(403);
        service.anonymous().get(PORT + "/file").expect(401);
        assertThat(service.admin()
                        .put("/chart-files/My.Chart?nmae=x", fixture("pmtiles"))
                        .faults())
                .containsOnlyKeys("", "/nmae");
    }

    private static byte[] fixture(String format) throws IOException {
        return Files.readAllBytes(FIXTURES.resolve("quarters." + format));
    }

    private byte[] changed(String sql) throws IOException, SQLException {
        Path file = Files.write(folder.resolve("changed.mbtiles"), fixture("mbtiles"));
        try (var tiles = DriverManager.getConnection("jdbc:sqlite:" + file);
                var statement = tiles.createStatement()) {
            for (String each : sql.split(";")) {
                statement.execute(each);
            }
        }
        return Files.readAllBytes(file);
    }

    private BufferedImage tile(String place) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(service.viewer().bytes(PORT + "/tiles/" + place)));
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files =
                Files.list(Path.of(service.context().getEnvironment().getProperty("shorecast.data-dir"), "charts"))) {
            return files.toList();
        }
    }
}
