package fairkmedian.weka.fit;

import fairkmedian.metric.Points;
import fairkmedian.problem.Fairness;
import fairkmedian.rule.AssignedRows;
import fairkmedian.rule.CopyCounter;
import fairkmedian.rule.FairBatch;
import fairkmedian.rule.Rule;
import fairkmedian.rule.TypeIndex;
import fairkmedian.support.run.Progress;
import fairkmedian.support.run.Run;
import fairkmedian.weka.data.Feature;
import fairkmedian.weka.data.Protection;
import fairkmedian.weka.data.RowReader;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/** All that it takes to give Weka's rows their clusters. The seed and the effort are the build's. */
public record Assigner(
        List<Feature> features, Protection protection, TypeIndex types, Rule rule, long seed, double effort) {

    RowReader readerFor(@Nullable Instances header) {
        return new RowReader(features, protection.columns(), header);
    }

    /** Assigns by the prices, a block at a time, so that the rows are never held twice. */
    int[] assign(List<Instance> rows, RowReader reader, CopyCounter counter) {
        int[] assignment = new int[rows.size()];
        int block = rule.prices().blockRows();
        for (int from = 0; from < assignment.length; from += block) {
            int to = Math.min(assignment.length, from + block);

            int[] clusters = rule.assign(reader.points(rows, from, to), typesOf(rows, reader, from, to), counter);
            System.arraycopy(clusters, 0, assignment, from, clusters.length);
        }
        return assignment;
    }

    int[] typesOf(List<Instance> rows, RowReader reader, int from, int to) {
        return types.ofRows(reader.groups(rows, from, to), to - from);
    }

    /** The rule's key of each row. */
    long[] keysOf(Instances rows) {
        RowReader reader = readerFor(rows);
        long[] keys = new long[rows.size()];
        int block = rule.prices().blockRows();
        for (int from = 0; from < keys.length; from += block) {
            int to = Math.min(keys.length, from + block);
            System.arraycopy(
                    Rule.keysOf(reader.points(rows, from, to), typesOf(rows, reader, from, to)),
                    0,
                    keys,
                    from,
                    to - from);
        }
        return keys;
    }

    /** Whether these are the keys of the training rows, in any order. */
    boolean areTrainingKeys(long[] keys) {
        long sum = 0;
        for (long key : keys) {
            sum += key;
        }
        return sum == rule.trainingKey();
    }

    AssignedRows measure(Instances rows, int[] clusters) {
        RowReader reader = readerFor(rows);
        AssignedRows assigned = AssignedRows.unmeasured(clusters);
        int block = rule.prices().blockRows();
        for (int from = 0; from < clusters.length; from += block) {
            Run.checkpoint();
            int to = Math.min(clusters.length, from + block);
            assigned.measure(from, rule.prices().distancesTo(reader.points(rows, from, to)));
        }
        return assigned;
    }

    int[] assignFairly(Instances batch, int threads) {
        RowReader reader = readerFor(batch);
        if (batch.isEmpty() || protection.columns().isEmpty()) {
            return assign(batch, reader, new CopyCounter());
        }
        Fairness fairness = protection.forBatch(protection.groupsOf(batch));

        // The prices refuse a row that is too far to measure, and are exact on the training rows.
        int[] byPrices = assign(batch, reader, new CopyCounter());
        if (areTrainingKeys(keysOf(batch))) {
            return byPrices;
        }

        ResourceLimits.requireMemory(
                batch,
                rule.clusterCount(),
                fairness.groups().typeCount(),
                2L * Double.BYTES * batch.size() * features.size());
        Points points = reader.points(batch, 0, batch.size());
        return FairBatch.assign(rule.prices(), points, fairness, new Run(seed, effort, threads, Progress.SILENT));
    }
}
