package fairkmedian.solve.centers;

import fairkmedian.support.run.Budget;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The places where a center may stand, seen from a sample of the rows. Safe to use from several threads.
 *
 * @param <C> a place
 */
public interface CenterSpace<C> {
    Sample sample();

    /** Whether centers move by steps of any length, so that {@link #improve} alone finds a cluster's best place. */
    boolean isContinuous();

    /** The most mean rows that a center there may serve, if places differ in that. Otherwise it is NaN. */
    default double seats(C center) {
        return Double.NaN;
    }

    /** Whether a center must stay there. */
    default boolean isRequired(C center) {
        return false;
    }

    /** A place at or close to a point of the sample. */
    C near(int point, List<C> taken, SplittableRandom random, Budget budget);

    /** Writes the distance from a place to each point of the sample. */
    void distances(C center, double[] out, Budget budget);

    /**
     * A place that serves the members more cheaply, or {@code center} itself if none was found.
     *
     * @param distances from {@code center} to each point of the sample
     */
    C improve(C center, Members members, double[] distances, Budget budget);
}
