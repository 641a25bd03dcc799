package fairkmedian.method.qptas.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.method.qptas.Fixtures;
import fairkmedian.method.qptas.Fixtures.Shape;
import fairkmedian.method.qptas.TreeSolver;
import fairkmedian.method.qptas.pruning.MemoryGuard;
import fairkmedian.method.qptas.pruning.Pruning;
import fairkmedian.method.qptas.pruning.ReducedCosts;
import fairkmedian.method.qptas.state.Entry;
import fairkmedian.method.qptas.tree.RoutedProblem;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.bound.ascent.Multipliers;
import fairkmedian.solve.bound.ascent.VolumeAscent;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Run;
import fairkmedian.testing.BruteForce;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class DynamicProgramTest {
    private static final double[] RHOS = {0.001, 0.1, 0.25, 1};
    private static final double NO_CEILING = Double.POSITIVE_INFINITY;
    private static final int FULL_WIDTH = Integer.MAX_VALUE;
    private static final double ROUNDING = 1e-9;
    private static final Offset<Double> CLOSELY = within(ROUNDING);

    @Property(seed = "1", tries = 80)
    void withNoBoundItFindsTheRoutedOptimum(@ForAll Shape shape, @ForAll long seed) {
        RoutedProblem routed = draw(shape, seed, 8);
        Entry root = unbounded(routed).best().orElseThrow();
        assertThat(root.cost()).isCloseTo(Fixtures.routedOptimum(routed), CLOSELY);
        assertThat(readBack(routed, root).cost()).isCloseTo(root.cost(), CLOSELY);
    }

    @Test
    void coarsePortalsCostExtraAndTheTablePaysExactlyThat() {
        int dearer = 0;
        for (long seed = 0; seed < 12; seed++) {
            Problem problem = Fixtures.uniform(seed, 8, 2, 2);
            RoutedProblem routed = Fixtures.route(problem, 1, seed);
            double cost = unbounded(routed).best().orElseThrow().cost();
            assertThat(cost).isCloseTo(Fixtures.routedOptimum(routed), CLOSELY);
            dearer += cost > 1.02 * BruteForce.optimum(problem) ? 1 : 0;
        }
        assertThat(dearer).isGreaterThanOrEqualTo(6);
    }

    /** No incumbent is pinned and the ceiling leaves no slack, so any bound that is too high loses the optimum. */
    @Property(seed = "2", tries = 150)
    void pruningAtTheOptimumKeepsIt(@ForAll Shape shape, @ForAll long seed) {
        RoutedProblem routed = draw(shape, seed, 9);
        double optimum = Fixtures.routedOptimum(routed);
        for (Multipliers multipliers : new Multipliers[] {ascend(routed), arbitrary(routed, new Random(seed), 0.6)}) {
            Pruning pruning = pruning(optimum + ROUNDING, FULL_WIDTH, NO_CEILING);
            assertThat(run(routed, multipliers, pruning, null).best().map(Entry::cost))
                    .hasValueSatisfying(cost -> assertThat(cost).isCloseTo(optimum, CLOSELY));
            assertThat(pruning.lowestCut()).isInfinite();
        }
    }

    @Test
    void pruningRemovesMostStates() {
        RoutedProblem routed = Fixtures.route(Fixtures.uniform(3, 8, 3, 1), 0.1, 3);
        Pruning pruning = pruning(Fixtures.routedOptimum(routed) + ROUNDING, FULL_WIDTH, NO_CEILING);
        assertThat(run(routed, ascend(routed), pruning, null).states())
                .isLessThan(unbounded(routed).states() / 3);
    }

    @Property(seed = "3", tries = 200)
    void aCutTableIsNoDearerThanItsIncumbentAndAdmitsWhatItMayHaveLost(@ForAll Shape shape, @ForAll long seed) {
        Random random = new Random(seed);
        RoutedProblem routed = draw(shape, seed, 8);
        Solution start = Fixtures.oneCluster(routed.problem());
        double work = random.nextBoolean() ? NO_CEILING : random.nextDouble(500_000);
        Pruning pruning = pruning(start.cost() + ROUNDING, 1 << random.nextInt(6), work);
        Entry root = run(routed, arbitrary(routed, random, 0.6), pruning, new Incumbent(routed, start))
                .best()
                .orElseThrow();
        assertThat(root.cost()).isBetween(readBack(routed, root).cost() - ROUNDING, start.cost() + ROUNDING);
        assertThat(Math.min(root.cost(), pruning.lowestCut()))
                .isLessThanOrEqualTo(Fixtures.routedOptimum(routed) + ROUNDING);
    }

    @Property(seed = "4", tries = 40)
    void wideningFromAPoorStartEndsCompleteAtTheRoutedOptimum(@ForAll Shape shape, @ForAll long seed) {
        RoutedProblem routed = draw(shape, seed, 10);
        TreeSolver.Result result =
                TreeSolver.solve(routed, Fixtures.oneCluster(routed.problem()), ampleMemory(), Run.seeded(seed));
        assertThat(result.isComplete()).isTrue();
        assertThat(result.routedCost()).isCloseTo(Fixtures.routedOptimum(routed), CLOSELY);
    }

    private static RoutedProblem draw(Shape shape, long seed, int mostRows) {
        Random random = new Random(31 * seed + shape.name().hashCode());
        return Fixtures.route(shape.draw(random, mostRows), RHOS[random.nextInt(RHOS.length)], seed);
    }

    private static DynamicProgram.Result unbounded(RoutedProblem routed) {
        Problem problem = routed.problem();
        Multipliers zero =
                new Multipliers(new double[problem.rowCount()], new double[problem.facilityCount()], 0, false, 0);
        return run(routed, zero, pruning(NO_CEILING, FULL_WIDTH, NO_CEILING), null);
    }

    private static DynamicProgram.Result run(
            RoutedProblem routed, Multipliers multipliers, Pruning pruning, @Nullable Incumbent incumbent) {
        ReducedCosts costs = new ReducedCosts(routed, multipliers, pruning.budget());
        return DynamicProgram.run(routed, costs, pruning, incumbent);
    }

    private static Pruning pruning(double ceiling, int width, double work) {
        return new Pruning(ceiling, width, new Budget(work), Double.POSITIVE_INFINITY);
    }

    private static MemoryGuard ampleMemory() {
        return new MemoryGuard(Double.POSITIVE_INFINITY);
    }

    private static Multipliers ascend(RoutedProblem routed) {
        return VolumeAscent.climb(routed.problem(), Fixtures.oneCluster(routed.problem()), 0, 2e6, Run.seeded(1));
    }

    /** Any multipliers give a valid bound. A facility's value is at least the sum of its negative reduced costs. */
    private static Multipliers arbitrary(RoutedProblem routed, Random random, double most) {
        Problem problem = routed.problem();
        double[] ofRow = random.doubles(problem.rowCount(), -most / 4, most).toArray();
        double[] values = new double[problem.facilityCount()];
        for (int facility = 0; facility < values.length; facility++) {
            for (int row = 0; row < ofRow.length; row++) {
                double distance = problem.metric().distance(problem.firstFacility() + facility, row);
                values[facility] += Math.min(0, distance - ofRow[row]);
            }
        }
        return new Multipliers(ofRow, values, 0, false, 0);
    }

    private static Solution readBack(RoutedProblem routed, Entry root) {
        return TreeSolver.assign(
                        routed.problem(), routed.locations(), root.openings().centers())
                .orElseThrow();
    }
}
