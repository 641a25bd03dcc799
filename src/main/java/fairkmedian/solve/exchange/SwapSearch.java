package fairkmedian.solve.exchange;

import fairkmedian.solve.centers.SwapCosts;
import fairkmedian.solve.parts.Part;
import fairkmedian.solve.parts.PartSolver;
import fairkmedian.solve.parts.Plan;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;
import java.util.SplittableRandom;

/**
 * Simulated annealing on the centers of a part with no rules, where every row goes to its nearest center. A trial
 * opens one candidate and closes the center that is missed least, and takes one pass over the rows, as in FasterPAM
 * (Schubert and Rousseeuw).
 */
public final class SwapSearch implements PartSolver {
    /** A problem of at most so many rows is one part. */
    private static final int MOST_ROWS = 500;

    private static final int FEWEST_CLUSTERS = 4;

    /** With many features every cluster is a neighbour, so a part has this many unless they hold too many rows. */
    private static final int ENOUGH_CLUSTERS = 16;

    private static final double MOST_ROWS_OF_LARGE_CLUSTERS = 100_000;

    private static final int FEWEST_CANDIDATES = 12;
    private static final int MOST_CELLS = 3_000_000;

    /** The trials of each candidate in one annealing. */
    private static final int SWEEPS = 30;

    /** At first, a swap that adds this share of the part's scale is made one time in e. */
    private static final double FIRST_TEMPERATURE = 0.06;

    @Override
    public int clustersPerPart(double meanRows, SplittableRandom random) {
        return (int) Math.max(
                Math.ceil(MOST_ROWS / meanRows),
                Math.max(FEWEST_CLUSTERS, Math.min(ENOUGH_CLUSTERS, MOST_ROWS_OF_LARGE_CLUSTERS / meanRows)));
    }

    @Override
    public Plan solve(Part part, double heat, SplittableRandom random, Budget budget) {
        PartCosts costs =
                new PartCosts(part, Math.max(FEWEST_CANDIDATES, MOST_CELLS / part.rows().length), random, budget);
        int[] centers = costs.firstCenters();
        SwapCosts swaps = swapsAt(centers, costs, budget);
        int[] best = centers.clone();
        double least = swaps.cost();
        double hottest = FIRST_TEMPERATURE * costs.temperatureScale();
        double spentBefore = budget.spent();
        double work = budget.left();
        double done = 0;
        for (int sweep = 1; done < 1; sweep++) {
            double temperature = hottest * (1 - done);
            for (int candidate : Order.shuffled(costs.candidateCount(), random)) {
                double allowed = -temperature * StrictMath.log(1 - random.nextDouble());
                if (swapIfBelow(allowed, candidate, centers, swaps, costs)
                        && swaps.cost() < least - costs.tolerance()) {
                    best = centers.clone();
                    least = swaps.cost();
                }
            }
            done = Math.max((double) sweep / SWEEPS, work > 0 ? (budget.spent() - spentBefore) / work : 1);
        }
        swaps = swapsAt(best, costs, budget);
        for (int candidate = 0; candidate < costs.candidateCount(); candidate++) {
            swapIfBelow(-costs.tolerance(), candidate, best, swaps, costs);
        }
        return costs.toPlan(best, swaps.assignment());
    }

    private static SwapCosts swapsAt(int[] centers, PartCosts costs, Budget budget) {
        double[][] atCenters = new double[centers.length][];
        for (int cluster = 0; cluster < centers.length; cluster++) {
            atCenters[cluster] =
                    centers[cluster] == PartCosts.NO_CANDIDATE ? new double[0] : costs.at(centers[cluster]);
        }
        return new SwapCosts(atCenters, budget);
    }

    /** Makes the best swap that opens a candidate, if it adds less than the limit. */
    private static boolean swapIfBelow(double limit, int candidate, int[] centers, SwapCosts swaps, PartCosts costs) {
        for (int center : centers) {
            if (center == candidate) {
                return false;
            }
        }
        double change = swaps.tryOpening(costs.at(candidate));
        int closed = swaps.leastMissed();
        if (change + swaps.loss(closed) >= limit) {
            return false;
        }
        centers[closed] = candidate;
        swaps.swap(closed, costs.at(candidate));
        return true;
    }
}
