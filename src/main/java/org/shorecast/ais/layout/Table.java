package org.shorecast.ais.layout;

import java.util.ArrayList;
import java.util.List;

/** A layout as the standard prints it: rows of fields, and further tables for the blocks that repeat. */
public final class Table {
    /** How a row's bits are read. */
    public enum Kind {
        UNSIGNED,
        SIGNED,
        TEXT,
        SPARE
    }

    /**
     * @param property empty where the bits belong to no one property of the content
     * @param bits 0 for a field of varying length, or one that this edition leaves out
     */
    public record Row(String property, String title, int bits, Kind kind, String values, String notAvailable) {}

    private final String title;
    private final List<Row> rows = new ArrayList<>();
    private final List<Table> blocks = new ArrayList<>();

    public Table(String title) {
        this.title = title;
    }

    public static Table of(String title, Declaration declaration) {
        var table = new Table(title);
        declaration.tabulate(table);
        return table;
    }

    public void row(String property, String title, int bits, Kind kind, String values, String notAvailable) {
        rows.add(new Row(property, title, bits, kind, values, notAvailable));
    }

    public void block(String title, Declaration declaration) {
        blocks.add(of(title, declaration));
    }

    public String title() {
        return title;
    }

    public List<Row> rows() {
        return List.copyOf(rows);
    }

    public List<Table> blocks() {
        return List.copyOf(blocks);
    }

    /** The width of the rows, without the blocks. */
    public int bits() {
        int bits = 0;
        for (Row row : rows) {
            bits += row.bits();
        }
        return bits;
    }
}
