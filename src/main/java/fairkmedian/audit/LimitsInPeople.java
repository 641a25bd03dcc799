package fairkmedian.audit;

import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Weights;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;

/**
 * The limits on size as the user gave them, in people. A site is a facility or, once the centers are chosen, a cluster.
 *
 * @param most infinite for no limit, as a capacity may be
 * @param capacities per site; empty if none has one
 * @param required the sites that must have rows, ascending
 */
public record LimitsInPeople(double least, double most, boolean areEqual, double[] capacities, int[] required) {
    public static final LimitsInPeople NONE =
            new LimitsInPeople(0, Double.POSITIVE_INFINITY, false, new double[0], new int[0]);

    public boolean isNone() {
        return least == 0 && Double.isInfinite(most) && !areEqual && capacities.length == 0 && required.length == 0;
    }

    /** The same rules for some of the sites, numbered afresh. A negative one has no rule of its own. */
    public LimitsInPeople at(int[] sites) {
        double[] seats = new double[capacities.length == 0 ? 0 : sites.length];
        int[] needed = new int[sites.length];
        int count = 0;
        for (int site = 0; site < sites.length; site++) {
            if (seats.length > 0) {
                seats[site] = sites[site] < 0 ? Double.POSITIVE_INFINITY : capacities[sites[site]];
            }
            if (requires(sites[site])) {
                needed[count++] = site;
            }
        }
        return new LimitsInPeople(least, most, areEqual, seats, Arrays.copyOf(needed, count));
    }

    boolean requires(int site) {
        return Arrays.binarySearch(required, site) >= 0;
    }

    /** The limits on k clusters of these rows, in the units of their weights. */
    public SizeLimits on(Weights weights, int k) {
        if (isNone()) {
            return SizeLimits.NONE;
        }
        LimitsInPeople spelt = forTotal(weights.unit().multiply(BigDecimal.valueOf(weights.total())), k);
        long[] seats = new long[capacities.length];
        for (int site = 0; site < seats.length; site++) {
            seats[site] = unitsAtMost(capacities[site], weights);
        }
        return new SizeLimits(
                weights.unitsAtLeast(BigDecimal.valueOf(spelt.least)),
                unitsAtMost(spelt.most, weights),
                seats,
                required,
                areEqual);
    }

    private static long unitsAtMost(double people, Weights weights) {
        return Double.isInfinite(people) ? SizeLimits.UNLIMITED : weights.unitsAtMost(BigDecimal.valueOf(people));
    }

    /** The same rules, with the least and the most that equal sizes mean for so many people in k clusters. */
    LimitsInPeople forTotal(BigDecimal people, int k) {
        if (!areEqual) {
            return this;
        }
        BigDecimal clusters = BigDecimal.valueOf(k);
        return new LimitsInPeople(
                Math.max(least, people.divide(clusters, 0, RoundingMode.FLOOR).doubleValue()),
                Math.min(most, people.divide(clusters, 0, RoundingMode.CEILING).doubleValue()),
                true,
                capacities,
                required);
    }

    public double mostAt(int site) {
        return capacities.length == 0 ? most : Math.min(most, capacities[site]);
    }
}
