package fairkmedian.testing;

import fairkmedian.problem.PlainCenters;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.assign.Assignments;
import fairkmedian.solve.assign.FairAssignment;
import fairkmedian.solve.assign.WeightedPoints;
import fairkmedian.solve.centers.PlainKMedian;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Run;

/** Solutions that are valid and seldom good, for tests of what improves or bounds one. */
public final class RoughSolutions {
    private RoughSolutions() {}

    public static PlainCenters plain(Problem problem, Run run) {
        int[] centers = PlainKMedian.centers(problem, run);
        return new PlainCenters(centers, problem.assignToNearest(centers, new int[problem.rowCount()]));
    }

    /** The relaxed problem at the given centers, rounded. */
    public static Solution at(Problem problem, int[] centers) {
        int[][] counts = FairAssignment.roundedCounts(
                problem.fairness(),
                WeightedPoints.ofRows(problem.groups()),
                problem.distancesFrom(centers),
                Budget.unlimited());
        return Assignments.fromCounts(problem, centers, counts);
    }
}
