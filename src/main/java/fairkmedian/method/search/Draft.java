package fairkmedian.method.search;

import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Solution;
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
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Run;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The plan that the search by parts starts from. Large clusters come straight from the relaxed problem. Small ones come
 * from splitting a few large ones.
 *
 * @param solution the same clusters with their prices, if they came out allowed
 * @param waste the share by which the plan's cost is above the relaxed problem's, or 1 if that is not known
 */
record Draft(Plan plan, @Nullable Solution solution, double waste) {
    /** The relaxed problem knows little of clusters with fewer rows. */
    private static final double ROWS_OF_LARGE_CLUSTER = 100;

    private static final int MOST_RELAXED_CLUSTERS = 100;

    /** Its tables have an entry for each type and pair of clusters. */
    private static final double MOST_ARCS = 2e6;

    private static final long BYTES_PER_ARC = 32;

    /** The relaxed problem gives this many clusters, however small. */
    private static final int COARSE_CLUSTERS = 25;

    /** Coarse clusters get this share of the effort, as splitting blurs their finer points. */
    private static final double COARSE_EFFORT = 0.3;

    /** The most distances from rows to centers that are held at once: 800 MB. */
    private static final double MOST_CELLS = 1e8;

    /** Takes centers to start from, which may be too few or none. */
    static Draft of(ClusterRules rules, int[] knownCenters, Run run) {
        Problem problem = rules.problem();
        int k = problem.usableCenters();
        int relaxedK = relaxedClusters(problem.rowCount(), k, problem.groups().typeCount());
        Plan coarse;
        if (problem.metric().forbidsPairs() || (problem.isPlain() && problem.rowCount() <= SwapSearch.MOST_ROWS)) {
            // The relaxed problem cannot tell a forbidden pair from a long way, and small plain problems do not need
            // it.
            coarse = Plan.of(rules, new int[] {problem.firstFacility()}, new int[problem.rowCount()]);
        } else if (relaxedK == k) {
            return relaxed(rules, knownCenters, run).withRequiredSites(rules);
        } else {
            Run quick = new Run(run.seed(), COARSE_EFFORT * run.effort(), run.threads(), run.progress());
            coarse = relaxed(new ClusterRules(Splitting.withRoomToSplit(problem, relaxedK)), new int[0], quick)
                    .plan();
        }
        run.progress().report("Splitting the clusters", 0);
        return new Draft(Splitting.grow(rules, coarse, run.random(RandomStreams.SPLITTING)), null, 1)
                .withRequiredSites(rules);
    }

    /** The clusters of the relaxed problem. It is dense in their number, so that has a limit. */
    private static int relaxedClusters(int rows, int k, int types) {
        double affordable = Math.min(MOST_RELAXED_CLUSTERS, Math.sqrt(MOST_ARCS / types));
        return (int) Math.min(k, Math.min(affordable, Math.max(COARSE_CLUSTERS, rows / ROWS_OF_LARGE_CLUSTER)));
    }

    /** About the most memory that a draft takes: distances of all rows or of two samples, and the flows' arcs. */
    static long bytes(int rows, int k, int types) {
        long dense = relaxedClusters(rows, k, types);
        long ofSamples = 2 * dense * Math.min(rows, Sample.enoughRows((int) dense));
        return Double.BYTES * Math.max(ofSamples, rows * dense <= MOST_CELLS ? rows * dense : 0)
                + BYTES_PER_ARC * dense * dense * types;
    }

    private static Draft relaxed(ClusterRules rules, int[] knownCenters, Run run) {
        Problem problem = rules.problem();
        List<Integer> first = new ArrayList<>();
        for (int[] centers :
                new int[][] {knownCenters, PlainKMedian.solve(problem, run).centers()}) {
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
        int[] centers = new int[layout.centers().size()];
        int[] facilities = new int[centers.length];
        for (int cluster = 0; cluster < centers.length; cluster++) {
            centers[cluster] = layout.centers().get(cluster);
            facilities[cluster] = centers[cluster] - problem.firstFacility();
        }
        LinearConstraints constraints = limits.capacities().length == 0
                ? layout.constraints()
                : LinearConstraints.atFacilities(problem.fairness(), facilities);
        double[][] multipliers =
                limits.capacities().length == 0 ? layout.copyOfMultipliers() : constraints.zeroMultipliers();
        boolean solvesAllRows = !problem.isPlain() && (double) problem.rowCount() * centers.length <= MOST_CELLS;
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
            plan = Plan.of(rules, centers, mergingTwins(centers, assignment));
        }
        double meanPeople =
                rules.meanWeight() * problem.groups().weights().unit().doubleValue();
        return new Draft(
                plan,
                solution,
                plan.isAllowed() && plan.cost() > 0 ? plan.cost() / meanPeople / layout.value() - 1 : 1);
    }

    /** Two centers can end on the same facility. */
    private static int[] mergingTwins(int[] centers, int[] assignment) {
        int[] firstTwin = new int[centers.length];
        for (int cluster = 0; cluster < centers.length; cluster++) {
            while (centers[firstTwin[cluster]] != centers[cluster]) {
                firstTwin[cluster]++;
            }
        }
        for (int row = 0; row < assignment.length; row++) {
            assignment[row] = firstTwin[assignment[row]];
        }
        return assignment;
    }

    /**
     * Each required facility that is closed takes a spare cluster, or else the one that loses least by moving there.
     */
    private Draft withRequiredSites(ClusterRules rules) {
        List<Cluster> clusters = new ArrayList<>(plan.clusters());
        BitSet open = plan.centers();
        for (int facility : rules.problem().fairness().limits().required()) {
            int center = rules.problem().firstFacility() + facility;
            if (open.get(center)) {
                continue;
            }
            double[] losses = new double[clusters.size()];
            for (int slot = 0; slot < losses.length; slot++) {
                Cluster cluster = clusters.get(slot);
                Run.checkpoint();
                losses[slot] = rules.isRequired(cluster.center())
                        ? Double.POSITIVE_INFINITY
                        : rules.cluster(center, cluster.rows()).cost() - cluster.cost();
            }
            int slot = Order.least(losses, losses.length, 1)[0];
            clusters.set(slot, rules.cluster(center, clusters.get(slot).rows()));
        }
        return new Draft(new Plan(clusters), solution, waste);
    }
}
