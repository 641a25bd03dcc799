package fairkmedian.method.hst;

import fairkmedian.problem.Fairness;
import fairkmedian.support.run.Budget;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The dynamic program's answer on one tree.
 *
 * @param counts {@code [place][type]}, fair
 * @param cost of moving the rows along the tree
 * @param lowerBound no fair counts cost less on this tree; the cost itself if the table was complete
 */
record TreeSolution(int[][] counts, double cost, double lowerBound, boolean complete) {
    // In estimated nanoseconds. A larger tree with more types needs more windows, and each takes longer.
    private static final double COMPLETE_WORK = 1e8;
    private static final double LEAST_WINDOW_WORK = 1e8;
    private static final double MOST_WINDOW_WORK = 3e9;
    private static final double WINDOW_WORK_PER_COUNT = 3e5;

    /** Rounds the LP and improves that in windows. Then tries the complete table, which that result prunes. */
    static TreeSolution of(Tree tree, MovedRows places, Fairness fairness, double effort, SplittableRandom random) {
        TreeRelaxation relaxation = TreeRelaxation.of(tree, places, fairness, effort);
        TreeProblem problem = relaxation.problem();
        double wanted =
                WINDOW_WORK_PER_COUNT * tree.placeCount() * fairness.groups().typeCount();
        double windowWork = Math.max(LEAST_WINDOW_WORK, Math.min(MOST_WINDOW_WORK, wanted));
        int[][] windowed = WindowSearch.improve(problem, relaxation.rounded(), new Budget(windowWork * effort), random);
        Optional<int[][]> complete = Window.complete(problem, windowed)
                .flatMap(window -> new DynamicProgram(problem, window, new Budget(COMPLETE_WORK * effort)).solve());
        int[][] counts = complete.orElse(windowed);
        double cost = problem.cost(counts);
        double bound = complete.isPresent() ? cost : Math.max(0, problem.lowerBound() - problem.tolerance(cost));
        return new TreeSolution(counts, cost, bound, complete.isPresent());
    }
}
