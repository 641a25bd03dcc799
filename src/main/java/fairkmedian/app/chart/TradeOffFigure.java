package fairkmedian.app.chart;

import fairkmedian.app.analysis.TradeOff;
import fairkmedian.app.analysis.TradeOffPoint;
import fairkmedian.support.text.Numbers;
import java.awt.BasicStroke;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The cost of fair and of plain k-median, against delta and against k. */
public final class TradeOffFigure {
    /** The height of a chart that is written to a file. */
    public static final int FILE_HEIGHT = 420;

    private TradeOffFigure() {}

    public static Figure of(TradeOff tradeOff, int chartHeight) {
        List<JFreeChart> charts = new ArrayList<>();
        if (!tradeOff.againstDelta().isEmpty()) {
            XYPlot plot =
                    plot(tradeOff.againstDelta(), TradeOffPoint::delta, Style.axis("Delta (0 is strictest)", "0.###"));
            charts.add(Style.chart(
                    plot,
                    "Against delta, with k = " + tradeOff.againstDelta().get(0).k()));
        }
        if (!tradeOff.againstK().isEmpty()) {
            NumberAxis axis = Style.axis("Most clusters, k", "0");
            axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
            charts.add(Style.chart(
                    plot(tradeOff.againstK(), TradeOffPoint::k, axis),
                    "Against k, with delta = "
                            + Numbers.brief(tradeOff.againstK().get(0).delta(), 6)));
        }
        LegendItemCollection key = new LegendItemCollection();
        key.add(new LegendItem("Fair k-median", null, null, null, Style.dot(4), Style.BLUE));
        key.add(new LegendItem(
                "Plain k-median", null, null, null, new Line2D.Double(-9, 0, 9, 0), Style.DASHED, Style.GREY));
        String heading = "The cost of fairness in " + String.join(", ", tradeOff.attributes());
        return new Figure(key, List.of(new Figure.Row(heading, "", charts)), chartHeight);
    }

    private static XYPlot plot(List<TradeOffPoint> fits, ToDoubleFunction<TradeOffPoint> varied, NumberAxis axis) {
        XYSeries fair = new XYSeries("fair");
        XYSeries plain = new XYSeries("plain");
        for (TradeOffPoint fit : fits) {
            fair.add(varied.applyAsDouble(fit), fit.cost());
            plain.add(varied.applyAsDouble(fit), fit.plainCost());
        }
        XYSeriesCollection costs = new XYSeriesCollection(fair);
        costs.addSeries(plain);

        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, true);
        lines.setDrawSeriesLineAsPath(true);
        lines.setSeriesPaint(0, Style.BLUE);
        lines.setSeriesShape(0, Style.dot(4));
        lines.setSeriesStroke(0, new BasicStroke(2));
        lines.setSeriesPaint(1, Style.GREY);
        lines.setSeriesShape(1, Style.diamond(3));
        lines.setSeriesStroke(1, Style.DASHED);
        lines.setDefaultToolTipGenerator((data, series, item) -> describe(fits.get(item)));

        NumberAxis costAxis = Style.axis("Total cost", "#,##0.######");
        costAxis.setAutoRangeIncludesZero(false);
        // JFreeChart's own range would cut the mark at delta 0 in half.
        double first = fair.getMinX();
        double last = fair.getMaxX();
        double margin = first < last ? (last - first) / 25 : Math.max(0.05, first / 2);
        axis.setRange(first - margin, last + margin);
        return new XYPlot(costs, axis, costAxis, lines);
    }

    private static String describe(TradeOffPoint fit) {
        return "delta " + Numbers.brief(fit.delta(), 6) + ", k " + fit.k() + ": cost " + Numbers.cost(fit.cost())
                + ", price of fairness " + Numbers.fixed(fit.priceOfFairness(), 4);
    }
}
