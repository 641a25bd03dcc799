package fairkmedian.rule;

import java.util.HashMap;
import java.util.Map;

/** Counts how many copies of each dealt row have been asked for. Safe to use from several threads. */
public final class CopyCounter {
    private final Map<Long, Long> taken = new HashMap<>();

    synchronized long next(long rowKey) {
        long turn = taken.getOrDefault(rowKey, 0L);
        taken.put(rowKey, turn + 1);
        return turn;
    }
}
