package fairkmedian.solve.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.problem.Problem;
import fairkmedian.solve.parts.Part;
import fairkmedian.solve.parts.PartSearch;
import fairkmedian.solve.parts.PartSolver;
import fairkmedian.solve.parts.Plan;
import fairkmedian.support.run.Pace;
import fairkmedian.support.run.Run;
import fairkmedian.testing.BruteForce;
import fairkmedian.testing.LimitedProblems;
import fairkmedian.testing.RandomProblems;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The searches within a part, from one cluster of all rows and with no enumeration behind them. */
class PartSolversTest {
    @Test
    void exchangesReachTheOptimumOfNearlyEveryTinyProblemWithLimits() {
        Random random = new Random(43);
        int solvable = 0;
        int optimal = 0;
        while (solvable < 150) {
            Problem problem = LimitedProblems.draw(random);
            double optimum = LimitedProblems.solve(problem, false).optimum();
            boolean allWeigh = IntStream.range(0, problem.rowCount())
                    .allMatch(row -> problem.groups().weights().of(row) > 0);
            if (Double.isFinite(optimum)
                    && allWeigh
                    && problem.fairness().limits().required().length == 0) {
                solvable++;
                Plan plan = searched(problem, new ExchangeSearch(Run.seeded(1)));
                double cost = plan.cost() * problem.groups().weights().unit().doubleValue();
                assertThat(!plan.isAllowed() || cost >= optimum - 1e-9).isTrue();
                optimal += plan.isAllowed() && cost <= optimum + 1e-9 ? 1 : 0;
            }
        }
        assertThat(optimal).isGreaterThanOrEqualTo(145);
    }

    @Property(seed = "44", tries = 40)
    void swapsReachThePlainOptimum(@ForAll long seed) {
        Problem problem = RandomProblems.of(new Random(seed), 11, 0, 3);

        assertThat(searched(problem, new SwapSearch()).cost()).isCloseTo(BruteForce.optimum(problem), within(1e-9));
    }

    private static Plan searched(Problem problem, PartSolver solver) {
        Part whole = Parts.of(problem, new int[] {problem.firstFacility()}, new int[problem.rowCount()]);
        return new PartSearch(whole.rules(), solver, new SplittableRandom(1), Run.seeded(1))
                .improve(whole.plan(), Pace.fixed(1e9, 30));
    }
}
