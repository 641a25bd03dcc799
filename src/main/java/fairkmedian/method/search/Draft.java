package fairkmedian.method.search;

import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Solution;
import fairkmedian.solve.assign.DenseLimits;
import fairkmedian.solve.assign.FairAssignment;
import fairkmedian.solve.assign.LinearConstraints;
import fairkmedian.solve.centers.FacilitySpace;
import fairkmedian.solve.centers.PlainKMedian;
import fairkmedian.solve.centers.Sample;
import fairkmedian.solve.exchange.Splitting;
import fairkmedian.solve.exchange.SwapSearch;
import fairkmedian.solve.parts.Cluster;
import fairkmedian.solve.parts.ClusterRules;
import fairkmedian.solve.parts.Plan;
import fairkmedian.solve.parts.Pricing;
import fairkmedian.support.run.Run;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The plan that the search by parts starts from. Large clusters come straight from the relaxed problem. Small ones come
 * from splitting a few large ones.
 *
 * @param solution the same clusters with their prices, if they came out allowed
 * @param relaxedCost that of the relaxed problem, or 0 if it was not solved for these clusters
 */
record Draft(Plan plan, @Nullable Solution solution, double relaxedCost) {
    /** The relaxed problem knows little of clusters with fewer rows. */
    private static final double ROWS_OF_LARGE_CLUSTER = 100;

    private static final long BYTES_PER_ARC = 32;

    // For small clusters it gives half as many, within these limits. Splitting those beats rounding its own counts.
    private static final int FEWEST_COARSE_CLUSTERS = 8;
    private static final int MOST_COARSE_CLUSTERS = 25;

    /**
     * The relaxed problem gets its full effort from so many rows a cluster. With fewer, the parts will redo its work.
     */
    private static final double ROWS_FOR_FULL_EFFORT = 400;

    /** The relaxed problem gets its full effort on so few rows in all, where it takes next to no time. */
    private static final double FEW_ROWS = 1000;

    private static final double LEAST_EFFORT = 0.02;

    /** Without prices, the same work goes further. */
    private static final double PLAIN_EFFORT = 0.5;

    /** Takes centers to start from, which may be too few or none. */
    static Draft of(ClusterRules rules, int[] knownCenters, Run run) {
        Problem problem = rules.problem();
        int k = problem.usableCenters();
        int relaxedK = relaxedClusters(problem.rowCount(), k, problem.groups().typeCount());
        double share = relaxedEffort(problem.rowCount(), k) * (problem.isPlain() ? PLAIN_EFFORT : 1);
        Run relaxing = new Run(run.seed(), share * run.effort(), run.threads(), run.progress());
        Plan coarse;
        if (problem.metric().forbidsPairs() || (problem.isPlain() && problem.rowCount() <= SwapSearch.MOST_ROWS)) {
            // The relaxed problem cannot tell a forbidden pair from a long way, and small plain problems do not need
            // it.
            coarse = Plan.of(rules, new int[] {problem.firstFacility()}, new int[problem.rowCount()]);
        } else if (relaxedK == k) {
            return relaxed(rules, knownCenters, relaxing);
        } else {

            coarse = relaxed(new ClusterRules(Splitting.withRoomToSplit(problem, relaxedK)), new int[0], relaxing)
                    .plan();
        }
        run.progress().report("Splitting the clusters", 0);
        return new Draft(
                atSuitableSites(rules, Splitting.grow(rules, coarse, run.random(RandomStreams.SPLITTING))), null, 0);
    }

    private static Plan atSuitableSites(ClusterRules rules, Plan plan) {
        List<Cluster> used = plan.inUse();
        int[] given = plan.centersInUse();
        List<Cluster> clusters = new ArrayList<>();
        for (int center : SiteChoice.adjust(rules.problem(), given)) {
            int position = clusters.size();
            clusters.add(rules.cluster(
                    center, position < given.length ? used.get(position).rows() : new int[0]));
        }
        return Plan.withSpares(rules, clusters);
    }

    private static double relaxedEffort(double rows, int k) {
        double size = rows / k / ROWS_FOR_FULL_EFFORT;
        return rows < ROWS_OF_LARGE_CLUSTER * k ? LEAST_EFFORT : Math.min(1, Math.max(size * size, FEW_ROWS / rows));
    }

    /** The clusters of the relaxed problem. It is dense in their number, so that has a limit. */
    private static int relaxedClusters(int rows, int k, int types) {
        int coarse = Math.max(FEWEST_COARSE_CLUSTERS, Math.min(MOST_COARSE_CLUSTERS, k / 2));
        int affordable = DenseLimits.mostClusters(types);
        return (int) Math.min(k, Math.min(affordable, Math.max(coarse, rows / ROWS_OF_LARGE_CLUSTER)));
    }

    /** About the most memory that a draft takes: distances of all rows or of two samples, and the flows' arcs. */
    static long bytes(int rows, int k, int types) {
        long dense = relaxedClusters(rows, k, types);
        long ofSamples = 2 * dense * Math.min(rows, Sample.enoughRows((int) dense));
        return Double.BYTES * Math.max(ofSamples, DenseLimits.holdsDistances(rows, dense) ? rows * dense : 0)
                + BYTES_PER_ARC * dense * dense * types;
    }

    private static Draft relaxed(ClusterRules rules, int[] knownCenters, Run run) {
        Problem problem = rules.problem();
        List<Integer> first = new ArrayList<>();
        for (int[] centers : new int[][] {knownCenters, PlainKMedian.centers(problem, run)}) {
            for (int center : centers) {
                if (first.size() < problem.usableCenters() && !first.contains(center)) {
                    first.add(center);
                }
            }
        }
        Sample rows = Sample.of(problem.groups(), first.size(), run.random(RandomStreams.SAMPLE));
        StageBudgets budgets = StageBudgets.of(problem, rows.size(), first.size(), run.effort());
        Layout<Integer> layout =
                new RelaxedSearch(problem, FacilitySpace.of(problem, rows), first, budgets, run).search();
        run.progress().report("Assigning the rows", 0);
        return rounded(rules, layout);
    }

    private static Draft rounded(ClusterRules rules, Layout<Integer> layout) {
        Problem problem = rules.problem();
        SizeLimits limits = problem.fairness().limits();
        int[] placed = new int[layout.centers().size()];
        for (int cluster = 0; cluster < placed.length; cluster++) {
            placed[cluster] = layout.centers().get(cluster);
        }
        int[] centers = SiteChoice.adjust(problem, placed);
        boolean haveOwnLimits = limits.capacities().length > 0 || limits.required().length > 0;
        LinearConstraints constraints =
                haveOwnLimits ? LinearConstraints.atCenters(problem, centers) : layout.constraints();
        double[][] multipliers = haveOwnLimits ? constraints.zeroMultipliers() : layout.copyOfMultipliers();
        boolean solvesAllRows = DenseLimits.holdsDistances(problem.rowCount(), centers.length);
        if (problem.isPlain()) {
            int[] nearest = new int[problem.rowCount()];
            problem.assignByPrices(
                    centers, new double[centers.length][problem.groups().typeCount()], nearest);
            return new Draft(Plan.of(rules, centers, nearest), Pricing.withoutEmpty(problem, centers, nearest), 0);
        }
        Solution solution = null;
        Plan plan;
        if (solvesAllRows && problem.groups().weights().areAllOne()) {
            // The rounding keeps the shares exactly, and the sizes to within a few rows.
            Problem unlimited =
                    new Problem(problem.metric(), problem.fairness().withLimits(SizeLimits.NONE), problem.k());
            Solution fair = FairAssignment.solve(unlimited, centers, constraints, multipliers);
            plan = Plan.of(rules, fair.centers(), fair.assignment());
            solution = limits.isNone() ? fair : null;
        } else {
            int[] assignment = new int[problem.rowCount()];
            problem.assignByPrices(
                    centers,
                    solvesAllRows
                            ? FairAssignment.prices(problem, centers, constraints, multipliers)
                            : constraints.prices(multipliers),
                    assignment);
            plan = Plan.of(rules, centers, assignment);
        }

        return new Draft(
                haveOwnLimits ? atSuitableSites(rules, plan) : plan,
                solution,
                rules.meanWeight() * Math.max(0, layout.value()));
    }
}
