package fairkmedian.solve.assign;

import fairkmedian.metric.Metric;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import java.util.Optional;

/** Counts to assignment for methods that choose their counts without knowing which pairs a table forbids. */
public final class AllowedPairs {
    private AllowedPairs() {}

    /** As {@link Assignments#fromCounts}, or nothing if the cheapest such assignment has a forbidden pair. */
    public static Optional<Solution> fromCounts(Problem problem, int[] centers, int[][] counts) {
        Metric metric = problem.metric();
        if (!metric.forbidsPairs()) {
            return Optional.of(Assignments.fromCounts(problem, centers, counts));
        }
        Metric allowingAll = new Metric() {
            @Override
            public int size() {
                return metric.size();
            }

            @Override
            public double distance(int first, int second) {
                return metric.distance(first, second);
            }
        };
        Solution found =
                Assignments.fromCounts(new Problem(allowingAll, problem.fairness(), problem.k()), centers, counts);
        for (int row = 0; row < problem.rowCount(); row++) {
            if (!metric.allows(found.centers()[found.assignment()[row]], row)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Solution(problem, found.centers(), found.assignment(), found.prices()));
    }
}
