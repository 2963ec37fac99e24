package org.shorecast.console.charts;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.shorecast.input.Refusal;

/** Checks the header of a PMTiles file of version 3. Browsers read its tiles themselves, by ranges of bytes. */
final class PmTiles {
    private static final int HEADER_BYTES = 127;
    private static final int VERSION_AT = 7;
    /** An offset and a length each: the root directory, the metadata, the leaf directories and the tiles. */
    private static final int[] SECTIONS_AT = {8, 24, 40, 56};

    private static final int COMPRESSION_AT = 97;
    private static final int TILE_TYPE_AT = 99;
    private static final int ZOOMS_AT = 100;
    private static final int BOUNDS_AT = 102;
    private static final int GZIP = 2;
    private static final int PNG = 2;
    private static final int WEBP = 4;

    private PmTiles() {}

    static TileCoverage examine(Path file) throws IOException {
        ByteBuffer header;
        try (InputStream in = Files.newInputStream(file)) {
            header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        }
        if (header.limit() < HEADER_BYTES) {
            throw cutShort();
        }
        if (header.get(VERSION_AT) != 3) {
            throw new Refusal(
                    "", "the file is PMTiles of version " + header.get(VERSION_AT) + "; only version 3 is read");
        }
        long size = Files.size(file);
        for (int at : SECTIONS_AT) {
            long offset = header.getLong(at);
            long length = header.getLong(at + Long.BYTES);
            if (offset < 0 || length < 0 || length > size - offset) {
                throw cutShort();
            }
        }
        if (header.get(TILE_TYPE_AT) < PNG || header.get(TILE_TYPE_AT) > WEBP) {
            throw TileFormat.notPictures();
        }
        if (header.get(COMPRESSION_AT) > GZIP || header.get(COMPRESSION_AT + 1) > GZIP) {
            throw new Refusal("", "the file is compressed with Brotli or Zstandard; only gzip can be read");
        }
        var coverage = new TileCoverage(
                header.get(ZOOMS_AT),
                header.get(ZOOMS_AT + 1),
                degrees(header, 0),
                degrees(header, 1),
                degrees(header, 2),
                degrees(header, 3));
        if (!coverage.isSound()) {
            throw new Refusal("", "the file's header has impossible zoom levels or bounds");
        }
        return coverage;
    }

    private static double degrees(ByteBuffer header, int side) {
        return header.getInt(BOUNDS_AT + side * Integer.BYTES) / 1e7;
    }

    private static Refusal cutShort() {
        return new Refusal("", "the file is shorter than its header says. Copy or download it again");
    }
}
