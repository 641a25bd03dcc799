package fairkmedian.solve.centers;

import fairkmedian.support.run.Budget;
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

    /** A place at or close to a point of the sample. */
    C near(int point, SplittableRandom random, Budget budget);

    /** Writes the distance from a place to each point of the sample. */
    void distances(C center, double[] out, Budget budget);

    /**
     * A place that serves the members more cheaply, or {@code center} itself if none was found.
     *
     * @param distances from {@code center} to each point of the sample
     */
    C improve(C center, Members members, double[] distances, Budget budget);
}
