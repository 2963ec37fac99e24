package org.shorecast.console.charts;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Optional;
import org.shorecast.input.Refusal;
import org.springframework.http.MediaType;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteLimits;

/** Reads an MBTiles file. Its {@code tiles} may be a view, which is a program: so every query has a time limit. */
final class MbTiles {
    /** Far less than any disk reads. */
    private static final int BYTES_A_SECOND = 20 << 20;

    private static final Duration TO_READ = Duration.ofSeconds(5);
    private static final int LARGEST_TILE = 8 << 20;

    @SuppressWarnings("ArrayRecordComponent") // Passed on, and never compared.
    record Tile(byte[] picture, MediaType type) {}

    private MbTiles() {}

    static TileCoverage examine(Path file) {
        try (Connection tiles = open(file, TO_READ)) {
            // A file that is not a chart at all is refused before the long check.
            byte[] first = value(tiles, "select tile_data from tiles where length(tile_data) > 0 limit 1", byte[].class)
                    .orElseThrow(() -> new Refusal("", "the file has no tiles"));
            if (typeOf(first).isEmpty()) {
                throw TileFormat.notPictures();
            }
            limit(tiles, TO_READ.plusSeconds(file.toFile().length() / BYTES_A_SECOND));
            if (!value(tiles, "pragma quick_check(1)", String.class).equals(Optional.of("ok"))) {
                throw damaged();
            }
            return coverage(tiles);
        } catch (SQLException e) {
            if (e.getErrorCode() == SQLiteErrorCode.SQLITE_INTERRUPT.code) {
                throw new Refusal("", "listing its tiles takes far too long for a file of this size");
            }
            throw e.getErrorCode() == SQLiteErrorCode.SQLITE_CORRUPT.code
                    ? damaged()
                    : new Refusal("", "the file cannot be read as MBTiles: " + e.getMessage());
        }
    }

    /** @param y counted from the north */
    static Optional<Tile> tile(Path file, int z, int x, int y) throws SQLException {
        try (Connection tiles = open(file, TO_READ)) {
            return value(
                            tiles,
                            "select tile_data from tiles where zoom_level = ? and tile_column = ? and tile_row = ?",
                            byte[].class,
                            z,
                            x,
                            countsFromNorth(tiles) ? y : (1 << z) - 1 - y)
                    .flatMap(picture -> typeOf(picture).map(type -> new Tile(picture, type)));
        }
    }

    /** From the tiles themselves: the metadata often lacks bounds and zoom levels, or has those of a larger set. */
    private static TileCoverage coverage(Connection tiles) throws SQLException {
        boolean fromNorth = countsFromNorth(tiles);
        var levels = new ArrayList<TileCoverage>();
        try (PreparedStatement query = tiles.prepareStatement("""
                select zoom_level, min(tile_column), max(tile_column), min(tile_row), max(tile_row)
                from tiles group by 1 order by 1 limit 100""");
                ResultSet row = query.executeQuery()) {
            while (row.next()) {
                int z = row.getInt(1);
                double side = Math.pow(2, z);
                if (z < 0
                        || z > TileCoverage.DEEPEST_ZOOM
                        || Math.min(row.getLong(2), row.getLong(4)) < 0
                        || Math.max(row.getLong(3), row.getLong(5)) >= side) {
                    throw new Refusal("", "zoom level " + z + " has tiles outside the Web Mercator grid");
                }
                double top = fromNorth ? row.getLong(4) : side - 1 - row.getLong(5);
                double bottom = fromNorth ? row.getLong(5) + 1 : side - row.getLong(4);
                levels.add(new TileCoverage(
                        z,
                        z,
                        row.getLong(2) / side * 360 - 180,
                        latitude(bottom / side),
                        (row.getLong(3) + 1) / side * 360 - 180,
                        latitude(top / side)));
            }
        }
        return new TileCoverage(
                levels.get(0).minZoom(),
                levels.get(levels.size() - 1).maxZoom(),
                levels.stream().mapToDouble(TileCoverage::west).min().orElseThrow(),
                levels.stream().mapToDouble(TileCoverage::south).min().orElseThrow(),
                levels.stream().mapToDouble(TileCoverage::east).max().orElseThrow(),
                levels.stream().mapToDouble(TileCoverage::north).max().orElseThrow());
    }

    private static double latitude(double shareFromTop) {
        return Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * shareFromTop))));
    }

    /** The specification counts rows from the south. Some tools do not, and say so. */
    private static boolean countsFromNorth(Connection tiles) throws SQLException {
        return value(tiles, "select name from sqlite_master where name = 'metadata'", String.class)
                        .isPresent()
                && value(tiles, "select value from metadata where name = 'scheme'", String.class)
                        .filter("xyz"::equalsIgnoreCase)
                        .isPresent();
    }

    /** By its first bytes, since one file may mix formats. */
    private static Optional<MediaType> typeOf(byte[] picture) {
        String start = new String(picture, 0, Math.min(12, picture.length), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PNG", 1)) {
            return Optional.of(MediaType.IMAGE_PNG);
        } else if (start.startsWith("\u00ff\u00d8")) {
            return Optional.of(MediaType.IMAGE_JPEG);
        }
        return start.startsWith("WEBP", 8) ? Optional.of(new MediaType("image", "webp")) : Optional.empty();
    }

    private static <T> Optional<T> value(Connection tiles, String sql, Class<T> type, int... parameters)
            throws SQLException {
        try (PreparedStatement query = tiles.prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                query.setInt(i + 1, parameters[i]);
            }
            try (ResultSet row = query.executeQuery()) {
                return Optional.ofNullable(row.next() ? row.getObject(1) : null)
                        .filter(type::isInstance)
                        .map(type::cast);
            }
        }
    }

    /** As immutable, so that a file which was saved with a write-ahead log needs no second file. */
    private static Connection open(Path file, Duration patience) throws SQLException {
        var settings = new SQLiteConfig();
        settings.setReadOnly(true);
        var tiles = (SQLiteConnection) settings.createConnection("jdbc:sqlite:" + file.toUri() + "?immutable=1");
        tiles.setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, LARGEST_TILE);
        limit(tiles, patience);
        return tiles;
    }

    private static void limit(Connection tiles, Duration patience) throws SQLException {
        long began = System.nanoTime();
        ProgressHandler.setHandler(tiles, 1000, new ProgressHandler() {
            @Override
            protected int progress() {
                return System.nanoTime() - began > patience.toNanos() ? 1 : 0;
            }
        });
    }

    private static Refusal damaged() {
        return new Refusal("", "the file is damaged or cut short. Copy or download it again");
    }
}
