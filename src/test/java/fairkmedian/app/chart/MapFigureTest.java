package fairkmedian.app.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import fairkmedian.app.analysis.Baseline;
import fairkmedian.app.analysis.Comparison;
import fairkmedian.options.ClustererOptions;
import fairkmedian.options.Settings;
import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.fit.Pipeline;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

class MapFigureTest {
    /** At 60 degrees north a degree of longitude is half as long as one of latitude. */
    @ParameterizedTest
    @ValueSource(doubles = {10, 179.5})
    void degreesAreInTrueProportionAlsoAcrossTheDateLine(double west) {
        double east = west + 1 > 180 ? west + 1 - 360 : west + 1;
        Instances rows = places(new double[] {59.5, west}, new double[] {60.5, east});
        Figure figure = mapOf(rows, null, "");
        figure.toPng();
        Rectangle south = markOf(figure, "center '1'");
        Rectangle north = markOf(figure, "center '2'");
        assertThat((north.getCenterX() - south.getCenterX()) / (south.getCenterY() - north.getCenterY()))
                .isCloseTo(0.5, withinPercentage(3));
    }

    @Test
    void showsTheSitesThatAreNotChosen() {
        Instances rows = places(new double[] {0, 0}, new double[] {1, 1});
        Instances sites = places(new double[] {0, 0}, new double[] {3, 3}, new double[] {1, 1});
        Figure figure = mapOf(rows, sites, "lon,lat");
        figure.toPng();
        assertThat(markOf(figure, "Not chosen: Site 2").x).isGreaterThan(markOf(figure, "At Site 3").x);
    }

    @Test
    void refusesAxesThatAreNotTwo() {
        Instances rows = places(new double[] {0, 0}, new double[] {1, 1});
        assertThatThrownBy(() -> mapOf(rows, null, "lat")).hasMessageContaining("two numeric columns");
    }

    private static Figure mapOf(Instances rows, Instances sites, String axes) {
        Settings settings = ClustererOptions.parse(List.of("-G", "none", "-N", "2"));
        FittedModel model = new Pipeline(settings, null).fit(rows, sites);
        return MapFigure.of(
                Comparison.of(model, rows, settings, Baseline.usual(model), ""),
                MapAxes.parse(model, rows, axes),
                MapFigure.FILE_HEIGHT);
    }

    private static Instances places(double[]... points) {
        Instances rows =
                new Instances("places", new ArrayList<>(List.of(new Attribute("lat"), new Attribute("lon"))), 0);
        Arrays.stream(points).forEach(point -> rows.add(new DenseInstance(1, point)));
        return rows;
    }

    /** Where the drawn figure gives a description that holds these words. */
    static Rectangle markOf(Figure figure, String words) {
        Rectangle mark = new Rectangle(0, 0, -1, -1);
        for (int y = 0; y < figure.height(); y += 2) {
            for (int x = 0; x < Figure.PNG_WIDTH; x += 2) {
                if (String.valueOf(figure.describe(new Point(x, y))).contains(words)) {
                    mark.add(x, y);
                }
            }
        }
        assertThat(mark.width).as(words).isNotNegative();
        return mark;
    }
}
