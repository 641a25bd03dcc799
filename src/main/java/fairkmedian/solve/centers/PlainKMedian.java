package fairkmedian.solve.centers;

import fairkmedian.problem.Problem;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Progress;
import fairkmedian.support.run.Run;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * k-median with no fairness: single-swap local search on a {@link Summary} of the rows, then medoid steps on the rows
 * themselves. Small data is its own summary.
 */
public final class PlainKMedian {
    private static final String STAGE = "Plain k-median";
    private static final int RANDOM_STREAM = -1;
    private static final int LEAST_POINTS = 400;
    private static final int POINTS_PER_CENTER = 12;
    private static final int ROWS_PER_POINT = 40;
    private static final int MOST_CANDIDATES = 4000;
    private static final int MEDOID_ROUNDS = 4;

    /** A swap must gain this share of what opening its candidate gains, so that rounding cannot cause a cycle. */
    private static final double LEAST_GAIN = 1e-6;

    private static final double[] NO_PRICE = {0};
    private static final int MOST_SWEEPS = 50;

    private final Problem problem;
    private final SplittableRandom random;
    private final Budget budget = Budget.unlimited();

    private PlainKMedian(Problem problem, SplittableRandom random) {
        this.problem = problem;
        this.random = random;
    }

    /** The problem's bounds are ignored. There are fewer than k centers only if more would serve nobody. */
    public static int[] centers(Problem problem, Run run) {
        return new PlainKMedian(problem, run.random(RANDOM_STREAM)).centers(run.progress());
    }

    private int[] centers(Progress progress) {
        progress.report(STAGE, 0);
        Sample rows = Sample.of(problem.withoutBounds().groups(), problem.k(), random);
        int size = Math.max(Math.max(LEAST_POINTS, POINTS_PER_CENTER * problem.k()), rows.size() / ROWS_PER_POINT);
        FacilitySpace coarse = FacilitySpace.within(
                problem, Summary.of(problem.metric(), rows, size, random).sample());
        int[] centers = swapToLocalOptimum(coarse);

        // Centroids leave their rows at once, so the medoids would be found for nothing.
        if (coarse.sample().size() < size || !problem.objective().hasCenters()) {
            return centers;
        }
        FacilitySpace fine = FacilitySpace.of(problem, rows);
        for (int round = 0; round < MEDOID_ROUNDS; round++) {
            progress.report(STAGE, (round + 1.0) / (MEDOID_ROUNDS + 1));
            int[] medoids = distinct(fine.medoids(centers, budget));
            if (Arrays.equals(medoids, centers)) {
                break;
            }
            centers = medoids;
        }
        return centers;
    }

    private int[] swapToLocalOptimum(FacilitySpace space) {
        int[] candidates = candidates(space);
        int k = Math.min(problem.k(), candidates.length);
        int[] centers = Arrays.copyOf(candidates, k);
        double[][] costs = new double[k][space.sample().size()];
        for (int center = 0; center < k; center++) {
            space.distances(centers[center], costs[center], budget);
            space.sample().weigh(costs[center], NO_PRICE);
        }
        SwapCosts swaps = new SwapCosts(costs, budget);
        double[] distances = new double[space.sample().size()];
        int sinceSwap = 0;
        for (int turn = k; sinceSwap < candidates.length && turn < MOST_SWEEPS * candidates.length; turn++) {
            int candidate = candidates[turn % candidates.length];
            space.distances(candidate, distances, budget);
            double saved = -swaps.tryOpening(space.sample().weigh(distances, NO_PRICE));
            int closed = swaps.leastMissed();
            sinceSwap++;
            if (swaps.loss(closed) < saved * (1 - LEAST_GAIN) - LEAST_GAIN * LEAST_GAIN * swaps.cost()) {
                centers[closed] = candidate;
                swaps.swap(closed, distances.clone());
                sinceSwap = 0;
            }
        }
        return distinct(centers);
    }

    /** The space's facilities in random order, or if there are too many, one near each point. */
    private int[] candidates(FacilitySpace space) {
        int[] candidates = space.pool().clone();
        if (candidates.length > Math.max(MOST_CANDIDATES, space.sample().size())) {
            candidates = new int[space.sample().size()];
            for (int point = 0; point < candidates.length; point++) {
                candidates[point] = space.closestTo(space.sample().rows()[point], budget);
            }
            candidates = distinct(candidates);
        }
        for (int i = candidates.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            int swapped = candidates[other];
            candidates[other] = candidates[i];
            candidates[i] = swapped;
        }
        return candidates;
    }

    private static int[] distinct(int[] facilities) {
        int[] sorted = facilities.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (int facility : sorted) {
            if (count == 0 || sorted[count - 1] != facility) {
                sorted[count++] = facility;
            }
        }
        return Arrays.copyOf(sorted, count);
    }
}
