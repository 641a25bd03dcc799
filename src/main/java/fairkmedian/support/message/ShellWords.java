package fairkmedian.support.message;

import java.io.File;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;

/** Spells words so that a shell hands them over unchanged. */
public final class ShellWords {
    private static final String HARMLESS_MARKS = ":=/.,-_";

    private ShellWords() {}

    /** For this system's shell: a POSIX one, or the command prompt of Windows. */
    public static String of(List<String> words) {
        StringJoiner line = new StringJoiner(" ");
        for (String word : words) {
            line.add(quoted(word, File.separatorChar == '\\'));
        }
        return line.toString();
    }

    private static String quoted(String word, boolean isWindows) {
        boolean isBare = !word.isEmpty();
        boolean hasControl = false;
        for (int at = 0; at < word.length(); at++) {
            char letter = word.charAt(at);
            isBare &= Character.isLetterOrDigit(letter) || HARMLESS_MARKS.indexOf(letter) >= 0;
            hasControl |= Character.isISOControl(letter);
        }
        if (isBare) {
            return word;
        }
        if (isWindows) {
            return '"' + word.replace("\"", "\"\"") + '"';
        }
        return hasControl ? escaped(word) : "'" + word.replace("'", "'\\''") + "'";
    }

    /** A message is one line, so a tab or a line break is spelled by its number. */
    private static String escaped(String word) {
        StringBuilder text = new StringBuilder("$'");
        for (int at = 0; at < word.length(); at++) {
            char letter = word.charAt(at);
            if (Character.isISOControl(letter)) {
                text.append("\\u").append(HexFormat.of().toHexDigits(letter));
            } else {
                text.append(letter == '\\' || letter == '\'' ? "\\" : "").append(letter);
            }
        }
        return text.append('\'').toString();
    }
}
