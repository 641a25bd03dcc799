package fairkmedian.problem;

import fairkmedian.support.arrays.Buckets;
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
        if (!isAllowed(problem, centers, assignment)) {
            throw new IllegalStateException("A solver returned a clustering that breaks a rule");
        }
        this.centers = centers;
        this.assignment = assignment;
        this.prices = prices;
        counts = problem.groups().counts(assignment, centers.length);
        int[][] members = Buckets.of(assignment, centers.length);
        double units = 0;
        for (int cluster = 0; cluster < centers.length; cluster++) {
            units += problem.cost(centers[cluster], members[cluster]);
        }
        cost = units * problem.groups().weights().unit().doubleValue();
    }

    /** The one exact check of every rule. */
    public static boolean isAllowed(Problem problem, int[] centers, int[] assignment) {
        if (centers.length > problem.k() || assignment.length != problem.rowCount()) {
            return false;
        }
        int[] facilities = new int[centers.length];
        for (int cluster = 0; cluster < centers.length; cluster++) {
            facilities[cluster] = centers[cluster] - problem.firstFacility();
        }
        BitSet filled = new BitSet();
        boolean isAllowed = true;
        for (int row = 0; row < assignment.length; row++) {
            filled.set(assignment[row]);
            isAllowed &= problem.metric().allows(centers[assignment[row]], row);
        }
        return isAllowed
                && filled.cardinality() == centers.length
                && admitsClusters(problem, facilities, assignment)
                && problem.links().areKept(facilities, assignment);
    }

    /** A cluster that must have rows must have some that count. */
    private static boolean admitsClusters(Problem problem, int[] facilities, int[] assignment) {
        long[][] amounts = problem.groups().amounts(assignment, facilities.length);
        long[] sizes = problem.groups().weights().sizes(assignment, facilities.length);
        BitSet open = new BitSet();
        BitSet serving = new BitSet();
        for (int cluster = 0; cluster < facilities.length; cluster++) {
            int facility = facilities[cluster];
            if (facility < 0
                    || open.get(facility)
                    || !problem.fairness().admits(facility, amounts[cluster], sizes[cluster])) {
                return false;
            }
            open.set(facility);
            serving.set(facility, sizes[cluster] > 0);
        }
        SizeLimits limits = problem.fairness().limits();
        boolean isKept = serving.cardinality() == problem.k() || !limits.usesAllCenters();
        for (int facility : limits.required()) {
            isKept &= serving.get(facility);
        }
        return isKept;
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

    /**
     * Finite {@linkplain Groups#priceCount prices} of each cluster: most rows' clusters minimise distance plus price.
     */
    public double[][] prices() {
        return prices;
    }

    public double cost() {
        return cost;
    }
}
