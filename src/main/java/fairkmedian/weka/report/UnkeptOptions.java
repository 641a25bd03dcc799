package fairkmedian.weka.report;

import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Weights;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the paper's two methods cannot do: their tables count whole rows, and merge fair clusters freely. */
public final class UnkeptOptions {
    private UnkeptOptions() {}

    /** The refusal of hst or qptas, if the problem has size limits or weights. */
    public static Optional<String> refusal(String method, Problem problem) {
        SizeLimits limits = problem.fairness().limits();
        Weights weights = problem.groups().weights();
        List<String> options = new ArrayList<>();
        addIf(limits.usesAllCenters(), "-equal-sizes", options);
        addIf(!limits.usesAllCenters() && limits.least() > 1, "-min-size", options);
        addIf(!limits.usesAllCenters() && limits.most() < SizeLimits.UNLIMITED, "-max-size", options);
        addIf(limits.capacities().length > 0, "-capacity", options);
        addIf(limits.required().length > 0, "-required", options);
        addIf(!weights.areAllOne() || weights.unit().compareTo(BigDecimal.ONE) != 0, "-weights", options);
        return options.isEmpty()
                ? Optional.empty()
                : Optional.of("-method " + method + " cannot honour " + String.join(" or ", options) + ".");
    }

    private static void addIf(boolean isSet, String option, List<String> options) {
        if (isSet) {
            options.add(option);
        }
    }
}
