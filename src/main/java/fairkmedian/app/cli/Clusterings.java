package fairkmedian.app.cli;

import fairkmedian.api.FairClusterer;
import fairkmedian.support.run.Run;
import weka.clusterers.Clusterer;
import weka.core.BatchPredictor;
import weka.core.Instances;
import weka.core.Utils;

/** Asks a fitted clusterer for the cluster of every row. */
final class Clusterings {
    private Clusterings() {}

    static int[] of(Clusterer clusterer, Instances rows) throws Exception {
        if (clusterer instanceof FairClusterer fair) {
            return fair.getFairBatches()
                    ? fair.clustering().assignFairly(rows)
                    : fair.clustering().assign(rows);
        }
        int[] clusterOfRow = new int[rows.size()];
        if (clusterer instanceof BatchPredictor batch && batch.implementsMoreEfficientBatchPrediction()) {
            double[][] memberships = batch.distributionsForInstances(rows);
            for (int row = 0; row < clusterOfRow.length; row++) {
                clusterOfRow[row] = Utils.maxIndex(memberships[row]);
            }
            return clusterOfRow;
        }
        for (int row = 0; row < clusterOfRow.length; row++) {
            Run.checkpoint();
            clusterOfRow[row] = clusterer.clusterInstance(rows.get(row));
        }
        return clusterOfRow;
    }
}
