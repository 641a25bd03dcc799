package fairkmedian.solve.centers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fairkmedian.metric.Points;
import fairkmedian.problem.Problem;
import fairkmedian.support.run.Budget;
import fairkmedian.testing.RandomProblems;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SummaryTest {
    @Property(seed = "10", tries = 12)
    void keepsEveryTypesWeightAndTheCostOfACenter(@ForAll long seed, @ForAll boolean isSampled) {
        Problem problem = RandomProblems.of(new Random(seed), isSampled ? 70_000 : 2000, 0, 2, 3, 2);
        Sample rows = Sample.of(problem.groups(), 2, new SplittableRandom(seed));

        Summary summary = Summary.of(problem.metric(), rows, 300, new SplittableRandom(seed));

        Sample sample = summary.sample();
        assertThat(sample.size()).isLessThanOrEqualTo(300);
        assertThat(Arrays.stream(summary.cells())
                        .flatMapToInt(IntStream::of)
                        .sorted()
                        .toArray())
                .isEqualTo(IntStream.range(0, rows.size()).toArray());
        double[] weights = new double[problem.groups().typeCount()];
        for (int point = 0; point < sample.size(); point++) {
            weights[problem.groups().typeOf(sample.rows()[point])] += sample.weights()[point];
        }
        assertThat(weights)
                .containsExactly(
                        IntStream.of(problem.groups().typeSizes())
                                .asDoubleStream()
                                .toArray(),
                        within(1e-6));

        Points data = problem.metric().coordinates().orElseThrow().points();
        double[] distances = new double[sample.size()];
        FreeSpace.of(data, rows, false)
                .summarised(summary)
                .distances(FreeSpace.placeOf(data, 0), distances, Budget.unlimited());
        assertThat(IntStream.range(0, sample.size())
                        .mapToDouble(i -> distances[i] * sample.weights()[i])
                        .sum())
                .isCloseTo(
                        Arrays.stream(problem.distancesFrom(new int[] {0})[0]).sum(), withinPercentage(0.5));
    }
}
