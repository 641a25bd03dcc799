package fairkmedian.audit;

import fairkmedian.problem.Bounds;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Weights;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;

/**
 * The limits on size as the user gave them, in people. A site is a facility or, once the centers are chosen, a cluster.
 *
 * @param most infinite for no limit, as a capacity may be
 * @param capacities per site; empty if none has one
 * @param required the sites that must have rows, ascending
 * @param minLoads per site, the least that it serves if it is open; empty if none has one
 * @param isEven whether every group is dealt evenly too
 */
public record LimitsInPeople(
        double least,
        double most,
        boolean areEqual,
        double[] capacities,
        int[] required,
        double[] minLoads,
        boolean isEven) {
    public static final LimitsInPeople NONE =
            new LimitsInPeople(0, Double.POSITIVE_INFINITY, false, new double[0], new int[0], new double[0], false);

    public boolean isNone() {
        return least == 0 && Double.isInfinite(most) && !areEqual && !differBySite();
    }

    public boolean differBySite() {
        return capacities.length > 0 || required.length > 0 || minLoads.length > 0;
    }

    /** The same rules for some of the sites, numbered afresh. A negative one has no rule of its own. */
    public LimitsInPeople at(int[] sites) {
        return new LimitsInPeople(
                least,
                most,
                areEqual,
                select(capacities, sites, Double.POSITIVE_INFINITY),
                IntStream.range(0, sites.length)
                        .filter(site -> requires(sites[site]))
                        .toArray(),
                select(minLoads, sites, 0),
                isEven);
    }

    private static double[] select(double[] values, int[] sites, double ofNone) {
        return values.length == 0
                ? values
                : Arrays.stream(sites)
                        .mapToDouble(site -> site < 0 ? ofNone : values[site])
                        .toArray();
    }

    public LimitsInPeople withCapacities(double[] others) {
        return new LimitsInPeople(least, most, areEqual, others, required, minLoads, isEven);
    }

    boolean requires(int site) {
        return Arrays.binarySearch(required, site) >= 0;
    }

    /** Bounds on shares, together with these limits on k clusters. */
    public Fairness appliedTo(Fairness shares, int k) {
        if (isNone()) {
            return shares;
        }
        Groups groups = shares.groups();
        Weights weights = groups.weights();
        LimitsInPeople spelt = forTotal(weights.total(), weights.unit(), weights.rowCount(), k);
        SizeLimits limits = new SizeLimits(
                weights.unitsAtLeast(BigDecimal.valueOf(spelt.least)),
                unitsAtMost(spelt.most, weights),
                Arrays.stream(capacities)
                        .mapToLong(seats -> unitsAtMost(seats, weights))
                        .toArray(),
                required,
                areEqual,
                Arrays.stream(minLoads)
                        .mapToLong(load -> weights.unitsAtLeast(BigDecimal.valueOf(load)))
                        .toArray(),
                isEven ? k : 0);
        return isEven
                ? new Fairness(
                        groups,
                        Arrays.stream(groups.totals())
                                .mapToObj(amount -> Bounds.ofEvenCounts(amount, weights.total(), k))
                                .toList(),
                        limits)
                : shares.withLimits(limits);
    }

    private static long unitsAtMost(double people, Weights weights) {
        return Double.isInfinite(people) ? SizeLimits.UNLIMITED : weights.unitsAtMost(BigDecimal.valueOf(people));
    }

    /** The units by which equal sizes may differ: one person, or the mean weight if that is less. */
    private static long leeway(long total, BigDecimal unit, int rows) {
        return BigDecimal.ONE
                .divide(unit, 0, RoundingMode.FLOOR)
                .min(BigDecimal.valueOf(Math.max(1, total / Math.max(1, rows))))
                .longValueExact();
    }

    /** The same rules, with the window around the mean size that equal sizes mean for so many units in k clusters. */
    private LimitsInPeople forTotal(long total, BigDecimal unit, int rows, int k) {
        if (!areEqual) {
            return this;
        }
        long leeway = leeway(total, unit, rows);
        if (leeway == 0) {
            BigDecimal people = unit.multiply(BigDecimal.valueOf(total));
            return within(
                    people.divide(BigDecimal.valueOf(k), 0, RoundingMode.FLOOR),
                    people.divide(BigDecimal.valueOf(k), 0, RoundingMode.CEILING));
        }
        long smallest = total / k - (total % k == 0 ? leeway : leeway - (2 * (total % k) > k ? 1 : 0)) / 2;
        long largest = leeway == 1 && total % k == 0 ? smallest : smallest + leeway;
        return within(unit.multiply(BigDecimal.valueOf(smallest)), unit.multiply(BigDecimal.valueOf(largest)));
    }

    /**
     * The same for clusters that are given. If their sizes are near enough to each other, they are their own window.
     */
    LimitsInPeople forSizes(Loads loads, int rows) {
        if (!areEqual) {
            return this;
        }
        LongSummaryStatistics sizes = Arrays.stream(loads.sizes()).summaryStatistics();
        return sizes.getMax() - sizes.getMin() <= leeway(sizes.getSum(), loads.unit(), rows)
                ? within(loads.exactPeople(sizes.getMin()), loads.exactPeople(sizes.getMax()))
                : forTotal(sizes.getSum(), loads.unit(), rows, loads.sizes().length);
    }

    private LimitsInPeople within(BigDecimal smallest, BigDecimal largest) {
        return new LimitsInPeople(
                Math.max(least, smallest.doubleValue()),
                Math.min(most, largest.doubleValue()),
                true,
                capacities,
                required,
                minLoads,
                isEven);
    }

    double leastAt(int site) {
        return minLoads.length == 0 ? least : Math.max(least, minLoads[site]);
    }

    public double mostAt(int site) {
        return capacities.length == 0 ? most : Math.min(most, capacities[site]);
    }
}
