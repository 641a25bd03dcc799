package fairkmedian.solve.assign;

import fairkmedian.problem.Bounds;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Budget;

/**
 * Turns fractional counts into whole ones that break no bound, for any number of protected attributes.
 *
 * <p>Clusters are peeled off one at a time, each so that both it and all the rows that remain are fair. The last
 * cluster takes what remains, and a cluster can always stay empty, so this cannot fail.
 */
final class CountRounding {
    /** Among clusters on their bounds the larger absorbs more, so each row adds this to a cluster's room. */
    private static final double ROOM_PER_ROW = 0.05;

    /** Keeps a share of nothing from being 0 / 0. */
    private static final double TINY_MASS = 1e-9;

    private static final double WORK_PER_GROUP = 20;

    /** Sizes to try for one cluster that suit every attribute alone, but perhaps not all at once. */
    private static final int MOST_ATTEMPTS = 300;

    private final Fairness fairness;
    private final Groups groups;
    private final Budget budget;
    private final int[] remaining;
    private final double[] remainingMass;

    private CountRounding(Fairness fairness, double[][] masses, Budget budget) {
        this.fairness = fairness;
        this.budget = budget;
        groups = fairness.groups();
        remaining = groups.typeSizes();
        remainingMass = new double[remaining.length];
        for (double[] cluster : masses) {
            for (int type = 0; type < cluster.length; type++) {
                remainingMass[type] += cluster[type];
            }
        }
    }

    /** Takes and returns counts {@code [cluster][type]}. */
    static int[][] round(Fairness fairness, double[][] masses, Budget budget) {
        CountRounding rounding = new CountRounding(fairness, masses, budget);
        double[] room = new double[masses.length];
        for (int cluster = 0; cluster < room.length; cluster++) {
            room[cluster] = rounding.room(masses[cluster]);
        }
        int[] order = Order.ascending(room);
        int[][] counts = new int[masses.length][];
        for (int rank = 0; rank < order.length - 1; rank++) {
            counts[order[rank]] = rounding.peel(masses[order[rank]]);
        }
        counts[order[order.length - 1]] = rounding.remaining;
        return counts;
    }

    /** How much error a cluster can absorb. The roomiest go last, where the errors of the others end up. */
    private double room(double[] masses) {
        double size = Vectors.sum(masses);
        double room = size;
        for (int group = 0; group < groups.groupCount(); group++) {
            double count = 0;
            for (int type : groups.typesOf(group)) {
                count += masses[type];
            }
            Bounds bounds = fairness.bounds(group);
            if (bounds.roughLower() > 0) {
                room = Math.min(room, count / bounds.roughLower() - size);
            }
            if (bounds.roughUpper() > 0 && bounds.roughUpper() < 1) {
                room = Math.min(room, size - count / bounds.roughUpper());
            }
        }
        return Math.max(0, room) + ROOM_PER_ROW * size;
    }

    private int[] peel(double[] masses) {
        int rows = Groups.size(remaining);
        int wanted = (int) Math.min(
                rows, Math.round(Vectors.sum(masses) * rows / Math.max(TINY_MASS, Vectors.sum(remainingMass))));
        double[] target = new double[masses.length];
        for (int type = 0; type < target.length; type++) {
            target[type] =
                    remaining[type] * (masses[type] + TINY_MASS) / (Math.max(0, remainingMass[type]) + 2 * TINY_MASS);
            remainingMass[type] -= masses[type];
        }
        long[] totals = groups.countsOfGroups(remaining);
        int attempts = 0;
        for (int offset = 0; attempts < MOST_ATTEMPTS; offset = offset > 0 ? -offset : 1 - offset) {
            int size = wanted + offset;
            if (size == 0) {
                break;
            }
            long[] fewest = new long[groups.groupCount()];
            long[] most = new long[fewest.length];
            budget.spend(WORK_PER_GROUP * fewest.length);
            if (size <= rows && fairness.findRanges(size, rows - size, totals, fewest, most)) {
                attempts++;
                TypeMix mix = new TypeMix(groups, remaining, target, size);
                if (mix.fit(fewest, most, budget)) {
                    return take(mix.counts());
                }
            }
        }
        return new int[masses.length];
    }

    private int[] take(int[] counts) {
        for (int type = 0; type < counts.length; type++) {
            remaining[type] -= counts[type];
        }
        return counts;
    }
}
