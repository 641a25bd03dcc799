package fairkmedian.weka;

import fairkmedian.metric.Points;
import fairkmedian.model.FairBatch;
import fairkmedian.model.Rule;
import fairkmedian.model.Turns;
import fairkmedian.model.Types;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Progress;
import fairkmedian.problem.Run;
import fairkmedian.weka.data.Feature;
import fairkmedian.weka.data.Protection;
import fairkmedian.weka.data.RowReader;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/** All that it takes to give Weka's rows their clusters. The norm's order, the seed and the effort are the build's. */
record Assigner(
        List<Feature> features,
        Protection protection,
        Types types,
        Rule rule,
        OptionalDouble normOrder,
        long seed,
        double effort) {
    RowReader readerFor(@Nullable Instances header) {
        return new RowReader(features, protection.columns(), header);
    }

    /** Assigns by the prices, a block at a time, so that the rows are never held twice. */
    int[] assign(List<Instance> rows, RowReader reader, Turns turns) {
        int[] assignment = new int[rows.size()];
        for (int from = 0; from < assignment.length; from += Rule.BLOCK) {
            int to = Math.min(assignment.length, from + Rule.BLOCK);
            int[] rowTypes = types.ofRows(reader.groups(rows, from, to), to - from);
            int[] clusters = rule.assign(reader.points(rows, from, to), rowTypes, turns);
            System.arraycopy(clusters, 0, assignment, from, clusters.length);
        }
        return assignment;
    }

    int[] assignFairly(Instances batch, int threads) {
        RowReader reader = readerFor(batch);
        if (batch.isEmpty() || protection.columns().isEmpty()) {
            return assign(batch, reader, new Turns());
        }
        Fairness fairness = protection.forBatch(protection.groupsOf(batch));
        Points points = reader.points(batch, 0, batch.size());
        // The prices refuse a row that is too far to measure, and are exact on the training rows.
        int[] byPrices = assign(batch, reader, new Turns());
        if (rule.wasFittedOn(points, types.ofRows(reader.groups(batch, 0, batch.size()), batch.size()))) {
            return byPrices;
        }
        Limits.requireFewEnough(rule.clusterCount(), fairness.groups().typeCount());
        Limits.requireMemory(
                batch, rule.clusterCount(), fairness.groups().typeCount(), 16L * batch.size() * features.size());
        return FairBatch.assign(rule.prices(), points, fairness, new Run(seed, effort, threads, Progress.SILENT));
    }
}
