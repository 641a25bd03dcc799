package fairkmedian.solve.bound.value;

import fairkmedian.support.arrays.IntHeap;
import java.util.Arrays;

/**
 * One type's offered rows by ascending reduced cost: cost minus multiplier. They are sorted only as far as they are
 * read, which is about one cluster's worth. A heap of all rows took longer to build than all else together, so the heap
 * holds only the least of each block of rows.
 */
final class AscendingCosts {
    private static final int BLOCK = 16;

    private final OfferedRows offered;
    private final double[] amounts;
    private final int first;
    /** Infinite once sorted. */
    private final double[] unsorted;

    private final IntHeap blocks;
    private final double magnitude;

    // By rank. The sums are over the ranks before.
    private double[] costs = new double[BLOCK];
    private int[] indices = new int[BLOCK];
    private double[] costSums = new double[BLOCK];
    private double[] amountSums = new double[BLOCK];
    private int sorted;
    private int lastBelow;

    AscendingCosts(OfferedRows offered, int type, double[] multipliers, double[] amounts) {
        this.offered = offered;
        this.amounts = amounts;
        first = offered.typeStart()[type];
        unsorted = new double[offered.typeStart()[type + 1] - first];
        blocks = new IntHeap(unsorted.length / BLOCK + 1);
        double sum = 0;
        for (int i = 0; i < unsorted.length; i++) {
            unsorted[i] = offered.costs()[first + i] - multipliers[offered.positions()[first + i]];
            sum += Math.abs(unsorted[i]);
        }
        magnitude = sum;
        for (int start = 0; start < unsorted.length; start += BLOCK) {
            queueLeastOfBlock(start);
        }
    }

    int size() {
        return unsorted.length;
    }

    /** The sum of the costs' absolute values. */
    double magnitude() {
        return magnitude;
    }

    int sortedCount() {
        return sorted;
    }

    /** The cost with this many before it. */
    double at(int rank) {
        sortFirst(rank + 1);
        return costs[rank];
    }

    /** Its index among the offered rows. */
    int indexAt(int rank) {
        sortFirst(rank + 1);
        return indices[rank];
    }

    double amountOfFirst(int count) {
        sortFirst(count);
        return amountSums[count];
    }

    /** The number of costs below a limit. It is quick when the limit is near the last one. */
    int countBelow(double limit) {
        while (lastBelow < size() && at(lastBelow) < limit) {
            lastBelow++;
        }
        while (lastBelow > 0 && at(lastBelow - 1) >= limit) {
            lastBelow--;
        }
        return lastBelow;
    }

    /** The least that any of these rows cost together, if a price is added per amount. */
    double leastTotal(double price) {
        int count = countBelow(-price);
        return costSums[count] + price * amountSums[count];
    }

    private void sortFirst(int count) {
        while (sorted < count) {
            sortNext();
        }
    }

    private void sortNext() {
        if (sorted + 1 == costs.length) {
            costs = Arrays.copyOf(costs, 2 * costs.length);
            indices = Arrays.copyOf(indices, costs.length);
            costSums = Arrays.copyOf(costSums, costs.length);
            amountSums = Arrays.copyOf(amountSums, costs.length);
        }
        int next = blocks.first();
        blocks.removeFirst();
        double amount = amounts[offered.positions()[first + next]];
        costs[sorted] = unsorted[next];
        indices[sorted] = first + next;
        costSums[sorted + 1] = costSums[sorted] + amount * unsorted[next];
        amountSums[sorted + 1] = amountSums[sorted] + amount;
        sorted++;
        unsorted[next] = Double.POSITIVE_INFINITY;
        queueLeastOfBlock(next - next % BLOCK);
    }

    private void queueLeastOfBlock(int start) {
        int cheapest = start;
        double least = unsorted[start];
        for (int i = start + 1, end = Math.min(unsorted.length, start + BLOCK); i < end; i++) {
            if (unsorted[i] < least) {
                least = unsorted[i];
                cheapest = i;
            }
        }
        blocks.add(cheapest, least);
    }
}
