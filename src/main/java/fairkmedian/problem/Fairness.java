package fairkmedian.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** What a cluster must satisfy: the bounds on its shares and the limits on its size. It holds the one exact check. */
public final class Fairness {
    private final Groups groups;
    private final Bounds[] bounds;
    private final SizeLimits limits;
    private final long[] totals;
    private final int smallestFairSize;
    private final int smallestCluster;

    /** Takes one {@link Bounds} per group. */
    public Fairness(Groups groups, List<Bounds> bounds) {
        this(groups, bounds, SizeLimits.NONE);
    }

    public Fairness(Groups groups, List<Bounds> bounds, SizeLimits limits) {
        if (bounds.size() != groups.groupCount()) {
            throw new IllegalArgumentException(bounds.size() + " bounds for " + groups.groupCount() + " groups");
        }
        this.groups = groups;
        this.bounds = bounds.toArray(new Bounds[0]);
        this.limits = limits;
        totals = groups.totals();
        boolean countsRows = groups.areUnits();
        smallestFairSize = countsRows ? firstFairSizeFrom(1) : 1;
        smallestCluster = countsRows ? firstFairSizeFrom(limits.least()) : 1;
    }

    private int firstFairSizeFrom(long least) {
        int size = (int) Math.max(1, Math.min(groups.rowCount(), least));
        while (size < groups.rowCount() && !admitsSize(size)) {
            size++;
        }
        return size;
    }

    public Groups groups() {
        return groups;
    }

    public Bounds bounds(int group) {
        return bounds[group];
    }

    public SizeLimits limits() {
        return limits;
    }

    /** The check: whether a facility, counted from 0, may serve a cluster with rows and these amounts per group. */
    public boolean admits(int facility, long[] amounts, long size) {
        boolean isAllowed = limits.allows(facility, size);
        for (int group = 0; group < bounds.length; group++) {
            isAllowed &= fewest(group, size) <= amounts[group] && amounts[group] <= most(group, size);
        }
        return isAllowed;
    }

    /** The amount of a group in all rows. */
    public long total(int group) {
        return totals[group];
    }

    /** The least amount of a group in a cluster of this size. */
    public long fewest(int group, long size) {
        long even = limits.evenOver() == 0 || size == 0 ? 0 : totals[group] / limits.evenOver();
        return Math.max(even, bounds[group].fewest(size));
    }

    /** The greatest amount of a group in a cluster of this size. */
    public long most(int group, long size) {
        long even = limits.evenOver() == 0 ? size : -Math.floorDiv(-totals[group], limits.evenOver());
        return Math.min(even, bounds[group].most(size));
    }

    /** Whether these counts per type keep every bound on the shares. An empty cluster does. */
    public boolean isFair(int[] typeCounts) {
        int size = Groups.size(typeCounts);
        for (int group = 0; group < bounds.length; group++) {
            if (!bounds[group].allows(groups.countOf(group, typeCounts), size)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Writes the range of each group's amount in a cluster that leaves both it and the rest of some rows fair, and
     * tells whether each attribute, taken alone, can fill the cluster within them.
     *
     * @param amounts of each group, in the cluster and the rest together
     */
    public boolean findRanges(long size, long rest, long[] amounts, long[] fewest, long[] most) {
        boolean canBeMet = true;
        for (int attribute = 0; attribute < groups.attributeCount(); attribute++) {
            long leastSize = 0;
            long leastRest = 0;
            for (int group = groups.firstGroup(attribute); group < groups.firstGroup(attribute + 1); group++) {
                fewest[group] = Math.max(fewest(group, size), amounts[group] - most(group, rest));
                most[group] = Math.min(most(group, size), amounts[group] - fewest(group, rest));
                canBeMet &= fewest[group] <= most[group];
                leastSize += fewest[group];
                leastRest += amounts[group] - most[group];
            }
            canBeMet &= groups.areMixed() || (leastSize <= size && leastRest <= rest);
        }
        return canBeMet;
    }

    /** A group whose share of all rows is outside its bounds. If there is one, no clustering is fair. */
    public OptionalInt excludedGroup() {
        return IntStream.range(0, bounds.length)
                .filter(group ->
                        !bounds[group].allows(totals[group], groups.weights().total()))
                .findFirst();
    }

    /** The same bounds under other limits. */
    public Fairness withLimits(SizeLimits others) {
        return new Fairness(groups, Arrays.asList(bounds), others);
    }

    /** The same bounds on other rows, whose groups are numbered as these are. */
    public Fairness on(Groups others, SizeLimits otherLimits) {
        return new Fairness(others, Arrays.asList(bounds), otherLimits);
    }

    /** The same rules in fewer types: rows of a group that may have any share count as having no group. */
    public Fairness withoutVacuousGroups() {
        List<Bounds> kept = new ArrayList<>();
        int[][] values = new int[groups.attributeCount()][];
        int[] valueCounts = new int[values.length];
        int attributes = 0;
        for (int attribute = 0; attribute < values.length; attribute++) {
            values[attributes] = new int[groups.rowCount()];
            Arrays.fill(values[attributes], Groups.NONE);
            for (int group = groups.firstGroup(attribute); group < groups.firstGroup(attribute + 1); group++) {
                if (!bounds[group].isVacuous()) {
                    kept.add(bounds[group]);
                    for (int type : groups.typesOf(group)) {
                        for (int row : groups.rowsOf(type)) {
                            values[attributes][row] = valueCounts[attributes];
                        }
                    }
                    valueCounts[attributes]++;
                }
            }
            attributes += valueCounts[attributes] > 0 ? 1 : 0;
        }
        return new Fairness(
                new Groups(groups.weights(), Arrays.copyOf(values, attributes), Arrays.copyOf(valueCounts, attributes)),
                kept,
                limits);
    }

    /** Whether {@link #withoutVacuousGroups} applies. */
    public boolean hasVacuousGroups() {
        for (Bounds ofGroup : bounds) {
            if (ofGroup.isVacuous()) {
                return !groups.areMixed() && limits.evenOver() == 0;
            }
        }
        return false;
    }

    /** Whether any share is bounded at all. */
    public boolean boundsShares() {
        for (Bounds ofGroup : bounds) {
            if (!ofGroup.isVacuous() || limits.evenOver() > 0) {
                return true;
            }
        }
        return false;
    }

    /** No cluster with fewer rows keeps the bounds on its shares, unless it is empty. */
    public int smallestFairSize() {
        return smallestFairSize;
    }

    /** No fair cluster has fewer rows than this and keeps the limits on size too, unless it is empty. */
    public int smallestCluster() {
        return smallestCluster;
    }

    /** No fair clustering has more clusters than this. */
    public int mostClusters() {
        int most = (int)
                Math.min(groups.rowCount() / smallestCluster, groups.weights().total() / Math.max(1, limits.least()));

        for (int group = 0; group < bounds.length; group++) {
            int fewest = bounds[group].fewest(smallestCluster);
            if (fewest > 0) {
                most = Math.min(most, groups.rowsWith(group) / fewest);
            }
        }
        return Math.max(1, most);
    }

    /** Whether each attribute, taken alone, has whole counts within its bounds that fill a cluster of this size. */
    public boolean admitsSize(int size) {
        for (int attribute = 0; attribute < groups.attributeCount(); attribute++) {
            long fewest = 0;
            long most = 0;
            int typesWithGroup = 0;
            for (int group = groups.firstGroup(attribute); group < groups.firstGroup(attribute + 1); group++) {
                if (bounds[group].fewest(size) > bounds[group].most(size)) {
                    return false;
                }
                fewest += bounds[group].fewest(size);
                most += bounds[group].most(size);
                typesWithGroup += groups.typesOf(group).length;
            }
            if (fewest > size || (most < size && typesWithGroup == groups.typeCount())) {
                return false;
            }
        }
        return true;
    }
}
