package fairkmedian.solve.parts;

import fairkmedian.problem.Bounds;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Solution;
import fairkmedian.problem.Weights;
import java.util.ArrayList;
import java.util.List;

/**
 * What a problem asks of one cluster, laid out for the local search, which also needs to know by how much a cluster
 * fails. It is exact, but {@link Solution} still has the last word.
 *
 * <p>The rows that lack a value of an attribute are one more group here, after all others and with no bounds.
 */
public final class ClusterRules {
    /** What any violation counts for, so that a tiny one among heavy rows is not taken for none. */
    private static final double LEAST_VIOLATION = 0.5;

    /** The ranges of the smallest sizes are looked up, in a table of this many cells. */
    private static final int TABLE_CELLS = 1 << 13;

    private final Problem problem;
    private final Bounds[] bounds;

    private final int[][] groupsOfType;
    private final long[] fewestTable;
    private final long[] mostTable;
    private final int tabledSizes;
    private final double meanWeight;

    public ClusterRules(Problem problem) {
        this.problem = problem;
        Groups groups = problem.groups();

        groupsOfType = new int[groups.typeCount()][groups.attributeCount()];
        List<Bounds> listed = new ArrayList<>();
        for (int group = 0; group < groups.groupCount(); group++) {
            listed.add(problem.fairness().bounds(group));
        }
        for (int attribute = 0; attribute < groups.attributeCount(); attribute++) {
            listGroups(attribute, listed);
        }
        bounds = listed.toArray(new Bounds[0]);
        meanWeight = (double) groups.weights().total() / groups.rowCount();
        tabledSizes = (int) Math.min(groups.weights().total() + 1, TABLE_CELLS / Math.max(1, bounds.length));
        fewestTable = new long[tabledSizes * bounds.length];
        mostTable = new long[fewestTable.length];
        for (int cell = 0; cell < fewestTable.length; cell++) {
            fewestTable[cell] = bounds[cell % bounds.length].fewest(cell / bounds.length);
            mostTable[cell] = bounds[cell % bounds.length].most(cell / bounds.length);
        }
    }

    private void listGroups(int attribute, List<Bounds> listed) {
        Groups groups = problem.groups();
        boolean isMissing = false;
        for (int type = 0; type < groupsOfType.length; type++) {
            int group = groups.groupsOf(type)[attribute];
            groupsOfType[type][attribute] = group == Groups.NONE ? listed.size() : group;
            isMissing |= group == Groups.NONE;
        }
        if (isMissing) {
            listed.add(Bounds.ANY_SHARE);
        }
    }

    public Problem problem() {
        return problem;
    }

    public int groupCount() {
        return bounds.length;
    }

    public int attributeCount() {
        return problem.groups().attributeCount();
    }

    /** A type's group under each attribute. */
    public int[] groupsOf(int type) {
        return groupsOfType[type];
    }

    /** The units of a typical row. */
    public double meanWeight() {
        return meanWeight;
    }

    public long fewest(int group, long size) {
        return size < tabledSizes ? fewestTable[(int) size * bounds.length + group] : bounds[group].fewest(size);
    }

    public long most(int group, long size) {
        return size < tabledSizes ? mostTable[(int) size * bounds.length + group] : bounds[group].most(size);
    }

    /** About the most rows by which two fair sizes that follow each other can differ. */
    public int widestGap() {
        double rows =
                problem.groups().weights().areAllOne() ? problem.fairness().smallestFairSize() : 1;
        for (int group = 0; group < bounds.length && !problem.groups().weights().areAllOne(); group++) {
            rows = Math.max(rows, bounds[group].roughLower() > 0 ? 1 / bounds[group].roughLower() : 0);
        }
        return (int) Math.min(rows, problem.rowCount());
    }

    /** Whether a center must stay, and have rows. */
    public boolean isRequired(int center) {
        return center != Cluster.NO_CENTER && problem.fairness().limits().requires(center - problem.firstFacility());
    }

    /** The sizes that a cluster at this center may have. */
    public SizeRange sizesAt(int center) {
        SizeLimits limits = problem.fairness().limits();
        long most = center == Cluster.NO_CENTER ? limits.most() : limits.mostAt(center - problem.firstFacility());
        return new SizeRange(Math.max(1, limits.least()), most, !limits.usesAllCenters() && !isRequired(center));
    }

    /** The violation of a cluster with these amounts per group. */
    public double violation(SizeRange sizes, long[] amounts, long size) {
        double excess = sizes.excess(size);
        for (int group = 0; group < bounds.length; group++) {
            excess +=
                    Math.max(0, fewest(group, size) - amounts[group]) + Math.max(0, amounts[group] - most(group, size));
        }
        return excess == 0 ? 0 : LEAST_VIOLATION + excess / meanWeight;
    }

    /** Costs and judges a cluster. An empty one gives up its center, unless that is required. */
    public Cluster cluster(int center, int[] rows) {
        Weights weights = problem.groups().weights();
        long[] amounts = new long[bounds.length];
        long size = 0;
        double cost = 0;
        int forbidden = 0;
        for (int row : rows) {
            size += weights.of(row);
            for (int group : groupsOfType[problem.groups().typeOf(row)]) {
                amounts[group] += weights.of(row);
            }
            if (problem.metric().allows(center, row)) {
                cost += weights.of(row) * problem.metric().distance(center, row);
            } else {
                forbidden++;
            }
        }
        int kept = rows.length > 0 || isRequired(center) ? center : Cluster.NO_CENTER;
        return new Cluster(kept, rows, cost, forbidden + violation(sizesAt(kept), amounts, size));
    }

    /** An empty cluster with no center. */
    public Cluster spare() {
        return cluster(Cluster.NO_CENTER, new int[0]);
    }
}
