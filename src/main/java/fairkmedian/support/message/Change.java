package fairkmedian.support.message;

import java.util.List;

/**
 * A change to one option.
 *
 * @param words the option as it is to be given, with its flag; none if it is to be left out
 */
public record Change(String flag, List<String> words) {
    /** Empty for a flag that takes none, and for an option that is left out. */
    public String value() {
        return words.size() < 2 ? "" : words.get(1);
    }
}
