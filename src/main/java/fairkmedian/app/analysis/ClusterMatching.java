package fairkmedian.app.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the clusters of one clustering after those of another, so that the two can be read side by side. */
final class ClusterMatching {
    private ClusterMatching() {}

    /**
     * The new number of each of the other's clusters. Pairs that share the most rows are matched first, and clusters
     * with no partner take the lowest numbers that are left. A negative cluster means unclustered.
     */
    static int[] numbers(int[] other, int otherCount, int[] reference, int referenceCount) {
        Map<Long, Integer> sharedRows = new HashMap<>();
        for (int row = 0; row < other.length; row++) {
            if (other[row] >= 0) {
                sharedRows.merge((long) other[row] * referenceCount + reference[row], 1, Integer::sum);
            }
        }
        List<Map.Entry<Long, Integer>> pairs = new ArrayList<>(sharedRows.entrySet());
        pairs.sort(Map.Entry.<Long, Integer>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()));

        int[] numbers = new int[otherCount];
        Arrays.fill(numbers, -1);
        boolean[] isTaken = new boolean[Math.max(otherCount, referenceCount)];
        for (Map.Entry<Long, Integer> pair : pairs) {
            int cluster = (int) (pair.getKey() / referenceCount);
            int partner = (int) (pair.getKey() % referenceCount);
            if (numbers[cluster] < 0 && !isTaken[partner]) {
                numbers[cluster] = partner;
                isTaken[partner] = true;
            }
        }
        int free = 0;
        for (int cluster = 0; cluster < otherCount; cluster++) {
            if (numbers[cluster] < 0) {
                while (isTaken[free]) {
                    free++;
                }
                numbers[cluster] = free++;
            }
        }
        return numbers;
    }
}
