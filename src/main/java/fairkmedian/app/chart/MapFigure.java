package fairkmedian.app.chart;

import fairkmedian.app.analysis.Comparison;
import fairkmedian.app.analysis.Terms;
import fairkmedian.files.rows.ShapeColumns;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.sites.Sites;
import fairkmedian.weka.fit.FittedModel;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import weka.core.Instances;

/** The training rows on two columns, or their areas on a map, with the centers and any sites that were not chosen. */
public final class MapFigure {
    /** The height of a map that is written to a file. */
    public static final int FILE_HEIGHT = 800;

    private static final double MARGIN = 0.04;

    private MapFigure() {}

    public static Figure of(Comparison comparison, MapAxes axes, int height) {
        FittedModel model = comparison.model();
        Instances rows = comparison.rows();
        Places given = Places.of(rows, rows, axes);
        boolean isEastward = axes.areDegrees() && given.straddlesDateLine();
        Places places = isEastward ? given.eastward() : given;
        Places candidates = candidates(model, rows, axes, places);
        candidates = isEastward ? candidates.eastward() : candidates;
        int[] centers = model.goal().hasCandidates() ? model.centerRows() : Order.identity(model.clusterCount());
        boolean isSpread = !axes.areGeographic() && places.isCrowded();
        ZoneShapes own = new ZoneShapes(axes.areCentroids() ? ShapeColumns.shapesOf(rows) : List.of(), isEastward);
        boolean areZonesOfPoints =
                !own.exist() && model.assigner().ties().rules().isContiguous();
        ZoneShapes areas = areZonesOfPoints ? new ZoneShapes(Surroundings.of(places, axes.areDegrees()), false) : own;
        MapMarks marks = new MapMarks(comparison, isSpread ? places.spread() : places, areas, candidates, centers);
        List<Places> shown = List.of(isSpread ? places.spread() : places, candidates, areas.corners());
        XYPlot plot = new MapPlot(
                axis(rows, axes.across()),
                axis(rows, axes.up()),
                extent(shown, Places::xs),
                extent(shown, Places::ys),
                axes);
        plot.addAnnotation(marks);
        JFreeChart chart = Style.chart(plot, "");
        plot.setRangeGridlinesVisible(false);
        Terms terms = comparison.terms();
        Figure.Row row = new Figure.Row(
                terms.people(model.statistics().people())
                        + (terms.hasSites() ? " at " : " in ")
                        + Numbers.counted(model.clusterCount(), terms.cluster()),
                areZonesOfPoints && areas.exist()
                        ? "each point is drawn as the land nearest to it"
                        : isSpread ? "whole numbers are spread a little" : "",
                List.of(chart));
        return new Figure(marks.key(), omissions(places, candidates, centers), List.of(row), height)
                .pointingWith(marks);
    }

    /** The sites, or the rows, or where the centers are neither, the clusters' means. */
    private static Places candidates(FittedModel model, Instances rows, MapAxes axes, Places places) {
        Sites sites = model.sites();
        if (sites != null) {
            return Places.of(sites.rows(), rows, axes);
        }
        return model.goal().hasCandidates()
                ? places
                : places.meansOf(model.trainingRows().clusters(), model.clusterCount(), model::trainingPeople);
    }

    private static NumberAxis axis(Instances rows, int position) {
        return Style.axis(Names.oneLine(Names.trim(rows.attribute(position).name())), "#,##0.######");
    }

    private static Range extent(List<Places> shown, Function<Places, double[]> values) {
        return Range.expand(
                Style.rangeOf(shown.stream()
                        .map(values)
                        .flatMapToDouble(Arrays::stream)
                        .toArray()),
                MARGIN,
                MARGIN);
    }

    private static String omissions(Places rows, Places candidates, int[] centers) {
        long lostRows = IntStream.range(0, rows.size())
                .filter(row -> !rows.isKnown(row))
                .count();
        long lostCenters = Arrays.stream(centers)
                .filter(center -> !candidates.isKnown(center))
                .count();
        return lostRows + lostCenters == 0
                ? ""
                : "Not shown, for lack of a value: " + Numbers.counted(lostRows, "row") + " and "
                        + Numbers.counted(lostCenters, "center") + ".";
    }
}
