package fairkmedian.options;

import fairkmedian.support.message.Message;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads options from left to right. Weka's own lookup would take a value such as "-N" or "--" for an option. */
public final class OptionParser {
    private OptionParser() {}

    /**
     * Refuses an option that is unknown, repeated or without its value. Skips the entries that Weka has blanked.
     *
     * @param advice what to do about an unknown option
     */
    public static Settings parse(List<String> words, List<Option<?>> known, String advice) {
        Map<String, Option<?>> byFlag = new HashMap<>();
        for (Option<?> option : known) {
            byFlag.put(option.flag(), option);
        }
        Settings settings = new Settings();
        Set<String> seen = new HashSet<>();
        int next = 0;
        while (next < words.size()) {
            String flag = words.get(next++);
            if (flag.isEmpty() || flag.equals("--")) {
                continue;
            }
            Option<?> option = byFlag.get(flag);
            if (option == null) {
                throw unknown(flag, advice);
            }
            if (option.takesValue() && (next == words.size() || !mayFollow(option, words.get(next)))) {
                throw new Refusal(flag + " needs a value: " + option.forWeka().synopsis() + ".");
            }
            if (!seen.add(flag)) {
                throw new Refusal(
                        flag + " is given twice. Give it once; several attributes or bounds go into one value,"
                                + " separated by commas.");
            }
            settings.parse(option, option.takesValue() ? words.get(next++) : "");
        }
        return settings;
    }

    /** The clusterer must read back whatever it wrote. Elsewhere, what looks like a flag shows a forgotten value. */
    private static boolean mayFollow(Option<?> option, String word) {
        boolean looksLikeFlag =
                word.length() > 1 && word.charAt(0) == '-' && Character.isLetter(word.charAt(1)) && !word.contains(" ");
        return !looksLikeFlag || Options.all().contains(option);
    }

    private static Refusal unknown(String word, String advice) {
        return word.startsWith("-")
                ? new Refusal(
                        Message.of(Message.Kind.UNKNOWN_OPTION, "Unknown option " + Names.quote(word) + ". " + advice))
                : new Refusal("Stray value " + Names.quote(word)
                        + ". Put quotes around a value that holds spaces, and a -flag before it.");
    }
}
