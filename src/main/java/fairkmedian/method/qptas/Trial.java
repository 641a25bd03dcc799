package fairkmedian.method.qptas;

import fairkmedian.problem.Solution;
import java.util.Optional;

/**
 * One random tree, and what came of it.
 *
 * @param mostPortals of any one block
 * @param totalPortals of all blocks
 * @param solution the table's centers and counts under the true distances, unless they need a forbidden pair
 * @param trueBound at most the optimum under the true distances: the table's bound, less all that detours can add
 */
public record Trial(
        int mostPortals, int totalPortals, TreeSolver.Result table, Optional<Solution> solution, double trueBound) {
    /** Infinite if there is no solution. */
    public double cost() {
        return solution.map(Solution::cost).orElse(Double.POSITIVE_INFINITY);
    }
}
