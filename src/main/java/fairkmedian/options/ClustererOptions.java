package fairkmedian.options;

import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import weka.core.Utils;

/** The clusterer's settings as words, both ways, and the check of what is wrong whatever the data. */
public final class ClustererOptions {
    /** Only {@link #write} gives this flag, so the help omits it. */
    public static final Option<Boolean> UNCHECKED =
            Option.flag("-unchecked", "Leaves the check of the values to the build.");

    private ClustererOptions() {}

    /** The settings, which are checked unless they are marked as unchecked. */
    public static Settings parse(List<String> words) {
        List<Option<?>> known = new ArrayList<>(Options.all());
        StringJoiner advice = new StringJoiner(" ", "The clusterer's options are: ", ".");
        for (Option<?> option : known) {
            advice.add(option.flag());
        }
        known.add(UNCHECKED);
        return checked(OptionParser.parse(words, known, advice.toString()));
    }

    /** The same for settings that were parsed from a longer command line. */
    public static Settings checked(Settings parsed) {
        if (parsed.has(Options.MAX_SIZE) && parsed.get(Options.MAX_SIZE) == 0) {
            throw new Refusal("-max-size 0 would leave every cluster empty. Leave it out for no limit.");
        }
        if (parsed.has(Options.MAX_DISTANCE) && parsed.get(Options.MAX_DISTANCE) == 0) {
            throw new Refusal("-max-distance 0 would allow no trip at all. Leave it out for no limit.");
        }
        if (!parsed.get(UNCHECKED)) {
            check(parsed);
        }
        return parsed;
    }

    /**
     * The words that {@link #parse} turns into these settings again. Weka copies and saves a clusterer in this way even
     * while its editor holds a bad value, so such settings are marked as unchecked, and only their build is refused.
     */
    public static List<String> write(Settings settings) {
        List<String> words = settings.words(Options.all());
        try {
            check(settings);
        } catch (Refusal untilTheBuild) {
            words.add(UNCHECKED.flag());
        }
        return words;
    }

    /** The clusterer with these settings, as Weka writes a scheme and its options. */
    public static String commandLine(Settings settings) {
        return "weka.clusterers.FairKMedianClusterer "
                + Utils.joinOptions(write(settings).toArray(new String[0]));
    }

    public static void check(Settings settings) {
        settings.checkRanges(Options.all());
        double least = settings.get(Options.MIN_SIZE);
        double most = settings.get(Options.MAX_SIZE);
        if (most > 0 && least > most) {
            throw new Refusal("-min-size " + Numbers.people(least) + " is above -max-size " + Numbers.people(most)
                    + ". Swap or correct them.");
        }
        boolean hasTable = !settings.get(Options.DISTANCES).isEmpty();
        if (!hasTable && !settings.get(Options.DISTANCE_COLUMNS).isBlank()) {
            throw new Refusal(
                    "-distance-columns names the columns of a table, and there is none. Give it with -distances.");
        }
        if (hasTable && !settings.get(Options.GEO).isBlank()) {
            throw new Refusal("-geo and -distances each give all the distances. Leave one of them out.");
        }
        if (hasTable && settings.get(Options.ID).isBlank()) {
            throw new Refusal("-distances finds the rows by their IDs. Name that column with -id.");
        }
        Shares.of(Options.ALPHA, settings);
        Shares.of(Options.BETA, settings);
        Bands.parse(settings.get(Options.BANDS));
        checkCombinations(settings);
    }

    private static void checkCombinations(Settings settings) {
        if (settings.isOn(Options.MAX_MOVED)) {
            MoveLimit.parse(settings.get(Options.MAX_MOVED));
            if (!settings.isOn(Options.CURRENT)) {
                throw new Refusal(
                        "-max-moved counts those who leave their current site. Name the column of those sites with"
                                + " -current.");
            }
        }
        if (settings.isOn(Options.ADJACENCY) && !settings.get(Options.CONTIGUOUS)) {
            throw new Refusal("-adjacency gives the borders of zones in one piece. Add -contiguous, or leave it out.");
        }
        refuseWith(
                settings.isEven(),
                settings.flagsOn(Options.WEIGHTS, Options.COUNTS),
                "-even and -teams deal single rows");
        refuseWith(
                settings.get(Options.TEAMS),
                settings.flagsOn(
                        Options.FACILITIES,
                        Options.DISTANCES,
                        Options.GEO,
                        Options.CURRENT,
                        Options.MAX_DISTANCE,
                        Options.CONTIGUOUS,
                        Options.OBJECTIVE,
                        Options.CERTIFY),
                "-teams has no centers and measures no distances");
        boolean isEuclidean = Distances.order(settings.get(Options.DISTANCE)).orElse(0) == 2
                || settings.isOn(Options.GEO)
                || settings.isOn(Options.DISTANCES);
        refuseWith(
                settings.isOn(Options.OBJECTIVE),
                isEuclidean ? List.of() : List.of("-A"),
                "-objective means squares Euclidean distances");
    }

    private static void refuseWith(boolean applies, List<String> flags, String reason) {
        if (applies && !flags.isEmpty()) {
            throw new Refusal(
                    reason + ", and so cannot go with " + String.join(" or ", flags) + ". Leave one of them out.");
        }
    }
}
