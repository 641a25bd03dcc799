package fairkmedian.solve.parts;

import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Solution;
import fairkmedian.support.arrays.Order;
import java.util.Arrays;

/**
 * What a problem asks of one cluster, laid out for the local search, which also needs to know by how much a cluster
 * fails. It is exact, but {@link Solution} still has the last word.
 *
 * <p>A row's amounts stand in <em>slots</em>: one per attribute, or for mixed rows one per group. In the slot of an
 * attribute that it lacks, a row has a group that comes after all others and has no bounds.
 */
public final class ClusterRules {
    /** What any violation counts for, so that a tiny one among heavy rows is not taken for none. */
    private static final double LEAST_VIOLATION = 0.5;

    /** The ranges of the smallest sizes are looked up, in a table of this many cells. */
    private static final int TABLE_CELLS = 1 << 13;

    private final Problem problem;

    private final int bounded;
    private final int[][] groupsOfType;
    private final long[] ones;
    private final long[] fewestTable;
    private final long[] mostTable;
    private final int tabledSizes;
    private final double meanWeight;

    public ClusterRules(Problem problem) {
        this.problem = problem;
        Groups groups = problem.groups();
        bounded = groups.groupCount();
        groupsOfType = new int[groups.typeCount()][];
        for (int type = 0; type < groupsOfType.length; type++) {
            groupsOfType[type] = groups.areMixed()
                    ? Order.identity(bounded)
                    : groups.groupsOf(type).clone();
            for (int slot = 0; slot < groupsOfType[type].length; slot++) {
                groupsOfType[type][slot] =
                        groupsOfType[type][slot] == Groups.NONE ? bounded + slot : groupsOfType[type][slot];
            }
        }
        ones = new long[groupsOfType[0].length];
        Arrays.fill(ones, 1);
        meanWeight = (double) groups.weights().total() / groups.rowCount();
        tabledSizes = (int) Math.min(groups.weights().total() + 1, TABLE_CELLS / Math.max(1, bounded));
        fewestTable = new long[tabledSizes * bounded];
        mostTable = new long[fewestTable.length];
        for (int cell = 0; cell < fewestTable.length; cell++) {
            fewestTable[cell] = problem.fairness().fewest(cell % bounded, cell / bounded);
            mostTable[cell] = problem.fairness().most(cell % bounded, cell / bounded);
        }
    }

    public Problem problem() {
        return problem;
    }

    /** With those that have no bounds. */
    public int groupCount() {
        return bounded + problem.groups().attributeCount();
    }

    /** A row's amount in each slot. The array may be shared. */
    public long[] amountsOf(int row) {
        Groups groups = problem.groups();
        if (groups.areUnits() || groups.areMixed()) {
            return groups.areUnits() ? ones : groups.amountsIn(row);
        }
        long[] amounts = new long[ones.length];
        Arrays.fill(amounts, groups.weights().of(row));
        return amounts;
    }

    /** A type's group in each slot. */
    public int[] groupsOf(int type) {
        return groupsOfType[type];
    }

    /** The units of a typical row. */
    public double meanWeight() {
        return meanWeight;
    }

    public long fewest(int group, long size) {
        return size < tabledSizes
                ? fewestTable[(int) size * bounded + group]
                : problem.fairness().fewest(group, size);
    }

    public long most(int group, long size) {
        return size < tabledSizes
                ? mostTable[(int) size * bounded + group]
                : problem.fairness().most(group, size);
    }

    /** About the most rows by which two fair sizes that follow each other can differ. */
    public int widestGap() {
        double rows = problem.fairness().smallestFairSize();
        for (int group = 0;
                group < bounded
                        && !problem.groups().weights().areAllOne()
                        && !problem.groups().areMixed();
                group++) {
            double lower = problem.fairness().bounds(group).roughLower();
            rows = Math.max(rows, lower > 0 ? 1 / lower : 0);
        }
        return (int) Math.min(rows, problem.rowCount());
    }

    private long leastAt(int center) {
        SizeLimits limits = problem.fairness().limits();
        return center == Cluster.NO_CENTER ? limits.least() : limits.leastAt(center - problem.firstFacility());
    }

    /** What an excess in units counts for. */
    public static double violationBy(double excess, double meanWeight) {
        return excess <= 0 ? 0 : LEAST_VIOLATION + excess / meanWeight;
    }

    /** Whether a cluster that has rows breaks a least size although it weighs nothing, as an empty one does not. */
    public boolean isHollow(int center, long size) {
        return size == 0 && leastAt(center) > 0;
    }

    /** Whether a center must stay, and have rows. */
    public boolean isRequired(int center) {
        return center != Cluster.NO_CENTER && problem.fairness().limits().requires(center - problem.firstFacility());
    }

    /** The sizes that a cluster at this center may have. */
    public SizeRange sizesAt(int center) {
        SizeLimits limits = problem.fairness().limits();
        long most = center == Cluster.NO_CENTER ? limits.most() : limits.mostAt(center - problem.firstFacility());
        return new SizeRange(Math.max(1, leastAt(center)), most, !limits.usesAllCenters() && !isRequired(center));
    }

    /** The violation of a cluster with these amounts per group. */
    public double violation(SizeRange sizes, long[] amounts, long size) {
        double excess = sizes.excess(size);
        for (int group = 0; group < bounded; group++) {
            excess +=
                    Math.max(0, fewest(group, size) - amounts[group]) + Math.max(0, amounts[group] - most(group, size));
        }
        return violationBy(excess, meanWeight);
    }

    /** Costs and judges a cluster. An empty one gives up its center, unless that is required. */
    public Cluster cluster(int center, int[] rows) {
        long size = 0;
        long moved = 0;
        int broken = 0;
        for (int row : rows) {
            size += problem.groups().weights().of(row);
            moved += problem.links().current().moved(row, center - problem.firstFacility());
            broken += problem.metric().allows(center, row) ? 0 : 1;
        }
        if (rows.length > 0) {
            broken +=
                    (isHollow(center, size) ? 1 : 0) + problem.links().brokenIn(center - problem.firstFacility(), rows);
        }
        int kept = rows.length > 0 || isRequired(center) ? center : Cluster.NO_CENTER;
        return new Cluster(
                kept,
                rows,
                problem.cost(center, rows),
                broken + violation(sizesAt(kept), problem.groups().amountsIn(rows), size),
                moved);
    }

    /** An empty cluster with no center. */
    public Cluster spare() {
        return cluster(Cluster.NO_CENTER, new int[0]);
    }
}
