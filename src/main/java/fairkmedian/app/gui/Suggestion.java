package fairkmedian.app.gui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The options that a message offers as a remedy. Messages spell them so that they can be pasted into a command
 * line, and the tab does the pasting.
 */
record Suggestion(List<Change> changes) {
    private static final String NOT_EQUAL = " in place of equal sizes";
    private static final String NAME = "(?:\"[^\"]*\"|[^\\s,\"]+)";

    /** Each matches the option and then its value. Merely naming an option, as in "a larger -delta", is no remedy. */
    private static final List<String> FORMS = List.of(
            "-min-size \\S+ -max-size \\S+" + NOT_EQUAL,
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

    /** One option's new value: empty for a flag, and null if the option is to go. */
    record Change(String option, @Nullable String value) {
        List<String> words() {
            return value == null ? List.of() : value.isEmpty() ? List.of(option) : List.of(option, value);
        }
    }

    /** Of each option the last value, since a message names what fails before what helps. */
    static List<Suggestion> in(String message) {
        Map<String, Suggestion> byOption = new LinkedHashMap<>();
        // Options on reading do not reach the files that the clusterer reads for itself.
        boolean isOfOtherFile = message.startsWith("-facilities") || message.startsWith("-distances");
        Matcher matcher = LABEL_OR_REMEDY.matcher(message);
        while (matcher.find()) {
            if (matcher.group(1) != null) {
                Suggestion found = of(matcher.group(1));
                if (!(isOfOtherFile && found.isForReading())) {
                    byOption.put(found.changes().get(0).option(), found);
                }
            }
        }
        return List.copyOf(byOption.values());
    }

    private static Suggestion of(String text) {
        if (text.endsWith(NOT_EQUAL)) {
            String[] words = text.split(" ", -1);
            return new Suggestion(List.of(
                    new Change(words[0], words[1]), new Change(words[2], words[3]), new Change("-equal-sizes", null)));
        }
        String[] words = text.split(" ", 2);
        return new Suggestion(
                List.of(new Change(words[0], words.length == 1 ? "" : words[1].replaceAll("^'|'$|\"", ""))));
    }

    boolean isForReading() {
        return FOR_READING.contains(changes.get(0).option());
    }

    List<String> words() {
        return changes.stream().flatMap(change -> change.words().stream()).toList();
    }
}
