package fairkmedian.solve.exchange;

import fairkmedian.problem.Problem;
import fairkmedian.solve.parts.ClusterRules;
import fairkmedian.solve.parts.Part;
import fairkmedian.solve.parts.Plan;
import fairkmedian.support.run.Budget;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A whole problem as one part. */
final class Parts {
    private Parts() {}

    static Part of(Problem problem, int[] centers, int[] assignment) {
        ClusterRules rules = new ClusterRules(problem);
        Plan plan = Plan.of(rules, centers, assignment);
        return new Part(rules, plan, plan.centers());
    }

    static PartState stateOf(Problem problem, int[] centers, int[] assignment) {
        Budget budget = Budget.unlimited();
        return new PartState(
                new PartCosts(of(problem, centers, assignment), 100, new SplittableRandom(1), budget), budget);
    }

    /** Each row's cluster, by the rows' numbers in the problem. */
    static int[] assignmentOf(PartState state) {
        int[] assignment = new int[state.costs().rowCount()];
        for (int row = 0; row < assignment.length; row++) {
            assignment[state.costs().row(row)] = state.clusterOf(row);
        }
        return assignment;
    }

    static double cost(Problem problem, int[] centers, int[] assignment) {
        return IntStream.range(0, assignment.length)
                .mapToDouble(row -> problem.metric().distance(centers[assignment[row]], row))
                .sum();
    }
}
