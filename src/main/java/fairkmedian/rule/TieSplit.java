package fairkmedian.rule;

import fairkmedian.support.arrays.Order;
import java.util.Arrays;

/**
 * Shares the rows of one tie among its clusters, by the order of their keys.
 *
 * @param lastKeys ascending: the greatest key that goes to each cluster but the last, which takes the rest
 */
public record TieSplit(int[] clusters, long[] lastKeys) {
    int clusterOf(long key) {
        int index = 0;
        while (index < lastKeys.length && key > lastKeys[index]) {
            index++;
        }
        return clusters[index];
    }

    /** Gives each of so many clusters an equal part of all keys. */
    static TieSplit evenly(int count) {
        long[] lastKeys = new long[count - 1];
        Arrays.setAll(lastKeys, index -> Long.MIN_VALUE + Long.divideUnsigned(-1, count) * (index + 1));
        return new TieSplit(Order.identity(count), lastKeys);
    }
}
