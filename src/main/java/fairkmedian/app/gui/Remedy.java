package fairkmedian.app.gui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An option that a message offers as its remedy. Messages spell such options so that they can be pasted into a command
 * line, and the tab does the pasting.
 *
 * @param value empty for a flag
 */
record Remedy(String option, String value) {
    private static final String NAME = "(?:\"[^\"]*\"|[^\\s,\"]+)";

    /** Each matches the option and then its value. Merely naming an option, as in "a larger -delta", is no remedy. */
    private static final List<String> FORMS = List.of(
            "-(?:min-group|N|min-size|max-size|header-line) \\d+(?:\\.\\d+)?",
            "-delta \\d+(?:\\.\\d+)?",
            "-scale robust",
            "-method search",
            "-weights instances",
            "-geo " + NAME + "," + NAME + "(?= for)",
            "-bands (?:\"[^\"]*:quartiles\"|\\S+:quartiles)",
            "-ignore \\S+(?= to leave)",
            "(?<=ive )-no-header",
            "(?<=ive )-missing (?:'[^']*'|\\S+?(?=\\.?(?:\\s|$)))",
            "-decimal (?:comma|point)",
            "-date-order [dmy]{3}");

    /** A quoted label is matched first and passed over, so that none can pose as a remedy. */
    private static final Pattern LABEL_OR_REMEDY =
            Pattern.compile("(?<!\\w)'.*?'(?!\\w)|(?<![\\w-])(" + String.join("|", FORMS) + ")");

    private static final Set<String> FOR_READING =
            Set.of("-no-header", "-header-line", "-missing", "-decimal", "-date-order");

    /** Of each option the last value, since a message names what fails before what helps. */
    static List<Remedy> in(String message) {
        Map<String, Remedy> remedies = new LinkedHashMap<>();
        // Options on reading do not reach the files that the clusterer reads for itself.
        boolean isOfOtherFile = message.startsWith("-facilities") || message.startsWith("-distances");
        Matcher matcher = LABEL_OR_REMEDY.matcher(message);
        while (matcher.find()) {
            if (matcher.group(1) != null) {
                String[] words = matcher.group(1).split(" ", 2);
                Remedy remedy = new Remedy(words[0], words.length == 1 ? "" : words[1].replaceAll("^'|'$|\"", ""));
                if (!(isOfOtherFile && remedy.isForReading())) {
                    remedies.put(remedy.option(), remedy);
                }
            }
        }
        return List.copyOf(remedies.values());
    }

    boolean isForReading() {
        return FOR_READING.contains(option);
    }

    List<String> words() {
        return value.isEmpty() ? List.of(option) : List.of(option, value);
    }
}
