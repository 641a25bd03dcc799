package fairkmedian.method.qptas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.method.qptas.Fixtures.Shape;
import fairkmedian.method.qptas.pruning.MemoryGuard;
import fairkmedian.method.qptas.tuning.QptasTuning;
import fairkmedian.metric.Points;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Progress;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Numbers;
import fairkmedian.testing.BruteForce;
import fairkmedian.testing.RandomProblems;
import fairkmedian.testing.RandomTable;
import fairkmedian.testing.RoughSolutions;
import fairkmedian.weka.report.QptasLines;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class QptasMethodTest {
    private static final String APPLIES = "Guarantee: the paper's (1 + epsilon) applies";

    @Property(seed = "1", tries = 100)
    void fromAPoorBoundItIsFairAndWithinEpsilonOfTheOptimum(@ForAll Shape shape, @ForAll long seed) {
        Problem problem = shape.draw(new Random(31 * seed + shape.name().hashCode()), 9);
        QptasResult result = solve(problem, 0.1, 1, Run.seeded(seed));
        double optimum = BruteForce.optimum(problem);
        assertThat(BruteForce.isFair(problem.fairness(), result.solution().assignment()))
                .isTrue();
        assertThat(result.ownCost()).isBetween(optimum - 1e-9, 1.1 * optimum + 1e-9);
    }

    @Property(seed = "2", tries = 100)
    void theGuaranteeHoldsForEverySingleTree(
            @ForAll Arrangement arrangement, @ForAll long seed, @ForAll boolean separate) {
        Random random = new Random(seed);
        Points points = arrangement.points(separate ? 11 : 9, random);
        Fairness fairness = RandomProblems.of(random, 9, 0, 1, 2).fairness();
        Problem problem = new Problem(
                RandomProblems.metric(points.select(Order.shuffled(points.size(), new SplittableRandom(seed))), 2),
                fairness,
                1 + random.nextInt(3));
        double epsilon = random.nextBoolean() ? 0.5 : 1;

        QptasResult result = solve(problem, epsilon, 1, Run.seeded(seed));

        double optimum = BruteForce.optimum(problem);
        assertThat(result.ownCost()).isLessThanOrEqualTo((1 + epsilon) * optimum);
        assertThat(result.whole().orElseThrow().cheapest().trueBound()).isLessThanOrEqualTo(optimum);
        assertThat(QptasLines.of(result)).anyMatch(line -> line.startsWith(APPLIES));
    }

    @Property(seed = "3", tries = 100)
    void theGuaranteeHoldsOnTablesThatAreNoMetricAndForbidPairs(@ForAll long seed) {
        Random random = new Random(seed);
        Fairness fairness =
                RandomProblems.fairness(RandomProblems.of(random, 8, 0, 1, 2).groups(), 50);
        Problem problem = new Problem(RandomTable.of(random, 8, 5, 0.3), fairness, 3);

        QptasResult result = solve(problem, 0.2, 1, Run.seeded(seed));

        double optimum = BruteForce.optimum(problem);
        assertThat(result.ownCost()).isBetween(optimum - 1e-9, 1.2 * optimum);
        assertThat(QptasLines.of(result)).anyMatch(line -> line.startsWith(APPLIES));
    }

    /** The paper's portals alone send the pile at 0 to the further site in most trees. */
    @Test
    void aPileOfRowsBetweenTwoSitesIsNotMisledByItsDetour() {
        double[] line = new double[402];
        System.arraycopy(new double[] {1.301, -0.386, 1.653, -0.533, -3.097, 1.971}, 0, line, 0, 6);
        line[400] = 1;
        line[401] = -1.577;
        Problem problem = new Problem(
                RandomProblems.metric(new Points(new double[][] {line}, new boolean[1], 402), 2),
                new Fairness(RandomProblems.noGroups(400), List.of()),
                1);

        for (int seed = 0; seed < 20; seed++) {
            assertThat(solve(problem, 0.5, 1, Run.seeded(seed)).ownCost()).isCloseTo(402.941, within(1e-9));
        }
    }

    @Test
    void aCompleteTableReportsItsGuaranteeAndItsImprovement() {
        assertThat(QptasLines.of(solve(Fixtures.uniform(1, 16, 3, 2), 0.1, 0, Run.seeded(1))))
                .contains("Split trees: 3 tried, 3 with a complete table")
                .anyMatch(line -> line.startsWith("Portals: at most ") && line.contains("epsilon 0.1,"))
                .anyMatch(line -> line.startsWith("Table: complete"))
                .anyMatch(line -> line.startsWith(APPLIES))
                .anyMatch(line -> line.endsWith("the dynamic program improved on it"));
    }

    @Test
    void aCutTableIsFairAndDisclaimsTheGuarantee() {
        Problem problem = Fixtures.uniform(2, 150, 4, 3);
        QptasResult result = solve(problem, 0.5, 0, new Run(1, 0.01, 1, Progress.SILENT));
        assertThat(BruteForce.isFair(problem.fairness(), result.solution().assignment()))
                .isTrue();
        assertThat(QptasLines.of(result))
                .contains("Split trees: 1 tried, 0 with a complete table")
                .anyMatch(line -> line.startsWith("Table: cut"))
                .anyMatch(line -> line.startsWith("Guarantee: does not apply"));
    }

    @Test
    void theCheaperClusteringIsReturnedAndBothCostsAreReported() {
        int dearer = 0;
        for (long seed = 0; seed < 12; seed++) {
            Problem problem = Fixtures.uniform(seed, 14, 3, 2);
            Solution optimal = solve(problem, 1e-6, 1, Run.seeded(1)).solution();

            QptasResult result =
                    new QptasMethod(8, 1, MemoryGuard.ofThisJvm()).solve(problem, optimal, Run.seeded(seed));

            assertThat(result.solution().cost()).isCloseTo(optimal.cost(), within(1e-9));
            assertThat(QptasLines.of(result))
                    .anyMatch(line -> line.contains("the dynamic program did not improve on it"))
                    .contains("The dynamic program's clustering: cost " + Numbers.cost(result.ownCost()));
            if (result.ownCost() > optimal.cost()) {
                assertThat(QptasLines.of(result)).contains("Returned: the bounding solution");
                dearer++;
            }
        }
        assertThat(dearer).isPositive();
    }

    @Test
    void tinyCostsKeepTheirDigits() {
        Points points = new Points(new double[][] {{0, 7e-6}}, new boolean[1], 2);

        QptasResult result = solve(
                new Problem(RandomProblems.metric(points, 2), new Fairness(RandomProblems.noGroups(2), List.of()), 1),
                0.5,
                1,
                Run.seeded(1));

        assertThat(QptasLines.of(result)).contains("Cost through the portals: 0.000007000, the least possible");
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
    void identicalRowsMakeOneClusterAtNoCost() {
        Points same = new Points(new double[1][50], new boolean[1], 50);
        Fairness fairness = Fixtures.uniform(5, 50, 3, 2).fairness();
        QptasResult result = solve(new Problem(RandomProblems.metric(same, 2), fairness, 3), 0.5, 0, Run.seeded(1));
        assertThat(result.solution().centers()).hasSize(1);
        assertThat(result.solution().cost()).isZero();
    }

    @Test
    void clustersTooLargeForAPartOrForTheHeapAreRefused() {
        QptasMethod method = new QptasMethod(0.5, 0, new MemoryGuard(32 << 20));

        assertThat(method.exceededLimit(Fixtures.uniform(6, 20_000, 500, 2))).isEmpty();
        assertThat(QptasLines.refusal(
                        method.exceededLimit(Fixtures.uniform(6, 3001, 3, 2)).orElseThrow()))
                .contains("3000 rows in 3 clusters", "3001");
        assertThat(QptasLines.refusal(
                        method.exceededLimit(Fixtures.uniform(7, 2000, 2, 2)).orElseThrow()))
                .contains("-Xmx");
    }

    @Test
    void largerDataIsImprovedPartByPartWithNoGuaranteeOnAnyNumberOfThreads() {
        Points points = Arrangement.UNIFORM.points(121 + QptasTuning.MOST_POINTS, new Random(9));
        Problem problem = new Problem(
                RandomProblems.metric(points, 2), Fixtures.uniform(9, 120, 1, 2).fairness(), 24);
        Solution poor = RoughSolutions.at(problem, IntStream.range(120, 144).toArray());
        QptasMethod method = new QptasMethod(0.5, 0, MemoryGuard.ofThisJvm());
        long threadsBefore = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();

        QptasResult together = method.solve(problem, poor, new Run(1, 0.1, 4, Progress.SILENT));
        long started = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount() - threadsBefore;
        QptasResult alone = method.solve(problem, poor, new Run(1, 0.1, 1, Progress.SILENT));

        assertThat(together.solution().cost()).isLessThan(0.995 * poor.cost());
        assertThat(BruteForce.isFair(problem.fairness(), together.solution().assignment()))
                .isTrue();
        assertThat(QptasLines.of(together))
                .isEqualTo(QptasLines.of(alone))
                .contains("Returned: the dynamic program's clustering")
                .anyMatch(line -> line.startsWith("Parts: "))
                .anyMatch(line -> line.startsWith("Guarantee: does not apply"));
        assertThat(together.solution().assignment()).isEqualTo(alone.solution().assignment());
        assertThat(started).isGreaterThan(1);
    }

    @Test
    void aHeapWithNoRoomForTheTablesCutsThem() {
        Problem problem = Fixtures.uniform(7, 30, 3, 2);
        MemoryGuard justTheDistances = new MemoryGuard(
                1.01 * MemoryGuard.neededHeap(30, 30, problem.groups().typeCount()));

        QptasResult result =
                new QptasMethod(0.5, 0, justTheDistances).solve(problem, Fixtures.oneCluster(problem), Run.seeded(1));

        assertThat(QptasLines.of(result))
                .anyMatch(line -> line.contains("-Xmx"))
                .noneMatch(line -> line.startsWith(APPLIES));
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

    private static QptasResult solve(Problem problem, double epsilon, int trees, Run run) {
        return new QptasMethod(epsilon, trees, MemoryGuard.ofThisJvm())
                .solve(problem, Fixtures.oneCluster(problem), run);
    }
}
