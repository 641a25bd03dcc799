package fairkmedian.method.search;

import fairkmedian.problem.Centroids;
import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Solution;
import fairkmedian.problem.Spread;
import fairkmedian.solve.assign.DenseLimits;
import fairkmedian.solve.assign.FairAssignment;
import fairkmedian.solve.assign.LinearConstraints;
import fairkmedian.solve.centers.FacilitySpace;
import fairkmedian.solve.centers.Sample;
import fairkmedian.solve.exchange.Splitting;
import fairkmedian.solve.feasible.Dealing;
import fairkmedian.solve.parts.Cluster;
import fairkmedian.solve.parts.ClusterRules;
import fairkmedian.solve.parts.Plan;
import fairkmedian.solve.parts.Pricing;
import fairkmedian.solve.zones.Growth;
import fairkmedian.support.arrays.Order;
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

    /** A centroid is named after the nearest of so many of its rows. */
    private static final int NAMING_ROWS = 2000;

    private static final long BYTES_PER_ARC = 32;

    /** Takes centers to start from, which may be too few or none. */
    static Draft of(ClusterRules rules, int[] knownCenters, Run run) {
        Problem problem = rules.problem();
        if (problem.objective() instanceof Spread) {
            return new Draft(Dealing.plan(rules), null, 0);
        }
        int k = problem.usableCenters();
        // Where shares alone are bounded, halving large clusters finds better small ones than rounding does.
        boolean halvesFreely = !problem.isPlain() && problem.mayMerge() && run.takes(Step.SPLITTING);
        int relaxedK = relaxedClusters(problem.rowCount(), k, problem.groups().typeCount(), halvesFreely);
        if (problem.links().current().areLimited()
                || (relaxedK < k
                        && (problem.links().borders().exist()
                                || problem.metric().forbidsPairs()))) {
            return new Draft(
                    around(
                            rules,
                            FirstCenters.of(problem, knownCenters, run),
                            new double[k][problem.groups().typeCount()]),
                    null,
                    0);
        }
        if (relaxedK == k) {
            return relaxed(rules, knownCenters, run);
        }
        Plan coarse = relaxed(
                        new ClusterRules(problem.with(problem.fairness().withLimits(SizeLimits.NONE))
                                .withClusters(relaxedK)),
                        new int[0],
                        run)
                .plan();
        run.progress().report("Splitting the clusters", 0);
        return new Draft(
                atSuitableSites(rules, Splitting.grow(rules, coarse, run.random(RandomStreams.SPLITTING))), null, 0);
    }

    /** The share by which a plan costs more than the relaxed problem; 1 if that is unknown. */
    double wasteOf(Plan other) {
        return relaxedCost > 0 ? Math.max(0, other.cost() / relaxedCost - 1) : 1;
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
        for (int center : FirstCenters.of(problem, knownCenters, run)) {
            first.add(center);
        }
        Sample rows = Sample.of(problem.groups(), first.size(), run.random(RandomStreams.SAMPLE));

        RelaxedSearch search = new RelaxedSearch(problem, FacilitySpace.of(problem, rows), first, run);
        if (problem.objective() instanceof Centroids) {
            return atCentroids(rules, search.centroids(), run);
        }
        Layout<Integer> layout = search.search();
        run.progress().report("Assigning the rows", 0);
        return rounded(rules, layout);
    }

    /** Rounds at the layout's places. Each cluster then goes by the name of the free facility that is nearest to it. */
    private static Draft atCentroids(ClusterRules rules, Layout<double[]> layout, Run run) {
        run.progress().report("Assigning the rows", 0);
        Problem problem = rules.problem();
        int features = layout.centers().get(0).length - 1;
        Problem fixed = problem.at(layout.centers().stream()
                .map(place -> Arrays.copyOf(place, features))
                .toArray(double[][]::new));
        Draft atPlaces = rounded(
                new ClusterRules(fixed),
                layout.at(Arrays.stream(fixed.facilities()).boxed().toList()));
        List<Cluster> used = atPlaces.plan().inUse();
        int[] centers = new int[used.size()];
        for (int cluster = 0; cluster < centers.length; cluster++) {
            int[] rows = used.get(cluster).rows();
            double[] distances = new double[Math.min(rows.length, NAMING_ROWS)];
            fixed.metric()
                    .targets(Arrays.copyOf(rows, distances.length))
                    .distancesFrom(used.get(cluster).center(), distances);
            centers[cluster] =
                    ((Centroids) problem.objective()).firstPointOf(rows[Order.least(distances, distances.length, 1)[0]])
                            + problem.firstFacility();
        }
        int[] assignment = atPlaces.plan().assignment(problem.rowCount());
        Solution priced = atPlaces.solution();
        return new Draft(
                Plan.of(rules, centers, assignment),
                priced == null ? null : new Solution(problem, centers, assignment, priced.prices()),
                atPlaces.relaxedCost());
    }

    /** Zones grow from the centers. Otherwise each row goes where its distance plus its type's price is least. */
    private static Plan around(ClusterRules rules, int[] centers, double[][] prices) {
        Problem problem = rules.problem();
        if (problem.links().borders().exist()) {
            return Plan.of(rules, centers, Growth.zones(problem, centers));
        }
        int[] assignment = new int[problem.rowCount()];
        problem.assignByPrices(centers, prices, assignment);
        return Plan.of(rules, centers, assignment);
    }

    private static Draft rounded(ClusterRules rules, Layout<Integer> layout) {
        Problem problem = rules.problem();
        SizeLimits limits = problem.fairness().limits();
        int[] placed = new int[layout.centers().size()];
        for (int cluster = 0; cluster < placed.length; cluster++) {
            placed[cluster] = layout.centers().get(cluster);
        }
        int[] centers = Arrays.copyOf(SiteChoice.adjust(problem, placed), placed.length);
        LinearConstraints constraints = layout.constraints();
        double[][] multipliers = layout.copyOfMultipliers();
        boolean solvesAllRows = DenseLimits.holdsDistances(problem.rowCount(), centers.length);
        if (problem.isPlain()) {
            int[] nearest = new int[problem.rowCount()];
            problem.assignByPrices(
                    centers, new double[centers.length][problem.groups().typeCount()], nearest);
            Plan plain = Plan.of(rules, centers, nearest);
            return new Draft(
                    plain, plain.isAllowed() ? Pricing.withoutEmpty(problem, centers, nearest) : null, plain.cost());
        }
        Solution solution = null;
        Plan plan;
        if (solvesAllRows
                && problem.groups().areUnits()
                && !problem.metric().forbidsPairs()
                && !problem.links().borders().exist()) {
            // The rounding keeps the shares exactly, and the sizes to within a few rows.
            Problem unlimited =
                    new Problem(problem.metric(), problem.fairness().withLimits(SizeLimits.NONE), problem.k());
            Solution fair = FairAssignment.solve(unlimited, centers, constraints, multipliers);
            plan = Plan.of(rules, fair.centers(), fair.assignment());
            solution = problem.mayMerge() ? fair : null;
        } else {
            plan = around(rules, centers, constraints.prices(multipliers));
        }

        return new Draft(
                limits.differBySite() ? atSuitableSites(rules, plan) : plan,
                solution,
                rules.meanWeight() * Math.max(0, layout.value()));
    }
}
