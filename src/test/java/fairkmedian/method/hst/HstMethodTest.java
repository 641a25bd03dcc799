package fairkmedian.method.hst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairkmedian.metric.Points;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.PlainCenters;
import fairkmedian.problem.Problem;
import fairkmedian.solve.centers.PlainKMedian;
import fairkmedian.support.run.Progress;
import fairkmedian.support.run.Run;
import fairkmedian.testing.BruteForce;
import fairkmedian.testing.RandomProblems;
import fairkmedian.weka.report.HstLines;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class HstMethodTest {
    /** The report's figures are rounded. */
    private static final double PRINTED = 1e-4;

    @Property(seed = "1", tries = 150)
    void costLiesBetweenTheOptimumAndPlainCostPlusTreeCost(
            @ForAll long seed, @ForAll @IntRange(max = 2) int attributes, @ForAll boolean separate) {
        Random random = new Random(seed);
        Problem problem = RandomProblems.of(
                random,
                1 + random.nextInt(10),
                separate ? 1 + random.nextInt(6) : 0,
                1 + random.nextInt(5),
                random.ints(attributes, 1, 4).toArray());
        PlainCenters plain = PlainKMedian.solve(problem, Run.seeded(seed));

        HstResult outcome = new HstMethod(2).solve(problem, plain, Run.seeded(seed));

        assertThat(BruteForce.isFair(problem.fairness(), outcome.solution().assignment()))
                .isTrue();
        assertThat(outcome.solution().cost())
                .isBetween(BruteForce.optimum(problem) - 1e-9, plain.cost() + figure(outcome, "Tree cost: ") + PRINTED);
        assertThat(HstLines.of(outcome))
                .contains(
                        "Table of the winning tree: complete", "Guarantee: O(log k) times the optimum in expectation,");
    }

    @Test
    void aLargeTableIsWindowedAndTheGuaranteeCarriesItsLoss() {
        HstResult outcome = solve(uniform(1500, 6, 4, 2), 2, Run.seeded(1));

        double ratio = figure(outcome, "Tree cost: ") / figure(outcome, "Tree lower bound: ");
        assertThat(HstLines.of(outcome))
                .contains("Trees: 2 (complete tables: 0, windowed: 2)", "Table of the winning tree: windowed");
        assertThat(figure(outcome, "Guarantee: O(log k) times the optimum in expectation, times at most "))
                .isBetween(ratio - PRINTED, 1.1);
    }

    @Test
    void aWindowedTreeWithNoBoundEarnsNoGuarantee() {
        TreeSolution winner = new TreeSolution(new int[0][], 2, 2, true);
        List<TreeSolution> tried = List.of(winner, new TreeSolution(new int[0][], 3, 0, false));
        HstResult result = HstResult.of(solve(uniform(4, 1), 1, Run.seeded(1)).solution(), winner, tried);

        assertThat(HstLines.of(result)).last().asString().startsWith("Guarantee: none");
    }

    @Test
    void threadsChangeNothingAndMoreTreesAreNeverDearer() {
        Problem problem = uniform(400, 7, 3);

        HstResult alone = solve(problem, 6, new Run(5, 0.1, 1, Progress.SILENT));
        HstResult threaded = solve(problem, 6, new Run(5, 0.1, 4, Progress.SILENT));
        HstResult single = solve(problem, 1, new Run(5, 0.1, 1, Progress.SILENT));

        assertThat(threaded.solution().assignment()).isEqualTo(alone.solution().assignment());
        assertThat(HstLines.of(threaded)).isEqualTo(HstLines.of(alone));
        assertThat(alone.solution().cost())
                .isLessThanOrEqualTo(single.solution().cost());
    }

    @Test
    void plainClustersThatAreFairAlreadyAreKept() {
        Problem problem = new Problem(uniform(500, 20, 2).metric(), Fairness.none(500), 20);

        HstResult outcome = solve(problem, 1, Run.seeded(1));

        assertThat(HstLines.of(outcome)).contains("Tree cost: 0.0000", "Table of the winning tree: complete");
        assertThat(outcome.solution().cost())
                .isLessThan(PlainKMedian.solve(problem, Run.seeded(1)).cost() + 1e-9);
    }

    @Test
    void manyClustersAndTypesStayFairOnTheLeastEffort() {
        Problem problem = uniform(3000, 30, 6, 5);

        HstResult outcome = solve(problem, 1, new Run(1, 1e-3, 1, Progress.SILENT));

        assertThat(BruteForce.isFair(problem.fairness(), outcome.solution().assignment()))
                .isTrue();
        assertThat(outcome.solution().centers()).hasSizeGreaterThan(10);
    }

    @Test
    void anInterruptStopsTheTrees() {
        Run run = new Run(1, 1, 1, (stage, fraction) -> Thread.currentThread().interrupt());
        PlainCenters plain = new PlainCenters(new int[] {0, 1, 2}, 1);

        assertThatThrownBy(() -> new HstMethod(0).solve(uniform(100, 3, 2), plain, run))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private static HstResult solve(Problem problem, int trees, Run run) {
        return new HstMethod(trees).solve(problem, PlainKMedian.solve(problem, run), run);
    }

    private static double figure(HstResult outcome, String label) {
        String line = HstLines.of(outcome).stream()
                .filter(text -> text.startsWith(label))
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(line.substring(label.length()).replaceAll(" .*", ""));
    }

    private static Problem uniform(int rows, int k, int... groups) {
        Random random = new Random(rows);
        double[][] columns = {
            random.doubles(rows).toArray(), random.doubles(rows).toArray()
        };
        Points points = new Points(columns, new boolean[2], rows);
        Fairness fairness = RandomProblems.fairness(RandomProblems.groups(random, rows, points, groups), 20);
        return new Problem(RandomProblems.metric(points, 1), fairness, k);
    }
}
