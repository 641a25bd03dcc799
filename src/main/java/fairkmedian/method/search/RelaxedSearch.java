package fairkmedian.method.search;

import fairkmedian.metric.Coordinates;
import fairkmedian.metric.Points;
import fairkmedian.metric.SquaredMetric;
import fairkmedian.problem.Problem;
import fairkmedian.solve.assign.LinearConstraints;
import fairkmedian.solve.assign.WeightedPoints;
import fairkmedian.solve.centers.CenterSpace;
import fairkmedian.solve.centers.FacilitySpace;
import fairkmedian.solve.centers.FreeSpace;
import fairkmedian.solve.centers.Summary;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Pace;
import fairkmedian.support.run.Run;
import fairkmedian.support.run.Step;
import java.util.ArrayList;
import java.util.List;

/** Finds centers under the relaxed problem: explores on a summary of the rows, then refines the best on the rows. */
final class RelaxedSearch {
    /** With fewer rows per center, the step from a free center to a row is too long for free centers to be a guide. */
    private static final int ROWS_FOR_FREE_CENTERS = 40;

    /** The step to the nearest rows costs one layout more than another, by up to about this share of the cost. */
    private static final double FINALIST_MARGIN = 0.002;

    // The size of the summary.
    private static final int LEAST_POINTS = 700;
    private static final int POINTS_PER_CENTER = 36;
    private static final int ROWS_PER_POINT = 20;

    private static final int ROWS_FOR_THREADS = 15_000;
    private static final double FINEST = 1e-4;
    private static final double ROUGHNESS = 3;

    /** The finalists' precision, as a share of the exploration's. */
    private static final double REFINING = 0.4;

    private final Problem problem;
    private final FacilitySpace onRows;

    private final Run run;
    private final Layout<Integer> start;
    private final Summary summary;
    private final FacilitySpace onSummary;
    private final double scale;

    RelaxedSearch(Problem problem, FacilitySpace onRows, List<Integer> centers, Run run) {
        this.problem = problem;
        this.onRows = onRows;

        this.run = run;
        LinearConstraints constraints = problem.fairness().limits().differBySite()
                ? LinearConstraints.atCenters(
                                problem,
                                centers.stream().mapToInt(center -> center).toArray())
                        .holding(problem.rowCount())
                : LinearConstraints.allOpen(problem.fairness(), centers.size());
        start = Layout.unsolved(centers, constraints.yieldingUnder(problem.metric()));
        summary = Summary.of(
                problem.metric(),
                onRows.sample(),
                problem.metric().forbidsPairs()
                        ? onRows.sample().size()
                        : summarySize(onRows.sample().size(), centers.size(), run.effort()),
                run.random(RandomStreams.SUMMARY));
        onSummary = FacilitySpace.within(problem, summary.sample());
        double[][] costs = new double[centers.size()][summary.sample().size()];
        for (int center = 0; center < costs.length; center++) {
            onSummary.distances(centers.get(center), costs[center], Budget.unlimited());
        }
        scale = new WeightedPoints(summary.sample().types(), summary.sample().weights())
                .typicalCost(costs, problem.metric().forbiddenDistance());
    }

    /** As a share of the cost. Small clusters are reshaped by the parts anyway, so rough prices do for them. */
    private double precision() {
        double perRow = (double) start.centers().size() / problem.rowCount();
        return problem.sitesDiffer() ? FINEST : Math.max(FINEST, ROUGHNESS * perRow * perRow);
    }

    private static int summarySize(int rows, int k, double effort) {
        return (int) (Math.max(Math.max(LEAST_POINTS, POINTS_PER_CENTER * k), rows / ROWS_PER_POINT)
                * Math.sqrt(Math.max(1, effort)));
    }

    /** The best layout found. */
    Layout<Integer> search() {
        Coordinates data = problem.metric().coordinates().orElse(null);
        boolean suitsFreeCenters = problem.firstFacility() == 0
                && problem.rowCount() >= ROWS_FOR_FREE_CENTERS * start.centers().size();
        List<Layout<Integer>> finalists = data != null
                        && data.isEuclidean()
                        && suitsFreeCenters
                        && !problem.metric().forbidsPairs()
                        && !(problem.metric() instanceof SquaredMetric)
                        && run.takes(Step.FREE_CENTERS)
                ? throughFreeCenters(data.points())
                : explore(onSummary, start);
        return refine(onRows, finalists, 0).get(0);
    }

    /** The best layout of centroids found. */
    Layout<double[]> centroids() {
        return freeLayouts(problem.metric().coordinates().orElseThrow().points(), true)
                .get(0);
    }

    private List<Layout<double[]>> freeLayouts(Points data, boolean isSquared) {
        List<double[]> places = new ArrayList<>();
        for (int center : start.centers()) {
            places.add(FreeSpace.placeOf(data, center));
        }
        FreeSpace free = FreeSpace.of(data, onRows.sample(), isSquared);
        return refine(free, explore(free.summarised(summary), start.at(places)), isSquared ? 0 : FINALIST_MARGIN);
    }

    private List<Layout<Integer>> throughFreeCenters(Points data) {
        List<Layout<Integer>> onFacilities = new ArrayList<>();
        for (Layout<double[]> layout : freeLayouts(data, false)) {
            List<Integer> facilities = new ArrayList<>();
            for (double[] place : layout.centers()) {
                facilities.add(onRows.closestTo(place, Budget.unlimited()));
            }
            onFacilities.add(layout.at(facilities));
        }
        return onFacilities;
    }

    private <C> List<Layout<C>> explore(CenterSpace<C> space, Layout<C> start) {
        Budget budget = Budget.unlimited();
        Descent<C> descent = new Descent<>(space, start, scale, budget);
        Pace pace = run.takes(Step.EXPLORATION)
                        && problem.facilityCount() > start.centers().size()
                ? Paces.exploring(
                        problem, onRows.sample().size(), start.centers().size(), run.effort())
                : Pace.fixed(0, 1);
        return new Exploration<>(descent, run.random(RandomStreams.EXPLORATION), budget)
                .from(start, precision(), pace, run.progress());
    }

    /** Descends from each layout on the rows, and returns those within a margin of the best, cheapest first. */
    private <C> List<Layout<C>> refine(CenterSpace<C> space, List<Layout<C>> layouts, double margin) {
        run.progress().report("Refining the centers", 0);
        Layout<C> first = refined(space, layouts.get(0), Double.POSITIVE_INFINITY);
        // The others need only be followed while they may come close to the first.
        double toBeat = first.value() * (1 + margin);
        Run threads = space.sample().size() < ROWS_FOR_THREADS ? run.onOneThread() : run;
        BestLayouts<C> shortlist = new BestLayouts<>(layouts.size(), first);
        for (Layout<C> other : threads.map(layouts.size() - 1, i -> refined(space, layouts.get(i + 1), toBeat))) {
            shortlist.offer(other);
        }
        return shortlist.within(margin);
    }

    private <C> Layout<C> refined(CenterSpace<C> space, Layout<C> start, double toBeat) {
        return new Descent<>(space, start, scale, Budget.unlimited()).from(start, REFINING * precision(), toBeat);
    }
}
