package fairkmedian.method.qptas.pruning;

import fairkmedian.method.qptas.tuning.Bytes;
import fairkmedian.method.qptas.tuning.QptasTuning;
import fairkmedian.problem.Problem;

/**
 * Shares out the heap. It goes by the heap's largest size and not by what is free, so that a run repeats.
 *
 * @param heapBytes the most that the JVM will use
 */
public record MemoryGuard(double heapBytes) {
    public static MemoryGuard ofThisJvm() {
        return new MemoryGuard((double) Runtime.getRuntime().maxMemory());
    }

    /** The least heap that holds the distances among so many points, and their rankings. */
    public static double neededHeap(double points, int rows, int types) {
        return points
                * (Bytes.POINT_PER_POINT * points + Bytes.POINT_PER_ROW * rows + Bytes.POINT_PER_TYPE * types)
                / QptasTuning.HEAP_SHARE;
    }

    /** What a problem's tables may hold at once. */
    public double tableBytes(Problem problem, double effort) {
        double spare = heapBytes
                - neededHeap(
                        problem.metric().size(),
                        problem.rowCount(),
                        problem.groups().typeCount());
        return Math.min(QptasTuning.TABLE_BYTES * effort, QptasTuning.HEAP_SHARE * spare);
    }
}
