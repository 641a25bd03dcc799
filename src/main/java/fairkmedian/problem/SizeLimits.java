package fairkmedian.problem;

import java.util.Arrays;

/**
 * Limits on the size of every cluster that has rows, in the units of the rows' weights. Facilities count from 0.
 *
 * @param capacities the most that each facility serves; empty if none has a limit of its own
 * @param required the facilities that must have rows, ascending
 * @param usesAllCenters whether there must be exactly k clusters
 */
public record SizeLimits(long least, long most, long[] capacities, int[] required, boolean usesAllCenters) {
    /** More than any total of weights, and small enough to add to one. */
    public static final long UNLIMITED = Long.MAX_VALUE / 4;

    public static final SizeLimits NONE = new SizeLimits(0, UNLIMITED, new long[0], new int[0], false);

    /** Whether nothing is limited. Only then is the union of two allowed clusters sure to be allowed. */
    public boolean isNone() {
        return least <= 1 && most >= UNLIMITED && capacities.length == 0 && required.length == 0 && !usesAllCenters;
    }

    /** Whether some facility has a limit of its own. */
    public boolean differBySite() {
        return capacities.length > 0 || required.length > 0;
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
        return least <= size && size <= mostAt(facility);
    }

    public boolean requires(int facility) {
        return Arrays.binarySearch(required, facility) >= 0;
    }
}
