package org.shorecast.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.input.Refusal;

/** A KMZ, an RTZP, a workbook or any other zip, unpacked in memory only. */
record Archive(List<Entry> entries, List<String> others) {
    static final int MAX_ENTRIES = 1000;
    /** Pictures and attachments count too: they must be inflated to be passed. */
    static final int MAX_UNPACKED_BYTES = 50 * 1024 * 1024;

    private static final Pattern DOCUMENT = Pattern.compile("\\.(kml|rtz|rt3|gpx|geojson|wkt|csv|gml|cap|shp)$");
    /** What a document needs beside it. */
    private static final Pattern COMPANION =
            Pattern.compile("\\.(dbf|prj|cpg)$|^xl/.*\\.(xml|rels)$|^\\[content_types]\\.xml$|^_rels/");
    /** A shapefile's indexes say nothing that it does not. */
    private static final Pattern INDEX = Pattern.compile("\\.(shx|sbn|sbx|qix|qmd|qpj|shp\\.xml)$");

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Entry(String name, byte[] bytes) {
        boolean endsWith(String ending) {
            return lower(name).endsWith(ending);
        }
    }

    static boolean isZip(byte[] file) {
        return file.length >= 4 && file[0] == 'P' && file[1] == 'K' && file[2] < 8 && file[3] == file[2] + 1;
    }

    static Archive unpack(byte[] file) {
        var archive = new Archive(new ArrayList<>(), new ArrayList<>());
        // Latin-1 takes any byte, so a name in an old code page cannot stop the reading.
        try (var zip = new ZipInputStream(new ByteArrayInputStream(file), StandardCharsets.ISO_8859_1)) {
            int entries = 0;
            int room = MAX_UNPACKED_BYTES;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (++entries > MAX_ENTRIES) {
                    throw new Refusal("", "the zip holds more than " + MAX_ENTRIES + " files");
                }
                byte[] bytes = zip.readNBytes(room + 1);
                room -= bytes.length;
                if (room < 0) {
                    throw new Refusal("", "the zip unpacks to more than " + (MAX_UNPACKED_BYTES >> 20) + " MB");
                }
                archive.add(entry, bytes);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new Refusal("", "the zip is damaged or has a password (" + e.getMessage() + ")");
        }
        return archive;
    }

    List<Entry> documents() {
        return entries.stream()
                .filter(entry -> DOCUMENT.matcher(lower(entry.name())).find())
                .toList();
    }

    boolean has(String ending) {
        return entries.stream().anyMatch(entry -> entry.endsWith(ending));
    }

    /** The file with the same name and another ending. */
    Optional<byte[]> beside(Entry entry, String ending) {
        String name = StringUtils.substringBeforeLast(entry.name(), ".") + ending;
        return entries.stream()
                .filter(other -> other.name().equalsIgnoreCase(name))
                .findFirst()
                .map(Entry::bytes);
    }

    private void add(ZipEntry entry, byte[] bytes) {
        String name = entry.getName();
        if (entry.isDirectory()
                || name.startsWith("__MACOSX/")
                || INDEX.matcher(lower(name)).find()) {
            return;
        }
        if (DOCUMENT.matcher(lower(name)).find()
                || COMPANION.matcher(lower(name)).find()) {
            entries.add(new Entry(name, bytes));
        } else {
            others.add(name);
        }
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
