package fairkmedian.solve.centers;

import fairkmedian.support.run.Budget;
import java.util.SplittableRandom;

/**
 * What it would cost to swap a candidate for each center, for all centers in one pass over the points, as in FasterPAM
 * (Schubert and Rousseeuw). Points choose by distance plus price, and the prices are held still.
 */
public final class SwapCosts {
    // In estimated nanoseconds for each point.
    private static final double WORK_TO_RANK = 5;
    private static final double WORK_PER_CENTER = 1.5;
    private static final double WORK_FOR_ODDS = 2;
    private static final double WORK_PER_DRAW = 0.5;
    private static final double WORK_PER_CANDIDATE = 2.5;
    private static final double WORK_TO_UPDATE = 6;

    private final Sample sample;
    private final double[][] costs;
    private final double[][] prices;
    private final Budget budget;

    // Each point's best and second best center, and their distances plus prices.
    private final int[] first;
    private final int[] second;
    private final double[] firstValues;
    private final double[] secondValues;

    /** Takes the distances {@code [center][point]} and the prices {@code [center][type]}, and reads them in place. */
    public SwapCosts(Sample sample, double[][] costs, double[][] prices, Budget budget) {
        this.sample = sample;
        this.costs = costs;
        this.prices = prices;
        this.budget = budget;
        first = new int[sample.size()];
        second = new int[sample.size()];
        firstValues = new double[sample.size()];
        secondValues = new double[sample.size()];
        for (int point = 0; point < first.length; point++) {
            rank(point);
        }
        budget.spend(first.length * (WORK_TO_RANK + WORK_PER_CENTER * costs.length));
    }

    public int centerOf(int point) {
        return first[point];
    }

    /** Draws points, each with odds in proportion to what it pays to reach its center. */
    public int[] drawCostlyPoints(int count, SplittableRandom random) {
        double[] odds = new double[first.length];
        double total = 0;
        for (int point = 0; point < odds.length; point++) {
            odds[point] = sample.weights()[point] * costs[first[point]][point];
            total += odds[point];
        }
        int[] drawn = new int[count];
        for (int i = 0; i < count; i++) {
            drawn[i] = WeightedDraw.draw(odds, total, random);
        }
        budget.spend(odds.length * (WORK_FOR_ODDS + WORK_PER_DRAW * count));
        return drawn;
    }

    /**
     * The changes in cost from opening a candidate with these distances and prices: at each center's position, what
     * closing that center then adds, and last, what the opening itself adds, which is never positive.
     */
    public double[] changes(double[] distances, double[] candidatePrices) {
        double[] changes = new double[costs.length + 1];
        int[] types = sample.types();
        double[] weights = sample.weights();
        double opening = 0;
        for (int point = 0; point < first.length; point++) {
            double value = distances[point] + candidatePrices[types[point]];
            if (value < firstValues[point]) {
                opening += weights[point] * (value - firstValues[point]);
            } else {
                double fallback = value < secondValues[point] ? value : secondValues[point];
                changes[first[point]] += weights[point] * (fallback - firstValues[point]);
            }
        }
        changes[costs.length] = opening;
        budget.spend(WORK_PER_CANDIDATE * first.length);
        return changes;
    }

    /** Takes note that one center's distances have been overwritten. */
    void centerChanged(int center) {
        for (int point = 0; point < first.length; point++) {
            if (first[point] == center || second[point] == center) {
                rank(point);
            } else {
                consider(point, center);
            }
        }
        budget.spend(WORK_TO_UPDATE * first.length);
    }

    private void rank(int point) {
        firstValues[point] = Double.POSITIVE_INFINITY;
        secondValues[point] = Double.POSITIVE_INFINITY;
        for (int center = 0; center < costs.length; center++) {
            consider(point, center);
        }
    }

    private void consider(int point, int center) {
        double value = costs[center][point] + prices[center][sample.types()[point]];
        if (value < firstValues[point]) {
            second[point] = first[point];
            secondValues[point] = firstValues[point];
            first[point] = center;
            firstValues[point] = value;
        } else if (value < secondValues[point]) {
            second[point] = center;
            secondValues[point] = value;
        }
    }
}
