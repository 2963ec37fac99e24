package org.shorecast.formats.shapes;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.shorecast.input.Refusal;

/** The attributes of a shapefile: a dBASE table, in which every value is text of a fixed width. */
final class DbfTable {
    private static final int FIELD_BYTES = 32;
    private static final int NAME_BYTES = 11;
    private static final int WIDTH_AT = 16;
    private static final int END_OF_FIELDS = 0x0D;

    private final byte[] file;
    private final @Nullable Charset charset;
    private final Consumer<String> warnings;
    private final List<Field> fields = new ArrayList<>();
    private final int size;
    private final int firstRow;
    private final int rowBytes;

    private record Field(String name, int offset, int width) {}

    /** @param codePage the text of the .cpg file; empty if there is none */
    DbfTable(byte[] file, String codePage, Consumer<String> warnings) {
        this.file = file;
        this.charset = charsetOf(codePage);
        this.warnings = warnings;
        ByteBuffer header = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        size = header.getInt(4);
        firstRow = Short.toUnsignedInt(header.getShort(8));
        rowBytes = Short.toUnsignedInt(header.getShort(10));
        int offset = 1;
        for (int at = FIELD_BYTES; at < firstRow - 1 && file[at] != END_OF_FIELDS; at += FIELD_BYTES) {
            int width = Byte.toUnsignedInt(file[at + WIDTH_AT]);
            if (width > 0) {
                fields.add(new Field(text(at, NAME_BYTES), offset, width));
            }
            offset += width;
        }
        if (size < 0 || offset > rowBytes || firstRow + (long) size * rowBytes > file.length) {
            throw new Refusal("", "its .dbf file is damaged or cut short");
        }
    }

    int size() {
        return size;
    }

    /** The values that are not empty; nothing for a row that is marked as deleted. */
    Optional<Map<String, String>> row(int index) {
        int start = firstRow + index * rowBytes;
        var values = new LinkedHashMap<String, String>();
        for (Field field : fields) {
            String value = text(start + field.offset(), field.width());
            // A number that has no value is written as asterisks.
            if (!StringUtils.containsOnly(value, '*')) {
                values.put(field.name(), value);
            }
        }
        return file[start] == '*' ? Optional.empty() : Optional.of(values);
    }

    private String text(int at, int width) {
        int end = at;
        boolean ascii = true;
        for (; end < at + width && file[end] != 0; end++) {
            ascii &= file[end] > 0;
        }
        String text = new String(file, at, end - at, Objects.requireNonNullElse(charset, StandardCharsets.UTF_8));
        if (!ascii && charset == null && text.indexOf('\uFFFD') >= 0) {
            warnings.accept(
                    "The shapefile has no .cpg file to name its code page, so its names were read as Windows-1252.");
            text = new String(file, at, end - at, Charset.forName("windows-1252"));
        }
        return text.strip();
    }

    private static @Nullable Charset charsetOf(String codePage) {
        String name = codePage.replaceFirst("^(?:ANSI )?(125\\d)$", "windows-$1")
                .replaceFirst("^8859-?(\\d+)$", "ISO-8859-$1");
        return name.matches("[A-Za-z][\\w-]{1,30}") && Charset.isSupported(name) ? Charset.forName(name) : null;
    }
}
