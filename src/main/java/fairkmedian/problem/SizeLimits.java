package fairkmedian.problem;

import java.util.Arrays;

/**
 * Limits on the size of every cluster that has rows, in the units of the rows' weights. Facilities count from 0.
 *
 * @param capacities the most that each facility serves; empty if none has a limit of its own
 * @param required the facilities that must have rows, ascending
 * @param usesAllCenters whether there must be exactly k clusters
 * @param minLoads the least that each facility serves if it has rows; empty if none has a limit of its own
 * @param evenOver the clusters over which every group is dealt evenly, or 0
 */
public record SizeLimits(
        long least,
        long most,
        long[] capacities,
        int[] required,
        boolean usesAllCenters,
        long[] minLoads,
        int evenOver) {
    /** More than any total of weights, and small enough to add to one. */
    public static final long UNLIMITED = Long.MAX_VALUE / 4;

    public static final SizeLimits NONE = new SizeLimits(0, UNLIMITED, new long[0], new int[0], false);

    public SizeLimits(long least, long most, long[] capacities, int[] required, boolean usesAllCenters) {
        this(least, most, capacities, required, usesAllCenters, new long[0], 0);
    }

    /** Whether nothing is limited. Only then is the union of two allowed clusters sure to be allowed. */
    public boolean isNone() {
        return least <= 1 && most >= UNLIMITED && !differBySite() && !usesAllCenters;
    }

    /** Whether some facility has a limit of its own. */
    public boolean differBySite() {
        return minLoads.length > 0 || capacities.length > 0 || required.length > 0;
    }

    /** The least size of a cluster that has rows at a facility. */
    public long leastAt(int facility) {
        return minLoads.length == 0 ? least : Math.max(least, minLoads[facility]);
    }

    /** The greatest size of a cluster at a facility. */
    public long mostAt(int facility) {
        return capacities.length == 0 ? most : Math.min(most, capacities[facility]);
    }

    /** The greatest size at a typical facility, where none counts for more than the total. */
    public long typicalMost(long total) {
        double sum = 0;
        for (int facility = 0; facility < capacities.length; facility++) {
            sum += Math.min(total, mostAt(facility));
        }
        return capacities.length == 0 ? Math.min(total, most) : Math.round(sum / capacities.length);
    }

    public boolean allows(int facility, long size) {
        return leastAt(facility) <= size && size <= mostAt(facility);
    }

    public boolean requires(int facility) {
        return Arrays.binarySearch(required, facility) >= 0;
    }
}
