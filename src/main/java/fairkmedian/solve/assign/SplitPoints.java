package fairkmedian.solve.assign;

import java.util.Arrays;

/** The points that are split between centers, with their cost plus price at each. They alone react to small changes. */
final class SplitPoints {
    // One entry for each part of a point. A point's parts are adjacent.
    private int[] points = new int[64];
    private int[] centers = new int[64];
    private double[] values = new double[64];
    private int size;

    void clear() {
        size = 0;
    }

    void add(int point, int center, double value) {
        if (size == points.length) {
            points = Arrays.copyOf(points, 2 * size);
            centers = Arrays.copyOf(centers, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        points[size] = point;
        centers[size] = center;
        values[size++] = value;
    }

    /** Changes the masses as new costs and prices would if the same points stayed split. All are indexed by type. */
    void shiftMasses(
            WeightedPoints demand, double[] temperatures, double[][] costs, double[][] prices, double[][] masses) {
        for (int from = 0; from < size; ) {
            int type = demand.types()[points[from]];
            double stiffness = demand.weights()[points[from]] / temperatures[type];
            from = shiftPoint(from, stiffness, costs, prices[type], masses[type]);
        }
    }

    private int shiftPoint(int from, double stiffness, double[][] costs, double[] prices, double[] masses) {
        int point = points[from];
        int to = from;
        double rise = 0;
        for (; to < size && points[to] == point; to++) {
            double change = costs[centers[to]][point] + prices[centers[to]] - values[to];
            masses[centers[to]] -= stiffness * change;
            rise += change;
        }
        for (int part = from; part < to; part++) {
            masses[centers[part]] += stiffness * rise / (to - from);
        }
        return to;
    }
}
