package fairkmedian.support.arrays;

/** Inverts a labelling. */
public final class Buckets {
    private Buckets() {}

    /** For each label from 0 to {@code count - 1}, the positions that hold it, ascending. Negative labels have none. */
    public static int[][] of(int[] labels, int count) {
        int[] sizes = new int[count];
        for (int label : labels) {
            if (label >= 0) {
                sizes[label]++;
            }
        }
        int[][] buckets = new int[count][];
        for (int label = 0; label < count; label++) {
            buckets[label] = new int[sizes[label]];
        }
        for (int position = labels.length - 1; position >= 0; position--) {
            int label = labels[position];
            if (label >= 0) {
                buckets[label][--sizes[label]] = position;
            }
        }
        return buckets;
    }
}
