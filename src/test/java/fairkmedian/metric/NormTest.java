package fairkmedian.metric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NormTest {
    /** A saved model asks one pair at a time and must break ties as the training run did. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1.5, 2, Double.POSITIVE_INFINITY})
    void kernelsAgreeWithSingleDistancesBitForBit(double order) {
        Random random = new Random(19);
        int size = 5000;
        double[][] columns = {
            random.doubles(size, -2, 2).toArray(),
            random.ints(size, 0, 5).asDoubleStream().toArray(),
            random.doubles(size).toArray()
        };
        Points points = new Points(columns, new boolean[] {false, true, false}, size);
        Norm norm = new Norm(order, points.nominal());
        Metric metric = norm.over(points);
        double[] expected = new double[size];
        Arrays.setAll(expected, point -> norm.between(points.point(7), points.point(point)));

        double[] all = new double[size];
        metric.firstTargets(size).distancesFrom(7, all);
        double[] some = new double[2];
        metric.targets(new int[] {4000, 3}).distancesFrom(7, some);

        assertThat(all).isEqualTo(expected);
        assertThat(some).containsExactly(expected[4000], expected[3]);
        assertThat(IntStream.range(0, size)
                        .mapToDouble(point -> metric.distance(7, point))
                        .toArray())
                .isEqualTo(expected);
    }
}
