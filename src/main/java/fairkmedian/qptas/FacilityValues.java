package fairkmedian.qptas;

import fairkmedian.problem.Order;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** For each place, a lower bound on the reduced cost of a cluster there; infinite where none is worth opening. */
final class FacilityValues {
    private final double[] values;
    private final int[] lowestFirst;

    FacilityValues(double[] values) {
        this.values = values;
        lowestFirst = Arrays.stream(Order.ascending(values))
                .filter(place -> values[place] < Double.POSITIVE_INFINITY)
                .toArray();
    }

    double of(int place) {
        return values[place];
    }

    /** The places with a finite value, lowest value first. */
    int[] lowestFirst() {
        return lowestFirst;
    }

    /** For each number from 0 to {@code most}, the least sum of values of at most so many of the allowed places. */
    double[] leastSums(int most, IntPredicate isAllowed) {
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
