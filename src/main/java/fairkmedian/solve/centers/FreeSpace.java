package fairkmedian.solve.centers;

import fairkmedian.metric.Norm;
import fairkmedian.metric.Points;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Centers anywhere in Euclidean space, moved by Weiszfeld's step.
 *
 * <p>A center that must be a row gets stuck whenever the next row is further than its step. A free one does not, and
 * moves for a fraction of the work, so the search explores with free centers and puts them on rows at the end.
 */
public final class FreeSpace implements CenterSpace<double[]> {
    /** As a share of a typical distance. A center that would move less stays, and need not be measured again. */
    private static final double SHORTEST_STEP = 1e-4;

    // In estimated nanoseconds: of measuring a center, and of moving one.
    private static final double WORK_PER_POINT = 0.6;
    private static final double WORK_PER_COORDINATE = 0.15;
    private static final double WORK_PER_FEATURE = 20;
    private static final double WORK_PER_MEMBER = 4;
    private static final double WORK_PER_MEMBER_COORDINATE = 0.7;

    private final Sample sample;
    private final int features;

    /** The features, and then each point's height above their space, in which the centers lie. */
    private final Points points;

    private final Norm norm;

    private FreeSpace(Sample sample, double[][] columns) {
        this.sample = sample;
        features = columns.length - 1;
        points = new Points(columns, new boolean[columns.length], sample.size());
        norm = new Norm(2, points.nominal());
    }

    /** The sample's own rows. */
    public static FreeSpace of(Points data, Sample sample) {
        double[][] columns = Arrays.copyOf(data.select(sample.rows()).columns(), data.features() + 1);
        columns[data.features()] = new double[sample.size()];
        return new FreeSpace(sample, columns);
    }

    /**
     * Each cell of a summary of this space's sample as one point: its mean, raised by its spread across the line of
     * sight. The distance to that point matches the cell's mean distance to the second order.
     */
    public FreeSpace summarised(Summary summary) {
        int[][] cells = summary.cells();
        double[][] columns = new double[features + 1][cells.length];
        for (int feature = 0; feature < features; feature++) {
            Run.checkpoint();
            for (int cell = 0; cell < cells.length; cell++) {
                columns[feature][cell] = mean(points.columns()[feature], cells[cell]);
                columns[features][cell] += variance(points.columns()[feature], cells[cell], columns[feature][cell]);
            }
        }
        for (int cell = 0; cell < cells.length; cell++) {
            columns[features][cell] = Math.sqrt(columns[features][cell] * (features - 1) / features);
        }
        return new FreeSpace(summary.sample(), columns);
    }

    /** The place of one of the data's points. */
    public static double[] placeOf(Points data, int point) {
        return Arrays.copyOf(data.point(point), data.features() + 1);
    }

    @Override
    public Sample sample() {
        return sample;
    }

    @Override
    public boolean isContinuous() {
        return true;
    }

    @Override
    public double[] near(int point, List<double[]> taken, SplittableRandom random, Budget budget) {
        double[] place = points.point(point);
        place[features] = 0;
        return place;
    }

    @Override
    public void distances(double[] center, double[] out, Budget budget) {
        norm.distances(center, points, sample.size(), out);
        budget.spend(sample.size() * (WORK_PER_POINT + WORK_PER_COORDINATE * features) + WORK_PER_FEATURE * features);
    }

    @Override
    public double[] improve(double[] center, Members members, double[] distances, Budget budget) {
        if (members.size() == 0) {
            return center;
        }
        double[] pulls = new double[members.size()];
        for (int member = 0; member < pulls.length; member++) {
            pulls[member] = distances[members.point(member)];
        }
        Weiszfeld.toPulls(pulls, members.weights());
        double[] moved = center.clone();
        double longestStep = 0;
        for (int feature = 0; feature < features; feature++) {
            double step = Weiszfeld.STRIDE * (members.sum(pulls, points.columns()[feature]) - center[feature]);
            moved[feature] += step;
            longestStep = Math.max(longestStep, Math.abs(step));
        }
        budget.spend(pulls.length * (WORK_PER_MEMBER + WORK_PER_MEMBER_COORDINATE * features));
        return longestStep > SHORTEST_STEP * members.sum(pulls, distances) ? moved : center;
    }

    private double mean(double[] column, int[] cell) {
        double sum = 0;
        double weight = 0;
        for (int point : cell) {
            sum += sample.weights()[point] * column[point];
            weight += sample.weights()[point];
        }
        return sum / weight;
    }

    private double variance(double[] column, int[] cell, double mean) {
        double sum = 0;
        double weight = 0;
        for (int point : cell) {
            sum += sample.weights()[point] * (column[point] - mean) * (column[point] - mean);
            weight += sample.weights()[point];
        }
        return sum / weight;
    }
}
