package fairkmedian.solve.centers;

import static org.assertj.core.api.Assertions.assertThat;

import fairkmedian.metric.Points;
import fairkmedian.support.run.Budget;
import fairkmedian.testing.RandomProblems;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FreeSpaceTest {
    @Test
    void aCenterAtTheMedianIsReturnedItselfAndAnyOtherMoves() {
        Points square = new Points(new double[][] {{0, 0, 2, 2}, {0, 2, 0, 2}}, new boolean[2], 4);
        Sample sample = Sample.of(RandomProblems.noGroups(4), 1, new SplittableRandom(1));
        FreeSpace space = FreeSpace.of(square, sample, false);
        double[] median = {1, 1, 0};
        double[] aside = {0.5, 1, 0};
        assertThat(improved(space, median)).isSameAs(median);
        assertThat(improved(space, aside)[0]).isGreaterThan(0.9);
    }

    private static double[] improved(FreeSpace space, double[] center) {
        double[] distances = new double[4];
        space.distances(center, distances, Budget.unlimited());
        return space.improve(center, space.sample().memberships(new int[4], 1).of(0), distances, Budget.unlimited());
    }
}
