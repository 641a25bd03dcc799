package fairkmedian.solve.assign;

import fairkmedian.metric.Metric;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Weights;
import fairkmedian.support.arrays.Order;
import java.util.Arrays;

/**
 * The linear constraints on each cluster of the relaxed problem: sign · (count − share · size) ≤ limit.
 *
 * <p>Each group has two, a lower and an upper one, and so has the cluster's size, as the group of everyone.
 */
public final class LinearConstraints {
    /** Of breaking a constraint where pairs are forbidden, in the longest allowed distance. */
    private static final double HIGHEST_PRICE = 2;

    private final Fairness fairness;

    /** The types that hold some of each group. */
    private final int[][] types;

    /** The group's share of each of those types. */
    private final double[][] mixes;

    private final double[] shares;
    private final double[][] limits;

    private final double highestMultiplier;

    private LinearConstraints(
            Fairness fairness,
            int[][] types,
            double[][] mixes,
            double[] shares,
            double[][] limits,
            double highestMultiplier) {
        this.highestMultiplier = highestMultiplier;
        this.fairness = fairness;
        this.types = types;
        this.mixes = mixes;
        this.shares = shares;
        this.limits = limits;
    }

    /** The bounds alone, so that a cluster may be as small as it likes, or empty. */
    public static LinearConstraints ofBounds(Fairness fairness, int clusters) {
        Groups groups = fairness.groups();
        int everyone = groups.groupCount();
        int[][] types = new int[everyone + 1][];
        double[] shares = new double[2 * everyone + 2];
        for (int group = 0; group < everyone; group++) {
            types[group] = groups.typesOf(group);
            shares[2 * group] = fairness.bounds(group).roughLower();
            shares[2 * group + 1] = fairness.bounds(group).roughUpper();
        }
        types[everyone] = Order.identity(groups.typeCount());
        double[] limit = new double[shares.length];
        limit[2 * everyone + 1] = groups.rowCount();
        long largest = groups.weights().total();
        for (int group = 0; group < everyone && fairness.limits().evenOver() > 0; group++) {
            Arrays.fill(shares, 2 * group, 2 * group + 2, 0);
            limit[2 * group] = -groups.weights().inMeanRows(fairness.fewest(group, 1));
            limit[2 * group + 1] = groups.weights().inMeanRows(fairness.most(group, largest));
        }
        double[][] limits = new double[clusters][];
        for (int cluster = 0; cluster < clusters; cluster++) {
            limits[cluster] = limit.clone();
        }
        return new LinearConstraints(fairness, types, mixesOf(groups, types), shares, limits, Double.POSITIVE_INFINITY);
    }

    /**
     * The bounds, with every cluster at least as large as the smallest fair one, and within the limits of a typical
     * site.
     */
    public static LinearConstraints allOpen(Fairness fairness, int clusters) {
        LinearConstraints constraints = ofBounds(fairness, clusters);
        Weights weights = fairness.groups().weights();
        SizeLimits sizes = fairness.limits();
        double mean = (double) weights.rowCount() / clusters;
        double most = Math.min(weights.rowCount(), weights.inMeanRows(sizes.typicalMost(weights.total())));
        for (double[] limit : constraints.limits) {
            limit[constraints.sizeIndex()] =
                    -Math.min(mean, Math.max(fairness.smallestCluster(), weights.inMeanRows(sizes.least())));
            limit[constraints.sizeIndex() + 1] = Math.max(mean, most);
        }
        return constraints;
    }

    /**
     * The bounds, with each cluster held to the sizes that its own facility allows. None may be empty if that is ruled
     * out.
     */
    public static LinearConstraints atCenters(Problem problem, int[] centers) {
        Fairness fairness = problem.fairness();
        LinearConstraints constraints = ofBounds(fairness, centers.length);
        Weights weights = fairness.groups().weights();
        SizeLimits sizes = fairness.limits();
        for (int cluster = 0; cluster < centers.length; cluster++) {
            int facility = centers[cluster] - problem.firstFacility();
            boolean needsRows = sizes.usesAllCenters() || sizes.requires(facility);
            constraints.limits[cluster][constraints.sizeIndex()] = -Math.max(
                    fairness.groups().areUnits() ? fairness.smallestCluster() : 0,
                    weights.inMeanRows(Math.max(sizes.leastAt(facility), needsRows ? 1 : 0)));
            constraints.limits[cluster][constraints.sizeIndex() + 1] =
                    weights.inMeanRows(Math.min(weights.total(), sizes.mostAt(facility)));
        }
        return constraints;
    }

    /** The same, with the limits on size eased as far as it takes for the clusters to hold so many mean rows. */
    public LinearConstraints holding(double load) {
        double least = 0;
        double most = 0;
        for (double[] limit : limits) {
            least -= limit[sizeIndex()];
            most += Math.max(limit[sizeIndex() + 1], -limit[sizeIndex()]);
        }
        LinearConstraints eased =
                new LinearConstraints(fairness, types, mixes, shares, limits.clone(), highestMultiplier);
        for (int cluster = 0; cluster < limits.length; cluster++) {
            double[] limit = limits[cluster].clone();
            limit[sizeIndex() + 1] = Math.max(limit[sizeIndex() + 1], -limit[sizeIndex()]) * Math.max(1, load / most);
            limit[sizeIndex()] *= Math.min(1, load / least);
            eased.limits[cluster] = limit;
        }
        return eased;
    }

    /**
     * The same, but where a metric forbids pairs they may be broken at a high price. There the centers often leave no
     * way to keep them, and unbounded prices would never settle.
     */
    public LinearConstraints yieldingUnder(Metric metric) {
        return new LinearConstraints(
                fairness,
                types,
                mixes,
                shares,
                limits,
                HIGHEST_PRICE * metric.forbiddenDistance() / Metric.FORBIDDEN_FACTOR);
    }

    double highestMultiplier() {
        return highestMultiplier;
    }

    /** The same, with another greatest size for one cluster. */
    public LinearConstraints withSeats(int cluster, double seats) {
        LinearConstraints changed =
                new LinearConstraints(fairness, types, mixes, shares, limits.clone(), highestMultiplier);
        changed.limits[cluster] = limits[cluster].clone();
        changed.limits[cluster][sizeIndex() + 1] = seats;
        return changed;
    }

    /** The greatest size of a cluster, in mean rows. */
    public double seats(int cluster) {
        return limits[cluster][sizeIndex() + 1];
    }

    /** What one more seat in a cluster would save. */
    public double seatPrice(double[] multipliers) {
        return multipliers[sizeIndex() + 1];
    }

    /** What one mean row with these shares of the groups adds to a constraint's left side. */
    public double coefficient(int constraint, double[] mix) {
        return sign(constraint) * ((constraint < sizeIndex() ? mix[constraint / 2] : 1) - shares[constraint]);
    }

    /** The {@linkplain Groups#priceCount prices} of each cluster, by which a single row pays for its own amounts. */
    public double[][] rowPrices(double[][] multipliers) {
        if (!fairness.groups().areMixed()) {
            return prices(multipliers);
        }
        double[][] prices = new double[limits.length][types.length];
        for (int cluster = 0; cluster < prices.length; cluster++) {
            for (int constraint = 0; constraint < shares.length; constraint++) {
                double signed = sign(constraint) * multipliers[cluster][constraint];
                prices[cluster][constraint / 2] += signed;
                prices[cluster][types.length - 1] -= signed * shares[constraint];
            }
        }
        return prices;
    }

    private static double[][] mixesOf(Groups groups, int[][] types) {
        double[][] mixes = new double[types.length][];
        for (int group = 0; group < types.length; group++) {
            mixes[group] = new double[types[group].length];
            Arrays.fill(mixes[group], 1);
        }
        for (int type = 0; groups.areMixed() && type < groups.typeCount(); type++) {
            double[] mix = groups.mixOf(type);
            for (int group = 0; group < mix.length; group++) {
                mixes[group][type] = mix[group];
            }
        }
        return mixes;
    }

    /** Multipliers {@code [cluster][constraint]} that put no price on anything. */
    public double[][] zeroMultipliers() {
        return new double[limits.length][shares.length];
    }

    /** The prices {@code [cluster][type]} that the multipliers add up to. */
    public double[][] prices(double[][] multipliers) {
        double[][] prices = new double[limits.length][fairness.groups().typeCount()];
        for (int cluster = 0; cluster < prices.length; cluster++) {
            for (int constraint = 0; constraint < shares.length; constraint++) {
                if (multipliers[cluster][constraint] > 0) {
                    charge(constraint, multipliers[cluster][constraint], prices[cluster]);
                }
            }
        }
        return prices;
    }

    /** Zeroes the multipliers that cap the sizes. Without them, a fair cluster's prices add up to at most 0. */
    public void releaseSizeCaps(double[][] multipliers) {
        for (double[] ofCluster : multipliers) {
            ofCluster[sizeIndex() + 1] = 0;
        }
    }

    public Fairness fairness() {
        return fairness;
    }

    public int count() {
        return shares.length;
    }

    /** The constraint that keeps a cluster from being too small; the next keeps it from being too large. */
    int sizeIndex() {
        return shares.length - 2;
    }

    int[] types(int constraint) {
        return types[constraint / 2];
    }

    double[] mixes(int constraint) {
        return mixes[constraint / 2];
    }

    static int sign(int constraint) {
        return constraint % 2 == 0 ? -1 : 1;
    }

    double share(int constraint) {
        return shares[constraint];
    }

    public double limit(int cluster, int constraint) {
        return limits[cluster][constraint];
    }

    /** Adds to one cluster's price for each type what a multiplier on a constraint charges. */
    void charge(int constraint, double multiplier, double[] prices) {
        double signed = sign(constraint) * multiplier;
        for (int type = 0; type < prices.length; type++) {
            prices[type] -= signed * shares[constraint];
        }
        int[] own = types(constraint);
        double[] mix = mixes(constraint);
        for (int i = 0; i < own.length; i++) {
            prices[own[i]] += signed * mix[i];
        }
    }

    /** The constraints that some cluster could break with so many mean rows. */
    public int[] breakable(double load) {
        int[] breakable = new int[shares.length];
        int count = 0;
        for (int constraint = 0; constraint < shares.length; constraint++) {
            double most = load * (sign(constraint) < 0 ? shares[constraint] : 1 - shares[constraint]);
            boolean binds = false;
            for (double[] limit : limits) {
                binds |= most > limit[constraint];
            }
            if (binds) {
                breakable[count++] = constraint;
            }
        }
        return Arrays.copyOf(breakable, count);
    }
}
