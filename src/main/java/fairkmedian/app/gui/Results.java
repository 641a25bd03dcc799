package fairkmedian.app.gui;

import fairkmedian.app.analysis.AuditResult;
import fairkmedian.app.analysis.Comparison;
import fairkmedian.app.analysis.Story;
import fairkmedian.app.analysis.Terms;
import fairkmedian.app.analysis.TradeOff;
import fairkmedian.app.chart.Figure;
import fairkmedian.app.chart.MapFigure;
import fairkmedian.app.chart.SharesFigure;
import fairkmedian.app.chart.TradeOffFigure;
import fairkmedian.app.gui.FileDialogs.Format;
import fairkmedian.app.page.ComparisonTables;
import fairkmedian.app.page.Html;
import fairkmedian.app.page.HtmlReport;
import fairkmedian.support.message.Refusal;
import fairkmedian.weka.data.rules.Goal;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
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
    private static final String ADVICE = "Choose the job, open a file, and press Start. This page then shows ";

    private final Page summary =
            new Page(ADVICE + "the result in a few sentences, and the teams or each group's shares.", "Start");
    private final Page tables = new Page(ADVICE + "what each segment, team or site is like.", "Start");
    private final Page map = new Page(ADVICE + "the rows on a map, or on two columns.", "Start");
    private final Page report = new Page(ADVICE + "the options and the whole report.", "Start");
    private final Page curves = new Page(
            "Press Trade-off to see what stricter bounds and more clusters do to the cost, and which k gives the most"
                    + " distinct clusters. It clusters the data about a dozen times.",
            "Trade-off");
    private final List<Page> pages = List.of(summary, tables, map, report, curves);
    private final JTabbedPane tabs = new JTabbedPane();
    private final Consumer<Map<Integer, String>> pin;
    private final IntConsumer useK;
    private @Nullable Outcome outcome;
    private @Nullable MapView mapView;
    private @Nullable Curves sweep;

    /** What Trade-off gives. */
    record Curves(OpenData data, Request request, TradeOff tradeOff) {}

    /** Takes what a click does that pins rows, and one that chooses a number of clusters. */
    Results(Consumer<Map<Integer, String>> pin, IntConsumer useK) {
        this.pin = pin;
        this.useK = useK;
        List<String> titles = List.of("Summary", "Tables", "Map", "Report", "Trade-off");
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

    /** The report of an outcome, with the map as it is shown, and the trade-off if that is of the same problem. */
    HtmlReport reportOf(Outcome shown, String title, String unit) {
        Comparison given = shown.comparison();
        Comparison comparison = new Comparison(
                given.model(), given.rows(), given.settings(), given.baseline(), Terms.of(given.model(), unit));
        boolean hasCurves = sweep != null
                && sweep.request().withoutK().equals(shown.request().withoutK());
        return new HtmlReport(
                title,
                shown.data().name(),
                shown.data().notes(),
                comparison,
                mapView == null ? null : mapView.axes(),
                hasCurves && sweep != null ? sweep.tradeOff() : null);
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
        List.of(summary, tables, map, report).forEach(page -> page.setStale(isStale));
        curves.setStale(
                sweep != null && (current == null || !sweep.request().withoutK().equals(current.withoutK())));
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
        showSummary(comparison, figures);
        tables.show(html(new ComparisonTables(comparison).toHtml(MOST_CLUSTERS_SHOWN)), figures);
        showMap(comparison);
        report.show(Widgets.fixedWidth(text), figures);
        if (pages.get(tabs.getSelectedIndex()) == curves) {
            tabs.setSelectedComponent(summary.component());
        }
    }

    private void showSummary(Comparison comparison, List<Format> figures) {
        JPanel panel = new JPanel(new BorderLayout());
        panel.add(Widgets.prose(Story.of(comparison)), BorderLayout.NORTH);
        List<Format> formats = new ArrayList<>(figures);
        if (comparison.model().goal() == Goal.TEAMS) {
            panel.add(TeamLists.of(comparison, new PinMenu(comparison, pin)), BorderLayout.CENTER);
        } else if (comparison.hasGroups()) {
            panel.add(scrolling(SharesFigure.of(comparison)), BorderLayout.CENTER);
            formats.add(0, Format.chart(() -> SharesFigure.of(comparison)));
        }
        summary.show(panel, formats);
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
            MapView view = new MapView(comparison, new PinMenu(comparison, pin));
            mapView = view;
            map.show(
                    view.component(),
                    List.of(Format.chart(() -> MapFigure.of(comparison, view.axes(), MapFigure.FILE_HEIGHT))));
        } catch (Refusal noAxes) {
            mapView = null;
            map.show(Widgets.prose(noAxes.message().toString()), List.of());
        }
    }

    void show(Curves newSweep) {
        sweep = newSweep;
        TradeOff tradeOff = newSweep.tradeOff();
        JPanel panel = new JPanel(new BorderLayout());
        panel.add(
                split(
                        scrolling(TradeOffFigure.of(tradeOff, LEAST_CURVE_HEIGHT)),
                        Widgets.fixedWidth(tradeOff.toText())),
                BorderLayout.CENTER);
        tradeOff.suggestedK().ifPresent(k -> panel.add(suggestion(tradeOff, k), BorderLayout.NORTH));
        curves.show(
                panel,
                List.of(
                        Format.chart(forFile(tradeOff)),
                        Format.text("Tables", "txt", tradeOff::toText),
                        Format.text("Figures", "csv", tradeOff::toCsv),
                        Format.text("Figures", "json", tradeOff::toJson)));
        tabs.setSelectedComponent(curves.component());
    }

    /** The suggestion, and a button for it and for each other k that was tried. */
    private JComponent suggestion(TradeOff tradeOff, int suggested) {
        JPanel line = new JPanel(new BorderLayout(4, 0));
        JComboBox<String> others = Widgets.comboBox();
        others.addItem("Another");
        tradeOff.againstK().forEach(fit -> others.addItem(Integer.toString(fit.k())));
        others.addActionListener(event -> {
            if (others.getSelectedIndex() > 0) {
                useK.accept(
                        tradeOff.againstK().get(others.getSelectedIndex() - 1).k());
            }
        });
        JPanel buttons = new JPanel();
        buttons.add(Widgets.button("Use " + suggested, "Set this number, and start", () -> useK.accept(suggested)));
        buttons.add(others);
        line.add(Widgets.prose(tradeOff.suggestion()), BorderLayout.CENTER);
        line.add(buttons, BorderLayout.EAST);
        return line;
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
