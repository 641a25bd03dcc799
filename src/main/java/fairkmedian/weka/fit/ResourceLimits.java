package fairkmedian.weka.fit;

import fairkmedian.method.search.SearchMethod;
import fairkmedian.solve.centers.Sample;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.MemoryAdvice;
import weka.core.Instances;

/** Refuses, before the work starts, a problem that is too large for the heap. */
final class ResourceLimits {

    private static final long BYTES_PER_INSTANCE = 48;

    private ResourceLimits() {}

    /** Compares an estimate with the largest heap, and not with the free memory, so that a run is repeatable. */
    static void requireMemory(Instances rows, int k, int types, long encodedBytes) {
        double sampled = Math.min(1, (double) Sample.enoughRows(k) / rows.size());
        // The search keeps two more copies of the rows that it samples.
        long needed =
                bytesOf(rows) + (long) (encodedBytes * (1 + 2 * sampled)) + SearchMethod.bytes(rows.size(), k, types);
        if (needed > Runtime.getRuntime().maxMemory()) {
            throw new Refusal(MemoryAdvice.needed(rows.size() + " rows in " + k + " clusters", needed));
        }
    }

    static Refusal outOfMemory(OutOfMemoryError cause) {
        return new Refusal(MemoryAdvice.ranOut(), cause);
    }

    private static long bytesOf(Instances rows) {
        long bytes = 0;
        for (int row = 0; row < rows.size(); row++) {
            bytes += BYTES_PER_INSTANCE + (long) Double.BYTES * rows.get(row).numValues();
        }
        return bytes;
    }
}
