package fairkmedian.rule;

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
}
