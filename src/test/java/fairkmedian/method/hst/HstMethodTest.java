package fairkmedian.method.hst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairkmedian.metric.Points;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.PlainCenters;
import fairkmedian.problem.Problem;
import fairkmedian.support.run.Progress;
import fairkmedian.support.run.Run;
import fairkmedian.testing.BruteForce;
import fairkmedian.testing.RandomProblems;
import fairkmedian.testing.RandomTable;
import fairkmedian.testing.RoughSolutions;
import fairkmedian.testing.SmallProblems;
import fairkmedian.weka.report.HstLines;
import java.util.List;
import java.util.Optional;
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
        PlainCenters plain = RoughSolutions.plain(problem, Run.seeded(seed));

        HstResult result = HstMethod.solve(problem, plain, 2, Run.seeded(seed)).orElseThrow();

        assertThat(BruteForce.isFair(problem.fairness(), result.solution().assignment()))
                .isTrue();
        assertThat(result.solution().cost())
                .isBetween(BruteForce.optimum(problem) - 1e-9, plain.cost() + figure(result, "Tree cost: ") + PRINTED);
        assertThat(lines(result))
                .contains(
                        "Table of the winning tree: complete", "Guarantee: O(log k) times the optimum in expectation,");
    }

    @Test
    void otherCentersBringSmallProblemsCloseToTheOptimum() {
        double withOthers = 0;
        double plainOnly = 0;
        for (int seed = 0; seed < 16; seed++) {
            Problem problem = SmallProblems.of(seed, 11);
            double optimum = BruteForce.optimum(problem);
            Run run = new Run(seed, 0.2, 1, Progress.SILENT);

            double cost = solve(problem, 0, run).solution().cost();
            double plainCost = solve(problem, 8, run).solution().cost();

            assertThat(cost).isBetween(optimum - 1e-9, plainCost);
            withOthers += cost / optimum - 1;
            plainOnly += plainCost / optimum - 1;
        }
        assertThat(withOthers).isLessThan(16 * 0.015).isLessThan(plainOnly / 2);
    }

    @Test
    void treesThatNeedAForbiddenPairAreDroppedAndNothingIsGuaranteed() {
        int[] outcomes = new int[2];
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            Fairness fairness = RandomProblems.fairness(
                    RandomProblems.of(random, 10, 0, 1, 2).groups(), 20);
            Problem problem = new Problem(RandomTable.of(random, 10, 4, 0.5), fairness, 3);
            PlainCenters plain = new PlainCenters(new int[] {10, 11, 12}, 0);

            Optional<HstResult> result = HstMethod.solve(problem, plain, 1, Run.seeded(seed));

            outcomes[result.isPresent() ? 1 : 0]++;
            result.ifPresent(found ->
                    assertThat(HstLines.of(found, problem)).last().asString().startsWith("Guarantee: none"));
        }
        assertThat(outcomes).doesNotContain(0);
    }

    @Test
    void tooManyClustersOrDistancesAreRefused() {
        Problem problem = uniform(4000, 3000, 3);

        assertThat(HstLimits.exceededBy(uniform(4000, 500, 3), 1L << 30)).isEmpty();
        assertThat(HstLimits.exceededBy(problem, Long.MAX_VALUE)
                        .map(HstLines::refusal)
                        .orElseThrow())
                .contains("3000");
        assertThat(HstLimits.exceededBy(uniform(4000, 500, 3), 1L << 24)
                        .map(HstLines::refusal)
                        .orElseThrow())
                .contains("-Xmx");
    }

    @Test
    void aCompleteTableMayGrowWithTheEffortAsFarAsTheHeapAllows() {
        assertThat(TreeSolution.mostEntries(10, 8L << 30)).isEqualTo(10 * TreeSolution.mostEntries(1, 8L << 30));
        assertThat(TreeSolution.mostEntries(10, 64L << 20)).isLessThan(TreeSolution.mostEntries(1, 8L << 30));
    }

    @Test
    void aLargeTableIsWindowedAndTheGuaranteeCarriesItsLoss() {
        HstResult result = solve(uniform(1500, 6, 4, 2), 2, Run.seeded(1));

        double ratio = figure(result, "Tree cost: ") / figure(result, "Tree lower bound: ");
        assertThat(lines(result))
                .contains("Trees: 2 (complete tables: 0, windowed: 2)", "Table of the winning tree: windowed");
        assertThat(figure(result, "Guarantee: O(log k) times the optimum in expectation, times at most "))
                .isBetween(ratio - PRINTED, 1.1);
    }

    @Test
    void aWindowedTreeWithNoBoundEarnsNoGuarantee() {
        TreeSolution winner = new TreeSolution(new int[0][], 2, 2, true, 0);
        List<TreeSolution> tried = List.of(winner, new TreeSolution(new int[0][], 3, 0, false, 0));
        HstResult result = new HstResult(
                solve(uniform(4, 1), 1, Run.seeded(1)).solution(), winner, 1, 2, 1, HstResult.windowLoss(tried));

        assertThat(lines(result)).last().asString().startsWith("Guarantee: none");
    }

    @Test
    void threadsChangeNothingAndMoreTreesAreNeverDearer() {
        Problem problem = uniform(400, 7, 3);

        HstResult alone = solve(problem, 6, new Run(5, 0.1, 1, Progress.SILENT));
        HstResult threaded = solve(problem, 6, new Run(5, 0.1, 4, Progress.SILENT));
        HstResult single = solve(problem, 1, new Run(5, 0.1, 1, Progress.SILENT));

        assertThat(threaded.solution().assignment()).isEqualTo(alone.solution().assignment());
        assertThat(lines(threaded)).isEqualTo(lines(alone));
        assertThat(alone.solution().cost())
                .isLessThanOrEqualTo(single.solution().cost());
    }

    @Test
    void plainClustersThatAreFairAlreadyAreKept() {
        Problem problem =
                new Problem(uniform(500, 20, 2).metric(), new Fairness(RandomProblems.noGroups(500), List.of()), 20);

        HstResult result = solve(problem, 1, Run.seeded(1));

        assertThat(lines(result)).contains("Tree cost: 0.0000", "Table of the winning tree: complete");
        assertThat(result.solution().cost())
                .isLessThan(RoughSolutions.plain(problem, Run.seeded(1)).cost() + 1e-9);
    }

    @Test
    void manyClustersAndTypesStayFairOnTheLeastEffort() {
        Problem problem = uniform(3000, 30, 6, 5);

        HstResult result = solve(problem, 1, new Run(1, 1e-3, 1, Progress.SILENT));

        assertThat(BruteForce.isFair(problem.fairness(), result.solution().assignment()))
                .isTrue();
        assertThat(result.solution().centers()).hasSizeGreaterThan(10);
    }

    @Test
    void anInterruptStopsTheTrees() {
        Run run = new Run(1, 1, 1, (stage, fraction) -> Thread.currentThread().interrupt());
        PlainCenters plain = new PlainCenters(new int[] {0, 1, 2}, 1);

        assertThatThrownBy(() -> HstMethod.solve(uniform(100, 3, 2), plain, 0, run))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private static HstResult solve(Problem problem, int trees, Run run) {
        return HstMethod.solve(problem, RoughSolutions.plain(problem, run), trees, run)
                .orElseThrow();
    }

    private static List<String> lines(HstResult result) {
        return HstLines.of(result, uniform(2, 1));
    }

    private static double figure(HstResult result, String label) {
        String line = lines(result).stream()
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
