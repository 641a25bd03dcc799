package fairkmedian.method.qptas.pruning;

import fairkmedian.support.arrays.Order;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** For each location, a lower bound on the reduced cost of a cluster there; infinite where none is worth opening. */
public final class FacilityValues {
    private final double[] values;
    private final double[][] thresholds;
    private final int[] lowestFirst;

    /** A location whose thresholds are unknown has an empty array of them. */
    public FacilityValues(double[] values, double[][] thresholds) {
        this.values = values;
        this.thresholds = thresholds;
        lowestFirst = Arrays.stream(Order.ascending(values))
                .filter(location -> values[location] < Double.POSITIVE_INFINITY)
                .toArray();
    }

    public double of(int location) {
        return values[location];
    }

    /** No counts worth opening at a location need a row of this type with a higher reduced cost. */
    double threshold(int location, int type) {
        return thresholds[location].length == 0 ? Double.POSITIVE_INFINITY : thresholds[location][type];
    }

    /** The locations with a finite value, lowest value first. */
    public int[] lowestFirst() {
        return lowestFirst;
    }

    /** For each number from 0 to {@code most}, the least sum of values of at most so many of the allowed locations. */
    public double[] leastSums(int most, IntPredicate isAllowed) {
        double[] sums = new double[most + 1];
        int taken = 0;
        for (int rank = 0; rank < lowestFirst.length && taken < most; rank++) {
            if (isAllowed.test(lowestFirst[rank])) {
                sums[taken + 1] = sums[taken] + Math.min(0, values[lowestFirst[rank]]);
                taken++;
            }
        }
        Arrays.fill(sums, taken, sums.length, sums[taken]);
        return sums;
    }
}
