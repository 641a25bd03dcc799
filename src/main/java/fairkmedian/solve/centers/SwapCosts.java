package fairkmedian.solve.centers;

import fairkmedian.support.run.Budget;
import java.util.Arrays;

/**
 * What it would cost to swap a candidate for each center, for all centers in one pass over the points, as in FasterPAM
 * (Schubert and Rousseeuw). Every point goes to its cheapest center. Weights and prices are part of the costs.
 */
public final class SwapCosts {
    // In estimated nanoseconds.
    private static final double WORK_PER_TRIAL = 60;
    private static final double WORK_PER_NEAR_POINT = 10;
    private static final double WORK_PER_RANKING = 5;

    private final double[][] costs;
    private final Budget budget;

    // By point: its cheapest and next cheapest center. The second costs infinitely much while there is none.
    private final int[] first;
    private final int[] second;
    private final double[] firstCosts;
    private final double[] secondCosts;

    /** What closing each center would add, not counting points that have no other. */
    private final double[] losses;

    private final double[] trialLosses;
    private double cost;

    /** Takes the costs {@code [center][point]}. An empty array is a center that is not open. The first must be. */
    public SwapCosts(double[][] costs, Budget budget) {
        this.costs = costs.clone();
        this.budget = budget;
        first = new int[costs[0].length];
        second = new int[first.length];
        firstCosts = new double[first.length];
        secondCosts = new double[first.length];
        losses = new double[costs.length];
        trialLosses = new double[costs.length];
        for (int point = 0; point < first.length; point++) {
            rank(point);
        }
        sumUp();
    }

    public double cost() {
        return cost;
    }

    /** Each point's center. It is shared, and changed by the next swap. */
    public int[] assignment() {
        return first;
    }

    /** What opening a candidate with these costs adds, which is never positive. It also sets each {@link #loss}. */
    public double tryOpening(double[] opened) {
        System.arraycopy(losses, 0, trialLosses, 0, losses.length);
        double change = 0;
        int near = 0;
        for (int point = 0; point < opened.length; point++) {
            if (opened[point] < secondCosts[point]) {
                double saved = opened[point] < firstCosts[point] ? opened[point] - firstCosts[point] : 0;
                change += saved;
                trialLosses[first[point]] += opened[point] - saved - fallback(point);
                near++;
            }
        }
        budget.spend(WORK_PER_TRIAL + opened.length + losses.length + WORK_PER_NEAR_POINT * near);
        return change;
    }

    /** What closing a center adds, once the candidate that was last tried is open. */
    public double loss(int center) {
        return trialLosses[center];
    }

    /** The center with the least {@link #loss}. */
    public int leastMissed() {
        int best = 0;
        for (int center = 1; center < trialLosses.length; center++) {
            best = trialLosses[center] < trialLosses[best] ? center : best;
        }
        return best;
    }

    /** Puts a candidate with these costs in a center's place. The array is kept. */
    public void swap(int center, double[] opened) {
        costs[center] = opened;
        for (int point = 0; point < first.length; point++) {
            if (first[point] == center || second[point] == center) {
                rank(point);
            } else {
                consider(point, center);
            }
        }
        sumUp();
    }

    private double fallback(int point) {
        return secondCosts[point] < Double.POSITIVE_INFINITY ? secondCosts[point] : firstCosts[point];
    }

    private void rank(int point) {
        firstCosts[point] = Double.POSITIVE_INFINITY;
        secondCosts[point] = Double.POSITIVE_INFINITY;
        for (int center = 0; center < costs.length; center++) {
            if (costs[center].length > 0) {
                consider(point, center);
            }
        }
        budget.spend(WORK_PER_RANKING * costs.length);
    }

    private void consider(int point, int center) {
        double there = costs[center][point];
        if (there < firstCosts[point]) {
            second[point] = first[point];
            secondCosts[point] = firstCosts[point];
            first[point] = center;
            firstCosts[point] = there;
        } else if (there < secondCosts[point]) {
            second[point] = center;
            secondCosts[point] = there;
        }
    }

    private void sumUp() {
        Arrays.fill(losses, 0);
        cost = 0;
        for (int point = 0; point < first.length; point++) {
            losses[first[point]] += fallback(point) - firstCosts[point];
            cost += firstCosts[point];
        }
        budget.spend(WORK_PER_RANKING * first.length);
    }
}
