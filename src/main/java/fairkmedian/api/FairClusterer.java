package fairkmedian.api;

import org.jspecify.annotations.Nullable;
import weka.clusterers.Clusterer;

/** A clusterer whose result is a {@link FairClustering}. Do not implement this interface, as it may gain methods. */
public interface FairClusterer extends Clusterer {
    /** The fitted result. Throws {@link IllegalStateException} if there is none. */
    FairClustering clustering();

    /** Sends the progress of later builds to a listener, or to none. It is neither saved nor copied. */
    void reportProgressTo(@Nullable ProgressListener listener);

    /** Whether each new batch is assigned with no violation, in place of row by row. */
    boolean getFairBatches();

    void setFairBatches(boolean value);

    /** Whether the report prints its long tables whole. It may be changed after the build. */
    void setFullReport(boolean value);
}
