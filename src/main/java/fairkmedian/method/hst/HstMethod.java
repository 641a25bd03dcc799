package fairkmedian.method.hst;

import fairkmedian.problem.PlainCenters;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.assign.AllowedPairs;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Section 5 of Wu, Feng and Wang, "New Approximation Algorithms for Fair k-median Problem" (2022).
 *
 * <p>Every row moves to its nearest plain center. On a random tree over those centers a dynamic program finds fair
 * counts, and a min-cost flow meets them under the true distances. Of several trees, the cheapest result wins.
 *
 * <p>The paper may start from any centers that are cheap as a plain clustering. So small problems, whose result depends
 * much on the choice, go through the same steps again with {@link CenterSets other centers}.
 */
public final class HstMethod {
    private static final int FIRST_TREE_STREAM = 0x68737400;
    private static final int CENTERS_STREAM = FIRST_TREE_STREAM - 1;

    private final Problem problem;
    private final Run run;
    private final List<TreeSolution> tried = new ArrayList<>();
    private final Budget budget;
    private int centerSets;
    private @Nullable Winner best;

    /** One tree's counts, and the clustering that meets them unless that needs a forbidden pair. */
    private record Drawn(TreeSolution onTree, Optional<Solution> solution) {}

    private record Winner(TreeSolution onTree, Solution solution) {}

    private HstMethod(Problem problem, Run run) {
        this.problem = problem;
        this.run = run;
        budget = new Budget(HstTuning.SMALL_PROBLEM_WORK * run.effort());
    }

    /**
     * Requires a problem with no size limits and no weights.
     *
     * @param trees how many to try on the plain centers; or 0 for as many trees and sets of centers as suit the data
     * @return nothing if every tree's counts needed a forbidden pair
     */
    public static Optional<HstResult> solve(Problem problem, PlainCenters plain, int trees, Run run) {
        return new HstMethod(problem, run).solve(plain, trees);
    }

    private Optional<HstResult> solve(PlainCenters plain, int trees) {
        run.progress().report("Trees", 0);
        tryTrees(plain.centers(), trees > 0 ? trees : defaultTrees(plain.centers().length), trees > 0);
        double windowLoss = HstResult.windowLoss(tried);
        if (trees == 0) {
            tryOtherCenters(plain);
        }
        int complete = 0;
        for (TreeSolution tree : tried) {
            complete += tree.complete() ? 1 : 0;
        }
        return best == null
                ? Optional.empty()
                : Optional.of(
                        new HstResult(best.solution(), best.onTree(), centerSets, tried.size(), complete, windowLoss));
    }

    /** Each round changes one center of the best clustering, and then follows the medoids for as long as they gain. */
    private void tryOtherCenters(PlainCenters plain) {
        CenterSets sets = new CenterSets(problem, plain.centers(), run.random(CENTERS_STREAM), budget);
        int fruitless = 0;
        Optional<Solution> reached = Optional.ofNullable(best).map(Winner::solution);
        double costBefore = bestCost();
        while (sets.isAffordable() && fruitless < HstTuning.FRUITLESS_ROUNDS && bestCost() > 0) {
            run.progress().report("Other centers", budget.fractionSpent());
            if (reached.isPresent()) {
                double cost = reached.get().cost();
                reached = tryIfPromising(sets, sets.medoids(reached.get())).filter(next -> next.cost() < cost);
            } else {
                fruitless = bestCost() < costBefore ? 0 : fruitless + 1;
                costBefore = bestCost();
                reached = tryIfPromising(
                        sets,
                        sets.changed(
                                best == null ? plain.centers() : best.solution().centers()));
            }
        }
    }

    private Optional<Solution> tryIfPromising(CenterSets sets, int[] centers) {
        return sets.isPromising(centers, bestCost())
                ? tryTrees(centers, HstTuning.TREES_PER_OTHER_SET, false)
                : Optional.empty();
    }

    private double bestCost() {
        return best == null ? Double.POSITIVE_INFINITY : best.solution().cost();
    }

    /** Returns the cheapest clustering on these centers. */
    private Optional<Solution> tryTrees(int[] centers, int wanted, boolean isCountFixed) {
        MovedRows moved = MovedRows.of(problem, centers);
        int k = moved.centers().length;
        boolean onlyOneTreeExists = k <= 2;
        int count = onlyOneTreeExists && !isCountFixed ? 1 : wanted;
        boolean isFirstSet = centerSets++ == 0;
        int atOnce = isFirstSet && arcs(k) + distances(k) <= HstTuning.MOST_CELLS_AT_ONCE ? HstTuning.TREES_AT_ONCE : 1;
        Solution cheapest = null;
        for (int done = 0; done < count; done += atOnce) {
            int first = tried.size();
            List<Drawn> batch = run.map(Math.min(atOnce, count - done), i -> draw(moved, first + i));
            for (Drawn drawn : batch) {
                tried.add(drawn.onTree());
                budget.spend(
                        drawn.onTree().work() + HstTuning.WORK_PER_TREE + HstTuning.WORK_PER_DISTANCE * distances(k));
                Solution solution = drawn.solution().orElse(null);
                if (solution != null && (cheapest == null || solution.cost() < cheapest.cost())) {
                    cheapest = solution;
                    best = solution.cost() < bestCost() ? new Winner(drawn.onTree(), solution) : best;
                }
            }
            if (isFirstSet) {
                run.progress().report("Trees", Math.min(1, (double) (done + atOnce) / count));
            }
        }
        return Optional.ofNullable(cheapest);
    }

    private Drawn draw(MovedRows moved, int number) {
        SplittableRandom random = run.random(FIRST_TREE_STREAM + number);
        Tree tree = RandomTree.over(moved.distances(), random);
        TreeSolution onTree = TreeSolution.of(tree, moved, problem.fairness(), run.effort(), random);
        return new Drawn(onTree, AllowedPairs.fromCounts(problem, moved.centers(), onTree.counts()));
    }

    private int defaultTrees(int k) {
        double affordable = HstTuning.WORK_OF_ALL_TREES
                / (HstTuning.WORK_PER_ARC * arcs(k) + HstTuning.WORK_PER_DISTANCE * distances(k));
        return (int) Math.max(1, Math.min(HstTuning.MOST_DEFAULT_TREES, affordable));
    }

    private double arcs(double k) {
        return k * k * problem.groups().typeCount();
    }

    private double distances(double k) {
        return k * problem.rowCount();
    }
}
