package fairkmedian.solve.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.problem.Problem;
import fairkmedian.solve.feasible.Dealing;
import fairkmedian.solve.parts.ClusterRules;
import fairkmedian.solve.parts.Plan;
import fairkmedian.testing.BruteForce;
import fairkmedian.testing.RandomProblems;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Each move by itself, at fixed centers, against an oracle that tries every assignment. */
class ExchangesTest {
    @Property(seed = "41", tries = 200)
    void aPairEndsAtTheCheapestFairDivisionOfItsSize(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = RandomProblems.of(random, 10, 2, 2, 3);
        int[] centers = problem.facilities();
        PartState state = Parts.stateOf(problem, centers, random.ints(10, 0, 2).toArray());
        if (state.rowCount(0) == 0 || state.rowCount(1) == 0) {
            return;
        }

        new PairExchange(state).improve(0, 1);

        int[] found = Parts.assignmentOf(state);
        int size = Arrays.stream(found).sum();
        assertThat(BruteForce.isFair(problem.fairness(), found)).isTrue();
        assertThat(Parts.cost(problem, centers, found))
                .isCloseTo(
                        least(
                                problem,
                                other -> Arrays.stream(other).sum() == size
                                        && BruteForce.isFair(problem.fairness(), other)),
                        within(1e-9));
    }

    @Test
    void aChainThatSaysItGainedIsFairAndCheaper() {
        int gains = 0;
        for (int seed = 0; seed < 100; seed++) {
            Problem drawn = RandomProblems.of(new Random(seed), 60, 4, 4, 2);
            Problem problem = new Problem(drawn.metric(), RandomProblems.fairness(drawn.groups(), 40), 4);
            Plan dealt = Dealing.plan(new ClusterRules(problem));
            int[] start = new int[60];
            for (int cluster = 0; cluster < dealt.inUse().size(); cluster++) {
                for (int row : dealt.inUse().get(cluster).rows()) {
                    start[row] = cluster;
                }
            }
            PartState state = Parts.stateOf(problem, dealt.centersInUse(), start);

            if (dealt.isAllowed() && ChainExchange.improve(state, new MoveCosts(state), new SplittableRandom(seed))) {
                gains++;
                assertThat(BruteForce.isFair(problem.fairness(), Parts.assignmentOf(state)))
                        .isTrue();
                assertThat(Parts.cost(problem, dealt.centersInUse(), Parts.assignmentOf(state)))
                        .isLessThan(dealt.cost());
            }
        }
        assertThat(gains).isGreaterThan(80);
    }

    private static double least(Problem problem, Predicate<int[]> isAllowed) {
        int k = problem.k();
        return IntStream.range(0, (int) Math.pow(k, problem.rowCount()))
                .mapToObj(code -> IntStream.range(0, problem.rowCount())
                        .map(row -> code / (int) Math.pow(k, row) % k)
                        .toArray())
                .filter(isAllowed)
                .mapToDouble(assignment -> Parts.cost(problem, problem.facilities(), assignment))
                .min()
                .orElseThrow();
    }
}
