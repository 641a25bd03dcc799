package fairkmedian.metric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableMetricTest {
    /** So many centers make the table too sparse for a dense copy. */
    @ParameterizedTest
    @CsvSource({"20,6,6", "20,6,3", "5000,4000,2"})
    void aPairHasItsEntryInBothDirectionsOrIsForbidden(int rows, int centers, int listed) {
        Random random = new Random(rows + listed);
        int[][] lists = new int[rows][];
        double[][] distances = new double[rows][];
        for (int row = 0; row < rows; row++) {
            lists[row] =
                    random.ints(0, centers).distinct().limit(listed).sorted().toArray();
            distances[row] = random.doubles(listed).toArray();
        }
        Metric metric = new TableMetric(new PairTable(lists, distances, centers));
        Targets facilities =
                metric.targets(IntStream.range(rows, rows + centers).toArray());
        double[] toFacilities = new double[centers];
        double[] toRows = new double[rows];

        assertThat(metric.forbidsPairs()).isEqualTo(listed < centers);
        for (int row = 0; row < 20; row++) {
            facilities.distancesFrom(row, toFacilities);
            for (int center : new int[] {0, 1, 2, lists[row][1]}) {
                int at = Arrays.binarySearch(lists[row], center);
                metric.firstTargets(rows).distancesFrom(rows + center, toRows);
                assertThat(metric.allows(rows + center, row)).isEqualTo(at >= 0);
                assertThat(metric.distance(rows + center, row))
                        .isEqualTo(metric.distance(row, rows + center))
                        .isEqualTo(toFacilities[center])
                        .isEqualTo(toRows[row])
                        .isBetween(at < 0 ? 100 : distances[row][at], at < 0 ? 1000 : distances[row][at]);
            }
        }
    }

    @Test
    void whereEveryRowIsAFacilityTheRoughDistancesAreExact() {
        int[] places = {0, 3, 4, 9, 20};
        int[][] lists = new int[5][];
        Arrays.fill(lists, new int[] {0, 1, 2, 3, 4});
        double[][] distances = Arrays.stream(places)
                .mapToObj(from -> Arrays.stream(places)
                        .mapToDouble(to -> Math.abs(to - from))
                        .toArray())
                .toArray(double[][]::new);
        Metric metric = new TableMetric(new PairTable(lists, distances, 5));
        for (int first = 0; first < 10; first++) {
            for (int second = 0; second < 10; second++) {
                assertThat(metric.distance(first, second)).isEqualTo(distances[first % 5][second % 5]);
            }
        }
    }
}
