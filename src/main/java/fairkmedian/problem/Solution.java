package fairkmedian.problem;

import java.util.BitSet;

/**
 * A fair clustering. The constructor is the check between the solvers and the user: an unfair one cannot be made.
 *
 * <p>No cluster is empty. Returned arrays are shared and must not be changed.
 */
public final class Solution {
    private final int[] centers;
    private final int[] assignment;
    private final int[][] counts;
    private final double[][] prices;
    private final double cost;

    /** Counts and costs the assignment afresh, and throws {@link IllegalStateException} if it breaks the problem. */
    public Solution(Problem problem, int[] centers, int[] assignment, double[][] prices) {
        if (centers.length > problem.k() || assignment.length != problem.rowCount()) {
            throw new IllegalStateException("A solver returned too many centers or lost a row");
        }
        this.centers = centers;
        this.assignment = assignment;
        this.prices = prices;
        counts = problem.groups().counts(assignment, centers.length);
        requireAllowedClusters(problem);
        Weights weights = problem.groups().weights();
        double total = 0;
        for (int row = 0; row < assignment.length; row++) {
            if (!problem.metric().allows(centers[assignment[row]], row)) {
                throw new IllegalStateException("A solver sent a row to a center that may not serve it");
            }
            total += weights.people(row) * problem.metric().distance(centers[assignment[row]], row);
        }
        cost = total;
    }

    private void requireAllowedClusters(Problem problem) {
        long[][] amounts = problem.groups().amounts(assignment, centers.length);
        BitSet open = new BitSet();
        for (int cluster = 0; cluster < centers.length; cluster++) {
            int facility = centers[cluster] - problem.firstFacility();
            if (facility < 0
                    || Groups.size(counts[cluster]) == 0
                    || !problem.fairness().admits(facility, amounts[cluster])) {
                throw new IllegalStateException("A solver returned an empty, unfair or misplaced cluster");
            }
            open.set(facility);
        }
        SizeLimits limits = problem.fairness().limits();
        boolean isKept =
                open.cardinality() == centers.length && (centers.length == problem.k() || !limits.usesAllCenters());
        for (int facility : limits.required()) {
            isKept &= open.get(facility);
        }
        if (!isKept) {
            throw new IllegalStateException("A solver used a center twice, or left one unused that must have rows");
        }
    }

    /** Each cluster's center, as a point of the problem's metric. */
    public int[] centers() {
        return centers;
    }

    /** Each row's cluster. */
    public int[] assignment() {
        return assignment;
    }

    /** The rows {@code [cluster][type]}. */
    public int[][] counts() {
        return counts;
    }

    /** Finite prices {@code [cluster][type]}: most rows' clusters minimise distance plus price. */
    public double[][] prices() {
        return prices;
    }

    public double cost() {
        return cost;
    }
}
