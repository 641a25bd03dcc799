package fairkmedian.app.page;

import fairkmedian.app.analysis.Comparison;
import fairkmedian.app.chart.Figure;
import fairkmedian.app.chart.SharesFigure;
import fairkmedian.support.message.Message;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A comparison as one HTML file that holds its own charts, runs no script and fetches nothing. */
public final class HtmlReport {
    private static final String STYLE = """
            body { max-width: 1100px; margin: 2em auto; padding: 0 1em; line-height: 1.4; }
            img { max-width: 100%; }
            pre { overflow-x: auto; font-size: 13px; }
            .warning { background-color: #ffe9c7; border-left: 5px solid #d55e00; padding: 8px 12px; }
            """;

    private HtmlReport() {}

    /**
     * The whole page.
     *
     * @param dataName such as the name of the rows' file
     * @param readingNotes what the reader of that file assumed or skipped
     * @param charts beside that of the shares, in order, by their headings
     */
    public static String of(
            String dataName, List<Message> readingNotes, Comparison comparison, Map<String, Supplier<Figure>> charts) {
        String title = "Fair clusters of " + dataName;
        Html html = new Html().element("h1", title);
        comparison.model().warnings().forEach(warning -> html.paragraph("warning", warning));
        html.element("p", comparison.verdict());
        readingNotes.forEach(note -> html.paragraph("note", note.toString()));
        html.add(new ComparisonTables(comparison).toHtml(Integer.MAX_VALUE));
        if (comparison.hasGroups()) {
            html.element("h2", "Group shares")
                    .image(
                            "Each group's share of each cluster",
                            SharesFigure.of(comparison).toPng());
        }
        charts.forEach((heading, chart) ->
                html.element("h2", heading).image(heading, chart.get().toPng()));
        return html.element("h2", "Options and full report")
                .element("pre", comparison.toText())
                .toPage(title, STYLE);
    }
}
