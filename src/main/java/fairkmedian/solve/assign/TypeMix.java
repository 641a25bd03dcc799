package fairkmedian.solve.assign;

import fairkmedian.problem.Groups;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Budget;

/**
 * The counts per type of one cluster of a fixed size, adjusted by exchanges until each group is within a range.
 *
 * <p>With one attribute this succeeds whenever it is possible. With several it can get stuck.
 */
final class TypeMix {
    private static final double WORK_PER_EXCHANGE_AND_ATTRIBUTE = 5;

    private final Groups groups;
    private final int[] available;
    private final double[] target;
    private final int[] counts;
    private final int[] groupCounts;

    /** Starts from the target's proportions, as far as the available rows allow. */
    TypeMix(Groups groups, int[] available, double[] proportions, int size) {
        this.groups = groups;
        this.available = available;
        target = new double[available.length];
        counts = new int[available.length];
        groupCounts = new int[groups.groupCount()];
        double factor = size / Vectors.sum(proportions);
        int left = size;
        for (int type = 0; type < counts.length; type++) {
            target[type] = factor * proportions[type];
            add(type, Math.min(left, Math.min(available[type], (int) target[type])));
            left -= counts[type];
        }
        for (; left > 0; left--) {
            int neediest = -1;
            for (int type = 0; type < counts.length; type++) {
                if (counts[type] < available[type] && (neediest < 0 || surplus(type) < surplus(neediest))) {
                    neediest = type;
                }
            }
            add(neediest, 1);
        }
    }

    int[] counts() {
        return counts;
    }

    /** Tells whether every group's count could be brought into its range. */
    boolean fit(long[] fewest, long[] most, Budget budget) {
        boolean improved = true;
        boolean fits = false;
        while (improved && !fits) {
            improved = false;
            fits = true;
            for (int group = 0; group < groupCounts.length; group++) {
                if (groupCounts[group] < fewest[group] || groupCounts[group] > most[group]) {
                    fits = false;
                    improved |= exchangeFor(group, fewest, most);
                    budget.spend(WORK_PER_EXCHANGE_AND_ATTRIBUTE
                            * groups.typesOf(group).length
                            * counts.length
                            * groups.attributeCount());
                }
            }
        }
        return fits;
    }

    /** Makes the exchange with one of the group's types that helps most; of equals, the one nearest the target. */
    private boolean exchangeFor(int group, long[] fewest, long[] most) {
        boolean isShort = groupCounts[group] < fewest[group];
        int bestOut = -1;
        int bestIn = -1;
        int bestChange = 0;
        double bestStray = Double.NEGATIVE_INFINITY;
        for (int own : groups.typesOf(group)) {
            for (int other = 0; other < counts.length; other++) {
                int out = isShort ? other : own;
                int in = isShort ? own : other;
                if (counts[out] > 0 && counts[in] < available[in]) {
                    int change = changeInViolation(out, in, fewest, most);
                    double stray = (surplus(in) + 0.5) / (target[in] + 1) - (surplus(out) - 0.5) / (target[out] + 1);
                    if (change < bestChange || (change == bestChange && stray < bestStray)) {
                        bestOut = out;
                        bestIn = in;
                        bestChange = change;
                        bestStray = stray;
                    }
                }
            }
        }
        if (bestChange < 0) {
            add(bestOut, -1);
            add(bestIn, 1);
        }
        return bestChange < 0;
    }

    private int changeInViolation(int out, int in, long[] fewest, long[] most) {
        int change = 0;
        for (int attribute = 0; attribute < groups.attributeCount(); attribute++) {
            int loses = groups.groupsOf(out)[attribute];
            int gains = groups.groupsOf(in)[attribute];
            if (loses != gains && loses != Groups.NONE) {
                change += (groupCounts[loses] <= fewest[loses] ? 1 : 0) - (groupCounts[loses] > most[loses] ? 1 : 0);
            }
            if (loses != gains && gains != Groups.NONE) {
                change += (groupCounts[gains] >= most[gains] ? 1 : 0) - (groupCounts[gains] < fewest[gains] ? 1 : 0);
            }
        }
        return change;
    }

    private double surplus(int type) {
        return counts[type] - target[type];
    }

    private void add(int type, int rows) {
        counts[type] += rows;
        for (int group : groups.groupsOf(type)) {
            if (group != Groups.NONE) {
                groupCounts[group] += rows;
            }
        }
    }
}
