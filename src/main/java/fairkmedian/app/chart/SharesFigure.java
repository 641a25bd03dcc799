package fairkmedian.app.chart;

import fairkmedian.api.FairnessStatistics;
import fairkmedian.api.GroupStatistics;
import fairkmedian.app.analysis.Baseline;
import fairkmedian.app.analysis.Comparison;
import fairkmedian.audit.Audit;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * Each cluster's group shares against their allowed band: one row of charts per group, one column per clustering.
 * Groups get charts and not colours, because no palette tells a dozen groups apart.
 */
public final class SharesFigure {
    private static final int ROW_HEIGHT = 165;
    private static final int SHARE_AXIS_WIDTH = 62;
    private static final int MOST_GROUPS = 60;

    /** A few groups are all in view, and often have an order of their own, as bands do. */
    private static final int MOST_UNSORTED_GROUPS = 5;

    private static final int LONGEST_ATTRIBUTE = 16;
    private static final int LONGEST_NAME = 14;
    private static final int NAMES_HEIGHT = 50;

    /** One column of the figure. */
    record Clustering(String name, FairnessStatistics statistics, List<String> clusterNames) {
        String nameOf(int cluster) {
            return cluster < clusterNames.size() ? Names.oneLine(clusterNames.get(cluster)) : Integer.toString(cluster);
        }
    }

    /** One group in one clustering. */
    private record Cell(Clustering clustering, GroupStatistics group) {
        IntStream clusters() {
            FairnessStatistics statistics = clustering.statistics();
            return IntStream.range(0, statistics.clusterCount())
                    .filter(cluster -> statistics.clusterPeople(cluster) > 0);
        }

        double largestViolation() {
            return clusters().mapToDouble(group::violation).max().orElse(0);
        }

        /** An upper bound of 1 bounds nothing, and would flatten a small group's chart. */
        double highestShare() {
            double bound = group.beta() < 1 ? group.beta() : group.alpha();
            return Math.max(bound, clusters().mapToDouble(group::share).max().orElse(0));
        }
    }

    private SharesFigure() {}

    /** The chart of one clustering. */
    public static Figure of(String name, FairnessStatistics statistics) {
        return of(List.of(new Clustering(name, statistics, List.of())));
    }

    public static Figure of(Comparison comparison) {
        Baseline baseline = comparison.baseline();
        return of(List.of(
                new Clustering(
                        baseline.name(),
                        baseline.result().audit(),
                        baseline.result().clusterNames()),
                new Clustering(
                        baseline.kind() == Baseline.Kind.TODAY ? "This plan" : "Fair",
                        comparison.model().statistics(),
                        comparison.terms().hasNames() ? comparison.terms().names() : List.of())));
    }

    /** Many groups are sorted by how unfair the first clustering is to them. */
    static Figure of(List<Clustering> clusterings) {
        Map<List<String>, List<Cell>> cellsByGroup = new LinkedHashMap<>();
        for (Clustering clustering : clusterings) {
            for (GroupStatistics group : clustering.statistics().groups()) {
                if (!group.isMissing()) {
                    cellsByGroup
                            .computeIfAbsent(List.of(group.attribute(), group.label()), name -> new ArrayList<>())
                            .add(new Cell(clustering, group));
                }
            }
        }
        List<List<Cell>> rows = new ArrayList<>(cellsByGroup.values());
        String note = "";
        if (rows.size() > MOST_UNSORTED_GROUPS) {
            note = (rows.size() > MOST_GROUPS ? MOST_GROUPS + " of " : "") + rows.size()
                    + " groups, sorted by how unfair the " + (clusterings.size() > 1 ? "left " : "")
                    + "clustering is to them.";
            rows.sort(Comparator.comparingDouble(row -> -row.get(0).largestViolation()));
            rows = rows.subList(0, Math.min(rows.size(), MOST_GROUPS));
        }
        boolean isOneAttribute = cellsByGroup.keySet().stream()
                        .map(name -> name.get(0))
                        .distinct()
                        .count()
                == 1;
        return new Figure(
                key(),
                note,
                rows.stream().map(cells -> row(cells, isOneAttribute)).toList(),
                ROW_HEIGHT
                        + (clusterings.stream()
                                        .allMatch(clustering ->
                                                clustering.clusterNames().isEmpty())
                                ? 0
                                : NAMES_HEIGHT));
    }

    private static Figure.Row row(List<Cell> cells, boolean isOneAttribute) {
        GroupStatistics group = cells.get(0).group();
        double top = cells.stream().mapToDouble(Cell::highestShare).max().orElse(1);
        int clusters = cells.stream()
                .mapToInt(cell -> cell.clustering().statistics().clusterCount())
                .max()
                .orElse(1);
        return new Figure.Row(
                heading(group, isOneAttribute),
                group.alpha() == 0 && group.beta() == 1
                        ? "no bounds"
                        : "allowed " + Numbers.percent(group.alpha()) + " to " + Numbers.percent(group.beta()),
                cells.stream()
                        .map(cell -> chart(cell, top > 0 ? top : 1, clusters))
                        .toList());
    }

    /** The label tells the rows apart, so it gets the room. */
    private static String heading(GroupStatistics group, boolean isOneAttribute) {
        String attribute = group.attribute();
        if (attribute.length() <= LONGEST_ATTRIBUTE) {
            return attribute + ": " + group.label();
        }
        return isOneAttribute ? group.label() : attribute.substring(0, LONGEST_ATTRIBUTE) + "...: " + group.label();
    }

    private static LegendItemCollection key() {
        LegendItemCollection key = new LegendItemCollection();
        key.add(Style.keyItem("Allowed", new Rectangle(-9, -6, 18, 12), Style.BAND));
        key.add(Style.dashedKeyItem("Share of all rows"));
        key.add(Style.keyItem("Within", Style.dot(4), Style.BLUE));
        key.add(Style.keyItem("Outside", Style.diamond(6), Style.VERMILION));
        return key;
    }

    private static JFreeChart chart(Cell cell, double top, int clusters) {
        GroupStatistics group = cell.group();
        XYSeries within = new XYSeries("within");
        XYSeries outside = new XYSeries("outside");
        cell.clusters()
                .forEach(cluster ->
                        (group.violation(cluster) > 0 ? outside : within).add(cluster, group.share(cluster)));
        XYSeriesCollection shares = new XYSeriesCollection(within);
        shares.addSeries(outside);

        NumberAxis clusterAxis = clusterAxis(cell.clustering(), clusters);
        clusterAxis.setRange(-0.6, clusters - 0.4);
        NumberAxis shareAxis = Style.axis("Share", "0.###%");
        shareAxis.setRange(-0.07 * top, 1.1 * top);
        shareAxis.setTickLabelInsets(new RectangleInsets(3, 4, 3, 4));

        XYPlot plot = new XYPlot(shares, clusterAxis, shareAxis, marks(cell));
        AxisSpace margin = new AxisSpace();
        margin.setLeft(SHARE_AXIS_WIDTH);
        plot.setFixedRangeAxisSpace(margin);
        IntervalMarker band = new IntervalMarker(group.alpha(), group.beta(), Style.BAND);
        band.setOutlinePaint(null);
        plot.addRangeMarker(band, Layer.BACKGROUND);
        plot.addRangeMarker(new ValueMarker(group.share(), Style.GREY, Style.DASHED), Layer.BACKGROUND);

        String verdict = outside.isEmpty()
                ? "all within"
                : outside.getItemCount() + " of " + cell.clusters().count() + " outside";
        return Style.chart(plot, cell.clustering().name() + ": " + verdict);
    }

    private static NumberAxis clusterAxis(Clustering clustering, int clusters) {
        if (clustering.clusterNames().isEmpty()) {
            NumberAxis numbered = Style.axis("Cluster", "0");
            numbered.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
            return numbered;
        }
        SymbolAxis named = new SymbolAxis(
                null,
                IntStream.range(0, clusters)
                        .mapToObj(
                                cluster -> cluster < clustering.clusterNames().size() ? clustering.nameOf(cluster) : "")
                        .map(name ->
                                name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "\u2026" : name)
                        .toArray(String[]::new));
        named.setGridBandsVisible(false);
        named.setVerticalTickLabels(true);
        named.setTickLabelFont(Style.TEXT.deriveFont(11f));
        named.setTickLabelPaint(Style.GREY);
        return named;
    }

    private static XYLineAndShapeRenderer marks(Cell cell) {
        XYLineAndShapeRenderer marks = new XYLineAndShapeRenderer(false, true);
        int clusters = cell.clustering().statistics().clusterCount();
        int radius = clusters > 40 ? 2 : clusters > 12 ? 3 : 4;
        marks.setSeriesShape(0, Style.dot(radius));
        marks.setSeriesPaint(0, Style.BLUE);
        marks.setSeriesShape(1, Style.diamond(radius * 3 / 2));
        marks.setSeriesPaint(1, Style.VERMILION);
        marks.setDefaultToolTipGenerator(
                (shares, series, item) -> describe(cell, (int) shares.getXValue(series, item)));
        return marks;
    }

    private static String describe(Cell cell, int cluster) {
        GroupStatistics group = cell.group();
        double violation = group.violation(cluster);
        boolean isWeighted = cell.clustering().statistics() instanceof Audit audit && audit.isWeighted();
        return "At " + (cell.clustering().clusterNames().isEmpty() ? "cluster " : "")
                + cell.clustering().nameOf(cluster) + ": " + Numbers.people(group.people(cluster)) + " of "
                + Numbers.rowsOrPeople(cell.clustering().statistics().clusterPeople(cluster), isWeighted) + " ("
                + Numbers.percent(group.share(cluster)) + ")"
                + (violation > 0
                        ? ", " + Numbers.violation(violation) + (isWeighted ? " people" : " rows")
                                + " outside the bounds"
                        : "");
    }
}
