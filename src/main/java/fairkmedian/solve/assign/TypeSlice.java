package fairkmedian.solve.assign;

import fairkmedian.problem.Bounds;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.solve.flow.Quota;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Types that differ only in one attribute. With one protected attribute, that is all of them.
 *
 * <p>Hold the other types still and fix how many of the layer's rows each cluster has. Then its size is known, every
 * bound is a range of whole counts for a single type, and the best fair assignment is a min-cost flow.
 */
record TypeSlice(Fairness fairness, int attribute, int[] types) {
    /** Every layer of every attribute. */
    static List<TypeSlice> all(Fairness fairness) {
        Groups groups = fairness.groups();
        List<TypeSlice> layers = new ArrayList<>();
        for (int attribute = 0; attribute < groups.attributeCount(); attribute++) {
            Map<List<Integer>, List<Integer>> typesByOthers = new LinkedHashMap<>();
            for (int type = 0; type < groups.typeCount(); type++) {
                List<Integer> others = new ArrayList<>();
                for (int group : groups.groupsOf(type)) {
                    others.add(group);
                }
                others.remove(attribute);
                List<Integer> types = typesByOthers.getOrDefault(others, new ArrayList<>());
                types.add(type);
                typesByOthers.put(others, types);
            }
            for (List<Integer> types : typesByOthers.values()) {
                int[] array = new int[types.size()];
                for (int i = 0; i < array.length; i++) {
                    array[i] = types.get(i);
                }
                layers.add(new TypeSlice(fairness, attribute, array));
            }
        }
        return layers;
    }

    /** The layer's place in a cluster that now has these counts per type. */
    InCluster in(int[] typeCounts) {
        Groups groups = fairness.groups();
        int[] others = typeCounts.clone();
        for (int type : types) {
            others[type] = 0;
        }
        int[] othersByGroup = new int[groups.groupCount()];
        for (int group = 0; group < othersByGroup.length; group++) {
            othersByGroup[group] = groups.countOf(group, others);
        }
        return new InCluster(this, othersByGroup, Groups.size(others));
    }

    /** A layer in one cluster, beside rows of other types that stay. */
    record InCluster(TypeSlice layer, int[] othersByGroup, int otherRows) {
        /** The ranges that keep the cluster fair with this many of the layer's rows, or null if there are none. */
        @Nullable
        Quota quota(int total) {
            if (total < 0) {
                return null;
            }
            int[] types = layer.types();
            int[] fewest = new int[types.length];
            int[] most = new int[types.length];
            int leastTotal = 0;
            long greatestTotal = 0;
            Groups groups = layer.fairness().groups();
            for (int i = 0; i < types.length; i++) {
                int group = groups.groupsOf(types[i])[layer.attribute()];
                most[i] = total;
                if (group != Groups.NONE) {
                    Bounds bounds = layer.fairness().bounds(group);
                    fewest[i] = Math.max(0, bounds.fewest(total + otherRows) - othersByGroup[group]);
                    most[i] = bounds.most(total + otherRows) - othersByGroup[group];
                }
                if (fewest[i] > most[i]) {
                    return null;
                }
                leastTotal += fewest[i];
                greatestTotal += most[i];
            }
            boolean isFair = leastTotal <= total && total <= greatestTotal && keepsOtherGroups(total);
            return isFair ? new Quota(fewest, most, total) : null;
        }

        /** Checks the groups whose counts the flow does not choose. */
        private boolean keepsOtherGroups(int total) {
            Groups groups = layer.fairness().groups();
            if (groups.attributeCount() == 1) {
                return true;
            }
            int[] counts = othersByGroup.clone();
            for (int group : groups.groupsOf(layer.types()[0])) {
                if (group != Groups.NONE) {
                    counts[group] += total;
                }
            }
            boolean[] isChosen = new boolean[counts.length];
            for (int type : layer.types()) {
                int group = groups.groupsOf(type)[layer.attribute()];
                if (group != Groups.NONE) {
                    isChosen[group] = true;
                }
            }
            for (int group = 0; group < counts.length; group++) {
                if (!isChosen[group] && !layer.fairness().bounds(group).allows(counts[group], total + otherRows)) {
                    return false;
                }
            }
            return true;
        }
    }
}
