package fairkmedian.solve.bound;

/** Costs in ascending order. A heap sorts them only as far as they are read, which is about one cluster's worth. */
final class AscendingCosts {
    /** The heap, followed by the sorted costs from the array's end backwards. */
    private final double[] costs;

    private final double[] sums;
    private int sorted;

    /** Takes over the array. */
    AscendingCosts(double[] costs) {
        this.costs = costs;
        sums = new double[costs.length + 1];
        for (int node = costs.length / 2 - 1; node >= 0; node--) {
            sink(costs[node], node, costs.length);
        }
    }

    int size() {
        return costs.length;
    }

    /** The cost with this many before it. */
    double at(int rank) {
        sortFirst(rank + 1);
        return costs[costs.length - 1 - rank];
    }

    double sumOfFirst(int count) {
        sortFirst(count);
        return sums[count];
    }

    private void sortFirst(int count) {
        for (; sorted < count; sorted++) {
            int last = costs.length - 1 - sorted;
            double least = costs[0];
            sink(costs[last], 0, last);
            costs[last] = least;
            sums[sorted + 1] = sums[sorted] + least;
        }
    }

    private void sink(double cost, int from, int heapSize) {
        int node = from;
        for (int child = 2 * node + 1; child < heapSize; child = 2 * node + 1) {
            if (child + 1 < heapSize) {
                child += costs[child + 1] < costs[child] ? 1 : 0;
            }
            if (costs[child] >= cost) {
                break;
            }
            costs[node] = costs[child];
            node = child;
        }
        costs[node] = cost;
    }
}
