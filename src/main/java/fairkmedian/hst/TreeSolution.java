package fairkmedian.hst;

import fairkmedian.problem.Budget;
import fairkmedian.problem.Fairness;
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
    /** Estimated nanoseconds for the windows, and again for the complete table. */
    private static final double WORK = 1e8;

    /** Rounds the LP and improves that in windows. Then tries the complete table, which that result prunes. */
    static TreeSolution of(Tree tree, Places places, Fairness fairness, double effort, SplittableRandom random) {
        TreeRelaxation relaxation = TreeRelaxation.of(tree, places, fairness, effort);
        TreeProblem problem = relaxation.problem();
        int[][] windowed = WindowSearch.improve(problem, relaxation.rounded(), new Budget(WORK * effort), random);
        Optional<int[][]> complete = Window.complete(problem, windowed)
                .flatMap(window -> new DynamicProgram(problem, window, new Budget(WORK * effort)).solve());
        int[][] counts = complete.orElse(windowed);
        double cost = problem.cost(counts);
        double bound = complete.isPresent() ? cost : Math.max(0, problem.lowerBound() - problem.tolerance(cost));
        return new TreeSolution(counts, cost, bound, complete.isPresent());
    }
}
