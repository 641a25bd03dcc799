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
import fairkmedian.solve.parts.Cluster;
import fairkmedian.solve.parts.ClusterRules;
import fairkmedian.solve.parts.Plan;
import fairkmedian.solve.parts.Pricing;
import fairkmedian.support.run.Run;
import fairkmedian.support.run.Step;
import java.util.ArrayList;
import java.util.Arrays;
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

    // The clusters of a draft that is then split.
    private static final int FEWEST_COARSE = 25;
    private static final int MOST_COARSE = 100;
    private static final int ROWS_PER_COARSE = 100;

    /** More clusters than a coarse draft has are relaxed only up to so many pairs of a row and a center. */
    private static final double MOST_CELLS = 2e6;

    private static final long BYTES_PER_ARC = 32;

    /** Takes centers to start from, which may be too few or none. */
    static Draft of(ClusterRules rules, int[] knownCenters, Run run) {
        Problem problem = rules.problem();
        int k = problem.usableCenters();
        // Where shares alone are bounded, halving large clusters finds better small ones than rounding does.
        boolean halvesFreely = !problem.isPlain() && problem.mayMerge() && run.takes(Step.SPLITTING);
        int relaxedK = relaxedClusters(problem.rowCount(), k, problem.groups().typeCount(), halvesFreely);
        if (relaxedK == k) {
            return relaxed(rules, knownCenters, run);
        }
        Plan coarse = problem.metric().forbidsPairs()
                ? Plan.of(rules, new int[] {problem.firstFacility()}, new int[problem.rowCount()])
                : relaxed(
                                new ClusterRules(new Problem(
                                        problem.metric(), problem.fairness().withLimits(SizeLimits.NONE), relaxedK)),
                                new int[0],
                                run)
                        .plan();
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

    /** The clusters of the relaxed problem. It is dense in their number, so that has a limit. */
    private static int relaxedClusters(int rows, int k, int types, boolean halvesFreely) {
        int affordable = DenseLimits.mostClusters(types);
        boolean takesAll = !halvesFreely && k <= affordable && (k <= MOST_COARSE || (double) rows * k < MOST_CELLS);
        return takesAll
                ? k
                : Math.min(
                        Math.min(k, affordable),
                        Math.min(MOST_COARSE, Math.max(FEWEST_COARSE, rows / ROWS_PER_COARSE)));
    }

    /** About the most memory that a draft takes: distances of all rows or of two samples, and the flows' arcs. */
    static long bytes(int rows, int k, int types) {
        long dense = relaxedClusters(rows, k, types, false);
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
        if (problem.fairness().limits().differBySite()) {
            int[] adjusted = SiteChoice.adjust(
                    problem, first.stream().mapToInt(center -> center).toArray());
            first = new ArrayList<>(Arrays.stream(adjusted).boxed().toList());
        }
        Sample rows = Sample.of(problem.groups(), first.size(), run.random(RandomStreams.SAMPLE));

        Layout<Integer> layout = new RelaxedSearch(problem, FacilitySpace.of(problem, rows), first, run).search();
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
        LinearConstraints constraints = layout.constraints();
        double[][] multipliers = layout.copyOfMultipliers();
        boolean solvesAllRows = DenseLimits.holdsDistances(problem.rowCount(), centers.length);
        if (problem.isPlain()) {
            int[] nearest = new int[problem.rowCount()];
            problem.assignByPrices(
                    centers, new double[centers.length][problem.groups().typeCount()], nearest);
            Plan plain = Plan.of(rules, centers, nearest);
            return new Draft(plain, Pricing.withoutEmpty(problem, centers, nearest), plain.cost());
        }
        Solution solution = null;
        Plan plan;
        if (solvesAllRows
                && problem.groups().weights().areAllOne()
                && !problem.metric().forbidsPairs()) {
            // The rounding keeps the shares exactly, and the sizes to within a few rows.
            Problem unlimited =
                    new Problem(problem.metric(), problem.fairness().withLimits(SizeLimits.NONE), problem.k());
            Solution fair = FairAssignment.solve(unlimited, centers, constraints, multipliers);
            plan = Plan.of(rules, fair.centers(), fair.assignment());
            solution = limits.isNone() ? fair : null;
        } else {
            int[] assignment = new int[problem.rowCount()];
            problem.assignByPrices(centers, constraints.prices(multipliers), assignment);
            plan = Plan.of(rules, centers, assignment);
        }

        return new Draft(
                limits.differBySite() ? atSuitableSites(rules, plan) : plan,
                solution,
                rules.meanWeight() * Math.max(0, layout.value()));
    }
}
