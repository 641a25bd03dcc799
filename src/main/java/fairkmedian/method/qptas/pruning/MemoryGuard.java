package fairkmedian.method.qptas.pruning;

import fairkmedian.method.qptas.tuning.Bytes;
import fairkmedian.problem.Problem;
import fairkmedian.support.run.Refusal;

/**
 * Refuses a run before it would exhaust the memory. The heap's size never changes a result.
 *
 * @param size the most bytes that the JVM will use
 * @param matrixBytes what the distances and their rankings take, beside the tables
 */
public record MemoryGuard(double size, double matrixBytes) {
    /** The collector and the rest of the program need the remainder. */
    private static final double USABLE_SHARE = 0.7;

    private static final double MEGABYTE = 1 << 20;

    public static MemoryGuard of(double size, Problem problem) {
        double points = problem.metric().size();
        int types = problem.groups().typeCount();
        return new MemoryGuard(
                size,
                points
                        * (Bytes.POINT_PER_POINT * points
                                + Bytes.POINT_PER_ROW * problem.rowCount()
                                + Bytes.POINT_PER_TYPE * types));
    }

    public void require(double tableBytes) {
        if (matrixBytes + tableBytes > USABLE_SHARE * size) {
            throw new Refusal("-method qptas needs more than this Java heap of " + Math.round(size / MEGABYTE)
                    + " MB for these data. Start Java with -Xmx2g, or use -method search.");
        }
    }
}
