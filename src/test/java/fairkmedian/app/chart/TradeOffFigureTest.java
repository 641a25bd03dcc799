package fairkmedian.app.chart;

import static fairkmedian.app.chart.MapFigureTest.markOf;
import static org.assertj.core.api.Assertions.assertThat;

import fairkmedian.app.analysis.TradeOff;
import fairkmedian.app.analysis.TradeOffPoint;
import java.util.List;
import org.junit.jupiter.api.Test;

class TradeOffFigureTest {
    @Test
    void aFitWithFewerClustersIsShownButDoesNotFlattenTheCurve() {
        List<TradeOffPoint> fits = List.of(fit(0, 1, 9000), fit(0.1, 4, 110), fit(0.2, 4, 101));
        Figure figure = TradeOffFigure.of(
                new TradeOff(List.of("sex"), fits, List.of(), List.of(), List.of(), List.of()),
                TradeOffFigure.FILE_HEIGHT);
        figure.toPng();
        int dearer = markOf(figure, "delta 0.1").y;
        assertThat(markOf(figure, "delta 0.2").y - dearer).isGreaterThan(TradeOffFigure.FILE_HEIGHT / 4);
        assertThat(markOf(figure, "1 cluster,").y).isLessThan(dearer);
    }

    private static TradeOffPoint fit(double delta, int clusters, double cost) {
        return new TradeOffPoint(delta, 4, clusters, cost, 100, 1, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
}
