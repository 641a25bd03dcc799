package fairkmedian.method.hst;

import fairkmedian.problem.Method;
import fairkmedian.problem.Outcome;
import fairkmedian.problem.PlainCenters;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.assign.Assignments;
import fairkmedian.support.run.Run;
import java.util.Objects;
import java.util.SplittableRandom;

/**
 * Section 5 of Wu, Feng and Wang, "New Approximation Algorithms for Fair k-median Problem" (2022).
 *
 * <p>Every row moves to its nearest plain center. On a random tree over those places a dynamic program finds fair
 * counts, and a min-cost flow meets them under the true distances. Of several trees, the cheapest result wins.
 */
public final class HstMethod implements Method {
    private static final int FIRST_STREAM = 0x68737400;
    private static final int MOST_DEFAULT_TREES = 8;

    // In estimated nanoseconds. They decide how many trees large data gets by default.
    private static final double WORK_OF_ALL_TREES = 6e9;
    private static final double WORK_PER_ARC = 1e4;
    private static final double WORK_PER_DISTANCE = 200;

    // A tree in progress holds its distances, arcs and tables, so only small ones are worked on side by side.
    private static final int TREES_AT_ONCE = 4;
    private static final double MOST_CELLS_AT_ONCE = 1 << 20;

    private final int trees;

    private record Attempt(TreeSolution onTree, Solution solution) {}

    /** Tries this many trees, or with 0, as many as suit the size of the data. */
    public HstMethod(int trees) {
        if (trees < 0) {
            throw new IllegalArgumentException("A negative number of trees: " + trees);
        }
        this.trees = trees;
    }

    @Override
    public Outcome solve(Problem problem, PlainCenters plain, Run run) {
        run.progress().report("Trees", 0);
        MovedRows places = MovedRows.of(problem, plain.centers());
        double k = places.centers().length;
        double arcs = k * k * problem.groups().typeCount();
        double distances = k * problem.rowCount();
        int count = trees > 0 ? trees : defaultTrees(places, arcs, distances);
        int atOnce = arcs + distances <= MOST_CELLS_AT_ONCE ? TREES_AT_ONCE : 1;

        Attempt best = null;
        TreeReport report = new TreeReport();
        for (int done = 0; done < count; done += atOnce) {
            int first = done;
            for (Attempt attempt :
                    run.map(Math.min(atOnce, count - done), i -> attempt(problem, places, first + i, run))) {
                report.add(attempt.onTree());
                if (best == null || attempt.solution().cost() < best.solution().cost()) {
                    best = attempt;
                }
            }
            run.progress().report("Trees", Math.min(1, (double) (done + atOnce) / count));
        }
        Attempt winner = Objects.requireNonNull(best);
        return new Outcome(winner.solution(), report.lines(winner.onTree()));
    }

    private static int defaultTrees(MovedRows places, double arcs, double distances) {
        double affordable = WORK_OF_ALL_TREES / (WORK_PER_ARC * arcs + WORK_PER_DISTANCE * distances);
        boolean onlyOneTreeExists = places.centers().length <= 2;
        return onlyOneTreeExists ? 1 : (int) Math.max(1, Math.min(MOST_DEFAULT_TREES, affordable));
    }

    private static Attempt attempt(Problem problem, MovedRows places, int number, Run run) {
        SplittableRandom random = run.random(FIRST_STREAM + number);
        Tree tree = RandomTree.over(places.distances(), random);
        TreeSolution onTree = TreeSolution.of(tree, places, problem.fairness(), run.effort(), random);
        return new Attempt(onTree, Assignments.fromCounts(problem, places.centers(), onTree.counts()));
    }
}
