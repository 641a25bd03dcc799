package fairkmedian.api;

import java.io.File;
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

    /** The table of distances, or an empty path. */
    File getDistances();

    /** After a build on a table, this names the table of the rows that are assigned from then on. */
    void setDistances(@Nullable File value);

    String getDistanceColumns();

    /** The columns of a long table. After a build, set them before the table that has them. */
    void setDistanceColumns(String value);
}
