package fairkmedian.files;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;

/** The text of one cell or name: how it is cleaned, compared and shown in a message. */
final class Cells {
    private static final int LONGEST_SHOWN = 40;
    private static final Set<String> MISSING_NUMBERS = Set.of("na", "n/a", "#n/a", "nan", "null", "none", "-", ".");

    private Cells() {}

    /** Drops what cannot be seen at either end, and gives accents one spelling. */
    static String clean(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isInvisible(cell.charAt(start))) {
            start++;
        }
        while (start < end && isInvisible(cell.charAt(end - 1))) {
            end--;
        }
        String trimmed = cell.substring(start, end);
        return isAscii(trimmed) ? trimmed : Normalizer.normalize(trimmed, Normalizer.Form.NFC);
    }

    /** Equal for names and labels that differ only in case or surrounding space. */
    static String key(String name) {
        return clean(name).toLowerCase(Locale.ROOT);
    }

    static boolean isMissing(String cell) {
        return cell.isEmpty() || cell.equals("?");
    }

    /** Among labels these words may be meant (NA is Namibia), so they are missing only among numbers. */
    static boolean isMissingNumber(String cell) {
        return isMissing(cell) || (cell.length() <= 4 && MISSING_NUMBERS.contains(cell.toLowerCase(Locale.ROOT)));
    }

    /** Quoted, short and on one line. */
    static String shown(String cell) {
        StringBuilder text = new StringBuilder("'");
        for (int i = 0; i < Math.min(cell.length(), LONGEST_SHOWN); i++) {
            text.append(Character.isISOControl(cell.charAt(i)) ? ' ' : cell.charAt(i));
        }
        return text.append(cell.length() > LONGEST_SHOWN ? "...'" : "'").toString();
    }

    static boolean isAscii(String text) {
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
}
