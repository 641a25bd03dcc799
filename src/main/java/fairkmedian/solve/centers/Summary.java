package fairkmedian.solve.centers;

import fairkmedian.metric.Metric;
import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;

/**
 * A sample cut into compact cells of one type each, with one random row standing for each cell.
 *
 * <p>It tells two sets of centers apart far better than a random sample of its size: dense regions are covered evenly,
 * outliers get cells of their own, and identical rows share one. It needs only distances.
 *
 * @param cells for each point of {@code sample}, the points of the source that it stands for
 */
public record Summary(Sample sample, int[][] cells) {
    /** Halves the widest cell until there are {@code size} cells or each holds only identical rows. */
    public static Summary of(Metric metric, Sample source, int size, SplittableRandom random) {
        int typeCount = source.types()[source.size() - 1] + 1;
        PriorityQueue<Cell> widestFirst = new PriorityQueue<>();
        for (int[] points : Buckets.of(source.types(), typeCount)) {
            int[] rows = rowsOf(source, points);
            double[] distances = new double[rows.length];
            metric.targets(rows).distancesFrom(rows[random.nextInt(rows.length)], distances);
            widestFirst.add(Cell.of(source, points, distances));
        }
        while (widestFirst.size() < size && widestFirst.element().spread() > 0) {
            Run.checkpoint();
            widestFirst.addAll(widestFirst.remove().halves(metric, source, random));
        }

        // In the order of the source, so that points of one type stay together.
        int[][] byFirstPoint = new int[source.size()][];
        for (Cell cell : widestFirst) {
            byFirstPoint[cell.points()[0]] = cell.points();
        }
        int count = widestFirst.size();
        Sample sample = new Sample(new int[count], new int[count], new double[count]);
        List<int[]> cells = new ArrayList<>();
        for (int[] points : byFirstPoint) {
            if (points != null) {
                double[] weights = weightsOf(source, points);
                int chosen = points[WeightedDraw.draw(weights, Vectors.sum(weights), random)];
                sample.rows()[cells.size()] = source.rows()[chosen];
                sample.types()[cells.size()] = source.types()[chosen];
                sample.weights()[cells.size()] = Vectors.sum(weights);
                cells.add(points);
            }
        }
        return new Summary(sample, cells.toArray(new int[0][]));
    }

    static double[] weightsOf(Sample source, int[] points) {
        double[] weights = new double[points.length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = source.weights()[points[i]];
        }
        return weights;
    }

    private static int[] rowsOf(Sample source, int[] points) {
        int[] rows = new int[points.length];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = source.rows()[points[i]];
        }
        return rows;
    }

    /** Points of one type, with their distances to one of them: the pivot. */
    private record Cell(int[] points, double[] distances, double distanceSum, double spread)
            implements Comparable<Cell> {
        static Cell of(Sample source, int[] points, double[] distances) {
            double spread = points.length > 1 ? Vectors.dot(distances, weightsOf(source, points)) : 0;
            return new Cell(points, distances, Vectors.sum(distances), spread);
        }

        /**
         * Cuts between the pivot and a second, distant one. The cut is at the mean, since cutting halfway peels off
         * one row at a time when there are many features.
         */
        List<Cell> halves(Metric metric, Sample source, SplittableRandom random) {
            int[] rows = rowsOf(source, points);
            double[] others = new double[rows.length];
            metric.targets(rows).distancesFrom(rows[WeightedDraw.draw(distances, distanceSum, random)], others);
            double cut = (distanceSum - Vectors.sum(others)) / rows.length;
            int[] lowPoints = new int[rows.length];
            double[] nearest = new double[rows.length];
            int low = 0;
            int high = 0;
            int[] highPoints = new int[rows.length];
            for (int i = 0; i < rows.length; i++) {
                if (distances[i] - others[i] <= cut) {
                    lowPoints[low] = points[i];
                    nearest[low++] = distances[i];
                } else {
                    highPoints[high] = points[i];
                    others[high++] = others[i];
                }
            }
            if (low == 0 || high == 0) {
                // Only a distance that is not a metric gets here.
                return List.of(new Cell(points, distances, 0, 0));
            }
            return List.of(
                    of(source, Arrays.copyOf(lowPoints, low), Arrays.copyOf(nearest, low)),
                    of(source, Arrays.copyOf(highPoints, high), Arrays.copyOf(others, high)));
        }

        @Override
        public int compareTo(Cell other) {
            return Double.compare(other.spread, spread);
        }
    }
}
