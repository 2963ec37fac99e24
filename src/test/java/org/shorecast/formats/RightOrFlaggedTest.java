package org.shorecast.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.formats.Imports.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.shorecast.input.Refusal;

/** Whatever the wording and whatever the damage, an item is right, or it says that it needs a look, or it is not offered. */
class RightOrFlaggedTest {
    private static final int TRIES = Integer.getInteger("tries", 3000);
    private static final String SHEET = """
            No,Name,LAT,,,LON,,,Speed
            1,PILOT,36,56.400,N,075,57.600,W,12.0
            2,BRIDGE,36,58.900,N,076,06.300,W,12.0
            3,SHOAL,37,00.400,N,076,14.700,W,10.0
            4,BERTH,37,01.250,N,076,18.125,W,08.0
            """;
    private static final String AREA = """
            Point;Latitude;Longitude
            1;54°30.50'N;010°20.25'E
            2;54°36.10'N;010°21.75'E
            3;54°35.40'N;010°31.15'E
            4;54°29.90'N;010°30.05'E
            1;54°30.50'N;010°20.25'E
            """;

    private static final Pattern SOUND_WHEN_SHORTER = Pattern.compile(
            "(?i)[\\d.,]+(?= (MET|NM|NAUT|MILES|KM|YARDS|DEGREES|THRU|TO \\d\\d |JAN|FEB|MAR|DEC))|(?<=TH)R(?=U)|\\d\\d(?=:\\d)"
                    + "|(?<=FROM |TO |AND |BEARINGS )\\d{3}(?!\\d|[- ]\\d|°\\d)");
    private static final Pattern DEGREES = Pattern.compile("\\d+(?=[° ]\\d\\d[.,]\\d)");

    private final List<String> wrong = new ArrayList<>();

    @Test
    void randomShapesAndSchedulesInManyWordings() {
        var random = new Random(Long.getLong("seed", 13));
        int plain = 0;
        for (int i = 0; i < TRIES; i++) {
            RandomWarning warning = RandomWarning.of(random);
            plain += isReadWithoutADoubt(warning, warning.text()) ? 1 : 0;
        }

        assertThat(wrong.stream().limit(8)).isEmpty();
        assertThat(plain).as("read without a doubt").isGreaterThan(TRIES * 97 / 100);
    }

    @Test
    void aWarningThatHasLostACharacter() {
        var random = new Random(Long.getLong("seed", 14));
        for (int i = 0; i < 4 * TRIES; i++) {
            RandomWarning warning = RandomWarning.of(random);
            int at = random.nextInt(warning.text().length());
            if (!makesAnotherSoundText(warning.text(), at)) {
                isReadWithoutADoubt(
                        warning,
                        new StringBuilder(warning.text())
                                .replace(at, at + 1, i % 3 == 0 ? "*" : "")
                                .toString());
            }
        }

        assertThat(wrong.stream().limit(25)).as("%d wrong", wrong.size()).isEmpty();
    }

    @Test
    void aSheetWithACharacterLostARowCutOrAColumnAdded() {
        for (String sheet : List.of(SHEET, AREA)) {
            List<String> meant = Imports.positions(read(sheet), 0);
            String mark = sheet.equals(AREA) ? ";" : ",";
            for (int at = 0; at < sheet.length(); at++) {
                int lineEnd = sheet.indexOf('\n', at);
                compare(meant, new StringBuilder(sheet).deleteCharAt(at).toString());
                if (at > 0 && sheet.charAt(at - 1) != '\n') {
                    compare(meant, sheet.substring(0, at) + sheet.substring(lineEnd));
                }
            }
            for (String column : List.of("Course", "Track", "Depth", "", "Min", "Radius", "Leg", "Remarks")) {
                for (int place = 0;
                        place <= sheet.lines().findFirst().orElseThrow().split(mark, -1).length;
                        place++) {
                    compare(meant, withColumn(sheet, mark, place, column));
                }
            }
        }

        assertThat(wrong.stream().limit(12)).as("%d wrong", wrong.size()).isEmpty();
    }

    /**
     * No reader can know that "50 METRES" was "500 METRES", that "5 JAN" was "15 JAN", that "THU" was "THRU", or that a lone
     * position at 12° was at 120°.
     */
    private static boolean makesAnotherSoundText(String text, int at) {
        boolean lone = DEGREES.matcher(text).results().count() <= 2;
        return Stream.concat(
                        SOUND_WHEN_SHORTER.matcher(text).results(),
                        DEGREES.matcher(lone ? text : "").results())
                .anyMatch(number -> number.start() <= at && at < number.end());
    }

    private static String withColumn(String sheet, String mark, int place, String heading) {
        var lines = new StringBuilder();
        List<String> rows = sheet.lines().toList();
        for (int row = 0; row < rows.size(); row++) {
            var cells = new ArrayList<>(List.of(rows.get(row).split(mark, -1)));
            cells.add(place, row == 0 ? heading : Integer.toString(11 + 7 * row));
            lines.append(String.join(mark, cells)).append('\n');
        }
        return lines.toString();
    }

    private void compare(List<String> meant, String damaged) {
        offered(damaged)
                .filter(imported -> imported.items().size() != 1
                        || !Imports.positions(imported, 0).equals(meant))
                .ifPresent(imported -> wrong.add("\n" + damaged + Imports.positions(imported, 0)));
    }

    private boolean isReadWithoutADoubt(RandomWarning warning, String text) {
        Optional<Imported> offered = offered(text);
        offered.ifPresent(imported -> {
            List<String> shapes = RandomWarning.shapesOf(imported);
            List<String> periods = RandomWarning.periodsOf(imported.items().get(0));
            if (!shapes.equals(warning.shapes()) || !periods.equals(warning.periods())) {
                wrong.add("\n" + text.replace('\n', '|') + " => "
                        + (shapes.equals(warning.shapes()) ? StringUtils.left(periods.toString(), 90) : shapes));
            }
        });
        return offered.isPresent();
    }

    /** Empty if it is refused, or if the operator is told to look. */
    private static Optional<Imported> offered(String text) {
        try {
            return Optional.of(read(text))
                    .filter(imported -> imported.items().stream()
                            .allMatch(item -> item.doubts().isEmpty()));
        } catch (Refusal refusal) {
            return Optional.empty();
        }
    }
}
