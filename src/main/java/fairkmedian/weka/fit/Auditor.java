package fairkmedian.weka.fit;

import fairkmedian.audit.Audit;
import fairkmedian.metric.Points;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Problem;
import fairkmedian.solve.centers.PlainKMedian;
import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.run.Run;
import fairkmedian.weka.data.BoundsOptions;
import fairkmedian.weka.data.Encoder;
import fairkmedian.weka.data.Encoding;
import fairkmedian.weka.data.Notes;
import fairkmedian.weka.data.Protection;
import weka.core.DistanceFunction;
import weka.core.Instances;

/** Audits any clustering, with the bounds and the scaling that a fair build on the same training data would use. */
public final class Auditor {
    private final Notes notes = new Notes();
    private final Protection protection;
    private final Encoding encoding;

    /** The statistics of a clustering, and the sum of the distances from its clustered rows to their centers. */
    public record Result(Audit audit, double cost) {}

    public Auditor(Instances training, BoundsOptions options, DistanceFunction distance) {
        protection = Protection.resolve(training, options, notes);
        encoding = new Encoder(training, null, distance, protection.positions()).encode(notes);
    }

    public Protection protection() {
        return protection;
    }

    public Notes notes() {
        return notes;
    }

    /** Audits rows with each cluster's medoid among them as its center. A negative cluster means unclustered. */
    public Result audit(Instances rows, int[] assignment, int clusters) {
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
