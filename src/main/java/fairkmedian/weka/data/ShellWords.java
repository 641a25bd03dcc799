package fairkmedian.weka.data;

import fairkmedian.support.text.TextTable;

/** Writes the values of options that a message offers for pasting. */
public final class ShellWords {
    private ShellWords() {}

    public static String quoted(String value) {
        return needsNoQuotes(value) ? value : "\"" + TextTable.oneLine(value) + "\"";
    }

    public static boolean needsNoQuotes(String value) {
        for (int i = 0; i < value.length(); i++) {
            if (!Character.isLetterOrDigit(value.charAt(i)) && ":=/.-_".indexOf(value.charAt(i)) < 0) {
                return false;
            }
        }
        return !value.isEmpty();
    }
}
