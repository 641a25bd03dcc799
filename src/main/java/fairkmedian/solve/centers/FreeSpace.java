package fairkmedian.solve.centers;

import fairkmedian.metric.Norm;
import fairkmedian.metric.Points;
import fairkmedian.problem.Centroids;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Centers anywhere in Euclidean space, moved by Weiszfeld's step, or under squared distances to their centroids.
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
    private final boolean isSquared;

    /** The features, and then each point's height above their space, in which the centers lie. */
    private final Points points;

    private final Norm norm;

    private FreeSpace(Sample sample, double[][] columns, boolean[] nominal, boolean isSquared) {
        this.isSquared = isSquared;
        this.sample = sample;
        features = columns.length - 1;
        points = new Points(columns, Arrays.copyOf(nominal, columns.length), sample.size());
        norm = new Norm(2, points.nominal());
    }

    /** The sample's own rows. Only squared distances take labels. */
    public static FreeSpace of(Points data, Sample sample, boolean isSquared) {
        double[][] columns = Arrays.copyOf(data.select(sample.rows()).columns(), data.features() + 1);
        columns[data.features()] = new double[sample.size()];
        return new FreeSpace(sample, columns, data.nominal(), isSquared);
    }

    /**
     * Each cell of a summary of this space's sample as one point: its mean, raised by its spread across the line of
     * sight. The distance to that point matches the cell's mean distance to the second order.
     */
    public FreeSpace summarised(Summary summary) {
        int[][] cells = summary.cells();
        double[][] columns = new double[features + 1][cells.length];
        double[][] weights = new double[cells.length][];
        for (int cell = 0; cell < cells.length; cell++) {
            weights[cell] = Summary.weightsOf(sample, cells[cell]);
        }
        for (int feature = 0; feature < features; feature++) {
            Run.checkpoint();
            for (int cell = 0; cell < cells.length; cell++) {
                columns[feature][cell] = middle(feature, cells[cell], weights[cell], cells[cell].length);
                columns[features][cell] += variance(feature, cells[cell], columns[feature][cell]);
            }
        }
        for (int cell = 0; cell < cells.length; cell++) {
            columns[features][cell] =
                    Math.sqrt(columns[features][cell] * (isSquared ? features : features - 1) / features);
        }
        return new FreeSpace(summary.sample(), columns, points.nominal(), isSquared);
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
        if (isSquared) {
            Arrays.fill(out, 0);
            for (int feature = 0; feature <= features; feature++) {
                norm.addFeature(feature, center[feature], points.columns()[feature], out, 0, sample.size());
            }
        } else {
            norm.distances(center, points, sample.size(), out);
        }
        budget.spend(sample.size() * (WORK_PER_POINT + WORK_PER_COORDINATE * features) + WORK_PER_FEATURE * features);
    }

    @Override
    public double[] improve(double[] center, Members members, double[] distances, Budget budget) {
        if (members.weight() == 0) {
            return center;
        }
        if (isSquared) {
            double[] centroid = new double[features + 1];
            for (int feature = 0; feature < features; feature++) {
                centroid[feature] = middle(feature, members.points(), members.weights(), members.size());
            }
            budget.spend(members.size() * (WORK_PER_MEMBER + WORK_PER_MEMBER_COORDINATE * features));
            return Arrays.equals(centroid, center) ? center : centroid;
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

    private double middle(int feature, int[] positions, double[] weights, int count) {
        return Centroids.middle(points.columns()[feature], points.nominal()[feature], positions, weights, count);
    }

    private double variance(int feature, int[] cell, double middle) {
        double sum = 0;
        double weight = 0;
        for (int point : cell) {
            double gap = points.columns()[feature][point] - middle;
            sum += sample.weights()[point] * (points.nominal()[feature] ? Math.abs(Math.signum(gap)) : gap * gap);
            weight += sample.weights()[point];
        }
        return weight > 0 ? sum / weight : 0;
    }
}
