package org.shorecast.catalog.notice;

import org.shorecast.ais.BitWriter;
import org.shorecast.ais.SixBit;
import org.shorecast.catalog.type.LinkedText;

/**
 * A notice's text as its sub-areas carry it. OpenCPN prints it straight after the notice's name, and prints the padding too,
 * so a portable notice sets it off with a separator and pads it with spaces.
 */
record NoticeText(LinkedText linked, SubAreas blocks, boolean portable) {
    private static final String SEPARATOR = " - ";

    /** How many sub-areas it takes. */
    int size() {
        return linked.text().isEmpty()
                ? 0
                : -Math.floorDiv(-linked.text().length() - (portable ? 1 : 0), blocks.characters);
    }

    void write(BitWriter out) {
        int width = size() * blocks.characters;
        String text = linked.text();
        if (portable && width > 0) {
            String separated = (text.length() + SEPARATOR.length() <= width ? SEPARATOR : " ") + text;
            text = separated + " ".repeat(width - separated.length());
        }
        for (int at = 0; at < width; at += blocks.characters) {
            out.unsigned(SubAreas.TEXT, SubAreas.SHAPE_BITS);
            SixBit.write(text.substring(at, Math.min(text.length(), at + blocks.characters)), blocks.characters, out);
            out.spare(blocks.textSpare);
        }
    }
}
