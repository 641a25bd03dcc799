package fairkmedian.solve.bound;

import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Solution;
import fairkmedian.solve.bound.Certificate.Bound;
import fairkmedian.solve.bound.Certificate.Ending;
import fairkmedian.solve.bound.ascent.Multipliers;
import fairkmedian.solve.bound.ascent.VolumeAscent;
import fairkmedian.solve.bound.branch.BranchAndPrice;
import fairkmedian.solve.bound.branch.BranchAndPrice.Proof;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Run;

/**
 * Proves a lower bound on the cost of every fair clustering, or says at once that the data is too large. An ascent
 * finds the bound, and on small data branching closes the gap that is left.
 */
public final class Certifier {
    // In estimated nanoseconds of one core, at the default effort. Small data leaves most of its time to the branching.
    private static final double ASCENT_WORK = 3e10;
    private static final double SMALL_ASCENT_WORK = 2e8;
    private static final double BRANCHING_WORK = 5e9;
    /** With room for fewer passes over all facilities than this, the bound says little. */
    private static final int FEWEST_PASSES = 5;
    /** Each facility keeps prices and a basis for the groups and the types. This holds them to about 250 MB. */
    private static final long MOST_PRICES = 1 << 23;
    /** The ascent stops at this gap. */
    private static final double SMALL_GAP = 0.001;

    private Certifier() {}

    /**
     * The bound holds whatever the solution is. A good one makes it tighter, and quicker to find. It leaves out the
     * links, the least loads and the even counts, which can only raise the optimum.
     */
    public static Certificate certify(Problem given, Solution solution, Run run) {
        SizeLimits limits = given.fairness().limits();
        SizeLimits kept = new SizeLimits(
                limits.least(), limits.most(), limits.capacities(), limits.required(), limits.usesAllCenters());
        Problem problem =
                new Problem(given.metric(), given.fairness().on(given.groups().inExactTypes(), kept), given.k());
        if (solution.cost() == 0) {
            return new Bound(solution, 0, Ending.OPTIMAL);
        }
        Groups groups = problem.groups();
        if ((long) problem.facilityCount() * Math.max(groups.groupCount(), groups.typeCount()) > MOST_PRICES) {
            return new Certificate.TooManyGroups(groups.groupCount(), problem.facilityCount());
        }
        double neededEffort = FEWEST_PASSES * VolumeAscent.workOfPass(problem) / ASCENT_WORK;
        if (neededEffort > run.effort()) {
            return new Certificate.TooManyRows(
                    problem.rowCount(), problem.facilityCount(), (long) Math.ceil(neededEffort));
        }
        // Branching would find clusterings that break the rules that are left out.
        boolean isSmall = BranchAndPrice.suits(problem)
                && given.links().isNone()
                && limits.minLoads().length == 0
                && limits.evenOver() == 0;
        double work = run.effort() * (isSmall ? SMALL_ASCENT_WORK : ASCENT_WORK);
        Multipliers ascent = VolumeAscent.climb(problem, solution, SMALL_GAP, work, run);
        if (!isSmall) {
            return new Bound(
                    solution, ascent.lowerBound(), ascent.budgetSpent() ? Ending.BUDGET_SPENT : Ending.SETTLED);
        }
        Budget budget = new Budget(BRANCHING_WORK * run.effort());
        Proof proof = BranchAndPrice.prove(problem, solution, ascent, budget, run.progress());
        Ending unproved = budget.isSpent() ? Ending.BUDGET_SPENT : Ending.SETTLED;
        return new Bound(proof.solution(), proof.lowerBound(), proof.isOptimal() ? Ending.OPTIMAL : unproved);
    }
}
