package org.shorecast.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTableTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,Level (m)\na,-1.5\nb,1013.25\n",
                "Tide at \"the pier, 2026;;\n\nNAME;LEVEL (M);\n;;\na;-1,5;\n\nb;1.013,25;",
                "sep=\t\nname\tlevel_m\n# checked\na\t\u22121,5\nname\tlevel_m\nb\t1 013,25\n",
                " name , \"Level, m\" \n\"a\", \"-1,5\"\nb, 1.01325E+03\n"
            })
    void theWayATableIsSavedMakesNoDifference(String text) {
        CsvTable table = table(text);
        int level = table.column("levelm"::equals);
        assertThat(table.rows()).extracting(row -> row.text(0)).containsExactly("a", "b");
        assertThat(table.rows()).extracting(row -> row.number(level)).containsExactly(-1.5, 1013.25);
    }

    @Test
    void aFaultNamesTheLineInTheFile() {
        CsvTable table = table("Title\nname,level\n\"two\nlines\",1\n\nb,high\n");
        assertThatThrownBy(() -> table.rows().get(1).number(1)).hasMessage("line 6: level \"high\" is not a number");
        assertThatThrownBy(() -> table("name,level\na,1\nb,1,5\n")).hasMessageStartingWith("line 3: has 3 cells");
        assertThatThrownBy(() -> table("name,level\na,1\n\"b,1\n")).hasMessageStartingWith("line 3: a quoted cell");
    }

    @Test
    void aCommaThatMayGroupThousandsIsNotGuessedAt() {
        CsvTable table = table("name,level\na,998.5\nb,\"1,013\"\n");
        assertThatThrownBy(() -> table.rows().get(1).number(1)).hasMessageContaining("thousands separator");
    }

    @Test
    void textWithoutTheHeaderIsNoTable() {
        assertThat(CsvTable.find("a,b\n1,2\n", keys -> keys.contains("name"))).isEmpty();
    }

    private static CsvTable table(String text) {
        return CsvTable.find(text, keys -> keys.contains("name")).orElseThrow();
    }
}
