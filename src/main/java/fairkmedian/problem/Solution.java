package fairkmedian.problem;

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
        for (int cluster = 0; cluster < centers.length; cluster++) {
            if (centers[cluster] < problem.firstFacility()
                    || Groups.size(counts[cluster]) == 0
                    || !problem.fairness().isFair(counts[cluster])) {
                throw new IllegalStateException("A solver returned an empty, unfair or misplaced cluster");
            }
        }
        double total = 0;
        for (int row = 0; row < assignment.length; row++) {
            total += problem.metric().distance(centers[assignment[row]], row);
        }
        cost = total;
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

    /** Finite prices {@code [cluster][type]}: up to rounding, each row's cluster minimises distance plus price. */
    public double[][] prices() {
        return prices;
    }

    public double cost() {
        return cost;
    }
}
