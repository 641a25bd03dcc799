package fairkmedian.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GreatCircleTest {
    private static final double KM_PER_DEGREE = 6371.0088 * Math.PI / 180;

    private final GreatCircle circle = new GreatCircle();

    @Property(seed = "5", tries = 200)
    void everyWayToAskGivesTheBitsOfAnArcThatVincentysFormulaConfirms(@ForAll long seed) {
        Random random = new Random(seed);
        double spread = Math.pow(10, -4 * random.nextDouble());
        double[][] columns = {
            random.doubles(5, -90 * spread, 90 * spread).toArray(),
            random.doubles(5, 180 - 180 * spread, 180 + 180 * spread).toArray()
        };
        Points points = new Points(columns, new boolean[2], 5);
        Metric metric = circle.over(points);
        double[] bulk = new double[5];
        double[] chosen = new double[1];
        metric.firstTargets(5).distancesFrom(0, bulk);
        for (int point = 0; point < 5; point++) {
            metric.targets(new int[] {point}).distancesFrom(0, chosen);
            assertThat(circle.between(points.point(0), points.point(point)))
                    .isEqualTo(bulk[point])
                    .isEqualTo(chosen[0])
                    .isEqualTo(metric.distance(point, 0))
                    .isEqualTo(circle.fromEach(new double[][] {points.point(0)}, points)[0][point])
                    .isCloseTo(vincenty(points.point(0), points.point(point)), within(1e-8));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "10,180,10,-180,0",
        "90,0,90,77,0",
        "-90,5,-90,-100,0",
        "3,350,3,-10,0",
        "0,179.5,0,-179.5,1",
        "89,0,89,180,2",
        "90,0,-90,0,180",
        "0,0,0,180,180"
    })
    void theDateLineAndThePolesAreOrdinaryPlaces(
            double north, double east, double otherNorth, double otherEast, double degrees) {
        assertThat(circle.between(new double[] {north, east}, new double[] {otherNorth, otherEast}))
                .isCloseTo(degrees * KM_PER_DEGREE, within(degrees * 1e-9));
    }

    private static double vincenty(double[] from, double[] to) {
        double first = Math.toRadians(from[0]);
        double second = Math.toRadians(to[0]);
        double turn = Math.toRadians(to[1] - from[1]);
        double sine = Math.hypot(
                Math.cos(second) * Math.sin(turn),
                Math.cos(first) * Math.sin(second) - Math.sin(first) * Math.cos(second) * Math.cos(turn));
        double cosine = Math.sin(first) * Math.sin(second) + Math.cos(first) * Math.cos(second) * Math.cos(turn);
        return KM_PER_DEGREE * Math.toDegrees(Math.atan2(sine, cosine));
    }
}
