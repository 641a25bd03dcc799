package fairkmedian.solve.assign;

/** How far this package's tables may grow. They hold every row with every center, and every pair of centers. */
public final class DenseLimits {
    private static final int MOST_CLUSTERS = 200;

    /** Pairs of centers, times types. */
    private static final double MOST_ARCS = 2e6;

    /** 800 MB. */
    private static final double MOST_DISTANCES = 1e8;

    private DenseLimits() {}

    public static int mostClusters(int types) {
        return (int) Math.min(MOST_CLUSTERS, Math.sqrt(MOST_ARCS / types));
    }

    public static boolean holdsDistances(long rows, long centers) {
        return rows * centers <= MOST_DISTANCES;
    }
}
