package fairkmedian.weka.fit;

import fairkmedian.audit.Audit;
import fairkmedian.audit.LimitsInPeople;
import fairkmedian.method.search.SearchMethod;
import fairkmedian.metric.Distance;
import fairkmedian.problem.Borders;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.rule.AssignedRows;
import fairkmedian.rule.CopyCounter;
import fairkmedian.rule.EncodedRows;
import fairkmedian.rule.Rule;
import fairkmedian.rule.TypeIndex;
import fairkmedian.solve.feasible.NoSolution;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.run.Progress;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.encoding.RowReader;
import fairkmedian.weka.data.features.Feature;
import fairkmedian.weka.data.groups.Protection;
import fairkmedian.weka.data.rules.RuleAudit;
import fairkmedian.weka.data.sites.TableLookup;
import fairkmedian.weka.report.CenterRows;
import fairkmedian.weka.report.ObstacleWords;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/**
 * All that it takes to give Weka's rows their clusters. The seed and the effort are the build's.
 *
 * @param limits by cluster
 */
public record Assigner(
        List<Feature> features,
        Protection protection,
        TypeIndex types,
        Rule rule,
        LimitsInPeople limits,
        ClusterTies ties,
        long seed,
        double effort) {
    public Distance distance() {
        return rule.prices().distance();
    }

    /** The same, with the distances of another table. */
    Assigner withTable(TableLookup table) {
        return new Assigner(
                features, protection, types, rule.with(rule.prices().with(table)), limits, ties, seed, effort);
    }

    RowReader readerFor(@Nullable Instances header) {
        return new RowReader(features, protection.columns(), protection.weighting(), distance(), header);
    }

    /** Assigns by the prices, a block at a time, so that the rows are never held twice. */
    int[] assign(Instances rows) {
        RowReader reader = readerFor(rows);
        if (distance() instanceof TableLookup table) {
            table.requireIds(rows);
        }
        CopyCounter counter = new CopyCounter();
        int[] assignment = new int[rows.size()];
        int block = rule.prices().blockRows();
        for (int from = 0; from < assignment.length; from += block) {
            int to = Math.min(assignment.length, from + block);
            int[] clusters = rule.assign(encode(rows, reader, from, to), counter);
            System.arraycopy(clusters, 0, assignment, from, clusters.length);
        }
        return assignment;
    }

    EncodedRows encode(List<Instance> rows, RowReader reader, int from, int to) {
        return new EncodedRows(
                reader.points(rows, from, to),
                types.ofRows(reader.groups(rows, from, to), to - from),
                reader.units(rows, from, to),
                ties.particulars(rows, reader, from, to));
    }

    /** The rule's key of each row. */
    long[] keysOf(Instances rows) {
        RowReader reader = readerFor(rows);
        long[] keys = new long[rows.size()];
        int block = rule.prices().blockRows();
        for (int from = 0; from < keys.length; from += block) {
            int to = Math.min(keys.length, from + block);
            System.arraycopy(rule.prices().keysOf(encode(rows, reader, from, to)), 0, keys, from, to - from);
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
        return ties.shown(assigned);
    }

    /** The statistics of assigned rows against every rule. The borders' facilities are the clusters. */
    Audit audit(Instances rows, Groups groups, AssignedRows assigned, Borders borders) {
        Audit audit = Audit.of(
                        protection.attributes(), groups, assigned.clusters(), rule.clusterCount(), assigned.distances())
                .under(limits);
        return ties.rules().isNone()
                ? audit
                : audit.with(new RuleAudit(ties.rules(), rows, assigned.clusters(), ties.names())
                        .check(ties.hasSites(), groups.weights(), assigned.distances(), borders));
    }

    /** Takes the centers' names, for a refusal. */
    int[] assignFairly(Instances batch, int threads, CenterRows centers) {
        // The prices refuse a row that is too far to measure, and are exact on the training rows.
        int[] byPrices = assign(batch);
        if (batch.isEmpty()
                || (protection.attributes().isEmpty()
                        && limits.isNone()
                        && ties.rules().isNone())
                || areTrainingKeys(keysOf(batch))) {
            return byPrices;
        }
        Groups groups = protection.groupsOf(batch);
        if (groups.weights().total() == 0) {
            return byPrices;
        }
        Fairness fairness = limits.appliedTo(protection.forBatch(groups), rule.clusterCount());

        ResourceLimits.requireMemory(
                batch,
                rule.clusterCount(),
                fairness.groups().typeCount(),
                2L * Double.BYTES * batch.size() * features.size());
        Problem problem =
                ties.problemOf(batch, readerFor(batch).points(batch, 0, batch.size()), rule.prices(), fairness);
        try {
            Solution solution = SearchMethod.solve(problem, new Run(seed, effort, threads, Progress.SILENT));
            return Arrays.stream(solution.assignment())
                    .map(cluster -> solution.centers()[cluster] - batch.size())
                    .toArray();
        } catch (NoSolution none) {
            ObstacleWords words = new ObstacleWords(
                    problem, protection, cluster -> "the center " + Names.quote(centers.name(cluster)), row -> "");
            throw new Refusal(words.of(none.obstacle(), "assignment of this batch")
                    .then(" The bounds and limits apply to each batch by itself. Change"
                            + " the batch, fit with wider ones, or"
                            + " assign by the prices (without -fair-batches), which does not keep them."));
        }
    }
}
