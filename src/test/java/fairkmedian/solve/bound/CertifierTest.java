package fairkmedian.solve.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairkmedian.metric.Points;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.assign.FairAssignment;
import fairkmedian.solve.centers.PlainKMedian;
import fairkmedian.support.run.Progress;
import fairkmedian.support.run.Run;
import fairkmedian.testing.BruteForce;
import fairkmedian.testing.RandomProblems;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CertifierTest {
    @Property(seed = "1", tries = 250)
    void boundNeverExceedsTheOptimumWhateverTheSolution(
            @ForAll long seed,
            @ForAll @IntRange(max = 2) int attributes,
            @ForAll boolean separate,
            @ForAll boolean poor) {
        Random random = new Random(seed);
        Problem problem = RandomProblems.of(
                random,
                1 + random.nextInt(10),
                separate ? 1 + random.nextInt(6) : 0,
                1 + random.nextInt(4),
                random.ints(attributes, 1, 5).toArray());

        Certificate certificate =
                Certifier.certify(problem, poor ? oneCluster(problem) : decent(problem), Run.seeded(seed));

        assertThat(certificate.lowerBound().orElseThrow()).isBetween(0.0, BruteForce.optimum(problem));
    }

    @Test
    void boundIsCloseToTheOptimumOnAverage() {
        Random random = new Random(2);
        double bounds = 0;
        double optima = 0;
        for (int i = 0; i < 30; i++) {
            Problem problem = RandomProblems.of(random, 10, 0, 3, 2);
            bounds += bound(problem, decent(problem), Run.seeded(i));
            optima += BruteForce.optimum(problem);
        }

        assertThat(bounds).isGreaterThan(0.97 * optima);
    }

    /** With so many facilities the steps see only a shortlist, which seldom holds the best ones at first. */
    @Property(seed = "3", tries = 25)
    void facilitiesOffTheShortlistAreAccountedForAtAnyBudget(@ForAll long seed, @ForAll boolean hurried) {
        Problem problem = RandomProblems.of(new Random(seed), 7, 1500, 3, 2);

        double bound = bound(problem, oneCluster(problem), new Run(seed, hurried ? 2e-5 : 1e-3, 1, Progress.SILENT));

        assertThat(bound).isBetween(0.0, BruteForce.optimum(problem));
    }

    @Test
    void aSpentBudgetIsReportedAndGivesAWeakerBoundWithAnyNumberOfThreads() {
        Problem problem = uniform(900, 3, 4);
        Solution solution = decent(problem);

        Certificate hurried = Certifier.certify(problem, solution, new Run(1, 1e-3, 1, Progress.SILENT));
        Certificate threaded = Certifier.certify(problem, solution, new Run(1, 1e-3, 4, Progress.SILENT));
        Certificate full = Certifier.certify(problem, solution, Run.seeded(1));

        assertThat(hurried.reportLines()).singleElement().asString().contains("budget");
        assertThat(threaded).isEqualTo(hurried);
        assertThat(full.reportLines()).isEmpty();
        assertThat(full.lowerBound().orElseThrow())
                .isGreaterThan(hurried.lowerBound().orElseThrow())
                .isBetween(0.95 * solution.cost(), solution.cost());
    }

    @Test
    void tooManyRowsGetNoBoundAndTheEffortThatWouldDo() {
        Problem problem = uniform(100_000, 2, 2);

        Certificate certificate = Certifier.certify(problem, oneCluster(problem), Run.seeded(1));

        assertThat(certificate.lowerBound()).isEmpty();
        assertThat(String.join(" ", certificate.reportLines())).contains("100000 rows", "too large", "-effort 3");
    }

    @Test
    void tooManyGroupsGetNoBound() {
        Problem problem = uniform(20_000, 500, 2);

        Certificate certificate = Certifier.certify(problem, oneCluster(problem), Run.seeded(1));

        assertThat(certificate.lowerBound()).isEmpty();
        assertThat(String.join(" ", certificate.reportLines())).contains("500 groups", "too large");
    }

    @Test
    void anInterruptStopsTheProof() {
        Problem problem = uniform(200, 2, 3);
        Solution solution = oneCluster(problem);
        Run run = new Run(1, 1, 1, (stage, fraction) -> Thread.currentThread().interrupt());

        assertThatThrownBy(() -> Certifier.certify(problem, solution, run)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private static double bound(Problem problem, Solution solution, Run run) {
        return Certifier.certify(problem, solution, run).lowerBound().orElseThrow();
    }

    private static Problem uniform(int rows, int groups, int k) {
        Random random = new Random(rows);
        double[][] columns = {
            random.doubles(rows).toArray(), random.doubles(rows).toArray()
        };
        int[][] values = {IntStream.range(0, rows).map(row -> row % groups).toArray()};
        Fairness fairness = RandomProblems.fairness(new Groups(rows, values, new int[] {groups}), 10);
        return new Problem(RandomProblems.metric(new Points(columns, new boolean[2], rows), 2), fairness, k);
    }

    private static Solution decent(Problem problem) {
        Run run = Run.seeded(1);
        return FairAssignment.solve(problem, PlainKMedian.solve(problem, run).centers(), run);
    }

    private static Solution oneCluster(Problem problem) {
        double[][] prices = new double[1][problem.groups().typeCount()];
        return new Solution(problem, new int[] {problem.firstFacility()}, new int[problem.rowCount()], prices);
    }
}
