package fairkmedian.rule;

import fairkmedian.problem.Groups;
import java.util.Arrays;
import org.apache.commons.math3.util.ArithmeticUtils;

/** Sends the copies of one row to clusters in rotation. Any full round gives each cluster its count. */
public final class CopyRotation {
    private static final double GOLDEN_SECTION = 0.6180339887498949;

    private final int[] clusters;
    private final int[] counts;
    private final int copies;

    /** Coprime to the number of copies, and chosen so that a part of a round is in proportion too. */
    private final int stride;

    public CopyRotation(int[] clusters, int[] counts) {
        this.clusters = clusters;
        this.counts = counts;
        copies = Groups.size(counts);
        int step = Math.max(1, (int) (copies * GOLDEN_SECTION));
        while (step > 1 && ArithmeticUtils.gcd(step, copies) != 1) {
            step--;
        }
        stride = step;
    }

    public int[] clusters() {
        return clusters;
    }

    public int[] counts() {
        return counts;
    }

    int copies() {
        return copies;
    }

    int clusterOf(long copy) {
        long rank = (copy % copies) * stride % copies;
        if (copies == clusters.length) {
            return clusters[(int) rank];
        }
        int index = 0;
        while (rank >= counts[index]) {
            rank -= counts[index++];
        }
        return clusters[index];
    }

    /** The rotation that sends the copies to these clusters in just this order. */
    static CopyRotation inOrder(int[] clusterOfCopy) {
        int[] ones = new int[clusterOfCopy.length];
        Arrays.fill(ones, 1);
        CopyRotation rotation = new CopyRotation(new int[ones.length], ones);
        for (int copy = 0; copy < ones.length; copy++) {
            rotation.clusters[(int) ((long) copy * rotation.stride % ones.length)] = clusterOfCopy[copy];
        }
        return rotation;
    }
}
