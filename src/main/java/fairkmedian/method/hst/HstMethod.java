package fairkmedian.method.hst;

import fairkmedian.problem.PlainCenters;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.assign.Assignments;
import fairkmedian.support.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;

/**
 * Section 5 of Wu, Feng and Wang, "New Approximation Algorithms for Fair k-median Problem" (2022).
 *
 * <p>Every row moves to its nearest plain center. On a random tree over those centers a dynamic program finds fair
 * counts, and a min-cost flow meets them under the true distances. Of several trees, the cheapest result wins.
 */
public final class HstMethod {
    private static final int FIRST_STREAM = 0x68737400;

    private final int trees;

    private record Attempt(TreeSolution onTree, Solution solution) {}

    /** Tries this many trees, or with 0, as many as suit the size of the data. */
    public HstMethod(int trees) {
        if (trees < 0) {
            throw new IllegalArgumentException("A negative number of trees: " + trees);
        }
        this.trees = trees;
    }

    public HstResult solve(Problem problem, PlainCenters plain, Run run) {
        run.progress().report("Trees", 0);
        MovedRows moved = MovedRows.of(problem, plain.centers());
        double k = moved.centers().length;
        double arcs = k * k * problem.groups().typeCount();
        double distances = k * problem.rowCount();
        int count = trees > 0 ? trees : defaultTrees(moved, arcs, distances);
        int atOnce = arcs + distances <= HstTuning.MOST_CELLS_AT_ONCE ? HstTuning.TREES_AT_ONCE : 1;

        Attempt best = null;
        List<TreeSolution> tried = new ArrayList<>();
        for (int done = 0; done < count; done += atOnce) {
            int first = done;
            for (Attempt attempt :
                    run.map(Math.min(atOnce, count - done), i -> attempt(problem, moved, first + i, run))) {
                tried.add(attempt.onTree());
                if (best == null || attempt.solution().cost() < best.solution().cost()) {
                    best = attempt;
                }
            }
            run.progress().report("Trees", Math.min(1, (double) (done + atOnce) / count));
        }
        Attempt winner = Objects.requireNonNull(best);
        return HstResult.of(winner.solution(), winner.onTree(), tried);
    }

    private static int defaultTrees(MovedRows moved, double arcs, double distances) {
        double affordable =
                HstTuning.WORK_OF_ALL_TREES / (HstTuning.WORK_PER_ARC * arcs + HstTuning.WORK_PER_DISTANCE * distances);
        boolean onlyOneTreeExists = moved.centers().length <= 2;
        return onlyOneTreeExists ? 1 : (int) Math.max(1, Math.min(HstTuning.MOST_DEFAULT_TREES, affordable));
    }

    private static Attempt attempt(Problem problem, MovedRows moved, int number, Run run) {
        SplittableRandom random = run.random(FIRST_STREAM + number);
        Tree tree = RandomTree.over(moved.distances(), random);
        TreeSolution onTree = TreeSolution.of(tree, moved, problem.fairness(), run.effort(), random);
        return new Attempt(onTree, Assignments.fromCounts(problem, moved.centers(), onTree.counts()));
    }
}
