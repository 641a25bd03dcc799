package fairkmedian.weka.fit;

import fairkmedian.solve.centers.Sample;
import fairkmedian.support.run.Refusal;
import weka.core.Instances;

/** Refuses, before the work starts, a problem that is too large for the solvers or for the heap. */
final class ResourceLimits {
    private static final long MOST_ARCS = 20_000_000;
    private static final long MEGABYTE = 1 << 20;

    private ResourceLimits() {}

    /** The flows keep an arc for each type and each pair of centers. */
    static void requireFewEnough(int k, int types) {
        if ((long) k * k * types > MOST_ARCS) {
            throw new Refusal(
                    k + " clusters are too many for " + types + " combinations of groups: k * k * combinations"
                            + " may be at most 20 million. Use -N " + (int) Math.sqrt((double) MOST_ARCS / types)
                            + " or less, or protect fewer attributes.");
        }
    }

    /** Compares an estimate with the largest heap, and not with the free memory, so that a run is repeatable. */
    static void requireMemory(Instances rows, int k, int types, long encodedBytes) {
        double sampled = Math.min(1, (double) Sample.enoughRows(k) / rows.size());
        // The search keeps two more copies of the rows that it samples.
        long needed = bytesOf(rows) + (long) (encodedBytes * (1 + 2 * sampled)) + solverBytes(rows.size(), k, types);
        if (needed > Runtime.getRuntime().maxMemory()) {
            throw new Refusal(rows.size() + " rows in " + k + " clusters need about " + megabytes(needed)
                    + " MB of memory. " + advice(needed));
        }
    }

    static Refusal outOfMemory(OutOfMemoryError cause) {
        return new Refusal("The memory ran out. " + advice(Runtime.getRuntime().maxMemory()), cause);
    }

    /** Distances from every row, or from a sample of them on two threads at once; and the tables of arcs. */
    private static long solverBytes(int rows, int k, int types) {
        long distances = Math.max(rows, 2L * Math.min(rows, Sample.enoughRows(k)));
        return 8 * distances * k + 64L * rows + 32L * k * k * types;
    }

    private static long bytesOf(Instances rows) {
        long bytes = 0;
        for (int row = 0; row < rows.size(); row++) {
            bytes += 48 + 8L * rows.get(row).numValues();
        }
        return bytes;
    }

    private static String advice(long needed) {
        return "Java may use " + megabytes(Runtime.getRuntime().maxMemory()) + " MB. Allow it more, as with java -Xmx"
                + (2 * megabytes(needed) / 1024 + 1) + "g, or use fewer rows or clusters.";
    }

    private static long megabytes(long bytes) {
        return (bytes + MEGABYTE - 1) / MEGABYTE;
    }
}
