package fairkmedian.problem;

import fairkmedian.metric.MergedMetric;
import fairkmedian.metric.Metric;
import fairkmedian.metric.Norm;
import fairkmedian.metric.Points;
import fairkmedian.metric.SquaredMetric;
import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.arrays.Vectors;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The objective of k-means: the squared Euclidean distances to a cluster's <em>centroid</em>, which has the mean of
 * each number and the commonest of each label.
 *
 * @param weights of the points
 * @param members the points of each row; null if each row is the point of its number
 */
public record Centroids(Points points, Weights weights, int @Nullable [][] members) implements Objective {
    /** Of at least one row. */
    public double[] of(int[] rows) {
        int[] own = pointsOf(rows);
        double[] shares = new double[own.length];
        Arrays.setAll(shares, i -> (double) weights.of(own[i]));
        if (Vectors.sum(shares) == 0) {
            Arrays.fill(shares, 1);
        }

        double[] centroid = new double[points.features()];
        for (int feature = 0; feature < centroid.length; feature++) {
            centroid[feature] = middle(points.columns()[feature], points.nominal()[feature], own, shares, own.length);
        }
        return centroid;
    }

    /** The weighted mean of a column at the first so many of some positions, or of labels the commonest. */
    public static double middle(double[] column, boolean isNominal, int[] positions, double[] weights, int count) {
        double total = 0;
        double sum = 0;
        double[] against = new double[1];
        for (int i = 0; i < count && !isNominal; i++) {
            total += weights[i];
            sum += weights[i] * column[positions[i]];
        }
        for (int i = 0; i < count && isNominal; i++) {
            int label = (int) column[positions[i]];
            against = label < against.length ? against : Arrays.copyOf(against, 2 * label);
            against[label] -= weights[i];
        }
        return isNominal ? Order.least(against, against.length, 1)[0] : total > 0 ? sum / total : column[positions[0]];
    }

    /** Each cluster's centroid. */
    public double[][] of(int[] assignment, int clusters) {
        return Arrays.stream(Buckets.of(assignment, clusters)).map(this::of).toArray(double[][]::new);
    }

    /** Prepares to give, for any place, the mean squared distance of each of these rows' people. */
    public UnaryOperator<double[]> distancesTo(int[] rows) {
        int[] own = pointsOf(rows);
        Points selected = points.select(own);
        Norm norm = new Norm(2, points.nominal());
        return place -> {
            double[] squares = new double[own.length];
            for (int feature = 0; feature < place.length; feature++) {
                norm.addFeature(feature, place[feature], selected.columns()[feature], squares, 0, squares.length);
            }
            return members == null ? squares : meansByRow(squares, rows, members);
        };
    }

    private double[] meansByRow(double[] ofPoints, int[] rows, int[][] pointsOfRow) {
        double[] means = new double[rows.length];
        int next = 0;
        for (int i = 0; i < rows.length; i++) {
            long weight = 0;
            for (int point : pointsOfRow[rows[i]]) {
                weight += weights.of(point);
                means[i] += (double) weights.of(point) * ofPoints[next++];
            }
            means[i] /= (double) Math.max(1, weight);
        }
        return means;
    }

    public int firstPointOf(int row) {
        return pointsOf(new int[] {row})[0];
    }

    private int[] pointsOf(int[] rows) {
        int[][] ofRow = members;
        return ofRow == null
                ? rows
                : Arrays.stream(rows).flatMap(row -> Arrays.stream(ofRow[row])).toArray();
    }

    @Override
    public double cost(Metric metric, Weights ofRows, int center, int[] rows) {
        double[] squares = rows.length == 0 ? new double[0] : distancesTo(rows).apply(of(rows));
        double cost = 0;
        for (int i = 0; i < rows.length; i++) {
            cost += (double) ofRows.of(rows[i]) * squares[i];
        }
        return cost;
    }

    @Override
    public Centroids merged(int[][] sets) {
        return new Centroids(points, weights, sets);
    }

    /** The rows, and then these places as facilities, under the squared distance. */
    Metric metricTo(double[][] places) {
        Points all = points.withMore(places);
        Metric squared = new SquaredMetric(new Norm(2, all.nominal()).over(all));
        return members == null ? squared : new MergedMetric(squared, members, weights::of, points.size());
    }
}
