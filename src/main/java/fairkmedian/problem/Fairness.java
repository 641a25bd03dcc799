package fairkmedian.problem;

import java.util.List;
import java.util.OptionalInt;

/** The groups with their bounds, and the one check that decides whether a cluster is fair. */
public final class Fairness {
    private final Groups groups;
    private final Bounds[] bounds;
    private final int smallestCluster;

    /** Takes one {@link Bounds} per group. */
    public Fairness(Groups groups, List<Bounds> bounds) {
        if (bounds.size() != groups.groupCount()) {
            throw new IllegalArgumentException(bounds.size() + " bounds for " + groups.groupCount() + " groups");
        }
        this.groups = groups;
        this.bounds = bounds.toArray(new Bounds[0]);
        int size = 1;
        while (size < groups.rowCount() && !admitsSize(size)) {
            size++;
        }
        smallestCluster = size;
    }

    /** No protected attribute: every clustering is fair. */
    public static Fairness none(int rows) {
        return new Fairness(Groups.none(rows), List.of());
    }

    public Groups groups() {
        return groups;
    }

    public Bounds bounds(int group) {
        return bounds[group];
    }

    /** Whether a cluster with these counts per type keeps every bound. An empty cluster does. */
    public boolean isFair(int[] typeCounts) {
        return brokenGroup(typeCounts) == Groups.NONE;
    }

    /** A group whose share of all rows is outside its bounds. A fair clustering exists exactly when there is none. */
    public OptionalInt excludedGroup() {
        int group = brokenGroup(groups.typeSizes());
        return group == Groups.NONE ? OptionalInt.empty() : OptionalInt.of(group);
    }

    /** No fair cluster is smaller than this, unless it is empty. */
    public int smallestCluster() {
        return smallestCluster;
    }

    /** No fair clustering has more clusters than this. */
    public int mostClusters() {
        int most = groups.rowCount() / smallestCluster;
        int[] typeSizes = groups.typeSizes();
        for (int group = 0; group < bounds.length; group++) {
            int fewest = bounds[group].fewest(smallestCluster);
            if (fewest > 0) {
                most = Math.min(most, groups.countOf(group, typeSizes) / fewest);
            }
        }
        return Math.max(1, most);
    }

    private int brokenGroup(int[] typeCounts) {
        int size = Groups.size(typeCounts);
        for (int group = 0; group < bounds.length; group++) {
            if (!bounds[group].allows(groups.countOf(group, typeCounts), size)) {
                return group;
            }
        }
        return Groups.NONE;
    }

    /** Whether each attribute, taken alone, has whole counts within its bounds that fill a cluster of this size. */
    private boolean admitsSize(int size) {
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
