package fairkmedian.method.search;

import static org.assertj.core.api.Assertions.assertThat;

import fairkmedian.metric.Metric;
import fairkmedian.metric.Points;
import fairkmedian.metric.Targets;
import fairkmedian.problem.Bounds;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.assign.Assignments;
import fairkmedian.solve.bound.Certificate;
import fairkmedian.solve.bound.Certifier;
import fairkmedian.support.run.Progress;
import fairkmedian.support.run.Run;
import fairkmedian.testing.RandomProblems;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ManyClustersTest {
    @Test
    void manySmallClustersAreCloseToTheCertifiedBound() {
        assertThat(certifiedRatio(problem(41, 2000, 300, 80, 3))).isBetween(1.0, 1.03);
    }

    @Test
    void twoAttributesAreCloseToTheCertifiedBound() {
        assertThat(certifiedRatio(problem(42, 2000, 150, 25, 2, 3))).isBetween(1.0, 1.03);
    }

    @Test
    void partsOnFourThreadsGiveWhatOneThreadDoes() {
        Problem problem = problem(43, 3000, 0, 150, 2);
        Set<String> threads = ConcurrentHashMap.newKeySet();
        Metric watched = new Metric() {
            @Override
            public int size() {
                return problem.metric().size();
            }

            @Override
            public double distance(int first, int second) {
                return problem.metric().distance(first, second);
            }

            @Override
            public Targets targets(int[] points) {
                threads.add(Thread.currentThread().getName());
                return problem.metric().targets(points);
            }
        };
        Problem onWatched = new Problem(watched, problem.fairness(), problem.k());
        Solution alone = SearchMethod.solve(onWatched, new Run(1, 0.05, 1, Progress.SILENT));

        Solution together = SearchMethod.solve(onWatched, new Run(1, 0.05, 4, Progress.SILENT));

        assertThat(threads).hasSize(5);
        assertThat(together.assignment()).isEqualTo(alone.assignment());
        assertThat(alone.centers()).hasSize(150);
    }

    /** So many clusters are priced on a sparse graph, which the dense flow checks. */
    @Test
    void pricesPlaceEveryRowAndTheAssignmentIsTheCheapestForItsCounts() {
        Problem problem = problem(44, 2400, 0, 160, 3);

        Solution solution = SearchMethod.solve(problem, new Run(1, 0.02, 1, Progress.SILENT));

        assertThat(solution.cost())
                .isLessThan(Assignments.fromCounts(problem, solution.centers(), solution.counts())
                                .cost()
                        + 1e-7);
        double[][] distances = problem.distancesFrom(solution.centers());
        for (int row = 0; row < problem.rowCount(); row++) {
            int at = row;
            int type = problem.groups().typeOf(row);
            double[] paid = IntStream.range(0, distances.length)
                    .mapToDouble(cluster -> distances[cluster][at] + solution.prices()[cluster][type])
                    .toArray();
            assertThat(paid[solution.assignment()[row]])
                    .isLessThan(Arrays.stream(paid).min().orElseThrow() + 1e-10);
        }
    }

    @Test
    void theBaselineIsWhatBoundsOfZeroAndOneGive() {
        Problem problem = problem(45, 600, 0, 30, 2);
        Run run = new Run(1, 0.1, 2, Progress.SILENT);
        Fairness anyShare = new Fairness(problem.groups(), Collections.nCopies(2, Bounds.ANY_SHARE));

        SearchMethod.Solutions both = SearchMethod.solveWithBaseline(problem, run);

        assertThat(both.plain().assignment())
                .isEqualTo(SearchMethod.solve(new Problem(problem.metric(), anyShare, 30), run)
                        .assignment());
        assertThat(both.plain().cost()).isLessThan(both.fair().cost());
    }

    private static double certifiedRatio(Problem problem) {
        Solution solution = SearchMethod.solve(problem, new Run(1, 0.5, 2, Progress.SILENT));
        Certificate.Bound bound =
                (Certificate.Bound) Certifier.certify(problem, solution, new Run(1, 0.1, 2, Progress.SILENT));

        return solution.cost() / bound.lowerBound();
    }

    private static Problem problem(long seed, int rows, int facilities, int k, int... groupsPerAttribute) {
        Random random = new Random(seed);
        int size = rows + facilities;
        Points points = new Points(
                new double[][] {
                    random.doubles(size).toArray(), random.doubles(size).toArray()
                },
                new boolean[2],
                size);
        return new Problem(
                RandomProblems.metric(points, 2),
                RandomProblems.fairness(RandomProblems.groups(random, rows, points, groupsPerAttribute), 20),
                k);
    }
}
