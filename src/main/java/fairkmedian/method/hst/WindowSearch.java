package fairkmedian.method.hst;

import fairkmedian.problem.Groups;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Runs the dynamic program in one small window after another, each around the best counts so far.
 *
 * <p>A window varies a few types, by single rows or in strides. Tight bounds and rare groups allow only moves that keep
 * a fair mix, so most windows have one more direction, which moves rows of all types together.
 */
final class WindowSearch {
    private static final int TYPES_AT_ONCE = 3;

    /** The reach along each direction, by their number. No table has more than 225 entries. */
    private static final int[][] REACH = {{}, {32}, {7, 7}, {2, 2, 2}, {2, 2, 1, 1}};

    /** What a window moves besides single types. The windows take these in turn. */
    private enum Mix {
        NONE,
        LIKE_ALL_ROWS,
        PART_OF_A_CLUSTER,
        WHOLE_CLUSTER
    }

    private final TreeProblem problem;
    private final SplittableRandom random;
    private final int[] totals;
    private int[][] counts;

    private WindowSearch(TreeProblem problem, int[][] start, SplittableRandom random) {
        this.problem = problem;
        this.random = random;
        totals = problem.rowsBelow(problem.tree().root());
        counts = start;
    }

    /** Fair counts no dearer than the fair start. It stops at the lower bound, a stall or the budget's end. */
    static int[][] improve(TreeProblem problem, int[][] start, Budget budget, SplittableRandom random) {
        return new WindowSearch(problem, start, random).improve(budget);
    }

    private int[][] improve(Budget budget) {
        double cost = problem.cost(counts);
        int fruitless = 0;
        int windows = 0;
        do {
            // A window is small, so it is never cut short: even the least effort gets its counts from a table.
            Budget ofWindow = Budget.unlimited();
            Optional<int[][]> found =
                    new DynamicProgram(problem, window(windows++), ofWindow, HstTuning.TABLE_ENTRIES).solve();
            budget.spend(ofWindow.spent());
            fruitless++;
            if (found.isPresent() && problem.cost(found.get()) < cost - problem.tolerance(cost)) {
                counts = found.get();
                cost = problem.cost(counts);
                fruitless = 0;
            }
        } while (!budget.isSpent()
                && fruitless < HstTuning.PATIENCE + HstTuning.PATIENCE_PER_TYPE * totals.length
                && cost > Math.max(0, problem.lowerBound()) + problem.tolerance(cost));
        return counts;
    }

    private Window window(int number) {
        int[] types = Order.shuffled(totals.length, random);
        int varied = Math.min(TYPES_AT_ONCE, types.length);
        Mix mix = Mix.values()[number % Mix.values().length];
        int[][] directions = new int[mix == Mix.NONE ? varied : varied + 1][totals.length];
        int stride = number == 0 || random.nextBoolean() ? 1 : randomSize(Groups.size(totals) / counts.length);
        for (int direction = 0; direction < varied; direction++) {
            directions[direction][types[direction]] = Math.max(1, scaled(totals, stride)[types[direction]]);
        }
        if (mix != Mix.NONE) {
            int[] cluster = randomCluster();
            int size = Groups.size(cluster);
            int smallest = problem.fairness().smallestCluster();
            directions[varied] = switch (mix) {
                case LIKE_ALL_ROWS -> scaled(totals, smallest * randomSize(size / smallest));
                case PART_OF_A_CLUSTER -> scaled(cluster, randomSize(size));
                default -> cluster;
            };
        }
        return Window.around(counts, directions, REACH[directions.length]);
    }

    private int[] randomCluster() {
        int center = random.nextInt(counts.length);
        while (Groups.size(counts[center]) == 0) {
            center = random.nextInt(counts.length);
        }
        return counts[center];
    }

    /** From 1 to the limit, each order of magnitude as likely as another. */
    private int randomSize(int limit) {
        return (int) StrictMath.pow(limit + 1.0, random.nextDouble());
    }

    /** About this many rows in the same mix. */
    private static int[] scaled(int[] mix, int size) {
        double factor = (double) size / Groups.size(mix);
        int[] scaled = new int[mix.length];
        for (int type = 0; type < scaled.length; type++) {
            scaled[type] = (int) Math.round(factor * mix[type]);
        }
        return scaled;
    }
}
