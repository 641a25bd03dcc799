package fairkmedian.options;

import fairkmedian.support.message.Change;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;

/**
 * The values of options. Those that were not set have their defaults. A value may be anything until it has been
 * checked, because the Explorer sets a property after every keystroke.
 */
public final class Settings {
    private final Map<Option<?>, Object> values = new HashMap<>();

    /** Users change a distance function in place, so each Settings has its own as the default. */
    private DistanceFunction usualDistance = new EuclideanDistance();

    @SuppressWarnings("unchecked") // An option is only ever stored with a value of its own type.
    public <T> T get(Option<T> option) {
        return (T) values.getOrDefault(option, option.equals(Options.DISTANCE) ? usualDistance : option.fallback());
    }

    public <T> void set(Option<T> option, T value) {
        values.put(option, value);
    }

    /** Whether the option was set, if only to its default. */
    public boolean has(Option<?> option) {
        return values.containsKey(option);
    }

    /** A copy that shares the distance function, which no build changes. */
    public Settings copy() {
        Settings copy = new Settings();
        copy.values.putAll(values);
        copy.usualDistance = usualDistance;
        return copy;
    }

    public <T> Settings with(Option<T> option, T value) {
        Settings changed = copy();
        changed.set(option, value);
        return changed;
    }

    /** A copy with these changes to the clusterer's options. */
    public Settings with(Change... changes) {
        Settings changed = copy();
        for (Change change : changes) {
            for (Option<?> option : Options.all()) {
                if (option.flag().equals(change.flag()) && change.words().isEmpty()) {
                    changed.values.remove(option);
                } else if (option.flag().equals(change.flag())) {
                    changed.parse(option, change.value());
                }
            }
        }
        return changed;
    }

    void parse(Option<?> option, String text) {
        values.put(option, option.parse(text));
    }

    /** These options as on a command line. */
    public List<String> words(List<Option<?>> options) {
        List<String> words = new ArrayList<>();
        for (Option<?> option : options) {
            words.addAll(wordsOf(option));
        }
        return words;
    }

    private <T> List<String> wordsOf(Option<T> option) {
        return option.wordsFor(get(option));
    }

    /** Refuses a number outside its option's range. */
    public void checkRanges(List<Option<?>> options) {
        for (Option<?> option : options) {
            if (has(option)) {
                option.check(get(option));
            }
        }
    }

    /** Whether any option limits the clusters' sizes. */
    public boolean limitsSizes() {
        return get(Options.MIN_SIZE) > 0 || get(Options.MAX_SIZE) > 0 || hasEqualSizes() || namesSiteRules();
    }

    /** Whether an option has another value than its default. Blank text has none. */
    public boolean isOn(Option<?> option) {
        return !get(option).toString().isBlank() && !get(option).equals(option.fallback());
    }

    /** The flags of those options that are on. */
    public List<String> flagsOn(Option<?>... options) {
        List<String> flags = new ArrayList<>();
        for (Option<?> option : options) {
            if (isOn(option)) {
                flags.add(option.flag());
            }
        }
        return flags;
    }

    public boolean isEven() {
        return get(Options.EVEN) || get(Options.TEAMS);
    }

    public boolean hasEqualSizes() {
        return isEven() || get(Options.EQUAL_SIZES);
    }

    /** Whether any option states a rule about particular rows. */
    public boolean namesRowRules() {
        return !flagsOn(
                        Options.TOGETHER,
                        Options.APART,
                        Options.PINNED,
                        Options.CURRENT,
                        Options.MAX_DISTANCE,
                        Options.CONTIGUOUS)
                .isEmpty();
    }

    /** Whether some sites may have limits of their own. */
    public boolean namesSiteRules() {
        return isOn(Options.CAPACITY) || isOn(Options.REQUIRED) || isOn(Options.MIN_LOAD);
    }

    /** Whether the search follows another method. */
    public boolean refines() {
        return get(Options.REFINE) && !get(Options.METHOD).equals("search");
    }

    public int threads() {
        return get(Options.THREADS) > 0
                ? get(Options.THREADS)
                : Runtime.getRuntime().availableProcessors();
    }
}
