package fairkmedian.method.search;

import fairkmedian.metric.Coordinates;
import fairkmedian.metric.Points;
import fairkmedian.problem.Problem;
import fairkmedian.solve.assign.LinearConstraints;
import fairkmedian.solve.assign.WeightedPoints;
import fairkmedian.solve.centers.CenterSpace;
import fairkmedian.solve.centers.FacilitySpace;
import fairkmedian.solve.centers.FreeSpace;
import fairkmedian.solve.centers.Summary;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Progress;
import fairkmedian.support.run.Run;
import java.util.ArrayList;
import java.util.List;

/** Finds centers under the relaxed problem: explores on a summary of the rows, then refines the best on the rows. */
final class RelaxedSearch {
    /** With fewer rows per center, the step from a free center to a row is too long for free centers to be a guide. */
    private static final int ROWS_FOR_FREE_CENTERS = 40;

    /** Until the JIT has compiled the loops, a second thread only slows the first. This much work is done alone. */
    private static final double SOLO_WORK = 6e7;

    /** Fixed, and not the number of threads, so that the result does not depend on the machine. */
    private static final int CHAINS = 2;

    /** The step to the nearest rows costs one layout more than another, by up to about this share of the cost. */
    private static final double FINALIST_MARGIN = 0.002;

    private static final double PASSES_PER_TRIAL = 40;
    private static final int ROWS_FOR_THREADS = 15_000;
    private static final double FINAL_PRECISION = 4e-5;

    private final Problem problem;
    private final FacilitySpace onRows;
    private final StageBudgets allowance;
    private final Run run;
    private final Layout<Integer> start;
    private final Summary summary;
    private final FacilitySpace onSummary;
    private final double scale;

    RelaxedSearch(Problem problem, FacilitySpace onRows, List<Integer> centers, StageBudgets allowance, Run run) {
        this.problem = problem;
        this.onRows = onRows;
        this.allowance = allowance;
        this.run = run;
        start = Layout.unsolved(centers, LinearConstraints.allOpen(problem.fairness(), centers.size()));
        summary = Summary.of(
                problem.metric(), onRows.sample(), allowance.summarySize(), run.random(RandomStreams.SUMMARY));
        onSummary = FacilitySpace.within(problem, summary.sample());
        double[][] costs = new double[centers.size()][summary.sample().size()];
        for (int center = 0; center < costs.length; center++) {
            onSummary.distances(centers.get(center), costs[center], Budget.unlimited());
        }
        scale = new WeightedPoints(summary.sample().types(), summary.sample().weights()).typicalCost(costs);
    }

    /** The best layout found, with its rare groups pinned. */
    Layout<Integer> search() {
        Coordinates data = problem.metric().coordinates().orElse(null);
        boolean suitsFreeCenters = problem.firstFacility() == 0
                && problem.rowCount() >= ROWS_FOR_FREE_CENTERS * start.centers().size();
        List<Layout<Integer>> finalists = data != null && data.isEuclidean() && suitsFreeCenters
                ? throughFreeCenters(data.points())
                : explore(onSummary, start);
        return polish(refine(onRows, finalists, 0).get(0));
    }

    private List<Layout<Integer>> throughFreeCenters(Points data) {
        List<double[]> places = new ArrayList<>();
        for (int center : start.centers()) {
            places.add(FreeSpace.placeOf(data, center));
        }
        FreeSpace free = FreeSpace.of(data, onRows.sample());
        List<Layout<Integer>> onFacilities = new ArrayList<>();
        for (Layout<double[]> layout :
                refine(free, explore(free.summarised(summary), start.at(places)), FINALIST_MARGIN)) {
            List<Integer> facilities = new ArrayList<>();
            for (double[] place : layout.centers()) {
                facilities.add(onRows.closestTo(place, Budget.unlimited()));
            }
            onFacilities.add(layout.at(facilities));
        }
        return onFacilities;
    }

    private <C> List<Layout<C>> explore(CenterSpace<C> space, Layout<C> start) {
        run.progress().report(Exploration.STAGE, 0);
        if (allowance.coarse() <= 2 * SOLO_WORK) {
            return chain(space, start, allowance.coarse(), RandomStreams.SOLO, run.progress())
                    .layouts();
        }
        BestLayouts<C> shortlist = chain(space, start, SOLO_WORK, RandomStreams.SOLO, Progress.SILENT);
        Layout<C> warm = shortlist.best();
        double work = (allowance.coarse() - SOLO_WORK) / CHAINS;
        List<BestLayouts<C>> chains = run.map(CHAINS, number -> {
            Progress progress = number == 0 ? run.progress() : Progress.SILENT;
            return chain(space, warm, work, RandomStreams.FIRST_CHAIN + number, progress);
        });
        for (BestLayouts<C> found : chains) {
            for (Layout<C> layout : found.layouts()) {
                shortlist.offer(layout);
            }
        }
        return shortlist.layouts();
    }

    private <C> BestLayouts<C> chain(
            CenterSpace<C> space, Layout<C> start, double work, int stream, Progress progress) {
        Budget budget = new Budget(work);
        Descent<C> descent = new Descent<>(space, start, scale, budget);
        return new Exploration<>(descent, run.random(stream), budget)
                .from(descent.from(start, Exploration.PRECISION), allowance, progress);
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
        return new Descent<>(space, start, scale, Budget.unlimited()).from(start, FINAL_PRECISION, toBeat);
    }

    /** Explores on the rows themselves, where there are few enough. It matters most with many features. */
    private Layout<Integer> polish(Layout<Integer> layout) {
        double roughTrial =
                PASSES_PER_TRIAL * onRows.sample().size() * layout.centers().size();
        return allowance.fine() < roughTrial
                ? layout
                : chain(onRows, layout, allowance.fine(), RandomStreams.POLISH, Progress.SILENT)
                        .best();
    }
}
