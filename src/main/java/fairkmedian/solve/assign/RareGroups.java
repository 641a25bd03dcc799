package fairkmedian.solve.assign;

import fairkmedian.problem.Bounds;
import fairkmedian.problem.Groups;
import fairkmedian.support.arrays.Order;
import java.util.Optional;

/**
 * Fixes the counts of rare groups before the rest are rounded.
 *
 * <p>One row of a very rare group can decide a cluster's size to within a thousand rows, so rounding it is no small
 * correction. Once it is pinned, the relaxed problem moves the other rows, and the centers, to suit.
 */
public final class RareGroups {
    /** Keeps a quotient that should be whole from being rounded past it. */
    private static final double ROUNDING = 1e-9;

    /** A group is rare with at most this many rows per cluster. */
    private static final int RARE_ROWS = 8;

    /** What it counts to stray from the relaxed count, against 1 for straying as far from the relaxed size. */
    private static final double COUNT_WEIGHT = 0.2;

    private final LinearConstraints constraints;
    private final double[][] masses;
    private final int group;
    private final int rows;

    private RareGroups(LinearConstraints constraints, double[][] masses, int group) {
        this.constraints = constraints;
        this.masses = masses;
        this.group = group;
        rows = constraints.fairness().groups().rowCount();
    }

    /**
     * Pins the rarest groups that are not pinned yet and can be, close to fractional counts {@code [cluster][type]}:
     * one more than are pinned already, so that hundreds of rare groups take few rounds. Weighted
     * rows have no counts to pin.
     */
    public static Optional<LinearConstraints> pinNext(LinearConstraints constraints, double[][] masses) {
        Groups groups = constraints.fairness().groups();
        if (!groups.weights().areAllOne()) {
            return Optional.empty();
        }
        int[] typeSizes = groups.typeSizes();
        double[] sizes = new double[groups.groupCount()];
        for (int group = 0; group < sizes.length; group++) {
            sizes[group] = groups.countOf(group, typeSizes);
        }
        Optional<LinearConstraints> pinned = Optional.empty();
        int allowed = 1;
        for (int group : Order.ascending(sizes)) {
            boolean isRare = sizes[group] <= RARE_ROWS * masses.length && RARE_ROWS * sizes[group] <= groups.rowCount();
            if (constraints.isPinned(group)) {
                allowed++;
            } else if (isRare && sizes[group] > 0 && allowed > 0) {
                Optional<LinearConstraints> next =
                        new RareGroups(pinned.orElse(constraints), masses, group).pin((int) sizes[group]);
                if (next.isPresent()) {
                    pinned = next;
                    allowed--;
                }
            }
        }
        return pinned;
    }

    /** Deals the group's rows one by one to the cluster that minds least. */
    private Optional<LinearConstraints> pin(int groupSize) {
        int k = masses.length;
        int[] counts = new int[k];
        double[] marginals = new double[k];
        int left = groupSize;
        for (int cluster = 0; cluster < k; cluster++) {
            counts[cluster] = bounds().fewest(constraints.leastSize(cluster));
            marginals[cluster] = marginal(cluster, counts[cluster]);
            left -= counts[cluster];
        }
        for (; left > 0; left--) {
            int cluster = Order.least(marginals, k, 1)[0];
            marginals[cluster] = marginal(cluster, ++counts[cluster]);
        }
        int[] least = new int[k];
        int[] greatest = new int[k];
        long leastTotal = 0;
        long greatestTotal = 0;
        boolean isPossible = left == 0;
        for (int cluster = 0; cluster < k; cluster++) {
            least[cluster] = leastSize(cluster, counts[cluster]);
            greatest[cluster] = greatestSize(cluster, counts[cluster]);
            isPossible &= least[cluster] <= greatest[cluster];
            leastTotal += least[cluster];
            greatestTotal += greatest[cluster];
        }
        return isPossible && leastTotal <= rows && rows <= greatestTotal
                ? Optional.of(constraints.pin(group, counts, least, greatest))
                : Optional.empty();
    }

    private double marginal(int cluster, int count) {
        boolean isTooMany = leastSize(cluster, count + 1) > constraints.greatestSize(cluster);
        return isTooMany ? Double.POSITIVE_INFINITY : strain(cluster, count + 1) - strain(cluster, count);
    }

    /** A quadratic guess at what it costs to give a cluster this count. */
    private double strain(int cluster, int count) {
        double size = 1;
        for (double mass : masses[cluster]) {
            size += mass;
        }
        double relaxedCount = 0;
        for (int type : constraints.fairness().groups().typesOf(group)) {
            relaxedCount += masses[cluster][type];
        }
        double shift = Math.max(0, Math.max(leastSize(cluster, count) - size, size - greatestSize(cluster, count)));
        double stray = COUNT_WEIGHT * (count - relaxedCount) / bounds().roughUpper();
        return (shift * shift + stray * stray) / size;
    }

    // These ranges only steer the relaxed problem, so rounded bounds will do.
    private int leastSize(int cluster, int count) {
        return (int) Math.max(constraints.leastSize(cluster), Math.ceil(count / bounds().roughUpper() - ROUNDING));
    }

    private int greatestSize(int cluster, int count) {
        double allowed = bounds().roughLower() > 0 ? count / bounds().roughLower() + ROUNDING : rows;
        return (int) Math.min(constraints.greatestSize(cluster), allowed);
    }

    private Bounds bounds() {
        return constraints.fairness().bounds(group);
    }
}
