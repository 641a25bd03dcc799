package fairkmedian.audit;

import fairkmedian.api.GroupStatistics;
import fairkmedian.problem.Bounds;
import fairkmedian.problem.Groups;

/**
 * One group's counts per cluster. Its value after the attribute's last label stands for the missing values.
 *
 * <p>Public, because Python and Groovy call the API's methods by reflection on the object's own class.
 */
public final class GroupCounts implements GroupStatistics {
    private final BoundedAttribute attribute;
    private final int value;
    private final Bounds bounds;
    private final int[] counts;
    private final long[] amounts;
    private final Loads loads;
    private final double distanceSum;
    private final boolean isEven;

    GroupCounts(
            BoundedAttribute attribute,
            int value,
            int[] counts,
            long[] amounts,
            Loads loads,
            double distanceSum,
            boolean isEven) {
        this.attribute = attribute;
        this.value = value;
        this.counts = counts;
        this.amounts = amounts;
        this.loads = loads;
        this.distanceSum = distanceSum;
        boolean isMissing = value == attribute.labels().size();
        this.isEven = isEven && !isMissing && Groups.size(loads.sizes()) > 0;
        Bounds given = isMissing ? Bounds.ANY_SHARE : attribute.bounds().get(value);
        bounds = this.isEven
                ? Bounds.ofEvenCounts(Groups.size(amounts), Groups.size(loads.sizes()), counts.length)
                : given;
    }

    @Override
    public String attribute() {
        return attribute.name();
    }

    @Override
    public String label() {
        return isMissing() ? "(missing)" : attribute.labels().get(value);
    }

    @Override
    public boolean isMissing() {
        return value == attribute.labels().size();
    }

    @Override
    public double alpha() {
        return bounds.roughLower();
    }

    @Override
    public double beta() {
        return bounds.roughUpper();
    }

    @Override
    public int count() {
        return Groups.size(counts);
    }

    @Override
    public int count(int cluster) {
        return counts[cluster];
    }

    @Override
    public double people() {
        return loads.people(Groups.size(amounts));
    }

    @Override
    public double people(int cluster) {
        return loads.people(amounts[cluster]);
    }

    @Override
    public double share() {
        return (double) Groups.size(amounts) / Groups.size(loads.sizes());
    }

    @Override
    public double share(int cluster) {
        return (double) amounts[cluster] / loads.sizes()[cluster];
    }

    @Override
    public double violation(int cluster) {
        if (isEven) {
            double mean = (double) Groups.size(amounts) / amounts.length;
            return Math.max(
                    0,
                    Math.max(
                            Math.floor(mean) - (double) amounts[cluster], (double) amounts[cluster] - Math.ceil(mean)));
        }
        if (bounds.allows(amounts[cluster], loads.sizes()[cluster])) {
            return 0;
        }
        // A broken bound must not round to "none".
        return Math.max(
                Double.MIN_VALUE,
                bounds.violation(amounts[cluster], loads.sizes()[cluster]).doubleValue()
                        * loads.unit().doubleValue());
    }

    @Override
    public double meanDistance() {
        return distanceSum / people();
    }
}
