package fairkmedian.method.hst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.problem.Fairness;
import fairkmedian.problem.Problem;
import fairkmedian.support.run.Budget;
import fairkmedian.testing.BruteForce;
import fairkmedian.testing.RandomProblems;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DynamicProgramTest {
    private static final double CLOSE = 1e-7;

    @Property(seed = "1", tries = 250)
    void completeTableEqualsBruteForceWithNoPricesAndAPoorBase(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int groups) {
        Example example = Example.of(seed, groups);
        TreeProblem problem = example.withoutPrices();

        Window everything = Window.complete(problem, example.oneCluster()).orElseThrow();
        int[][] counts = new DynamicProgram(problem, everything, unlimited(), HstTuning.TABLE_ENTRIES)
                .solve()
                .orElseThrow();

        example.assertFair(counts);
        assertThat(problem.cost(counts)).isCloseTo(example.optimum(), within(CLOSE));
    }

    @Property(seed = "2", tries = 250)
    void pruningByPricesKeepsTheOptimumWithOneAttributeOrTwo(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int groups, @ForAll boolean overlapping) {
        Example example = overlapping ? Example.of(seed, groups, 2) : Example.of(seed, groups);
        TreeRelaxation relaxed = TreeRelaxation.of(example.tree(), example.moved(), example.fairness(), 1);

        Window everything =
                Window.complete(relaxed.problem(), relaxed.rounded()).orElseThrow();
        int[][] counts = new DynamicProgram(relaxed.problem(), everything, unlimited(), HstTuning.TABLE_ENTRIES)
                .solve()
                .orElseThrow();

        double optimum = example.optimum();
        example.assertFair(counts);
        assertThat(relaxed.problem().cost(counts)).isCloseTo(optimum, within(CLOSE));
        assertThat(relaxed.problem().lowerBound()).isLessThanOrEqualTo(optimum + CLOSE);
    }

    @Test
    void windowsFromAPoorStartAreFairNoDearerAndOptimalOnSmallTrees() {
        int improvable = 0;
        int reached = 0;
        for (int seed = 0; seed < 300; seed++) {
            Example example = Example.of(new SplittableRandom(seed).nextLong(), 1 + seed % 4);
            TreeProblem problem = example.withoutPrices();
            double start = problem.cost(example.oneCluster());

            int[][] counts =
                    WindowSearch.improve(problem, example.oneCluster(), unlimited(), new SplittableRandom(seed));

            double optimum = example.optimum();
            example.assertFair(counts);
            assertThat(problem.cost(counts)).isBetween(optimum - CLOSE, start);
            if (start > optimum + CLOSE) {
                improvable++;
                reached += problem.cost(counts) < optimum + CLOSE ? 1 : 0;
            }
        }
        assertThat(improvable).isGreaterThan(200);
        assertThat(reached).isEqualTo(improvable);
    }

    @Test
    void aTableBeyondItsBudgetGivesNoCounts() {
        Example example = Example.of(RandomProblems.of(new Random(3), 90, 0, 5, 2), 3);
        TreeProblem problem = example.withoutPrices();
        Window everything = Window.complete(problem, example.oneCluster()).orElseThrow();
        Budget needed = unlimited();

        assertThat(new DynamicProgram(problem, everything, needed, HstTuning.TABLE_ENTRIES).solve())
                .isPresent();
        assertThat(new DynamicProgram(problem, everything, new Budget(0.8 * needed.spent()), HstTuning.TABLE_ENTRIES)
                        .solve())
                .isEmpty();
    }

    private static Budget unlimited() {
        return new Budget(Double.POSITIVE_INFINITY);
    }

    private record Example(Fairness fairness, MovedRows moved, Tree tree) {
        static Example of(long seed, int... groups) {
            Random random = new Random(seed);
            return of(RandomProblems.of(random, 7 + random.nextInt(5), 0, 2 + random.nextInt(4), groups), seed);
        }

        static Example of(Problem problem, long seed) {
            MovedRows moved =
                    MovedRows.of(problem, IntStream.range(0, problem.k()).toArray());
            return new Example(
                    problem.fairness(), moved, RandomTree.over(moved.distances(), new SplittableRandom(seed)));
        }

        TreeProblem withoutPrices() {
            double[][] prices = new double[tree.centerCount()][fairness.groups().typeCount()];
            return new TreeProblem(tree, fairness, moved.rows(), prices);
        }

        int[][] oneCluster() {
            int[][] counts = new int[tree.centerCount()][fairness.groups().typeCount()];
            counts[0] = fairness.groups().typeSizes();
            return counts;
        }

        /** Over all partitions of the rows, each row standing at its center in the tree. */
        double optimum() {
            double[][] costs = new double[tree.centerCount()][fairness.groups().rowCount()];
            for (int type = 0; type < fairness.groups().typeCount(); type++) {
                int next = 0;
                for (int center = 0; center < costs.length; center++) {
                    for (int copy = 0; copy < moved.rows()[center][type]; copy++) {
                        int row = fairness.groups().rowsOf(type)[next++];
                        for (int other = 0; other < costs.length; other++) {
                            costs[other][row] = tree.distancesFrom(other)[center];
                        }
                    }
                }
            }
            return BruteForce.optimum(fairness, costs, costs.length);
        }

        void assertFair(int[][] counts) {
            int[] assignment = new int[fairness.groups().rowCount()];
            for (int type = 0; type < fairness.groups().typeCount(); type++) {
                int[] rows = fairness.groups().rowsOf(type);
                int next = 0;
                for (int center = 0; center < counts.length; center++) {
                    assertThat(counts[center][type]).isNotNegative();
                    for (int row : Arrays.copyOfRange(rows, next, next + counts[center][type])) {
                        assignment[row] = center;
                    }
                    next += counts[center][type];
                }
                assertThat(next).isEqualTo(rows.length);
            }
            assertThat(BruteForce.isFair(fairness, assignment)).isTrue();
        }
    }
}
