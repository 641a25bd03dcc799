package fairkmedian.rule;

import java.util.HashMap;
import java.util.Map;

/** Counts how many copies of each rotated row have been asked for, in one pass on one thread. */
public final class CopyCounter {
    private final Map<Long, Long> seen = new HashMap<>();

    long next(long rowKey) {
        long copy = seen.getOrDefault(rowKey, 0L);
        seen.put(rowKey, copy + 1);
        return copy;
    }
}
