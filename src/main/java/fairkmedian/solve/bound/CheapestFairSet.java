package fairkmedian.solve.bound;

import fairkmedian.support.run.Run;

/**
 * The cheapest set of rows that keeps one attribute's bounds, under costs of either sign. It may be empty.
 *
 * <p>The set takes each group's cheapest rows, so only the counts are open. For one size they are found greedily from
 * those of the size before. Sizes are tried upwards until no larger one can be cheaper.
 */
final class CheapestFairSet {
    private static final int SIZES_PER_STOP_TEST = 16;

    private final AttributeGroups attribute;
    private final AscendingCosts[] costs;
    private final int[] fewest;
    private final int[] most;
    private final int[] counts;
    private final int[] bestCounts;
    private int taken;
    private int sizesTried;
    private double bestCost;

    CheapestFairSet(AttributeGroups attribute, AscendingCosts[] costs) {
        this.attribute = attribute;
        this.costs = costs;
        fewest = new int[costs.length];
        most = new int[costs.length];
        counts = new int[costs.length];
        bestCounts = new int[costs.length];
        search();
    }

    double cost() {
        return bestCost;
    }

    int countOf(int group) {
        return bestCounts[group];
    }

    int sizesTried() {
        return sizesTried;
    }

    /** Prices per group that sum to at most 0 over any fair set, and leave about this set negative. */
    double[] prices() {
        double[] margins = new double[costs.length];
        for (int group = 0; group < margins.length; group++) {
            double last = costs[group].at(Math.max(0, bestCounts[group] - 1));
            margins[group] = (last + nextCost(group, bestCounts[group])) / 2;
        }
        double mean = attribute.leastMean(margins);
        for (int group = 0; group < margins.length; group++) {
            margins[group] = Math.nextDown(mean - margins[group]);
        }
        return margins;
    }

    private void search() {
        int rows = 0;
        for (AscendingCosts group : costs) {
            rows += group.size();
        }
        int nextStopTest = SIZES_PER_STOP_TEST;
        for (int size = 1; size <= rows; size++) {
            Run.checkpoint();
            sizesTried = size;
            if (!limitCounts(size)) {
                continue;
            }
            fill(size);
            double cost = 0;
            for (int group = 0; group < counts.length; group++) {
                cost += costs[group].sumOfFirst(counts[group]);
            }
            if (cost < bestCost) {
                bestCost = cost;
                System.arraycopy(counts, 0, bestCounts, 0, counts.length);
            } else if (size >= nextStopTest) {
                if (noLargerSetIsCheaper()) {
                    return;
                }
                nextStopTest = size + SIZES_PER_STOP_TEST;
            }
        }
    }

    /** Whether a fair set of this size exists. */
    private boolean limitCounts(int size) {
        long least = 0;
        long room = 0;
        for (int group = 0; group < counts.length; group++) {
            fewest[group] = attribute.bounds(group).fewest(size);
            most[group] = Math.min(attribute.bounds(group).most(size), costs[group].size());
            if (fewest[group] > most[group]) {
                return false;
            }
            least += fewest[group];
            room += most[group];
        }
        return least <= size && size <= room;
    }

    /** Both limits only grow with the size, so the counts of a smaller size are never above the upper one. */
    private void fill(int size) {
        for (int group = 0; group < counts.length; group++) {
            change(group, Math.max(0, fewest[group] - counts[group]));
        }
        while (taken < size) {
            change(cheapestToAdd(), 1);
        }
        while (taken > size) {
            change(dearestToDrop(), -1);
        }
        while (true) {
            int added = cheapestToAdd();
            int dropped = dearestToDrop();
            if (added < 0 || dropped < 0 || costs[added].at(counts[added]) >= costs[dropped].at(counts[dropped] - 1)) {
                return;
            }
            change(added, 1);
            change(dropped, -1);
        }
    }

    private void change(int group, int rows) {
        counts[group] += rows;
        taken += rows;
    }

    private int cheapestToAdd() {
        int cheapest = -1;
        double least = 0;
        for (int group = 0; group < counts.length; group++) {
            if (counts[group] < most[group] && (cheapest < 0 || costs[group].at(counts[group]) < least)) {
                cheapest = group;
                least = costs[group].at(counts[group]);
            }
        }
        return cheapest;
    }

    private int dearestToDrop() {
        int dearest = -1;
        double largest = 0;
        for (int group = 0; group < counts.length; group++) {
            if (counts[group] > fewest[group] && (dearest < 0 || costs[group].at(counts[group] - 1) > largest)) {
                dearest = group;
                largest = costs[group].at(counts[group] - 1);
            }
        }
        return dearest;
    }

    /**
     * Split each cost into its group's next cost and a remainder. Over a fair set the first parts sum to at least the
     * size times their least mean, and the remainders to at least those of the rows now taken, the only negative ones.
     */
    private boolean noLargerSetIsCheaper() {
        double[] next = new double[counts.length];
        double remainders = 0;
        double magnitude = 0;
        for (int group = 0; group < counts.length; group++) {
            next[group] = nextCost(group, counts[group]);
            remainders += costs[group].sumOfFirst(counts[group]) - counts[group] * next[group];
            magnitude += counts[group] * (Math.abs(costs[group].at(0)) + 2 * Math.abs(next[group]));
        }
        double mean = attribute.leastMean(next);
        double error = FloatingPointError.error(taken + counts.length, magnitude + mean * taken);
        return mean >= 0 && remainders + mean * taken - error >= bestCost;
    }

    private double nextCost(int group, int count) {
        return costs[group].at(Math.min(count, costs[group].size() - 1));
    }
}
