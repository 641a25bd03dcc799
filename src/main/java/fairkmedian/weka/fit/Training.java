package fairkmedian.weka.fit;

import fairkmedian.problem.Weights;
import fairkmedian.rule.AssignedRows;
import fairkmedian.weka.data.sites.Sites;
import fairkmedian.weka.report.Today;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/**
 * What only the build itself knows, and a saved model does not hold.
 *
 * @param centers in the data's own units, under attributes that have all the training data's labels
 * @param sites all the candidate centers, or null if the rows are
 * @param rowNames of the members of teams, if they have IDs
 */
public record Training(
        AssignedRows rows,
        PlainClustering plain,
        Instances centers,
        @Nullable Sites sites,
        @Nullable Today today,
        List<String> rowNames,
        Weights weights) {}
