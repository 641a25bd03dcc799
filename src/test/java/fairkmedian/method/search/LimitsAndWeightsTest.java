package fairkmedian.method.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.metric.Points;
import fairkmedian.problem.Bounds;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Solution;
import fairkmedian.problem.Weights;
import fairkmedian.solve.feasible.NoSolution;
import fairkmedian.support.run.Progress;
import fairkmedian.support.run.Run;
import fairkmedian.testing.BruteForce;
import fairkmedian.testing.LimitedProblems;
import fairkmedian.testing.RandomProblems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class LimitsAndWeightsTest {
    private static final Run QUICK = new Run(1, 0.1, 1, Progress.SILENT);

    @Test
    void agreesWithBruteForceOnWhatIsPossibleAndOnTheCost() {
        int solvable = 0;

        Set<Class<?>> obstacles = new HashSet<>();
        Random random = new Random(31);
        for (int trial = 0; trial < 500; trial++) {
            Problem problem = LimitedProblems.draw(random);
            double optimum = LimitedProblems.solve(problem, false).optimum();
            try {
                double cost = SearchMethod.solve(problem, QUICK).cost();
                assertThat(cost).as("trial %d", trial).isCloseTo(optimum, within(1e-9));
                solvable++;

            } catch (NoSolution none) {
                assertThat(optimum).as("trial %d: %s", trial, none.obstacle()).isInfinite();
                obstacles.add(none.obstacle().getClass());
            }
        }
        assertThat(solvable).isGreaterThan(200);

        assertThat(obstacles).hasSizeGreaterThan(7);
    }

    /** Random clusters set bounds and limits that they only just keep, so a solution exists and is not easy to find. */
    @Property(seed = "32", tries = 24)
    void findsAPlanWhereOneWasPlanted(@ForAll long seed, @ForAll boolean isWeighted, @ForAll boolean hasSites) {
        Random random = new Random(seed);
        int k = random.nextInt(2, 30);
        int rows = k * random.nextInt(8, 30);
        Points points = RandomProblems.points(random, rows + (hasSites ? 2 * k : 0), 2);
        int[][] values = new int[random.nextInt(3)][];
        Arrays.setAll(values, attribute -> random.ints(rows, 0, 2).toArray());
        Weights weights = isWeighted
                ? Weights.of(random.ints(rows, 1, 40).asDoubleStream().toArray())
                : Weights.ofOne(rows);
        Groups groups = new Groups(
                weights,
                values,
                IntStream.range(0, values.length).map(attribute -> 2).toArray());
        int[] planted = IntStream.range(0, rows).map(row -> row % k).toArray();
        long[] sizes = weights.sizes(planted, k);
        long[] capacities = IntStream.range(0, hasSites ? 2 * k : 0)
                .mapToLong(site -> sizes[site % k] - (site < k ? 0 : 2))
                .toArray();
        SizeLimits limits = new SizeLimits(
                Arrays.stream(sizes).min().orElseThrow(),
                Arrays.stream(sizes).max().orElseThrow(),
                capacities,
                hasSites ? new int[] {1} : new int[0],
                random.nextBoolean());
        Problem problem = new Problem(
                RandomProblems.metric(points, 2),
                new Fairness(groups, tightestBounds(groups.amounts(planted, k), sizes), limits),
                k);

        Solution solution = SearchMethod.solve(problem, new Run(seed, 0.01, 1, Progress.SILENT));

        assertThat(solution.centers().length).isBetween(limits.usesAllCenters() ? k : 1, k);
        long[][] amounts = groups.amounts(solution.assignment(), solution.centers().length);
        for (int cluster = 0; cluster < amounts.length; cluster++) {
            long size = weights.sizes(solution.assignment(), amounts.length)[cluster];
            assertThat(size)
                    .isBetween(
                            limits.least(), hasSites ? capacities[solution.centers()[cluster] - rows] : limits.most());
            for (int group = 0; group < groups.groupCount(); group++) {
                Bounds bounds = problem.fairness().bounds(group);
                assertThat(new BigFraction(amounts[cluster][group], size)).isBetween(bounds.lower(), bounds.upper());
            }
        }
    }

    @Test
    void rowsWithNoFeaturesAreDealtIntoManyEqualTeams() {
        Groups groups = new Groups(
                Weights.ofOne(3000),
                new int[][] {new Random(34).ints(3000, 0, 2).toArray()},
                new int[] {2});
        Fairness fairness =
                RandomProblems.fairness(groups, 20).withLimits(new SizeLimits(10, 10, new long[0], new int[0], true));

        Solution solution = SearchMethod.solve(
                new Problem(RandomProblems.metric(new Points(new double[0][], new boolean[0], 3000), 2), fairness, 300),
                QUICK);

        assertThat(Arrays.stream(solution.counts()).map(Groups::size))
                .hasSize(300)
                .containsOnly(10);
        assertThat(BruteForce.isFair(fairness, solution.assignment())).isTrue();
    }

    @Test
    void multiplyingAllWeightsChangesOnlyTheCost() {
        Random random = new Random(33);
        Problem unweighted = RandomProblems.of(random, 200, 0, 6, 2);
        double[] people = random.ints(200, 0, 500)
                .mapToDouble(hundredths -> hundredths / 100.0)
                .toArray();

        Solution solution = SearchMethod.solve(weighted(unweighted, people), QUICK);
        Solution thousandfold = SearchMethod.solve(
                weighted(
                        unweighted,
                        Arrays.stream(people).map(weight -> 1000 * weight).toArray()),
                QUICK);

        assertThat(thousandfold.assignment()).isEqualTo(solution.assignment());
        assertThat(thousandfold.cost()).isCloseTo(1000 * solution.cost(), within(1e-6));
    }

    private static Problem weighted(Problem problem, double[] people) {
        int[] values = IntStream.range(0, people.length).map(row -> row % 2).toArray();
        Groups groups = new Groups(Weights.of(people), new int[][] {values}, new int[] {2});
        Bounds bounds = new Bounds(new BigFraction(2, 5), new BigFraction(3, 5));
        return new Problem(problem.metric(), new Fairness(groups, List.of(bounds, bounds)), problem.k());
    }

    private static List<Bounds> tightestBounds(long[][] amounts, long[] sizes) {
        List<Bounds> bounds = new ArrayList<>();
        for (int group = 0; group < amounts[0].length; group++) {
            List<BigFraction> shares = new ArrayList<>();
            for (int cluster = 0; cluster < sizes.length; cluster++) {
                shares.add(new BigFraction(amounts[cluster][group], sizes[cluster]));
            }
            bounds.add(new Bounds(Collections.min(shares), Collections.max(shares)));
        }
        return bounds;
    }
}
