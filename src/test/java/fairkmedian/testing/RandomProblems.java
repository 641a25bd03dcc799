package fairkmedian.testing;

import fairkmedian.metric.Metric;
import fairkmedian.metric.Norm;
import fairkmedian.metric.Points;
import fairkmedian.problem.Bounds;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.fraction.BigFraction;

/** Seeded problems for property tests, with duplicates, uneven groups, missing groups and tight bounds among them. */
public final class RandomProblems {
    private static final int[] DELTA_PERCENTS = {0, 5, 20, 20, 50, 80};

    private RandomProblems() {}

    /** A Euclidean problem in the plane. With 0 facilities the rows are the facilities. */
    public static Problem of(Random random, int rows, int facilities, int k, int... groupsPerAttribute) {
        Points points = points(random, rows + facilities, 2);
        int deltaPercent = DELTA_PERCENTS[random.nextInt(DELTA_PERCENTS.length)];
        Groups groups = groups(random, rows, points, groupsPerAttribute);
        return new Problem(metric(points, 2), fairness(groups, deltaPercent), k);
    }

    /** Points in the unit cube; one time in three on a coarse grid, so that many coincide. */
    public static Points points(Random random, int size, int features) {
        boolean onGrid = random.nextInt(3) == 0;
        double[][] columns = new double[features][size];
        for (double[] column : columns) {
            for (int point = 0; point < size; point++) {
                column[point] = onGrid ? random.nextInt(3) / 2.0 : random.nextDouble();
            }
        }
        return new Points(columns, new boolean[features], size);
    }

    public static Metric metric(Points points, double order) {
        return new Norm(order, points.nominal()).over(points);
    }

    /** Groups that lean on a coordinate, so that fairness has a price. One time in five, some are missing. */
    public static Groups groups(Random random, int rows, Points points, int... groupsPerAttribute) {
        double missing = random.nextInt(5) == 0 ? 0.15 : 0;
        int[][] values = new int[groupsPerAttribute.length][rows];
        for (int attribute = 0; attribute < values.length; attribute++) {
            double[] column = points.columns()[attribute % points.features()];
            for (int row = 0; row < rows; row++) {
                double position = random.nextBoolean() ? 0.999 * column[row] : random.nextDouble();
                int value = (int) (Math.pow(position, 1.3) * groupsPerAttribute[attribute]);
                values[attribute][row] = random.nextDouble() < missing ? Groups.NONE : value;
            }
        }
        return new Groups(Weights.ofOne(rows), values, groupsPerAttribute);
    }

    public static Fairness fairness(Groups groups, int deltaPercent) {
        List<Bounds> bounds = new ArrayList<>();
        for (int group = 0; group < groups.groupCount(); group++) {
            BigFraction share = new BigFraction(groups.countOf(group, groups.typeSizes()), groups.rowCount());
            bounds.add(Bounds.around(share, new BigFraction(deltaPercent, 100)));
        }
        return new Fairness(groups, bounds);
    }

    public static Groups noGroups(int rows) {
        return new Groups(Weights.ofOne(rows), new int[0][], new int[0]);
    }

    /** Exactly k clusters, with sizes and groups dealt evenly. */
    public static Fairness even(Groups groups, int k) {
        long total = groups.weights().total();
        SizeLimits limits =
                new SizeLimits(total / k, (total + k - 1) / k, new long[0], new int[0], true, new long[0], k);
        return new Fairness(
                groups,
                Arrays.stream(groups.totals())
                        .mapToObj(amount -> Bounds.ofEvenCounts(amount, total, k))
                        .toList(),
                limits);
    }
}
