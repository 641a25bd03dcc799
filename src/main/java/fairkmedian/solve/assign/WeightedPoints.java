package fairkmedian.solve.assign;

import fairkmedian.problem.Groups;

/** Points that stand for the rows. Each has a type and a weight, and the weights add up to the rows. */
public record WeightedPoints(int[] types, double[] weights) {
    /** So many points tell a typical cost well enough. */
    private static final int ENOUGH_POINTS = 2000;

    /** A point on its center still counts for this share of its mean cost. */
    private static final double LEAST_SHARE = 0.05;

    /** Every row for itself. */
    public static WeightedPoints ofRows(Groups groups) {
        int[] types = new int[groups.rowCount()];
        for (int row = 0; row < types.length; row++) {
            types[row] = groups.typeOf(row);
        }
        double[] weights = new double[types.length];
        for (int row = 0; row < weights.length; row++) {
            weights[row] = groups.weights().inMeanRows(groups.weights().of(row));
        }
        return new WeightedPoints(types, weights);
    }

    /** A typical cost of a point: mostly that of its nearest center, and never zero. Forbidden pairs do not count. */
    public double typicalCost(double[][] costs, double forbidden) {
        double total = 0;
        double weight = 0;
        // An odd stride is less likely to follow a pattern in the rows.
        for (int point = 0; point < types.length; point += types.length / ENOUGH_POINTS | 1) {
            double least = Double.POSITIVE_INFINITY;
            double sum = 0;
            for (double[] center : costs) {
                least = Math.min(least, center[point]);
                sum += center[point] < forbidden ? center[point] : 0;
            }
            total += weights[point] * Math.max(least < forbidden ? least : 0, LEAST_SHARE * sum / costs.length);
            weight += weights[point];
        }
        return total > 0 ? total / weight : 1;
    }
}
