package fairkmedian.solve.centers;

import java.util.Arrays;

/** The points of a sample that one center serves, each with the weight that it has there. */
public final class Members {
    private int[] points = new int[16];
    private double[] weights = new double[16];
    private int size;

    public void add(int point, double weight) {
        if (size == points.length) {
            grow();
        }
        points[size] = point;
        weights[size++] = weight;
    }

    int size() {
        return size;
    }

    public double weight() {
        double sum = 0;
        for (int member = 0; member < size; member++) {
            sum += weights[member];
        }
        return sum;
    }

    int[] points() {
        return points;
    }

    int point(int member) {
        return points[member];
    }

    /** The first {@link #size()} entries are the members' weights. */
    double[] weights() {
        return weights;
    }

    /** The sum over members of a factor per member times a value per point. */
    double sum(double[] factors, double[] valueOfPoint) {
        double sum = 0;
        for (int member = 0; member < size; member++) {
            sum += factors[member] * valueOfPoint[points[member]];
        }
        return sum;
    }

    void clear() {
        size = 0;
    }

    private void grow() {
        points = Arrays.copyOf(points, 2 * size);
        weights = Arrays.copyOf(weights, 2 * size);
    }
}
