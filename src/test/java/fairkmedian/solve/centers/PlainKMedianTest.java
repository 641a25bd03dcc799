package fairkmedian.solve.centers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.problem.PlainCenters;
import fairkmedian.problem.Problem;
import fairkmedian.support.run.Run;
import fairkmedian.testing.RandomProblems;
import fairkmedian.testing.RoughSolutions;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PlainKMedianTest {
    @Property(seed = "9", tries = 60)
    void noSingleSwapImprovesItOnSmallData(@ForAll long seed, @ForAll boolean separateFacilities) {
        Random random = new Random(seed);
        Problem problem = RandomProblems.of(
                random, 1 + random.nextInt(60), separateFacilities ? 12 : 0, 1 + random.nextInt(5), 2);

        PlainCenters plain = RoughSolutions.plain(problem, Run.seeded(seed));

        assertThat(plain.centers()).doesNotHaveDuplicates().hasSizeBetween(1, problem.k());
        assertThat(plain.cost()).isCloseTo(cost(problem, plain.centers()), within(1e-9));
        for (int slot = 0; slot < plain.centers().length; slot++) {
            for (int facility = problem.firstFacility();
                    facility < problem.metric().size();
                    facility++) {
                int[] swapped = plain.centers().clone();
                swapped[slot] = facility;
                assertThat(cost(problem, swapped)).isGreaterThanOrEqualTo(plain.cost() * (1 - 1e-5));
            }
        }
    }

    private static double cost(Problem problem, int[] centers) {
        return IntStream.range(0, problem.rowCount())
                .mapToDouble(row -> IntStream.of(centers)
                        .mapToDouble(center -> problem.metric().distance(center, row))
                        .min()
                        .orElseThrow())
                .sum();
    }
}
