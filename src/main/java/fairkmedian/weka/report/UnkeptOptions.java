package fairkmedian.weka.report;

import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.weka.data.groups.Amounts;
import java.util.List;
import java.util.Optional;

/** What the paper's two methods and the lower bound cannot take. */
public final class UnkeptOptions {
    private UnkeptOptions() {}

    /**
     * The refusal of hst or qptas. Their tables count whole rows at plain distances, and merge fair clusters freely.
     */
    public static Optional<String> refusal(Settings settings, Problem problem) {
        SizeLimits limits = problem.fairness().limits();
        List<String> options = settings.flagsOn(Options.EQUAL_SIZES, Options.EVEN, Options.TEAMS);
        addIf(!limits.usesAllCenters() && limits.least() > 1, "-min-size", options);
        addIf(!limits.usesAllCenters() && limits.most() < SizeLimits.UNLIMITED, "-max-size", options);
        addIf(limits.capacities().length > 0, "-capacity", options);
        addIf(limits.required().length > 0, "-required", options);
        addIf(
                settings.isOn(Options.WEIGHTS)
                        && Amounts.areWeighted(problem.groups().weights()),
                "-weights",
                options);
        options.addAll(settings.flagsOn(
                Options.MIN_LOAD,
                Options.COUNTS,
                Options.TOGETHER,
                Options.APART,
                Options.PINNED,
                Options.MAX_MOVED,
                Options.MAX_DISTANCE,
                Options.CONTIGUOUS));
        addIf(settings.isOn(Options.OBJECTIVE), "-objective means", options);
        return options.isEmpty()
                ? Optional.empty()
                : Optional.of("-method " + settings.get(Options.METHOD) + " cannot honour "
                        + String.join(" or ", options) + ".");
    }

    /** The report's line on the rules that the lower bound leaves out, if there are any. */
    public static List<String> ofBound(Settings settings, Problem problem) {
        List<String> options = settings.flagsOn(
                Options.EVEN, Options.MIN_LOAD, Options.TOGETHER, Options.APART, Options.MAX_MOVED, Options.CONTIGUOUS);
        addIf(settings.isOn(Options.PINNED) && problem.firstFacility() == 0, "-pinned", options);
        return options.isEmpty()
                ? List.of()
                : List.of("The bound leaves out " + String.join(" and ", options)
                        + ". It holds, but the cost may be nearer to the optimum than it shows.");
    }

    private static void addIf(boolean isSet, String option, List<String> options) {
        if (isSet) {
            options.add(option);
        }
    }
}
