package fairkmedian.audit;

import fairkmedian.api.FairnessStatistics;
import fairkmedian.api.GroupStatistics;
import fairkmedian.problem.Groups;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The statistics of any clustering. Each attribute has one <em>slot</em> per group and a last one for missing values.
 *
 * @param sizes the rows of each cluster
 * @param counts {@code [attribute][slot][cluster]}
 * @param distanceSums {@code [attribute][slot]}: from the rows to their centers, or NaN
 */
public record Audit(List<BoundedAttribute> attributes, int[] sizes, int[][][] counts, double[][] distanceSums)
        implements FairnessStatistics {

    /**
     * Counts an assignment.
     *
     * @param assignment each row's cluster; a row with a negative one is unclustered and is not counted
     * @param distances from each row to its center, if known
     */
    public static Audit of(
            List<BoundedAttribute> attributes,
            Groups groups,
            int[] assignment,
            int clusters,
            double @Nullable [] distances) {
        int[] sizes = new int[clusters];
        int[][] typeCounts = new int[groups.typeCount()][clusters];
        double[] typeSums = new double[groups.typeCount()];
        for (int row = 0; row < assignment.length; row++) {
            if (assignment[row] >= 0) {
                sizes[assignment[row]]++;
                typeCounts[groups.typeOf(row)][assignment[row]]++;
                typeSums[groups.typeOf(row)] += distances == null ? Double.NaN : distances[row];
            }
        }
        int[][][] counts = new int[attributes.size()][][];
        double[][] sums = new double[attributes.size()][];
        for (int attribute = 0; attribute < counts.length; attribute++) {
            int missing = attributes.get(attribute).labels().size();
            counts[attribute] = new int[missing + 1][clusters];
            sums[attribute] = new double[missing + 1];
            for (int type = 0; type < typeCounts.length; type++) {
                int group = groups.groupsOf(type)[attribute];
                int slot = group == Groups.NONE ? missing : group - groups.firstGroup(attribute);
                sums[attribute][slot] += typeSums[type];
                for (int cluster = 0; cluster < clusters; cluster++) {
                    counts[attribute][slot][cluster] += typeCounts[type][cluster];
                }
            }
        }
        return new Audit(attributes, sizes, counts, sums);
    }

    @Override
    public int clusterCount() {
        return sizes.length;
    }

    @Override
    public int clusterSize(int cluster) {
        return sizes[cluster];
    }

    /** The same clusters under other numbers, below {@code clusters}. A number that none takes is an empty cluster. */
    public Audit renumbered(int[] numberOf, int clusters) {
        int[][][] moved = new int[counts.length][][];
        for (int attribute = 0; attribute < moved.length; attribute++) {
            moved[attribute] = new int[counts[attribute].length][];
            for (int slot = 0; slot < moved[attribute].length; slot++) {
                moved[attribute][slot] = renumbered(counts[attribute][slot], numberOf, clusters);
            }
        }
        return new Audit(attributes, renumbered(sizes, numberOf, clusters), moved, distanceSums);
    }

    private static int[] renumbered(int[] perCluster, int[] numberOf, int clusters) {
        int[] moved = new int[clusters];
        for (int cluster = 0; cluster < perCluster.length; cluster++) {
            moved[numberOf[cluster]] = perCluster[cluster];
        }
        return moved;
    }

    /** The number of clustered rows. */
    public int rowCount() {
        return Groups.size(sizes);
    }

    /** One attribute's groups, and then its rows with a missing value if there are any. */
    public List<GroupStatistics> groupsOf(int attribute) {
        List<GroupStatistics> groups = new ArrayList<>();
        for (int slot = 0; slot < counts[attribute].length; slot++) {
            GroupCounts group = new GroupCounts(
                    attributes.get(attribute), slot, counts[attribute][slot], sizes, distanceSums[attribute][slot]);
            if (!group.isMissing() || group.count() > 0) {
                groups.add(group);
            }
        }
        return groups;
    }

    @Override
    public List<GroupStatistics> groups() {
        List<GroupStatistics> groups = new ArrayList<>();
        for (int attribute = 0; attribute < attributes.size(); attribute++) {
            groups.addAll(groupsOf(attribute));
        }
        return groups;
    }

    @Override
    public double largestViolation() {
        double largest = 0;
        for (GroupStatistics group : groups()) {
            for (int cluster = 0; cluster < sizes.length; cluster++) {
                largest = Math.max(largest, group.violation(cluster));
            }
        }
        return largest;
    }

    @Override
    public double balance() {
        double least = 1;
        for (GroupStatistics group : groups()) {
            if (group.isMissing() || group.count() == 0) {
                continue;
            }
            double overall = group.share();
            for (int cluster = 0; cluster < sizes.length; cluster++) {
                if (sizes[cluster] > 0) {
                    double ratio = group.share(cluster) / overall;
                    least = Math.min(least, Math.min(ratio, 1 / ratio));
                }
            }
        }
        return least;
    }
}
