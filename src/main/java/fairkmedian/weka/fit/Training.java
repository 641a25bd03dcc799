package fairkmedian.weka.fit;

import fairkmedian.rule.AssignedRows;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/**
 * What only the build itself knows, and a saved model does not hold.
 *
 * @param centers in the data's own units, under attributes that have all the training data's labels
 * @param sites all the candidate centers, or null if the rows are
 */
public record Training(
        AssignedRows rows,
        PlainClustering plain,
        Instances centers,
        @Nullable Instances sites) {}
