package fairkmedian.method.qptas;

import fairkmedian.problem.Solution;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * One random tree, and what came of it.
 *
 * @param mostPortals of any one block
 * @param totalPortals of all blocks
 * @param solution the table's centers and counts under the true distances
 */
record Trial(int mostPortals, int totalPortals, TreeSolver.Result table, Solution solution) {
    static Trial cheapest(List<Trial> trials) {
        return Collections.min(
                trials, Comparator.comparingDouble(trial -> trial.solution().cost()));
    }
}
