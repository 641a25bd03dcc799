package fairkmedian.weka.fit;

import fairkmedian.audit.Audit;
import fairkmedian.metric.Points;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Problem;
import fairkmedian.solve.centers.PlainKMedian;
import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.run.Run;
import fairkmedian.weka.data.BoundsOptions;
import fairkmedian.weka.data.ColumnChoice;
import fairkmedian.weka.data.ColumnOptions;
import fairkmedian.weka.data.Encoder;
import fairkmedian.weka.data.Encoding;
import fairkmedian.weka.data.LoaderTraces;
import fairkmedian.weka.data.Notes;
import fairkmedian.weka.data.Protection;
import fairkmedian.weka.data.Scale;
import java.util.HashSet;
import java.util.Set;
import weka.core.DistanceFunction;
import weka.core.Instances;

/** Audits any clustering, with the bounds and the scaling that a fair build on the same training data would use. */
public final class Auditor {
    private final Notes notes = new Notes();
    private final Protection protection;
    private final Encoding encoding;

    /** The statistics of a clustering, and the sum of the distances from its clustered rows to their centers. */
    public record Result(Audit audit, double cost) {}

    /** With the default choice and scaling of the columns. */
    public Auditor(Instances training, BoundsOptions bounds, DistanceFunction distance) {
        this(training, bounds, new ColumnOptions("", "", "", Scale.RANGE, distance), Set.of());
    }

    /** The hidden columns, such as one of clusters, are neither features nor protected by default. */
    public Auditor(Instances training, BoundsOptions bounds, ColumnOptions columns, Set<Integer> hidden) {

        Set<Integer> reserved = new HashSet<>(hidden);
        reserved.addAll(columns.idIn(training, null));
        Instances rows = LoaderTraces.mend(training, reserved, notes);
        protection = Protection.resolve(rows, bounds, reserved, notes);
        encoding = new Encoder(rows, null, columns, protection, hidden).encode(protection.groupsOf(rows), notes);
    }

    public ColumnChoice columns() {
        return encoding.choice();
    }

    /** Without any, the shares can still be audited, but not the cost. */
    public boolean hasFeatures() {
        return !encoding.features().isEmpty();
    }

    public Protection protection() {
        return protection;
    }

    public Notes notes() {
        return notes;
    }

    /** Audits rows with each cluster's medoid among them as its center. A negative cluster means unclustered. */
    public Result audit(Instances rows, int[] assignment, int clusters) {
        if (!hasFeatures()) {
            return new Result(
                    Audit.of(protection.attributes(), protection.groupsOf(rows), assignment, clusters, null),
                    Double.NaN);
        }
        Points points = encoding.encode(rows);
        int[][] members = Buckets.of(assignment, clusters);
        double[][] centers = new double[clusters][0];
        for (int cluster = 0; cluster < clusters; cluster++) {
            if (members[cluster].length > 0) {
                Points own = points.select(members[cluster]);
                Problem problem = new Problem(encoding.distance().over(own), Fairness.none(own.size()), 1);
                centers[cluster] =
                        own.point(PlainKMedian.solve(problem, Run.seeded(1)).centers()[0]);
            }
        }
        return audit(rows, points, assignment, centers);
    }

    /** Audits rows against given centers, one per cluster, which must have every feature. */
    public Result audit(Instances rows, int[] assignment, Instances centers) {
        Points encoded = encoding.encode(centers);
        double[][] points = new double[centers.size()][];
        for (int cluster = 0; cluster < points.length; cluster++) {
            points[cluster] = encoded.point(cluster);
        }
        return audit(rows, encoding.encode(rows), assignment, points);
    }

    private Result audit(Instances rows, Points points, int[] assignment, double[][] centers) {
        double[] distances = new double[assignment.length];
        double cost = 0;
        for (int row = 0; row < assignment.length; row++) {
            Run.checkpoint();
            if (assignment[row] >= 0) {
                distances[row] = encoding.distance().between(centers[assignment[row]], points.point(row));
                cost += distances[row];
            }
        }
        return new Result(
                Audit.of(protection.attributes(), protection.groupsOf(rows), assignment, centers.length, distances),
                cost);
    }
}
