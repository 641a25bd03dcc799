package fairkmedian.problem;

import fairkmedian.metric.Metric;

/** What a cluster costs, with weights in their units. */
public interface Objective {
    /** The weighted sum of its rows' distances to its center. */
    Objective DISTANCES = new Objective() {
        @Override
        public double cost(Metric metric, Weights weights, int center, int[] rows) {
            double cost = 0;
            for (int row : rows) {
                cost += metric.allows(center, row) ? (double) weights.of(row) * metric.distance(center, row) : 0;
            }
            return cost;
        }

        @Override
        public Objective merged(int[][] sets) {
            return this;
        }
    };

    /** A row that may not go to the center adds nothing. */
    double cost(Metric metric, Weights weights, int center, int[] rows);

    /** The same costs, where each set of rows is added into one. */
    Objective merged(int[][] sets);

    /** Whether the cost depends on the center. If it does not, a center only tells its cluster from the others. */
    default boolean hasCenters() {
        return equals(DISTANCES);
    }
}
