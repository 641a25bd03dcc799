package fairkmedian.problem;

import fairkmedian.metric.Metric;
import fairkmedian.metric.Norm;
import fairkmedian.metric.Points;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The objective of teams: the squared gaps between a cluster's means and everyone's, in standard deviations.
 *
 * @param sums {@code [row][column]}: how far the row's people are from everyone's mean, added up
 */
public record Spread(double[][] sums) implements Objective {
    /** Of the first so many points, each one person. Each label is a column of 0 and 1, and a constant is none. */
    public static Spread of(Points points, int rows) {
        List<double[]> columns = new ArrayList<>();
        for (int feature = 0; feature < points.features(); feature++) {
            double[] values = Arrays.copyOf(points.columns()[feature], rows);
            if (points.nominal()[feature]) {
                Arrays.stream(values)
                        .distinct()
                        .forEach(label -> addStandardised(
                                Arrays.stream(values)
                                        .map(own -> own == label ? 1 : 0)
                                        .toArray(),
                                columns));
            } else {
                addStandardised(values, columns);
            }
        }
        double[][] sums = new double[rows][columns.size()];
        for (int column = 0; column < columns.size(); column++) {
            for (int row = 0; row < rows; row++) {
                sums[row][column] = columns.get(column)[row];
            }
        }
        return new Spread(sums);
    }

    private static void addStandardised(double[] values, List<double[]> columns) {
        Run.checkpoint();
        if (Arrays.stream(values).anyMatch(value -> value != values[0])) {
            double mean = Vectors.sum(values) / values.length;
            double[] gaps = Arrays.stream(values).map(value -> value - mean).toArray();
            double deviation = Math.sqrt(Vectors.dot(gaps, gaps) / values.length);
            columns.add(Arrays.stream(gaps).map(gap -> gap / deviation).toArray());
        }
    }

    /** The rows, and then k facilities that stand for the teams. Nothing is any distance from anything else. */
    public Metric teams(int k) {
        return new Norm(1, new boolean[0]).over(new Points(new double[0][], new boolean[0], sums.length + k));
    }

    @Override
    public double cost(Metric metric, Weights weights, int center, int[] rows) {
        double size = 0;
        for (int row : rows) {
            size += (double) weights.of(row);
        }
        double[] sum = sumOf(rows);
        return size == 0 ? 0 : Vectors.dot(sum, sum) / (size * size);
    }

    private double[] sumOf(int[] rows) {
        double[] sum = new double[sums[0].length];
        for (int row : rows) {
            for (int column = 0; column < sum.length; column++) {
                sum[column] += sums[row][column];
            }
        }
        return sum;
    }

    @Override
    public Spread merged(int[][] sets) {
        return new Spread(Arrays.stream(sets).map(this::sumOf).toArray(double[][]::new));
    }
}
