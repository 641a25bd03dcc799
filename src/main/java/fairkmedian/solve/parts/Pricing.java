package fairkmedian.solve.parts;

import fairkmedian.problem.Centroids;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.problem.Spread;
import fairkmedian.solve.anneal.Prices;
import fairkmedian.solve.anneal.RelaxedAssignment;
import fairkmedian.solve.anneal.Scope;
import fairkmedian.solve.assign.Assignments;
import fairkmedian.solve.assign.DenseLimits;
import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Run;
import java.util.Arrays;
import java.util.List;

/** Turns an allowed plan into a solution, with the prices by which a fitted model assigns rows. */
public final class Pricing {
    /** As a share of a row's mean distance: above rounding, and below what the fitted rule takes for a tie. */
    private static final double TOLERANCE = 1e-11;

    // Lloyd's steps end after so many, or when they have measured so many pairs of a row and a centroid.
    private static final int MOST_LLOYD_STEPS = 30;
    private static final double CELLS_OF_LLOYD_STEPS = 5e6;

    private Pricing() {}

    /** The solution is no dearer than the plan. */
    public static Solution solution(Problem problem, Plan plan, Run run) {
        int[] centers = plan.centersInUse();
        double[][] none = new double[centers.length][problem.groups().priceCount()];
        Solution unpriced = new Solution(problem, centers, plan.assignment(problem.rowCount()), none);
        return problem.objective() instanceof Centroids
                ? lloydsSteps(problem, unpriced, 1, run)
                : priced(problem, unpriced, run);
    }

    /** A solution of centroids that has its prices, after as many of Lloyd's steps as its size affords. */
    public static Solution atCentroids(Problem problem, Solution priced, Run run) {
        return lloydsSteps(problem, priced, 0, run);
    }

    /** The centroids follow their rows, and rows trade places to suit the centroids. */
    private static Solution lloydsSteps(Problem problem, Solution start, int fewest, Run run) {
        Solution solution = start;
        double steps = Math.min(
                MOST_LLOYD_STEPS, run.effort() * CELLS_OF_LLOYD_STEPS / problem.rowCount() / start.centers().length);
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; step < Math.max(fewest, (int) steps) && solution.cost() < before; step++) {
            before = solution.cost();
            Problem fixed = atItsCentroids(problem, solution.assignment(), solution.centers().length);
            Solution priced = priced(
                    fixed,
                    new Solution(
                            fixed, fixed.facilities(), solution.assignment().clone(), solution.prices()),
                    run);
            solution = new Solution(
                    problem,
                    Arrays.copyOf(start.centers(), priced.centers().length),
                    priced.assignment(),
                    priced.prices());
        }
        return solution;
    }

    private static Problem atItsCentroids(Problem problem, int[] assignment, int clusters) {
        return problem.at(((Centroids) problem.objective()).of(assignment, clusters));
    }

    /**
     * An assignment as it is, with the prices of the relaxed problem if that is not too large. They misplace some rows.
     */
    public static Solution asItIs(Problem problem, int[] centers, int[] assignment) {
        double[][] prices = new double[centers.length][problem.groups().priceCount()];
        if (!(problem.objective() instanceof Spread) && RelaxedAssignment.suits(problem, centers.length)) {
            Problem fixed =
                    problem.objective().hasCenters() ? problem : atItsCentroids(problem, assignment, centers.length);
            Scope scope = Scope.of(fixed, problem.objective().hasCenters() ? centers : fixed.facilities());
            Prices relaxed =
                    new RelaxedAssignment(scope, scope.distances(Budget.unlimited()), Budget.unlimited()).prices();
            prices = relaxed.constraints().rowPrices(relaxed.multipliers());
        }
        return new Solution(problem, centers, assignment, prices);
    }

    /** It changes the given solution's assignment. */
    private static Solution priced(Problem problem, Solution given, Run run) {
        int[] centers = given.centers();
        int[] assignment = given.assignment();
        if (!problem.rowsMayTrade()) {
            return asItIs(problem, centers, assignment);
        }
        double[][] prices = new double[centers.length][problem.groups().typeCount()];
        if (problem.isPlain()) {
            problem.assignByPrices(centers, prices, assignment);
            return withoutEmpty(problem, centers, assignment);
        }
        if (suitsDenseFlow(problem, centers.length)) {
            return Assignments.fromCounts(problem, centers, given.counts(), given.prices());
        }
        double tolerance = TOLERANCE * given.cost() / problem.groups().weights().people();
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
                new double[count][problem.groups().priceCount()]);
    }

    /** The flow is exact and much quicker with large clusters, but moves rows as if all were alike and free to go. */
    private static boolean suitsDenseFlow(Problem problem, int clusters) {
        return problem.suitsFlows()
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
