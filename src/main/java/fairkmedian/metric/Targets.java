package fairkmedian.metric;

/** A fixed list of points to which distances are measured in bulk. Safe to use from several threads. */
@FunctionalInterface
public interface Targets {
    /** Writes the distance from the metric's point {@code center} to each target, in order, to the start of out. */
    void distancesFrom(int center, double[] out);
}
