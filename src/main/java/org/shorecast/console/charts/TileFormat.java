package org.shorecast.console.charts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.shorecast.input.Refusal;

/** The two kinds of file that hold a chart's tiles. */
enum TileFormat {
    MBTILES("SQLite format 3\0"),
    PMTILES("PMTiles");

    /** So many bytes tell one from the other. */
    static final int SIGNATURE_BYTES = 16;

    private final String signature;

    TileFormat(String signature) {
        this.signature = signature;
    }

    static TileFormat of(byte[] start) {
        String text = new String(start, StandardCharsets.ISO_8859_1);
        for (TileFormat format : values()) {
            if (text.startsWith(format.signature)) {
                return format;
            }
        }
        throw new Refusal(
                "",
                start.length == 0
                        ? "the file is empty"
                        : "the file is neither MBTiles nor PMTiles"
                                + (text.startsWith("PK") ? "; it is a zip, so unpack it first" : ""));
    }

    /** @throws Refusal unless the file is whole, and holds pictures */
    TileCoverage examine(Path file) throws IOException {
        return this == MBTILES ? MbTiles.examine(file) : PmTiles.examine(file);
    }

    static Refusal notPictures() {
        return new Refusal(
                "",
                "the tiles are not PNG, JPEG or WebP pictures. Vector tiles cannot be shown: export the chart as raster tiles");
    }
}
