package fairkmedian.solve.centers;

/** Weiszfeld's step towards the geometric median: the mean of the points, each weighted by 1 / its distance. */
final class Weiszfeld {
    /** If all distances are zero, any positive floor gives the plain mean. */
    private static final double LEAST_DISTANCE = 1e-200;

    /** Any multiple of the step below 2 still lowers the cost, and the plain step is too short. */
    static final double STRIDE = 1.8;

    /** A point closer than this share of the mean distance would hold the center in place. */
    private static final double CLOSEST = 0.1;

    private Weiszfeld() {}

    /** Turns distances into the weights of the step, which add up to 1. */
    static void toPulls(double[] distances, double[] weights) {
        double weight = 0;
        double cost = 0;
        for (int i = 0; i < distances.length; i++) {
            weight += weights[i];
            cost += weights[i] * distances[i];
        }

        double closest = Math.max(CLOSEST * cost / weight, LEAST_DISTANCE);
        double total = 0;
        for (int i = 0; i < distances.length; i++) {
            distances[i] = weights[i] / (distances[i] > closest ? distances[i] : closest);
            total += distances[i];
        }
        for (int i = 0; i < distances.length; i++) {
            distances[i] /= total;
        }
    }
}
