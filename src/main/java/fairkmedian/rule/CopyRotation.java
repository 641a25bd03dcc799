package fairkmedian.rule;

import fairkmedian.problem.Groups;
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
        int index = 0;
        while (rank >= counts[index]) {
            rank -= counts[index++];
        }
        return clusters[index];
    }
}
