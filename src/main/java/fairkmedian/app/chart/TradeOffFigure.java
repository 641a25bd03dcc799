package fairkmedian.app.chart;

import fairkmedian.app.analysis.TradeOff;
import fairkmedian.app.analysis.TradeOffPoint;
import fairkmedian.support.text.Numbers;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The cost with and without fairness against delta, k and the number moved, and the silhouette against k. */
public final class TradeOffFigure {
    /** The height of a row of charts that is written to a file. */
    public static final int FILE_HEIGHT = 320;

    private static final int FAIR = 0;
    private static final int PLAIN = 1;
    private static final int FEWER = 2;

    /** The space above and below a curve, as a share of its height.  It leaves room for the marks at the edge. */
    private static final double HEADROOM = 0.25;

    /** What a chart shows of each fit.
     *
     * @param leastSpan of the axis around a value, so that the noise of a search does not look like a trend */
    private record Measure(
            String name,
            ToDoubleFunction<TradeOffPoint> fair,
            ToDoubleFunction<TradeOffPoint> plain,
            DoubleUnaryOperator leastSpan) {
        static final Measure COST =
                new Measure("Total cost", TradeOffPoint::cost, TradeOffPoint::plainCost, cost -> 0.1 * cost);
        static final Measure SILHOUETTE =
                new Measure("Silhouette", TradeOffPoint::silhouette, fit -> Double.NaN, silhouette -> 0.2);
    }

    private TradeOffFigure() {}

    public static Figure of(TradeOff tradeOff, int rowHeight) {
        List<Figure.Row> rows = new ArrayList<>();
        List<TradeOffPoint> byDelta = tradeOff.againstDelta();
        if (!byDelta.isEmpty()) {
            XYPlot plot = plot(
                    byDelta,
                    TradeOffPoint::delta,
                    Style.axis("Tolerance, delta (0 is strictest)", "0.###"),
                    Measure.COST);
            rows.add(new Figure.Row(
                    "The cost of fairness in " + String.join(", ", tradeOff.attributes()),
                    "with k = " + byDelta.get(0).k(),
                    List.of(Style.chart(plot, "Cost against delta"))));
        }
        List<TradeOffPoint> byK = tradeOff.againstK();
        if (!byK.isEmpty()) {
            List<JFreeChart> charts = new ArrayList<>(List.of(againstK(byK, Measure.COST, "Cost against k")));
            if (tradeOff.hasSilhouettes()) {
                charts.add(againstK(byK, Measure.SILHOUETTE, "Silhouette: higher is more distinct"));
            }
            rows.add(new Figure.Row(
                    "Choosing k", "with delta = " + Numbers.brief(byK.get(0).delta(), 6), charts));
        }
        if (!tradeOff.againstMoves().isEmpty()) {
            XYPlot plot = plot(
                    tradeOff.againstMoves(),
                    TradeOffPoint::moved,
                    Style.axis("People who change site", "#,##0.#"),
                    Measure.COST);
            rows.add(new Figure.Row(
                    "The cost of moving fewer", "", List.of(Style.chart(plot, "Cost against the number moved"))));
        }
        LegendItemCollection key = new LegendItemCollection();
        key.add(Style.keyItem(tradeOff.attributes().isEmpty() ? "Cost" : "Fair", Style.dot(4), Style.BLUE));
        if (!tradeOff.attributes().isEmpty()) {
            key.add(Style.dashedKeyItem("Without fairness"));
        }
        String refused = tradeOff.skipped().isEmpty()
                ? ""
                : Numbers.counted(tradeOff.skipped().size(), "fit") + " refused: see the tables. ";
        if (Stream.of(byDelta, byK, tradeOff.againstMoves())
                .flatMap(List::stream)
                .noneMatch(TradeOffPoint::hasFewerClusters)) {
            return new Figure(key, refused, rows, rowHeight);
        }
        key.add(Style.keyItem("Fair, with fewer clusters than k", Style.diamond(6), Style.VERMILION));
        return new Figure(key, refused + "Numbers count clusters. Triangles are off the scale.", rows, rowHeight);
    }

    private static JFreeChart againstK(List<TradeOffPoint> fits, Measure measure, String title) {
        NumberAxis axis = Style.axis("Most clusters, k", "0");
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        return Style.chart(plot(fits, TradeOffPoint::k, axis, measure), title);
    }

    /** Fits with fewer clusters are no part of the curve. Those beyond its range are drawn at the edge. */
    private static XYPlot plot(
            List<TradeOffPoint> fits, ToDoubleFunction<TradeOffPoint> varied, NumberAxis axis, Measure measure) {
        Range range = range(fits, measure);
        Range edges = Range.expand(range, HEADROOM / 2, HEADROOM / 2);
        XYSeriesCollection series = new XYSeriesCollection();
        List.of(FAIR, PLAIN, FEWER).forEach(key -> series.addSeries(new XYSeries(key)));
        NumberAxis valueAxis = Style.axis(measure.name(), "#,##0.######");
        valueAxis.setRange(Range.expand(range, HEADROOM, HEADROOM));
        XYPlot plot = new XYPlot(series, axis, valueAxis, new Marks(fits, measure, edges));
        for (TradeOffPoint fit : fits) {
            double x = varied.applyAsDouble(fit);
            double value = measure.fair().applyAsDouble(fit);
            double shown = Double.isNaN(value) ? value : edges.constrain(value);
            series.getSeries(FAIR).add(x, fit.hasFewerClusters() ? Double.NaN : value);
            series.getSeries(PLAIN).add(x, measure.plain().applyAsDouble(fit));
            series.getSeries(FEWER).add(x, fit.hasFewerClusters() ? shown : Double.NaN);
        }
        // JFreeChart's own range would cut the mark at delta 0 in half.
        double first = series.getSeries(FAIR).getMinX();
        double last = series.getSeries(FAIR).getMaxX();
        double margin = first < last ? (last - first) / 20 : Math.max(0.05, first / 2);
        axis.setRange(first - margin, last + margin);
        return plot;
    }

    /** Of the plain fits and of the fair ones that have all their clusters, or of all if none has. */
    private static Range range(List<TradeOffPoint> fits, Measure measure) {
        boolean allHaveFewer = fits.stream().allMatch(TradeOffPoint::hasFewerClusters);
        double[] values = DoubleStream.concat(
                        fits.stream()
                                .filter(fit -> allHaveFewer || !fit.hasFewerClusters())
                                .mapToDouble(measure.fair()),
                        fits.stream().mapToDouble(measure.plain()))
                .toArray();
        Range range = Style.rangeOf(values);
        double half = Math.max(range.getLength(), measure.leastSpan().applyAsDouble(range.getCentralValue())) / 2;
        return new Range(range.getCentralValue() - half, range.getCentralValue() + half);
    }

    private static String describe(TradeOffPoint fit) {
        return "delta " + Numbers.brief(fit.delta(), 6) + ", k " + fit.k() + ": "
                + Numbers.counted(fit.clusters(), "cluster") + ", cost " + Numbers.cost(fit.cost())
                + ", price of fairness " + Numbers.fixed(fit.priceOfFairness(), 4) + ", silhouette "
                + Numbers.fixed(fit.silhouette(), 3);
    }

    /** The lines and marks of one chart, in which every series has one item per fit. */
    @SuppressWarnings("serial") // Never serialized.
    private static final class Marks extends XYLineAndShapeRenderer {
        private final double[] values;
        private final Range edges;

        Marks(List<TradeOffPoint> fits, Measure measure, Range edges) {
            values = fits.stream().mapToDouble(measure.fair()).toArray();
            this.edges = edges;
            setDrawSeriesLineAsPath(true);
            setSeriesPaint(FAIR, Style.BLUE);
            setSeriesShape(FAIR, Style.dot(4));
            setSeriesStroke(FAIR, new BasicStroke(2));
            setSeriesPaint(PLAIN, Style.GREY);
            setSeriesShape(PLAIN, Style.diamond(3));
            setSeriesStroke(PLAIN, Style.DASHED);
            setSeriesPaint(FEWER, Style.VERMILION);
            setSeriesShape(FEWER, Style.diamond(6));
            setSeriesLinesVisible(FEWER, false);
            setSeriesItemLabelsVisible(FEWER, true);
            setSeriesItemLabelGenerator(
                    FEWER,
                    (data, series, item) -> Integer.toString(fits.get(item).clusters()));
            setDefaultItemLabelFont(Style.TEXT);
            setItemLabelInsets(new RectangleInsets(3, 3, 3, 3));
            setDefaultToolTipGenerator((data, series, item) -> describe(fits.get(item)));
        }

        /** On the side that faces the middle, where the edge of the chart cannot cut it. */
        @Override
        public ItemLabelPosition getPositiveItemLabelPosition(int series, int item) {
            return values[item] > edges.getCentralValue()
                    ? new ItemLabelPosition(ItemLabelAnchor.OUTSIDE6, TextAnchor.TOP_CENTER)
                    : new ItemLabelPosition(ItemLabelAnchor.OUTSIDE12, TextAnchor.BOTTOM_CENTER);
        }

        @Override
        public ItemLabelPosition getNegativeItemLabelPosition(int series, int item) {
            return getPositiveItemLabelPosition(series, item);
        }

        @Override
        public Shape getItemShape(int series, int item) {
            if (series == FEWER && !edges.contains(values[item])) {
                return Style.triangle(values[item] > edges.getUpperBound() ? 6 : -6);
            }
            return super.getItemShape(series, item);
        }
    }
}
