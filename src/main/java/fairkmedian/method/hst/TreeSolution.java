package fairkmedian.method.hst;

import fairkmedian.problem.Fairness;
import fairkmedian.support.run.Budget;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The dynamic program's answer on one tree.
 *
 * @param counts {@code [center][type]}, fair
 * @param cost of moving the rows along the tree
 * @param lowerBound no fair counts cost less on this tree; the cost itself if the table was complete
 * @param work what it took, in estimated nanoseconds
 */
public record TreeSolution(int[][] counts, double cost, double lowerBound, boolean complete, double work) {

    /** Rounds the LP and improves that in windows. Then tries the complete table, which that result prunes. */
    static TreeSolution of(Tree tree, MovedRows moved, Fairness fairness, double effort, SplittableRandom random) {
        TreeRelaxation relaxation = TreeRelaxation.of(tree, moved, fairness, effort);
        TreeProblem problem = relaxation.problem();
        double wanted = HstTuning.WINDOW_WORK_PER_COUNT
                * tree.centerCount()
                * fairness.groups().typeCount();
        double windowWork = Math.max(HstTuning.LEAST_WINDOW_WORK, Math.min(HstTuning.MOST_WINDOW_WORK, wanted));
        Budget ofWindows = new Budget(windowWork * effort);
        int[][] windowed = WindowSearch.improve(problem, relaxation.rounded(), ofWindows, random);
        Budget ofComplete = new Budget(HstTuning.COMPLETE_WORK * effort);
        int entries = mostEntries(effort, Runtime.getRuntime().maxMemory());
        Optional<int[][]> complete = Window.complete(problem, windowed)
                .flatMap(window -> new DynamicProgram(problem, window, ofComplete, entries).solve());
        int[][] counts = complete.orElse(windowed);
        double cost = problem.cost(counts);
        double bound = complete.isPresent() ? cost : Math.max(0, problem.lowerBound() - problem.tolerance(cost));
        return new TreeSolution(
                counts, cost, bound, complete.isPresent(), relaxation.work() + ofWindows.spent() + ofComplete.spent());
    }

    static int mostEntries(double effort, long heapBytes) {
        double fitting = HstTuning.HEAP_SHARE * heapBytes / (HstTuning.TREES_AT_ONCE * HstTuning.BYTES_PER_ENTRY);
        return (int) Math.min(Table.MOST_ENTRIES, Math.min(fitting, HstTuning.TABLE_ENTRIES * Math.max(1, effort)));
    }
}
