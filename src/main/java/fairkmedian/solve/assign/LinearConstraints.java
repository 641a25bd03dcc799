package fairkmedian.solve.assign;

import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Weights;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.arrays.Vectors;
import java.util.Arrays;

/**
 * The linear constraints on each cluster of the relaxed problem: sign · (count − share · size) ≤ limit.
 *
 * <p>Each group has two, a lower and an upper one, and so has the cluster's size, as the group of everyone. A group's
 * count can be <em>pinned</em> to whole numbers; its bounds then become bounds on the size.
 */
public final class LinearConstraints {
    private final Fairness fairness;
    private final int[][] types;
    private final double[] shares;
    private final double[][] limits;
    private final boolean[] pinned;

    private LinearConstraints(Fairness fairness, int[][] types, double[] shares, double[][] limits, boolean[] pinned) {
        this.fairness = fairness;
        this.types = types;
        this.shares = shares;
        this.limits = limits;
        this.pinned = pinned;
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
        double[][] limits = new double[clusters][shares.length];
        for (double[] limit : limits) {
            limit[2 * everyone + 1] = groups.rowCount();
        }
        return new LinearConstraints(fairness, types, shares, limits, new boolean[everyone]);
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

    /** As {@link #allOpen}, with each cluster held to its facility's capacity. Too few seats are stretched to fit. */
    public static LinearConstraints atCenters(Problem problem, int[] centers) {
        Fairness fairness = problem.fairness();
        LinearConstraints constraints = allOpen(fairness, centers.length);
        Weights weights = fairness.groups().weights();
        double[] seats = new double[centers.length];
        for (int cluster = 0; cluster < seats.length; cluster++) {
            long most = Math.min(weights.total(), fairness.limits().mostAt(centers[cluster] - problem.firstFacility()));
            seats[cluster] = Math.max(weights.inMeanRows(most), -constraints.limits[cluster][constraints.sizeIndex()]);
        }
        double stretch = Math.max(1, weights.rowCount() / Vectors.sum(seats));
        for (int cluster = 0; cluster < seats.length; cluster++) {
            constraints.limits[cluster][constraints.sizeIndex() + 1] = stretch * seats[cluster];
        }
        return constraints;
    }

    /** These constraints with a group's count fixed in each cluster, and the sizes held to the given ranges. */
    LinearConstraints pin(int group, int[] counts, int[] leastSizes, int[] greatestSizes) {
        LinearConstraints next = new LinearConstraints(fairness, types, shares.clone(), limits.clone(), pinned.clone());
        next.pinned[group] = true;
        Arrays.fill(next.shares, 2 * group, 2 * group + 2, 0);
        for (int cluster = 0; cluster < limits.length; cluster++) {
            double[] limit = limits[cluster].clone();
            limit[2 * group] = -counts[cluster];
            limit[2 * group + 1] = counts[cluster];
            limit[sizeIndex()] = -leastSizes[cluster];
            limit[sizeIndex() + 1] = greatestSizes[cluster];
            next.limits[cluster] = limit;
        }
        return next;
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

    int count() {
        return shares.length;
    }

    /** The constraint that keeps a cluster from being too small; the next keeps it from being too large. */
    int sizeIndex() {
        return shares.length - 2;
    }

    boolean isPinned(int group) {
        return pinned[group];
    }

    int leastSize(int cluster) {
        return (int) -limits[cluster][sizeIndex()];
    }

    int greatestSize(int cluster) {
        return (int) limits[cluster][sizeIndex() + 1];
    }

    int[] types(int constraint) {
        return types[constraint / 2];
    }

    static int sign(int constraint) {
        return constraint % 2 == 0 ? -1 : 1;
    }

    double share(int constraint) {
        return shares[constraint];
    }

    double limit(int cluster, int constraint) {
        return limits[cluster][constraint];
    }

    /** Adds to one cluster's price for each type what a multiplier on a constraint charges. */
    void charge(int constraint, double multiplier, double[] prices) {
        double signed = sign(constraint) * multiplier;
        for (int type = 0; type < prices.length; type++) {
            prices[type] -= signed * shares[constraint];
        }
        for (int type : types(constraint)) {
            prices[type] += signed;
        }
    }
}
