package fairkmedian.solve.assign;

import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.flow.CountFlow;
import fairkmedian.solve.flow.Placement;
import fairkmedian.support.run.Budget;
import java.util.Arrays;

/** Counts to assignment: the last step of every method, one min-cost flow per type. */
public final class Assignments {
    // In estimated nanoseconds, of placing one type.
    private static final double WORK_PER_TYPE = 300;
    private static final double WORK_PER_CENTER = 50;
    private static final double WORK_PER_DISTANCE = 3;

    private Assignments() {}

    /**
     * The cheapest assignment with the given fair counts {@code [center][type]}. Empty clusters are dropped, and
     * clusters with the same center are merged, which keeps them fair.
     */
    public static Solution fromCounts(Problem problem, int[] centers, int[][] counts) {
        return fromCounts(
                problem,
                centers,
                counts,
                new double[centers.length][problem.groups().typeCount()]);
    }

    /** The same, and the quicker the better these prices {@code [center][type]} suit the counts. */
    public static Solution fromCounts(Problem problem, int[] centers, int[][] counts, double[][] prices) {
        Placement[] placements =
                place(problem.groups(), problem.distancesFrom(centers), counts, prices, Budget.unlimited());
        return solution(problem, centers, placements);
    }

    /** Meets the counts, starting from where the given prices {@code [center][type]} would put the rows. */
    static Placement[] place(Groups groups, double[][] costs, int[][] counts, double[][] prices, Budget budget) {
        Placement[] placements = new Placement[groups.typeCount()];
        for (int type = 0; type < placements.length; type++) {
            double[] typePrices = new double[costs.length];
            int[] wanted = new int[costs.length];
            for (int center = 0; center < costs.length; center++) {
                typePrices[center] = prices[center][type];
                wanted[center] = counts[center][type];
            }
            placements[type] = new Placement(costs, groups.rowsOf(type), typePrices);
            budget.spend(
                    WORK_PER_TYPE + costs.length * (WORK_PER_DISTANCE * groups.rowsOf(type).length + WORK_PER_CENTER));
            CountFlow.meet(placements[type], wanted, budget);
            placements[type].dropQueues();
        }
        return placements;
    }

    static int[][] counts(Placement[] placements, int k) {
        int[][] counts = new int[k][placements.length];
        for (int center = 0; center < k; center++) {
            for (int type = 0; type < placements.length; type++) {
                counts[center][type] = placements[type].count(center);
            }
        }
        return counts;
    }

    static Solution solution(Problem problem, int[] centers, Placement[] placements) {
        int[][] counts = counts(placements, centers.length);
        int[] clusterOf = new int[centers.length];
        int[] kept = new int[centers.length];
        double[][] prices = new double[centers.length][placements.length];
        int clusters = 0;
        for (int center = 0; center < centers.length; center++) {
            if (Groups.size(counts[center]) == 0) {
                continue;
            }
            int cluster = 0;
            while (cluster < clusters && kept[cluster] != centers[center]) {
                cluster++;
            }
            if (cluster == clusters) {
                kept[clusters++] = centers[center];
                Arrays.fill(prices[cluster], Double.POSITIVE_INFINITY);
            }
            clusterOf[center] = cluster;
            for (int type = 0; type < placements.length; type++) {
                prices[cluster][type] = Math.min(prices[cluster][type], placements[type].price(center));
            }
        }
        int[] assignment = new int[problem.rowCount()];
        for (Placement placement : placements) {
            placement.writeAssignment(assignment);
        }
        for (int row = 0; row < assignment.length; row++) {
            assignment[row] = clusterOf[assignment[row]];
        }
        return new Solution(problem, Arrays.copyOf(kept, clusters), assignment, Arrays.copyOf(prices, clusters));
    }
}
