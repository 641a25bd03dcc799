package fairkmedian.app.gui;

import fairkmedian.app.analysis.Comparison;
import fairkmedian.app.analysis.TradeOff;
import fairkmedian.app.chart.Figure;
import fairkmedian.app.chart.SharesFigure;
import fairkmedian.app.chart.SharesFigure.Clustering;
import fairkmedian.app.chart.TradeOffFigure;
import fairkmedian.app.gui.Saver.Format;
import java.awt.BorderLayout;
import java.awt.Font;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;

/** The pages of results. Text that may hold a user's labels goes in text areas, which never read it as HTML. */
final class Results {
    private static final int SHARES = 0;
    private static final int REPORT = 1;
    private static final int TRADE_OFF = 2;
    private static final int LEAST_CURVE_HEIGHT = 190;

    private static final int LONGEST_HEADLINE = 700;

    private final JTabbedPane pages = new JTabbedPane();
    private final List<List<Format>> formats = new ArrayList<>(Collections.nCopies(3, List.of()));

    Results(Runnable onChange) {
        List.of("Group shares", "Report", "Trade-off").forEach(title -> pages.addTab(title, new JPanel()));
        clear();
        pages.addChangeListener(event -> onChange.run());
    }

    JComponent component() {
        return pages;
    }

    /** The ways of saving the page that is showing; none while it is empty. */
    List<Format> formats() {
        return formats.get(pages.getSelectedIndex());
    }

    void clear() {
        String advice = "Pick the protected attribute and press Start, to see each group's share of every cluster under"
                + " plain and under fair k-median.\n\nAll other attributes are features. Remove any that should not"
                + " count, such as an ID, on the Preprocess tab.";
        put(SHARES, prose(advice), List.of());
        put(REPORT, prose(advice), List.of());
        put(
                TRADE_OFF,
                prose("Press Trade-off to see what stricter bounds and more clusters do to the cost. It clusters the"
                        + " data about a dozen times."),
                List.of());
    }

    void show(Comparison comparison) {
        Figure figure = SharesFigure.of(List.of(
                new Clustering("Plain", comparison.plain().audit()),
                new Clustering("Fair", comparison.fair().audit())));
        Format chart = new Format("Chart", "png", figure::toPng);
        Format report = Format.text("Report", "txt", comparison::toText);
        List<Format> statistics = List.of(
                Format.text("Fair statistics", "csv", comparison.fair()::toCsv),
                Format.text("Fair statistics", "json", comparison.fair()::toJson),
                Format.text("Plain statistics", "csv", comparison.plain()::toCsv),
                Format.text("Plain statistics", "json", comparison.plain()::toJson));
        JPanel shares = new JPanel(new BorderLayout());
        shares.add(prose(headline(comparison)), BorderLayout.NORTH);
        shares.add(new JScrollPane(new FigureView(figure)), BorderLayout.CENTER);
        put(SHARES, shares, joined(List.of(chart, report), statistics));
        put(REPORT, table(comparison.toText()), joined(List.of(report, chart), statistics));
        pages.setSelectedIndex(pages.getSelectedIndex() == REPORT ? REPORT : SHARES);
    }

    void show(TradeOff tradeOff) {
        JSplitPane split = new JSplitPane(
                JSplitPane.VERTICAL_SPLIT,
                new JScrollPane(new FigureView(TradeOffFigure.of(tradeOff, LEAST_CURVE_HEIGHT))),
                table(tradeOff.toText()));
        split.setResizeWeight(0.6);
        split.setDividerLocation(pages.getComponentAt(pages.getSelectedIndex()).getHeight() * 3 / 5);
        put(
                TRADE_OFF,
                split,
                List.of(
                        new Format(
                                "Chart",
                                "png",
                                () -> TradeOffFigure.of(tradeOff, TradeOffFigure.FILE_HEIGHT)
                                        .toPng()),
                        Format.text("Tables", "txt", tradeOff::toText),
                        Format.text("Figures", "csv", tradeOff::toCsv),
                        Format.text("Figures", "json", tradeOff::toJson)));
        pages.setSelectedIndex(TRADE_OFF);
    }

    private static String headline(Comparison comparison) {
        StringBuilder text = new StringBuilder(comparison.verdict());
        for (String warning : comparison.warnings()) {
            if (text.length() + warning.length() > LONGEST_HEADLINE) {
                return text + "\nThe Report page has more warnings.";
            }
            text.append("\nWarning: ").append(warning);
        }
        return text.toString();
    }

    private void put(int page, JComponent content, List<Format> pageFormats) {
        formats.set(page, pageFormats);
        pages.setComponentAt(page, content);
    }

    private static List<Format> joined(List<Format> first, List<Format> second) {
        List<Format> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }

    /** Wrapped text that looks like a label. */
    static JTextArea prose(String text) {
        JTextArea area = new JTextArea(text);
        area.setEditable(false);
        area.setFocusable(false);
        area.setBackground(new JPanel().getBackground());
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
        area.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
        return area;
    }

    private static JScrollPane table(String text) {
        JTextArea area = new JTextArea(text);
        area.setEditable(false);
        area.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 12));
        area.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
        return new JScrollPane(area);
    }
}
