package fairkmedian.app.chart;

import fairkmedian.rule.AssignedRows;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.fit.FittedModel;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import weka.core.Instances;

/** The training rows on two columns, with the centers, any closed sites, and the rows that were moved. */
public final class MapFigure {
    /** The height of a map that is written to a file. */
    public static final int FILE_HEIGHT = 800;

    private static final int AXIS_WIDTH = 72;
    private static final double MARGIN = 0.04;

    /** Nearer to a pole, a degree of longitude is drawn no narrower. */
    private static final double MOST_LATITUDE = 85;

    private MapFigure() {}

    /** For a file. The model was just built on these rows, and the axes are as {@link MapAxes#parse} takes them. */
    public static Figure of(FittedModel model, Instances rows, String axes) {
        return of(model, rows, MapAxes.parse(model, rows, axes), FILE_HEIGHT);
    }

    public static Figure of(FittedModel model, Instances rows, MapAxes axes, int height) {
        Instances sites = model.sites() == null ? null : model.sites().rows();
        Places places = Places.of(rows, rows, axes);
        Places candidates = sites == null ? places : Places.of(sites, rows, axes);
        if (axes.areDegrees() && places.straddlesDateLine()) {
            places = places.eastward();
            candidates = candidates.eastward();
        }
        boolean isSpread = !axes.areDegrees() && places.isCrowded();
        places = isSpread ? places.spread() : places;
        String across = Names.trim(rows.attribute(axes.across()).name());
        String up = Names.trim(rows.attribute(axes.up()).name());
        XYPlot plot = new Plot(
                Style.axis(Names.oneLine(across), "#,##0.######"),
                Style.axis(Names.oneLine(up), "#,##0.######"),
                extent(places.xs(), candidates.xs()),
                extent(places.ys(), candidates.ys()),
                axes.areDegrees());
        plot.addAnnotation(new MapMarks(model, places, candidates));
        JFreeChart chart = Style.chart(plot, "");
        plot.setRangeGridlinesVisible(false);

        AssignedRows assigned = model.trainingRows();
        long moved = IntStream.range(0, rows.size())
                .filter(row -> assigned.clusters()[row] != assigned.nearest()[row])
                .count();
        Figure.Row row = new Figure.Row(
                Numbers.counted(rows.size(), "row") + " in " + Numbers.counted(model.clusterCount(), "cluster"),
                moved + " moved"
                        + (axes.areDegrees() ? "; in true proportion" : isSpread ? "; whole numbers spread" : ""),
                List.of(chart));
        return new Figure(MapMarks.key(sites != null), omissions(model, places, candidates), List.of(row), height);
    }

    private static Range extent(double[] rows, double[] candidates) {
        return Range.expand(
                Style.rangeOf(DoubleStream.concat(Arrays.stream(rows), Arrays.stream(candidates))
                        .toArray()),
                MARGIN,
                MARGIN);
    }

    private static String omissions(FittedModel model, Places rows, Places candidates) {
        long lostRows = IntStream.range(0, rows.size())
                .filter(row -> !rows.isKnown(row))
                .count();
        long lostCenters = Arrays.stream(model.centerRows())
                .filter(center -> !candidates.isKnown(center))
                .count();
        return lostRows + lostCenters == 0
                ? ""
                : "Not shown, for lack of a value: " + Numbers.counted(lostRows, "row") + " and "
                        + Numbers.counted(lostCenters, "center") + ".";
    }

    /** Fits its axes to the room that it is given, so that a kilometre is as long across as it is up. */
    @SuppressWarnings("serial") // Never serialized.
    private static final class Plot extends XYPlot {
        private final Range across;
        private final Range up;
        private final boolean areDegrees;

        Plot(NumberAxis acrossAxis, NumberAxis upAxis, Range across, Range up, boolean areDegrees) {
            super(null, acrossAxis, upAxis, null);
            this.across = across;
            this.up = up;
            this.areDegrees = areDegrees;
            acrossAxis.setRange(across);
            upAxis.setRange(up);
            if (areDegrees) {
                // The room must not depend on the labels, which depend on the room.
                AxisSpace margin = new AxisSpace();
                margin.setLeft(AXIS_WIDTH);
                setFixedRangeAxisSpace(margin);
            }
        }

        @Override
        protected Map<Axis, AxisState> drawAxes(
                Graphics2D graphics, Rectangle2D plotArea, Rectangle2D dataArea, PlotRenderingInfo state) {
            if (areDegrees) {
                double narrowing = Math.cos(Math.toRadians(Math.min(MOST_LATITUDE, Math.abs(up.getCentralValue()))));
                double degreesPerPixel = Math.max(
                        across.getLength() * narrowing / dataArea.getWidth(), up.getLength() / dataArea.getHeight());
                getDomainAxis()
                        .setRangeAboutValue(
                                across.getCentralValue(), degreesPerPixel * dataArea.getWidth() / narrowing);
                getRangeAxis().setRangeAboutValue(up.getCentralValue(), degreesPerPixel * dataArea.getHeight());
            }
            return super.drawAxes(graphics, plotArea, dataArea, state);
        }
    }
}
