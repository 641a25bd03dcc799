package fairkmedian.method.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.metric.Points;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.problem.Weights;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Progress;
import fairkmedian.support.run.Run;
import fairkmedian.testing.BruteForce;
import fairkmedian.testing.RandomProblems;
import fairkmedian.testing.RoughSolutions;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SearchMethodTest {
    private static final double LITTLE_EFFORT = 0.03;
    private static final double[] ORDERS = {1, 2, 2, 3, Double.POSITIVE_INFINITY};
    private static final int[] TIGHT_DELTA_PERCENTS = {0, 1, 5, 20};

    @Property(seed = "11", tries = 120)
    void isFairWithOneToEightGroupsTightBoundsAndDuplicates(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int groupCount) {
        Random random = new Random(seed);
        int rows = 1 + random.nextInt(random.nextBoolean() ? 40 : 900);
        Points points = RandomProblems.points(random, rows, 1 + random.nextInt(4));
        Groups groups = RandomProblems.groups(random, rows, points, groupCount);
        Problem problem = new Problem(
                RandomProblems.metric(points, ORDERS[random.nextInt(ORDERS.length)]),
                RandomProblems.fairness(groups, TIGHT_DELTA_PERCENTS[random.nextInt(TIGHT_DELTA_PERCENTS.length)]),
                1 + random.nextInt(9));

        assertFair(problem, solve(problem, seed, LITTLE_EFFORT, 1));
    }

    @Property(seed = "12", tries = 40)
    void isFairUnderSeveralAttributesAtOnce(@ForAll long seed, @ForAll boolean separateFacilities) {
        Random random = new Random(seed);
        int[] groupsPerAttribute = random.ints(2 + random.nextInt(2), 2, 5).toArray();
        Problem problem =
                RandomProblems.of(random, 1 + random.nextInt(800), separateFacilities ? 90 : 0, 6, groupsPerAttribute);

        assertFair(problem, solve(problem, seed, LITTLE_EFFORT, 1));
    }

    @Property(seed = "13", tries = 90)
    void findsTheOptimumOfTinyProblems(
            @ForAll long seed, @ForAll boolean overlapping, @ForAll boolean separateFacilities) {
        Random random = new Random(seed);
        int[] groupsPerAttribute = overlapping ? new int[] {2, 2} : new int[] {1 + random.nextInt(3)};
        Problem problem = RandomProblems.of(
                random, 4 + random.nextInt(7), separateFacilities ? 5 : 0, 2 + random.nextInt(3), groupsPerAttribute);

        assertThat(solve(problem, seed, 1, 1).cost()).isCloseTo(BruteForce.optimum(problem), within(1e-9));
    }

    @Test
    void givesEveryClusterOneRowOfAVeryRareGroup() {
        Random random = new Random(14);
        Points points = scattered(random, 6000);
        int[] values = IntStream.range(0, 6000)
                .map(row -> row < 4 ? 2 : random.nextInt(2))
                .toArray();
        Groups groups = new Groups(Weights.ofOne(6000), new int[][] {values}, new int[] {3});
        Problem problem = new Problem(RandomProblems.metric(points, 2), RandomProblems.fairness(groups, 20), 10);

        Solution solution = solve(problem, 1, LITTLE_EFFORT, 1);

        assertFair(problem, solution);
        assertThat(IntStream.of(solution.assignment()).limit(4)).containsExactlyInAnyOrder(0, 1, 2, 3);
    }

    @Test
    void keepsExactProportionsWithoutGivingUpClusters() {
        Points points = scattered(new Random(15), 1400);
        int[] values = IntStream.range(0, 1400).map(row -> row % 7 < 2 ? 0 : 1).toArray();
        Groups groups = new Groups(Weights.ofOne(1400), new int[][] {values}, new int[] {2});
        Problem problem = new Problem(RandomProblems.metric(points, 2), RandomProblems.fairness(groups, 0), 6);

        Solution solution = solve(problem, 1, LITTLE_EFFORT, 1);

        assertThat(solution.counts().length).isEqualTo(6);
        for (int[] counts : solution.counts()) {
            assertThat(5 * counts[0]).isEqualTo(2 * counts[1]);
        }
    }

    @Test
    void costsNothingWithACenterForEveryRowAndNoBounds() {
        Problem problem = new Problem(
                RandomProblems.metric(scattered(new Random(20), 200), 2),
                new Fairness(RandomProblems.noGroups(200), List.of()),
                200);

        assertThat(solve(problem, 1, LITTLE_EFFORT, 1).cost()).isZero();
    }

    @Test
    void givesTheSameAssignmentOnOneAndOnFourThreads() {
        Random random = new Random(16);
        Points points = scattered(random, 20_000);
        Groups groups = RandomProblems.groups(random, 20_000, points, 3);
        Problem problem = new Problem(RandomProblems.metric(points, 2), RandomProblems.fairness(groups, 10), 8);

        assertThat(solve(problem, 5, 2, 4).assignment())
                .isEqualTo(solve(problem, 5, 2, 1).assignment());
    }

    @Property(seed = "17", tries = 15)
    void refiningAPoorSolutionMakesItCheaperAndReopensClusters(@ForAll long seed) {
        Random random = new Random(seed);
        Points points = scattered(random, 300);
        Groups groups = RandomProblems.groups(random, 300, points, 2);
        Problem problem = new Problem(RandomProblems.metric(points, 2), RandomProblems.fairness(groups, 20), 5);
        Run run = new Run(seed, LITTLE_EFFORT, 1, Progress.SILENT);
        Solution start = RoughSolutions.at(problem, Order.identity(2));

        Solution refined = SearchMethod.improve(problem, start, run);

        assertFair(problem, refined);
        assertThat(refined.cost()).isLessThan(start.cost());
        assertThat(refined.centers()).hasSize(5);
    }

    private static Points scattered(Random random, int rows) {
        double[][] columns = {
            random.doubles(rows).toArray(), random.doubles(rows).toArray()
        };
        return new Points(columns, new boolean[2], rows);
    }

    private static Solution solve(Problem problem, long seed, double effort, int threads) {
        Run run = new Run(seed, effort, threads, Progress.SILENT);
        return SearchMethod.solve(problem, run);
    }

    private static void assertFair(Problem problem, Solution solution) {
        assertThat(BruteForce.isFair(problem.fairness(), solution.assignment())).isTrue();
        assertThat(solution.centers()).doesNotHaveDuplicates().hasSizeBetween(1, problem.k());
    }
}
