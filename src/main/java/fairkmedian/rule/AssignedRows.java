package fairkmedian.rule;

/**
 * Where rows went, one entry per row. The arrays are shared and must not be changed.
 *
 * @param distances to the center of the row's cluster
 * @param nearest the cluster of the nearest center, which is the row's own unless another is strictly nearer
 */
public record AssignedRows(int[] clusters, double[] distances, int[] nearest) {
    /** Rows with these clusters, whose other entries are still to be {@linkplain #measure measured}. */
    public static AssignedRows unmeasured(int[] clusters) {
        return new AssignedRows(clusters, new double[clusters.length], new int[clusters.length]);
    }

    /** Fills in the rows from {@code first} on, given their distances {@code [cluster][row - first]}. */
    public void measure(int first, double[][] toCenters) {
        double[] least = new double[toCenters[0].length];
        for (int i = 0; i < least.length; i++) {
            least[i] = toCenters[clusters[first + i]][i];
            distances[first + i] = least[i];
            nearest[first + i] = clusters[first + i];
        }
        for (int cluster = 0; cluster < toCenters.length; cluster++) {
            keepNearer(cluster, toCenters[cluster], least, first);
        }
    }

    private void keepNearer(int cluster, double[] toCenter, double[] least, int first) {
        for (int i = 0; i < least.length; i++) {
            if (toCenter[i] < least[i]) {
                least[i] = toCenter[i];
                nearest[first + i] = cluster;
            }
        }
    }
}
