package fairkmedian.support.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** The one way in which names, labels and cells are trimmed, compared and shown in a message. */
public final class Names {
    private static final int MOST_LISTED = 30;
    private static final int LONGEST_QUOTED = 80;

    private Names() {}

    /** Drops what cannot be seen at either end, and gives accents one spelling. */
    public static String trim(String name) {
        int start = 0;
        int end = name.length();
        while (start < end && isInvisible(name.charAt(start))) {
            start++;
        }
        while (start < end && isInvisible(name.charAt(end - 1))) {
            end--;
        }
        String trimmed = name.substring(start, end);
        return isAscii(trimmed) ? trimmed : Normalizer.normalize(trimmed, Normalizer.Form.NFC);
    }

    /** The form in which names are equal that differ only in case, in what {@link #trim} removes, or in typography. */
    public static String fold(String name) {
        return trim(name).toLowerCase(Locale.ROOT).replace('\u00A0', ' ').replace('\u2019', '\'');
    }

    /** The position of this name, or else of the first that is equal to it when folded, or else -1. */
    public static int positionOf(String name, List<String> names) {
        int exact = names.indexOf(name);
        if (exact >= 0) {
            return exact;
        }
        String folded = fold(name);
        for (int position = 0; position < names.size(); position++) {
            if (fold(names.get(position)).equals(folded)) {
                return position;
            }
        }
        return -1;
    }

    /** The position of the column that a user means by a name, a position from 1, first or last; or else -1. */
    public static int columnOf(String choice, List<String> names) {
        int named = positionOf(choice, names);
        if (named >= 0 || names.isEmpty()) {
            return named;
        }
        String word = fold(choice);
        if (word.equals("first") || word.equals("last")) {
            return word.equals("first") ? 0 : names.size() - 1;
        }
        double number = numberIn(word);
        return number >= 1 && number <= names.size() && number == Math.rint(number) ? (int) number - 1 : -1;
    }

    /** The name, or if it is taken in any case, the name with the first free suffix: score_2, score_3. */
    public static String unused(String name, List<String> taken) {
        String free = name;
        for (int suffix = 2; positionOf(free, taken) >= 0; suffix++) {
            free = name + "_" + suffix;
        }
        return free;
    }

    /** Quoted, short and on one line. */
    public static String quote(String name) {
        String shown = name.length() > LONGEST_QUOTED ? name.substring(0, LONGEST_QUOTED) + "..." : name;
        return "'" + oneLine(shown) + "'";
    }

    /** The names with commas between them; of a long list, the first few. */
    public static String list(List<String> names) {
        String shown = String.join(", ", names.subList(0, Math.min(names.size(), MOST_LISTED)));
        return oneLine(shown) + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    /** The number that a label spells, or NaN. */
    public static double numberIn(String label) {
        String text = trim(label);
        // Most labels are words, and an exception for each would be slow.
        if (text.isEmpty()
                || "0123456789.+-".indexOf(text.charAt(0)) < 0
                || "0123456789.".indexOf(text.charAt(text.length() - 1)) < 0) {
            return Double.NaN;
        }
        try {
            return Double.parseDouble(text) + 0.0;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    public static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7F) {
                return false;
            }
        }
        return true;
    }

    private static boolean isInvisible(char c) {
        return c <= ' ' || (c > 0x7F && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }

    /** Replaces control characters, so that a label cannot break a layout or pass for a line of the report. */
    public static String oneLine(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i])) {
                characters[i] = ' ';
            }
        }
        return new String(characters);
    }
}
