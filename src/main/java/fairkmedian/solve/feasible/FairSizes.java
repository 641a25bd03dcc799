package fairkmedian.solve.feasible;

import fairkmedian.problem.Bounds;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.support.run.Run;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The sizes in a range at which each attribute, taken alone, has fair whole counts. Every row counts once. */
final class FairSizes {
    /** Sums of sizes are listed only while that takes at most so many steps. */
    private static final double MOST_STEPS = 3e8;

    private final Fairness fairness;
    private final int least;
    private final int most;
    private final int[] sizes;

    FairSizes(Fairness fairness, int least, int most) {
        this.fairness = fairness;
        this.least = least;
        this.most = most;
        sizes = IntStream.rangeClosed(least, most).filter(fairness::admitsSize).toArray();
    }

    boolean isEmpty() {
        return sizes.length == 0;
    }

    /** A group that has no whole count within its bounds at any size of the range, or none. */
    int groupThatFitsNone() {
        return IntStream.range(0, fairness.groups().groupCount())
                .filter(group -> IntStream.rangeClosed(least, most)
                        .allMatch(size -> fairness.bounds(group).fewest(size)
                                > fairness.bounds(group).most(size)))
                .findFirst()
                .orElse(Groups.NONE);
    }

    /** The largest size that is not above a limit, or 0. */
    int largestUpTo(int limit) {
        int found = Arrays.binarySearch(sizes, limit);
        int index = found >= 0 ? found : -found - 2;
        return index < 0 ? 0 : sizes[index];
    }

    /** Why no number of clusters in this range can share the rows, if a reason is found. */
    Optional<Obstacle> obstacleToDividing(int fewestClusters, int mostClusters) {
        BitSet possible = clusterCountsThatAddUp(fewestClusters, mostClusters);
        if (possible.isEmpty()) {
            return Optional.of(new Obstacle.SizesDoNotAddUp(least, most));
        }
        Groups groups = fairness.groups();
        for (int group = 0; group < groups.groupCount(); group++) {
            Bounds bounds = fairness.bounds(group);
            int count = groups.countOf(group, groups.typeSizes());
            keepWhereSumCanBeAtMost(count, bounds::fewest, possible);
            boolean isShort = possible.isEmpty();
            keepWhereSumCanBeAtMost(-count, size -> -bounds.most(size), possible);
            if (possible.isEmpty()) {
                return Optional.of(new Obstacle.GroupDoesNotDivide(least, most, group, isShort));
            }
        }
        return Optional.empty();
    }

    private BitSet clusterCountsThatAddUp(int fewestClusters, int mostClusters) {
        int rows = fairness.groups().rowCount();
        BitSet possible = new BitSet();
        boolean isListed = (double) mostClusters * sizes.length * rows <= MOST_STEPS;
        BitSet sums = new BitSet();
        sums.set(0);
        for (int clusters = 1; clusters <= mostClusters; clusters++) {
            sums = isListed ? plusOneSize(sums, rows) : sums;
            boolean isInRange = (long) clusters * sizes[0] <= rows && rows <= (long) clusters * sizes[sizes.length - 1];
            possible.set(clusters, clusters >= fewestClusters && isInRange && (!isListed || sums.get(rows)));
        }
        return possible;
    }

    private BitSet plusOneSize(BitSet sums, int rows) {
        Run.checkpoint();
        BitSet next = new BitSet();
        for (int sum = sums.nextSetBit(0); sum >= 0; sum = sums.nextSetBit(sum + 1)) {
            for (int i = 0; i < sizes.length && sum + sizes[i] <= rows; i++) {
                next.set(sum + sizes[i]);
            }
        }
        return next;
    }

    /** A function's sum over the clusters is at least their number times its lower convex hull at their mean size. */
    private void keepWhereSumCanBeAtMost(long limit, IntUnaryOperator function, BitSet clusterCounts) {
        int[] hull = lowerHull(function);
        long rows = fairness.groups().rowCount();
        for (int clusters = clusterCounts.nextSetBit(0);
                clusters >= 0;
                clusters = clusterCounts.nextSetBit(clusters + 1)) {
            int corner = 0;
            while ((long) hull[corner] * clusters < rows) {
                corner++;
            }
            int right = hull[corner];
            int left = corner == 0 ? right - 1 : hull[corner - 1];
            long rise = (long) function.applyAsInt(right) - function.applyAsInt(left);
            // The hull's line through both corners, times their distance so that it stays whole.
            long sum = (long) clusters * function.applyAsInt(right) * (right - left)
                    - rise * ((long) right * clusters - rows);
            clusterCounts.set(clusters, sum <= limit * (right - left));
        }
    }

    private int[] lowerHull(IntUnaryOperator function) {
        Run.checkpoint();
        int[] hull = new int[sizes.length];
        int count = 0;
        for (int size : sizes) {
            while (count > 1 && !isBelowChord(hull[count - 2], hull[count - 1], size, function)) {
                count--;
            }
            hull[count++] = size;
        }
        return Arrays.copyOf(hull, count);
    }

    private static boolean isBelowChord(int left, int middle, int right, IntUnaryOperator function) {
        long base = function.applyAsInt(left);
        return (function.applyAsInt(middle) - base) * (right - left)
                < (function.applyAsInt(right) - base) * (middle - left);
    }
}
