package fairkmedian.method.qptas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.method.qptas.Fixtures.Shape;
import fairkmedian.method.qptas.pruning.MemoryGuard;
import fairkmedian.metric.Points;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Method;
import fairkmedian.problem.Outcome;
import fairkmedian.problem.PlainCenters;
import fairkmedian.problem.Problem;
import fairkmedian.support.run.Progress;
import fairkmedian.support.run.Refusal;
import fairkmedian.support.run.Run;
import fairkmedian.testing.BruteForce;
import fairkmedian.testing.RandomProblems;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class QptasMethodTest {
    private static final PlainCenters UNUSED = new PlainCenters(new int[] {0}, 0);
    private static final Method NEVER_ASKED = (problem, plain, run) -> {
        throw new AssertionError("The refusal must come before any work");
    };

    @Property(seed = "1", tries = 100)
    void fromAPoorBoundItIsFairAndWithinEpsilonOfTheOptimum(@ForAll Shape shape, @ForAll long seed) {
        Problem problem = shape.draw(new Random(31 * seed + shape.name().hashCode()), 9);
        Outcome outcome = solve(problem, 0.1, 1, Run.seeded(seed));
        double optimum = BruteForce.optimum(problem);
        assertThat(BruteForce.isFair(problem.fairness(), outcome.solution().assignment()))
                .isTrue();
        assertThat(outcome.solution().cost()).isBetween(optimum - 1e-9, 1.1 * optimum + 1e-9);
    }

    @Test
    void aCompleteTableReportsItsGuaranteeAndItsImprovement() {
        assertThat(solve(Fixtures.uniform(1, 16, 3, 2), 0.1, 0, Run.seeded(1)).reportLines())
                .contains("Split trees: 3 tried, 3 with a complete table")
                .anyMatch(line -> line.startsWith("Portals: at most ") && line.contains("epsilon 0.1,"))
                .anyMatch(line -> line.startsWith("Table: complete"))
                .anyMatch(line -> line.startsWith("Guarantee: the paper's"))
                .anyMatch(line -> line.endsWith("the dynamic program improved on it"));
    }

    @Test
    void aCutTableIsFairAndDisclaimsTheGuarantee() {
        Problem problem = Fixtures.uniform(2, 150, 4, 3);
        Outcome outcome = solve(problem, 0.5, 0, new Run(1, 0.01, 1, Progress.SILENT));
        assertThat(BruteForce.isFair(problem.fairness(), outcome.solution().assignment()))
                .isTrue();
        assertThat(outcome.reportLines())
                .contains("Split trees: 1 tried, 0 with a complete table")
                .anyMatch(line -> line.startsWith("Table: cut"))
                .anyMatch(line -> line.startsWith("Guarantee: does not apply"));
    }

    @Test
    void anOptimalBoundIsReportedAsNotImproved() {
        Problem problem = Fixtures.uniform(3, 10, 2, 2);
        Method optimal = new QptasMethod(1e-6, 1, Fixtures.ONE_CLUSTER);
        Outcome outcome = new QptasMethod(0.01, 1, optimal).solve(problem, UNUSED, Run.seeded(1));
        assertThat(outcome.solution().cost()).isCloseTo(BruteForce.optimum(problem), within(1e-9));
        assertThat(outcome.reportLines()).anyMatch(line -> line.endsWith("the dynamic program did not improve on it"));
    }

    @Test
    void theCheapestOfSeveralTreesWins() {
        int improved = 0;
        for (long seed = 0; seed < 6; seed++) {
            Problem problem = Fixtures.uniform(seed, 12, 3, 2);
            double ofOne = solve(problem, 8, 1, Run.seeded(seed)).solution().cost();
            double ofFour = solve(problem, 8, 4, Run.seeded(seed)).solution().cost();
            assertThat(ofFour).isLessThanOrEqualTo(ofOne);
            improved += ofFour < ofOne ? 1 : 0;
        }
        assertThat(improved).isPositive();
    }

    @Test
    void theThreadsDoNotChangeTheResult() {
        Problem problem = Fixtures.uniform(4, 60, 3, 2);
        Outcome alone = solve(problem, 0.5, 1, new Run(5, 0.02, 1, Progress.SILENT));
        Outcome together = solve(problem, 0.5, 1, new Run(5, 0.02, 4, Progress.SILENT));
        assertThat(together.solution().assignment()).isEqualTo(alone.solution().assignment());
        assertThat(together.reportLines()).isEqualTo(alone.reportLines());
    }

    @Test
    void identicalRowsMakeOneClusterAtNoCost() {
        Points same = new Points(new double[1][50], new boolean[1], 50);
        Fairness fairness = Fixtures.uniform(5, 50, 3, 2).fairness();
        Outcome outcome = solve(new Problem(RandomProblems.metric(same, 2), fairness, 3), 0.5, 0, Run.seeded(1));
        assertThat(outcome.solution().centers()).hasSize(1);
        assertThat(outcome.solution().cost()).isZero();
    }

    @Test
    void tooManyRowsOrFacilitiesAreRefusedBeforeAnyWork() {
        Method method = new QptasMethod(0.5, 0, NEVER_ASKED);
        Problem manyRows = Fixtures.uniform(6, QptasMethod.MOST_POINTS + 1, 2, 2);
        Problem manyFacilities = RandomProblems.of(new Random(6), 10, QptasMethod.MOST_POINTS + 1, 2, 2);
        assertThatThrownBy(() -> method.solve(manyRows, UNUSED, Run.seeded(1)))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("2000 rows", "2001", "-method search");
        assertThatThrownBy(() -> method.solve(manyFacilities, UNUSED, Run.seeded(1)))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("2000 facilities", "-method search");
    }

    @Test
    void aHeapTooSmallForTheDistancesOrTheTablesIsRefused() {
        Method beforeAnyWork = new QptasMethod(0.5, 0, NEVER_ASKED, 32 << 20);
        assertThatThrownBy(() -> beforeAnyWork.solve(Fixtures.uniform(7, 2000, 2, 2), UNUSED, Run.seeded(1)))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("32 MB", "-Xmx2g", "-method search");
        Problem problem = Fixtures.uniform(7, 30, 3, 2);
        long justTheDistances = (long) (1.5 * MemoryGuard.of(0, problem).matrixBytes());
        Method asTablesGrow = new QptasMethod(0.5, 0, Fixtures.ONE_CLUSTER, justTheDistances);
        assertThatThrownBy(() -> asTablesGrow.solve(problem, UNUSED, Run.seeded(1)))
                .isInstanceOf(Refusal.class);
    }

    @Test
    void anInterruptStopsTheTables() {
        Progress interrupter = (stage, fraction) -> {
            if (stage.contains("tables")) {
                Thread.currentThread().interrupt();
            }
        };
        try {
            assertThatThrownBy(() -> solve(Fixtures.uniform(8, 30, 3, 2), 0.5, 1, new Run(1, 1, 1, interrupter)))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    private static Outcome solve(Problem problem, double epsilon, int trees, Run run) {
        return new QptasMethod(epsilon, trees, Fixtures.ONE_CLUSTER).solve(problem, UNUSED, run);
    }
}
