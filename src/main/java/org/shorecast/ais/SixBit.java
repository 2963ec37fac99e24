package org.shorecast.ais;

import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorecast.input.Input;

/** The text of AIS, M.1371-5 Table 47: ASCII 32 to 95, in which {@code @} ends the text. */
public final class SixBit {
    public static final int WIDTH = 6;

    /** Far more than any message holds, so that a long text is refused with what would fit. */
    private static final int LONGEST_INPUT = 10_000;

    private static final int MOST_NAMED = 5;

    /** Latin letters that Unicode does not take apart into a letter and an accent. */
    private static final Map<Character, String> LIGATURES = Map.of(
            'Æ', "AE", 'Ø', "O", 'Œ', "OE", 'Ð', "D", 'Đ', "D", 'Þ', "TH", 'Ł', "L", 'Ħ', "H", 'ẞ', "SS", 'Ĳ', "IJ");

    /** What word processors and phones put in place of plain punctuation. */
    private static final Map<String, String> TYPOGRAPHY = Map.of(
            "\u2010\u2011\u2012\u2013\u2014\u2212",
            "-",
            "\u2018\u2019\u2032\u00b4",
            "'",
            "\u201c\u201d\u201e\u2033",
            "\"",
            "\u2026",
            "...",
            "\u00a0\u2009\u202f",
            " ");

    private SixBit() {}

    /** The text as it will be sent; null if it is absent or faulty. */
    public static @Nullable String read(Input input) {
        String typed = input.text(LONGEST_INPUT);
        if (typed == null) {
            return null;
        }
        if (typed.isBlank()) {
            input.fault("must not be blank");
            return null;
        }
        String upper = typed.toUpperCase(Locale.ROOT);
        for (int i = 0; i < typed.length(); i++) {
            if (typed.charAt(i) > 'z' || !isCarried(upper.charAt(i))) {
                return transliterated(typed, input);
            }
        }
        return upper;
    }

    /** Writes text that {@link #read} gave, filled with {@code @} up to a number of characters. */
    public static void write(String text, int characters, BitWriter out) {
        for (int i = 0; i < text.length(); i++) {
            out.unsigned(text.charAt(i) & 63, WIDTH);
        }
        out.spare((characters - text.length()) * WIDTH);
    }

    /** The characters up to the first {@code @}; what follows it is filling, or garbage. */
    public static String text(Bits bits, int at, int characters) {
        var text = new char[characters];
        for (int i = 0; i < characters; i++) {
            int code = (int) bits.unsigned(at + i * WIDTH, WIDTH);
            if (code == 0) {
                return new String(text, 0, i);
            }
            text[i] = (char) (code < 32 ? code + 64 : code);
        }
        return new String(text);
    }

    private static boolean isCarried(int c) {
        return c >= ' ' && c <= '_' && c != '@';
    }

    private static @Nullable String transliterated(String typed, Input input) {
        var sent = new StringBuilder();
        var refused = new LinkedHashSet<String>();
        Normalizer.normalize(typed, Normalizer.Form.NFC).codePoints().forEach(c -> {
            String plain = Character.isLetter(c) ? withoutAccents(c) : plainSign(c);
            if (!plain.isEmpty() && plain.chars().allMatch(SixBit::isCarried)) {
                sent.append(plain);
            } else if (refused.size() < MOST_NAMED) {
                refused.add(name(c));
            }
        });
        if (!refused.isEmpty()) {
            input.fault("has characters that AIS text cannot carry: " + String.join(", ", refused));
            return null;
        }
        input.findings()
                .warn("AIS text has only plain letters and signs: \"" + typed + "\" is transliterated to \"" + sent
                        + "\"");
        return sent.toString();
    }

    private static String plainSign(int c) {
        return TYPOGRAPHY.entrySet().stream()
                .filter(signs -> signs.getKey().indexOf(c) >= 0)
                .map(Map.Entry::getValue)
                .findAny()
                .orElse(Character.toString(c));
    }

    private static String withoutAccents(int c) {
        String typed = Character.toString(c);
        var plain = new StringBuilder();
        for (char part : Normalizer.normalize(typed.toUpperCase(Locale.ROOT), Normalizer.Form.NFD)
                .toCharArray()) {
            if (Character.getType(part) != Character.NON_SPACING_MARK) {
                plain.append(LIGATURES.getOrDefault(part, String.valueOf(part)));
            }
        }
        return plain.toString();
    }

    private static String name(int c) {
        String name =
                Objects.requireNonNullElse(Character.getName(c), "unassigned").toLowerCase(Locale.ROOT);
        return Character.isISOControl(c) || Character.getType(c) == Character.FORMAT
                ? "an invisible " + name
                : "\"" + Character.toString(c) + "\" (" + name + ")";
    }
}
