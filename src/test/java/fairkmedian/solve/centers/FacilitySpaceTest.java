package fairkmedian.solve.centers;

import static org.assertj.core.api.Assertions.assertThat;

import fairkmedian.metric.Points;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Problem;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;
import fairkmedian.testing.RandomProblems;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FacilitySpaceTest {
    private static final int ROWS = 600;

    @ParameterizedTest
    @CsvSource({"1, 0", "1, 5", "2, 0", "2, 5", "Infinity, 0"})
    void twoStepsFromAnyRowReachNearlyTheBestMedoid(double order, int nominalFeatures) {
        Random random = new Random(21);
        double[][] columns = new double[4 + nominalFeatures][];
        boolean[] nominal = new boolean[columns.length];
        for (int feature = 0; feature < columns.length; feature++) {
            boolean isNominal = feature < nominalFeatures;
            nominal[feature] = isNominal;
            columns[feature] = random.doubles(ROWS)
                    .map(x -> isNominal ? Math.floor(5 * x * x) : x * x)
                    .toArray();
        }
        Problem problem = new Problem(
                RandomProblems.metric(new Points(columns, nominal, ROWS), order),
                new Fairness(RandomProblems.noGroups(ROWS), List.of()),
                1);
        double[] costs = Arrays.stream(problem.distancesFrom(Order.identity(ROWS)))
                .mapToDouble(distances -> Arrays.stream(distances).sum())
                .toArray();
        FacilitySpace space = FacilitySpace.of(problem, Sample.of(problem.groups(), 1, new SplittableRandom(1)));

        for (int start = 0; start < 10; start++) {
            int[] once = space.medoids(new int[] {start}, Budget.unlimited());
            int[] twice = space.medoids(once, Budget.unlimited());

            assertThat(costs[twice[0]])
                    .isLessThan(1.002 * Arrays.stream(costs).min().orElseThrow());
        }
    }
}
