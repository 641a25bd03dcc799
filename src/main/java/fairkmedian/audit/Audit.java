package fairkmedian.audit;

import fairkmedian.api.FairnessStatistics;
import fairkmedian.api.GroupStatistics;
import fairkmedian.problem.Groups;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The statistics of any clustering. Each attribute has one <em>value</em> per group, and a last one for the rows that
 * have none.
 *
 * @param sizes the rows of each cluster
 * @param counts {@code [attribute][value][cluster]}
 * @param distanceSums {@code [attribute][value]}: from the people to their centers, or NaN
 * @param limits by cluster
 */
public record Audit(
        List<BoundedAttribute> attributes,
        int[] sizes,
        int[][][] counts,
        double[][] distanceSums,
        Loads loads,
        LimitsInPeople limits,
        RuleChecks checks)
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
        Tally tally = new Tally(attributes, groups, clusters);
        for (int row = 0; row < assignment.length; row++) {
            if (assignment[row] >= 0) {
                tally.add(row, assignment[row], distances == null ? Double.NaN : distances[row]);
            }
        }
        return new Audit(
                attributes,
                tally.sizes(),
                tally.counts(),
                tally.distanceSums(),
                tally.loads(),
                LimitsInPeople.NONE,
                RuleChecks.NONE);
    }

    /** The same clusters, held to limits whose sites are those clusters. */
    public Audit under(LimitsInPeople rules) {
        return new Audit(attributes, sizes, counts, distanceSums, loads, rules.forSizes(loads, rowCount()), checks);
    }

    public Audit with(RuleChecks others) {
        return new Audit(attributes, sizes, counts, distanceSums, loads, limits, others);
    }

    @Override
    public Map<String, Double> ruleViolations() {
        Map<String, Double> violations = new LinkedHashMap<>();
        checks.checks().forEach(check -> violations.put(check.flag(), check.violation()));
        return violations;
    }

    @Override
    public double movedPeople() {
        return checks.moved();
    }

    @Override
    public int pieces(int cluster) {
        return checks.pieces().length == 0 ? -1 : checks.pieces()[cluster];
    }

    /** The least and the most of a group that even counts allow in a cluster. */
    long[] evenRange(double people) {
        return new long[] {(long) Math.floor(people / clusterCount()), (long) Math.ceil(people / clusterCount())};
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
        int[] former = new int[clusters];
        Arrays.fill(former, -1);
        for (int cluster = 0; cluster < sizes.length; cluster++) {
            former[numberOf[cluster]] = cluster;
        }
        int[][][] moved = new int[counts.length][][];
        for (int attribute = 0; attribute < moved.length; attribute++) {
            moved[attribute] = Arrays.stream(counts[attribute])
                    .map(ofValue -> select(former, ofValue))
                    .toArray(int[][]::new);
        }
        return new Audit(
                attributes,
                select(former, sizes),
                moved,
                distanceSums,
                loads.of(former),
                limits.at(former),
                new RuleChecks(
                        checks.checks(),
                        checks.moved(),
                        checks.pieces().length == 0 ? checks.pieces() : select(former, checks.pieces())));
    }

    private static int[] select(int[] clusters, int[] values) {
        return Arrays.stream(clusters)
                .map(cluster -> cluster < 0 ? 0 : values[cluster])
                .toArray();
    }

    /** Whether some row is not one person. */
    public boolean isWeighted() {
        return loads.isWeighted();
    }

    /** The people in all clusters. */
    public double people() {
        return loads.people(Groups.size(loads.sizes()));
    }

    @Override
    public double clusterPeople(int cluster) {
        return loads.people(loads.sizes()[cluster]);
    }

    @Override
    public double capacity(int cluster) {
        return limits.mostAt(cluster);
    }

    /** The people that a cluster has too many or too few. One that must have rows and has none lacks at least one. */
    public double sizeViolation(int cluster) {
        if (sizes[cluster] == 0) {
            return limits.areEqual() ? limits.least() : limits.requires(cluster) ? Math.max(1, limits.least()) : 0;
        }
        BigDecimal people = loads.exactPeople(loads.sizes()[cluster]);
        double lack =
                BigDecimal.valueOf(limits.leastAt(cluster)).subtract(people).doubleValue();
        double excess = Double.isInfinite(capacity(cluster))
                ? 0
                : people.subtract(BigDecimal.valueOf(capacity(cluster))).doubleValue();
        return Math.max(0, Math.max(lack, excess));
    }

    @Override
    public double largestSizeViolation() {
        double largest = 0;
        for (int cluster = 0; cluster < sizes.length; cluster++) {
            largest = Math.max(largest, sizeViolation(cluster));
        }
        return largest;
    }

    /** The sum of all people's distances to their centers, or NaN. */
    public double cost() {
        double cost = 0;
        for (double ofCluster : loads.costs()) {
            cost += ofCluster;
        }
        return cost;
    }

    @Override
    public double meanDistance(int cluster) {
        return loads.costs()[cluster] / clusterPeople(cluster);
    }

    @Override
    public double longestDistance(int cluster) {
        return loads.sizes()[cluster] == 0 ? Double.NaN : loads.longest()[cluster];
    }

    /** In any cluster. */
    public double longestDistance() {
        double longest = 0;
        for (double ofCluster : loads.longest()) {
            longest = Math.max(longest, ofCluster);
        }
        return longest;
    }

    /** The number of clustered rows. */
    public int rowCount() {
        return Groups.size(sizes);
    }

    /** One attribute's groups, and then its rows with a missing value if there are any. */
    public List<GroupStatistics> groupsOf(int attribute) {
        List<GroupStatistics> groups = new ArrayList<>();
        for (int value = 0; value < counts[attribute].length; value++) {
            GroupCounts group = new GroupCounts(
                    attributes.get(attribute),
                    value,
                    counts[attribute][value],
                    loads.amounts()[attribute][value],
                    loads,
                    distanceSums[attribute][value],
                    limits.isEven());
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
            if (group.isMissing() || group.people() == 0) {
                continue;
            }
            double overall = group.share();
            for (int cluster = 0; cluster < sizes.length; cluster++) {
                if (loads.sizes()[cluster] > 0) {
                    double ratio = group.share(cluster) / overall;
                    least = Math.min(least, Math.min(ratio, 1 / ratio));
                }
            }
        }
        return least;
    }
}
