package fairkmedian.app.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SilhouetteTest {
    private static final double[] LINE = {0, 2, 10, 14, 100};

    @Test
    void isTheMeanOfTheDefinition() {
        double expected = ((12 - 2) / 12.0 + (10 - 2) / 10.0 + (9 - 4) / 9.0 + (13 - 4) / 13.0 + 0) / 5;
        assertThat(Silhouette.mean(distances(), new int[] {0, 0, 1, 1, 3}, 4)).isCloseTo(expected, within(1e-12));
    }

    @Test
    void isUnknownForOneCluster() {
        assertThat(Silhouette.mean(distances(), new int[LINE.length], 1)).isNaN();
    }

    private static double[][] distances() {
        return Arrays.stream(LINE)
                .mapToObj(from ->
                        Arrays.stream(LINE).map(to -> Math.abs(from - to)).toArray())
                .toArray(double[][]::new);
    }
}
