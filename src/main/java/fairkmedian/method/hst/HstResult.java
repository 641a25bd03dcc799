package fairkmedian.method.hst;

import fairkmedian.problem.Solution;
import java.util.List;

/**
 * What the tree method found, and the guarantee that it earned.
 *
 * @param completeTrees those whose table was complete; the others were solved in windows
 * @param windowLoss what the windows multiply the guarantee by; it may be infinite
 */
public record HstResult(
        Solution solution, TreeSolution winner, int centerSets, int trees, int completeTrees, double windowLoss) {
    /**
     * The largest tree cost over tree lower bound. The guarantee is an expectation over the trees on the plain centers,
     * so it is judged by the worst of those and not by the winner.
     */
    static double windowLoss(List<TreeSolution> tried) {
        double loss = 1;
        for (TreeSolution tree : tried) {
            if (tree.cost() > tree.lowerBound()) {
                loss = Math.max(loss, tree.cost() / tree.lowerBound());
            }
        }
        return loss;
    }
}
