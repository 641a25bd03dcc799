package fairkmedian.app.gui;

import fairkmedian.app.analysis.AuditResult;
import fairkmedian.app.analysis.Comparison;
import fairkmedian.app.analysis.TradeOff;
import fairkmedian.app.chart.Figure;
import fairkmedian.app.chart.SharesFigure;
import fairkmedian.app.chart.TradeOffFigure;
import fairkmedian.app.gui.FileDialogs.Format;
import fairkmedian.app.page.ComparisonTables;
import fairkmedian.app.page.Html;
import fairkmedian.support.message.Refusal;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import org.jspecify.annotations.Nullable;

/** The pages of results. */
final class Results {
    private static final int LEAST_CURVE_HEIGHT = 160;
    private static final double CHARTS_SHARE = 0.82;

    /** Swing takes seconds to lay out a longer table. */
    private static final int MOST_CLUSTERS_SHOWN = 300;

    private static final String SCREEN_STYLE =
            "body { font-size: 12pt; margin: 0 6px; } h2 { font-size: 13pt; margin: 9px 0 4px 0; }";
    private static final String ADVICE =
            "Open a file, tick the column to protect, and press Start. This page then shows ";

    private final Page shares =
            new Page(ADVICE + "each group's share of every cluster, with and without fairness.", "Start");
    private final Page clusters = new Page(ADVICE + "what each cluster is, and who pays for fairness.", "Start");
    private final Page map = new Page(ADVICE + "the rows and their centers on two columns.", "Start");
    private final Page report = new Page(ADVICE + "the options and the whole report.", "Start");
    private final Page curves = new Page(
            "Press Trade-off to see what stricter bounds and more clusters do to the cost, and which k gives the most"
                    + " distinct clusters. It clusters the data about a dozen times.",
            "Trade-off");
    private final List<Page> pages = List.of(shares, clusters, map, report, curves);
    private final JTabbedPane tabs = new JTabbedPane();
    private @Nullable Outcome outcome;
    private @Nullable MapView mapView;
    private @Nullable Curves sweep;

    /** What Trade-off gives. */
    record Curves(OpenData data, Request request, TradeOff tradeOff) {}

    Results() {
        List<String> titles = List.of("Group shares", "Clusters", "Map", "Report", "Trade-off");
        IntStream.range(0, pages.size())
                .forEach(page -> tabs.addTab(titles.get(page), pages.get(page).component()));
    }

    JComponent component() {
        return tabs;
    }

    Optional<Outcome> outcome() {
        return Optional.ofNullable(outcome);
    }

    boolean isEmpty() {
        return outcome == null && sweep == null;
    }

    /** The files that the results come from, which no output may replace. */
    List<File> inputs() {
        List<File> inputs = new ArrayList<>();
        if (outcome != null) {
            inputs.addAll(outcome.data().inputsOf(outcome.request()));
        }
        if (sweep != null) {
            inputs.addAll(sweep.data().inputsOf(sweep.request()));
        }
        return inputs;
    }

    /** The ways of saving the page that is showing; none while it is empty. */
    List<Format> formats() {
        return pages.get(tabs.getSelectedIndex()).formats();
    }

    /** The charts that a saved report of the outcome has beside the shares, by their headings. */
    Map<String, Supplier<Figure>> charts() {
        Map<String, Supplier<Figure>> charts = new LinkedHashMap<>();
        if (mapView != null) {
            charts.put("Map", mapView::forFile);
        }
        if (sweep != null
                && outcome != null
                && sweep.request().equals(outcome.request().withoutBaseline())) {
            charts.put("Trade-off", forFile(sweep.tradeOff()));
        }
        return charts;
    }

    void clear() {
        outcome = null;
        mapView = null;
        sweep = null;
        pages.forEach(Page::clear);
    }

    /** Takes null if the form is in no state to ask for anything. */
    void dimUnless(@Nullable Request current) {
        boolean isStale = outcome != null && !outcome.request().equals(current);
        List.of(shares, clusters, map, report).forEach(page -> page.setStale(isStale));
        curves.setStale(sweep != null && (current == null || !sweep.request().equals(current.withoutBaseline())));
    }

    void show(Outcome newOutcome) {
        outcome = newOutcome;
        Comparison comparison = newOutcome.comparison();
        AuditResult fair = comparison.fair();
        AuditResult other = comparison.baseline().result();
        String text = newOutcome.data().notes().stream()
                        .map(note -> "Note: " + note + "\n")
                        .collect(Collectors.joining())
                + comparison.toText();
        List<Format> figures = List.of(
                Format.text("Report", "txt", () -> text),
                Format.text("Fair statistics", "csv", fair::toCsv),
                Format.text("Fair statistics", "json", fair::toJson),
                Format.text("Statistics of the comparison", "csv", other::toCsv),
                Format.text("Statistics of the comparison", "json", other::toJson));
        showShares(comparison, figures);
        clusters.show(html(new ComparisonTables(comparison).toHtml(MOST_CLUSTERS_SHOWN)), figures);
        showMap(comparison);
        report.show(Widgets.fixedWidth(text), figures);
        if (pages.get(tabs.getSelectedIndex()) == curves) {
            tabs.setSelectedComponent(shares.component());
        }
    }

    private void showShares(Comparison comparison, List<Format> figures) {
        JPanel panel = new JPanel(new BorderLayout());
        panel.add(Widgets.prose(comparison.verdict()), BorderLayout.NORTH);
        List<Format> formats = new ArrayList<>(figures);
        if (comparison.hasGroups()) {
            panel.add(scrolling(SharesFigure.of(comparison)), BorderLayout.CENTER);
            formats.add(0, Format.chart(() -> SharesFigure.of(comparison)));
        }
        shares.show(panel, formats);
    }

    private static JScrollPane html(Html html) {
        JEditorPane pane = new JEditorPane();
        pane.setContentType("text/html");
        pane.setEditable(false);
        pane.getDocument().putProperty("IgnoreCharsetDirective", true);
        pane.setText(html.toPage("", SCREEN_STYLE));
        pane.setCaretPosition(0);
        return new JScrollPane(pane);
    }

    private void showMap(Comparison comparison) {
        try {
            mapView = new MapView(comparison);
            map.show(mapView.component(), List.of(Format.chart(mapView::forFile)));
        } catch (Refusal noAxes) {
            mapView = null;
            map.show(Widgets.prose(noAxes.message().toString()), List.of());
        }
    }

    void show(Curves newSweep) {
        sweep = newSweep;
        TradeOff tradeOff = newSweep.tradeOff();
        curves.show(
                split(
                        scrolling(TradeOffFigure.of(tradeOff, LEAST_CURVE_HEIGHT)),
                        Widgets.fixedWidth(tradeOff.toText())),
                List.of(
                        Format.chart(forFile(tradeOff)),
                        Format.text("Tables", "txt", tradeOff::toText),
                        Format.text("Figures", "csv", tradeOff::toCsv),
                        Format.text("Figures", "json", tradeOff::toJson)));
        tabs.setSelectedComponent(curves.component());
    }

    private static Supplier<Figure> forFile(TradeOff tradeOff) {
        return () -> TradeOffFigure.of(tradeOff, TradeOffFigure.FILE_HEIGHT);
    }

    private static JScrollPane scrolling(Figure figure) {
        return new JScrollPane(new FigureView(figure, 2 * figure.height()));
    }

    /** With no size of their own, the two parts share any height in one proportion. */
    private static JSplitPane split(JComponent upper, JComponent lower) {
        for (JComponent part : List.of(upper, lower)) {
            part.setPreferredSize(new Dimension());
            part.setMinimumSize(new Dimension());
        }
        JSplitPane split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, upper, lower);
        split.setResizeWeight(CHARTS_SHARE);
        return split;
    }
}
