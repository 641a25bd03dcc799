package fairkmedian.weka.fit;

import fairkmedian.rule.AssignedRows;
import weka.core.Instances;

/**
 * What only the build itself knows, and a saved model does not hold.
 *
 * @param centers in the data's own units, under attributes that have all the training data's labels
 */
public record Training(AssignedRows rows, PlainClustering plain, Instances centers) {}
