package fairkmedian.method.hst;

import fairkmedian.problem.Solution;
import java.util.List;

/**
 * What the tree method found, and the guarantee that it earned.
 *
 * @param completeTrees those whose table was complete; the others were solved in windows
 * @param windowLoss the largest tree cost over tree lower bound, or infinite. The guarantee is an expectation over all
 *     trees, so it is judged by the worst one tried and not by the winner.
 */
public record HstResult(Solution solution, TreeSolution winner, int trees, int completeTrees, double windowLoss) {
    static HstResult of(Solution solution, TreeSolution winner, List<TreeSolution> tried) {
        int complete = 0;
        double loss = 1;
        for (TreeSolution tree : tried) {
            complete += tree.complete() ? 1 : 0;
            if (tree.cost() > tree.lowerBound()) {
                loss = Math.max(loss, tree.cost() / tree.lowerBound());
            }
        }
        return new HstResult(solution, winner, tried.size(), complete, loss);
    }
}
