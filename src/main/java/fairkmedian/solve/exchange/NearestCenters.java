package fairkmedian.solve.exchange;

import fairkmedian.solve.parts.Plan;
import fairkmedian.support.run.Budget;
import java.util.Arrays;

/** Each row's nearest and second nearest center in a part, from which the cost of any swap follows. */
final class NearestCenters {
    private static final double WORK_PER_TRIAL = 60;
    private static final double WORK_PER_ROW = 0.8;
    private static final double WORK_PER_NEAR_ROW = 10;
    private static final double WORK_PER_SWAPPED_ROW = 5;

    private final PartCosts costs;
    private final Budget budget;
    private final int[] centers;
    private final boolean[] isCenter;

    // By row. A second center that does not exist costs more than any.
    private final int[] first;
    private final int[] second;
    private final double[] firstCosts;
    private final double[] secondCosts;

    /** What closing each center would add. */
    private final double[] losses;

    private final double[] trialLosses;
    private double cost;

    NearestCenters(PartCosts costs, Budget budget) {
        this.costs = costs;
        this.budget = budget;
        centers = costs.firstCenters();
        isCenter = new boolean[costs.candidateCount()];
        first = new int[costs.rowCount()];
        second = new int[first.length];
        firstCosts = new double[first.length];
        secondCosts = new double[first.length];
        losses = new double[centers.length];
        trialLosses = new double[centers.length];
        reset(costs.firstCenters());
    }

    int[] centers() {
        return centers.clone();
    }

    double cost() {
        return cost;
    }

    Plan toPlan() {
        return costs.toPlan(centers, first);
    }

    void reset(int[] newCenters) {
        Arrays.fill(isCenter, false);
        for (int cluster = 0; cluster < centers.length; cluster++) {
            centers[cluster] = newCenters[cluster];
            if (centers[cluster] != PartCosts.NO_CANDIDATE) {
                isCenter[centers[cluster]] = true;
            }
        }
        for (int row = 0; row < first.length; row++) {
            rank(row);
        }
        sumUp();
    }

    /** Makes the best swap that opens a candidate, if it adds less than the limit. */
    boolean swapIfBelow(int candidate, double limit) {
        if (isCenter[candidate]) {
            return false;
        }
        double change = tryOpening(costs.at(candidate));
        int closed = 0;
        for (int cluster = 1; cluster < centers.length; cluster++) {
            closed = trialLosses[cluster] < trialLosses[closed] ? cluster : closed;
        }
        if (change + trialLosses[closed] >= limit) {
            return false;
        }
        swap(closed, candidate);
        return true;
    }

    /** What opening a center with these costs adds. It also finds the losses that closing each other would then add. */
    private double tryOpening(double[] opened) {
        System.arraycopy(losses, 0, trialLosses, 0, losses.length);
        double change = 0;
        int near = 0;
        for (int row = 0; row < opened.length; row++) {
            if (opened[row] < secondCosts[row]) {
                double saved = opened[row] < firstCosts[row] ? opened[row] - firstCosts[row] : 0;
                change += saved;
                trialLosses[first[row]] += opened[row] - saved - secondCosts[row];
                near++;
            }
        }
        budget.spend(WORK_PER_TRIAL + WORK_PER_ROW * (opened.length + 2 * losses.length) + WORK_PER_NEAR_ROW * near);
        return change;
    }

    private void swap(int cluster, int candidate) {
        if (centers[cluster] != PartCosts.NO_CANDIDATE) {
            isCenter[centers[cluster]] = false;
        }
        centers[cluster] = candidate;
        isCenter[candidate] = true;
        double[] opened = costs.at(candidate);
        for (int row = 0; row < first.length; row++) {
            if (first[row] == cluster || second[row] == cluster) {
                rank(row);
            } else {
                consider(row, cluster, opened[row]);
            }
        }
        sumUp();
    }

    private void rank(int row) {
        firstCosts[row] = 2 * costs.penalty();
        secondCosts[row] = firstCosts[row];
        for (int cluster = 0; cluster < centers.length; cluster++) {
            if (centers[cluster] != PartCosts.NO_CANDIDATE) {
                consider(row, cluster, costs.at(centers[cluster])[row]);
            }
        }
        budget.spend(WORK_PER_SWAPPED_ROW * centers.length);
    }

    private void consider(int row, int cluster, double rowCost) {
        if (rowCost < firstCosts[row]) {
            second[row] = first[row];
            secondCosts[row] = firstCosts[row];
            first[row] = cluster;
            firstCosts[row] = rowCost;
        } else if (rowCost < secondCosts[row]) {
            second[row] = cluster;
            secondCosts[row] = rowCost;
        }
    }

    private void sumUp() {
        Arrays.fill(losses, 0);
        cost = 0;
        for (int row = 0; row < first.length; row++) {
            losses[first[row]] += secondCosts[row] - firstCosts[row];
            cost += firstCosts[row];
        }
        budget.spend(WORK_PER_SWAPPED_ROW * first.length);
    }
}
