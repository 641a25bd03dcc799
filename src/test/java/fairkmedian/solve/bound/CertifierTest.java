package fairkmedian.solve.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.method.search.SearchMethod;
import fairkmedian.metric.Points;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.problem.Weights;
import fairkmedian.solve.bound.Certificate.Bound;
import fairkmedian.solve.bound.Certificate.Ending;
import fairkmedian.solve.bound.ascent.VolumeAscent;
import fairkmedian.support.run.Progress;
import fairkmedian.support.run.Run;
import fairkmedian.testing.BruteForce;
import fairkmedian.testing.LimitedProblems;
import fairkmedian.testing.RandomProblems;
import fairkmedian.testing.RoughSolutions;
import fairkmedian.testing.SmallProblems;
import fairkmedian.weka.report.CertificateLines;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CertifierTest {
    @Property(seed = "1", tries = 250)
    void smallProblemsAreSolvedAndProvedWhateverTheSolution(
            @ForAll long seed,
            @ForAll @IntRange(max = 3) int attributes,
            @ForAll boolean separate,
            @ForAll boolean poor) {
        Random random = new Random(seed);
        Problem problem = RandomProblems.of(
                random,
                1 + random.nextInt(10),
                separate ? 1 + random.nextInt(6) : 0,
                1 + random.nextInt(4),
                random.ints(attributes, 1, 5).toArray());

        Bound bound = certify(problem, poor ? oneCluster(problem) : decent(problem), Run.seeded(seed));

        double optimum = BruteForce.optimum(problem);
        assertThat(bound.lowerBound()).isBetween((1 - 1e-6) * optimum, optimum);
        assertThat(bound.ending()).isEqualTo(Ending.OPTIMAL);
        assertThat(bound.solution().cost()).isCloseTo(optimum, within(1e-8 * optimum));
        assertThat(BruteForce.isFair(problem.fairness(), bound.solution().assignment()))
                .isTrue();
    }

    @Property(seed = "2", tries = 100)
    void aProofThatIsCutShortStillHolds(@ForAll long seed, @ForAll @IntRange(min = 3, max = 6) int digits) {
        Problem problem = SmallProblems.of(seed, 10);

        Bound bound = certify(problem, oneCluster(problem), new Run(seed, Math.pow(10, -digits), 1, Progress.SILENT));

        double optimum = BruteForce.optimum(problem);
        assertThat(bound.lowerBound()).isBetween(0.0, optimum);
        assertThat(bound.ending() == Ending.BUDGET_SPENT || bound.solution().cost() <= (1 + 1e-8) * optimum)
                .isTrue();
    }

    @Test
    void blobsWithTightBoundsAndTwoAttributesAreProvedOptimal() {
        for (int seed = 0; seed < 16; seed++) {
            Problem problem = SmallProblems.of(seed, 32);

            assertThat(certify(problem, decent(problem), Run.seeded(seed)).ending())
                    .isEqualTo(Ending.OPTIMAL);
        }
    }

    @Test
    void underWeightsLimitsAndForbiddenPairsTheBoundsHoldAndAreStrong() {
        Random random = new Random(4);
        double ascents = 0;
        double optima = 0;
        for (int solved = 0; solved < 300; ) {
            Problem problem = LimitedProblems.draw(random);
            LimitedProblems.Extremes drawn = LimitedProblems.solve(problem, true);
            if (drawn.dearest().isEmpty()) {
                continue;
            }
            Run run = Run.seeded(solved++);
            double ascent = VolumeAscent.climb(problem, drawn.dearest().orElseThrow(), 0, 1e7, run)
                    .lowerBound();
            Bound bound = certify(problem, drawn.dearest().orElseThrow(), run);

            assertThat(ascent).isBetween(0.0, drawn.optimum());
            assertThat(bound.lowerBound()).isBetween(0.0, drawn.optimum());
            if (bound.ending() == Ending.OPTIMAL) {
                assertThat(bound.solution().cost()).isCloseTo(drawn.optimum(), within(1e-8));
            } else {
                // Branching does not assign rows that weigh nothing, so it may miss a clustering that needs them.
                assertThat(IntStream.range(0, problem.rowCount()))
                        .anyMatch(row -> problem.groups().weights().of(row) == 0);
            }
            ascents += ascent;
            optima += drawn.optimum();
        }
        assertThat(ascents).isGreaterThan(0.93 * optima);
    }

    /** Groups of 7 and 11 rows fit into at most 4 fair clusters, though either alone would allow 5. */
    @Test
    void theAscentPricesTheFewShapesThatRareGroupsAllow() {
        int[] groupOf = IntStream.range(0, 300)
                .map(row -> row < 7 ? 0 : row < 18 ? 1 : 2)
                .toArray();
        Problem problem =
                uniform(new Groups(Weights.ofOne(groupOf.length), new int[][] {groupOf}, new int[] {3}), 20, 12);
        Solution solution = SearchMethod.solve(problem, Run.seeded(1));

        assertThat(certify(problem, solution, Run.seeded(1)).lowerBound())
                .isBetween(0.97 * solution.cost(), solution.cost());
    }

    /** With so many facilities the steps see only a shortlist, which seldom holds the best ones at first. */
    @Property(seed = "3", tries = 25)
    void facilitiesOffTheShortlistAreAccountedForAtAnyBudget(@ForAll long seed, @ForAll boolean hurried) {
        Problem problem = RandomProblems.of(new Random(seed), 7, 1500, 3, 2);

        double bound = certify(problem, oneCluster(problem), new Run(seed, hurried ? 2e-5 : 1e-3, 1, Progress.SILENT))
                .lowerBound();

        assertThat(bound).isBetween(0.0, BruteForce.optimum(problem));
    }

    @Test
    void aSpentBudgetIsReportedAndGivesAWeakerBoundWithAnyNumberOfThreads() {
        Problem problem = uniform(900, 3, 4);
        Solution solution = decent(problem);

        Bound hurried = certify(problem, solution, new Run(1, 1e-3, 1, Progress.SILENT));
        Bound threaded = certify(problem, solution, new Run(1, 1e-3, 4, Progress.SILENT));
        Bound full = certify(problem, solution, Run.seeded(1));

        assertThat(CertificateLines.of(hurried, solution.cost()))
                .singleElement()
                .asString()
                .contains("budget");
        assertThat(threaded).isEqualTo(hurried);
        assertThat(CertificateLines.of(full, solution.cost())).isEmpty();
        assertThat(full.lowerBound())
                .isGreaterThan(hurried.lowerBound())
                .isBetween(0.95 * solution.cost(), solution.cost());
    }

    @Test
    void tooManyRowsGetNoBoundAndTheEffortThatWouldDo() {
        Problem problem = uniform(100_000, 2, 2);

        Certificate certificate = Certifier.certify(problem, oneCluster(problem), Run.seeded(1));

        assertThat(String.join(" ", CertificateLines.of(certificate, 1)))
                .contains("100000 rows", "too large", "-effort 3");
    }

    @Test
    void tooManyGroupsGetNoBound() {
        Problem problem = uniform(20_000, 500, 2);

        Certificate certificate = Certifier.certify(problem, oneCluster(problem), Run.seeded(1));

        assertThat(String.join(" ", CertificateLines.of(certificate, 1))).contains("500 groups", "too large");
    }

    @Test
    void anInterruptStopsTheProof() {
        Problem problem = uniform(200, 2, 3);
        Solution solution = oneCluster(problem);
        Run run = new Run(1, 1, 1, (stage, fraction) -> Thread.currentThread().interrupt());

        assertThatThrownBy(() -> Certifier.certify(problem, solution, run)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private static Bound certify(Problem problem, Solution solution, Run run) {
        return (Bound) Certifier.certify(problem, solution, run);
    }

    private static Problem uniform(int rows, int groups, int k) {
        int[][] values = {IntStream.range(0, rows).map(row -> row % groups).toArray()};
        return uniform(new Groups(Weights.ofOne(rows), values, new int[] {groups}), 10, k);
    }

    private static Problem uniform(Groups groups, int deltaPercent, int k) {
        int rows = groups.rowCount();
        Random random = new Random(rows);
        double[][] columns = {
            random.doubles(rows).toArray(), random.doubles(rows).toArray()
        };
        Fairness fairness = RandomProblems.fairness(groups, deltaPercent);
        return new Problem(RandomProblems.metric(new Points(columns, new boolean[2], rows), 2), fairness, k);
    }

    private static Solution decent(Problem problem) {
        Run run = Run.seeded(1);
        return RoughSolutions.at(problem, RoughSolutions.plain(problem, run).centers());
    }

    private static Solution oneCluster(Problem problem) {
        double[][] prices = new double[1][problem.groups().typeCount()];
        return new Solution(problem, new int[] {problem.firstFacility()}, new int[problem.rowCount()], prices);
    }
}
