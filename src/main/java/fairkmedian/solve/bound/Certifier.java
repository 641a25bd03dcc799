package fairkmedian.solve.bound;

import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.support.run.Run;
import java.util.List;
import java.util.OptionalDouble;

/** Proves a lower bound on the cost of every fair clustering, or says at once that the data is too large. */
public final class Certifier {
    /** In estimated nanoseconds of one core, at the default effort. */
    private static final double BUDGET = 3e10;

    /** With room for fewer passes over all facilities than this, the bound says little. */
    private static final int FEWEST_PASSES = 5;

    /** Each facility keeps a price per group. This holds them to 64 MB. */
    private static final long MOST_PRICES = 1 << 23;

    private static final double SMALL_GAP = 0.001;

    private Certifier() {}

    /** The bound holds whatever the solution is. A good one makes it tighter, and quicker to find. */
    public static Certificate certify(Problem problem, Solution solution, Run run) {
        if (solution.cost() == 0) {
            return new Certificate(OptionalDouble.of(0), List.of());
        }
        int groups = problem.groups().groupCount();
        if ((long) problem.facilityCount() * groups > MOST_PRICES) {
            return tooLarge(groups + " groups", problem, "Use fewer groups, or fewer candidate centers (-facilities).");
        }
        double neededEffort = FEWEST_PASSES * VolumeAscent.workOfPass(problem) / BUDGET;
        if (neededEffort > run.effort()) {
            String remedy = "It would take -effort " + (long) Math.ceil(neededEffort)
                    + ", fewer rows, or fewer candidate centers (-facilities).";
            return tooLarge(problem.rowCount() + " rows", problem, remedy);
        }
        Multipliers multipliers = VolumeAscent.climb(problem, solution, SMALL_GAP, BUDGET * run.effort(), run);
        List<String> lines = multipliers.budgetSpent()
                ? List.of("The work budget ended the proof early: the bound holds, and a higher -effort may raise it.")
                : List.of();
        return new Certificate(OptionalDouble.of(multipliers.lowerBound()), lines);
    }

    private static Certificate tooLarge(String size, Problem problem, String remedy) {
        String cause = "No lower bound: with " + size + " and " + problem.facilityCount()
                + " candidate centers the data is too large to certify.";
        return new Certificate(OptionalDouble.empty(), List.of(cause, remedy));
    }
}
