package fairkmedian.solve.parts;

import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.assign.Assignments;
import fairkmedian.solve.assign.DenseLimits;
import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.run.Run;
import java.util.Arrays;
import java.util.List;

/** Turns an allowed plan into a solution, with the prices by which a fitted model assigns rows. */
public final class Pricing {
    /** As a share of a row's mean distance: above rounding, and below what the fitted rule takes for a tie. */
    private static final double TOLERANCE = 1e-11;

    private Pricing() {}

    /** The solution is no dearer than the plan. */
    public static Solution solution(Problem problem, Plan plan, Run run) {
        List<Cluster> clusters = plan.inUse();
        int[] centers = plan.centersInUse();
        int[] assignment = new int[problem.rowCount()];
        for (int cluster = 0; cluster < centers.length; cluster++) {

            for (int row : clusters.get(cluster).rows()) {
                assignment[row] = cluster;
            }
        }
        double[][] prices = new double[centers.length][problem.groups().typeCount()];
        if (problem.isPlain()) {
            problem.assignByPrices(centers, prices, assignment);
            return withoutEmpty(problem, centers, assignment);
        }
        if (suitsDenseFlow(problem, centers.length)) {
            return Assignments.fromCounts(problem, centers, problem.groups().counts(assignment, centers.length));
        }

        double tolerance = TOLERANCE * plan.cost() / problem.groups().weights().total();
        List<double[]> byType =
                run.map(prices[0].length, type -> pricesOf(problem, type, centers, assignment, tolerance));
        for (int cluster = 0; cluster < centers.length; cluster++) {
            for (int type = 0; type < byType.size(); type++) {
                prices[cluster][type] = byType.get(type)[cluster];
            }
        }
        return new Solution(problem, centers, assignment, prices);
    }

    /**
     * The solution of a plain problem in which each row is at its nearest center. A center that has none is dropped.
     */
    public static Solution withoutEmpty(Problem problem, int[] centers, int[] assignment) {
        int[] renumbered = new int[centers.length];
        for (int cluster : assignment) {
            renumbered[cluster] = 1;
        }
        int[] kept = new int[centers.length];
        int count = 0;
        for (int cluster = 0; cluster < centers.length; cluster++) {
            if (renumbered[cluster] > 0) {
                kept[count] = centers[cluster];
                renumbered[cluster] = count++;
            }
        }
        for (int row = 0; row < assignment.length; row++) {
            assignment[row] = renumbered[assignment[row]];
        }
        return new Solution(
                problem,
                Arrays.copyOf(kept, count),
                assignment,
                new double[count][problem.groups().typeCount()]);
    }

    /** The flow is exact and much quicker with large clusters, but moves rows as if all were alike and free to go. */
    private static boolean suitsDenseFlow(Problem problem, int clusters) {
        return problem.groups().weights().areAllOne()
                && !problem.metric().forbidsPairs()
                && clusters <= DenseLimits.mostClusters(problem.groups().typeCount())
                && DenseLimits.holdsDistances(problem.rowCount(), clusters);
    }

    /** It may move the type's rows in the assignment, and touches no others. */
    private static double[] pricesOf(Problem problem, int type, int[] centers, int[] assignment, double tolerance) {
        int[] rows = problem.groups().rowsOf(type);
        int[] clusters = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            clusters[i] = assignment[rows[i]];
        }
        int[][] members = Buckets.of(clusters, centers.length);
        for (int[] ofCluster : members) {
            for (int i = 0; i < ofCluster.length; i++) {
                ofCluster[i] = rows[ofCluster[i]];
            }
        }
        double[] prices = new TypePrices(problem, centers, members, tolerance).solve();
        for (int cluster = 0; cluster < centers.length; cluster++) {
            for (int row : members[cluster]) {
                assignment[row] = cluster;
            }
        }
        return prices;
    }
}
