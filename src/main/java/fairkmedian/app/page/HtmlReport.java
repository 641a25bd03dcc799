package fairkmedian.app.page;

import fairkmedian.app.analysis.Comparison;
import fairkmedian.app.analysis.Story;
import fairkmedian.app.analysis.Terms;
import fairkmedian.app.analysis.TradeOff;
import fairkmedian.app.chart.MapAxes;
import fairkmedian.app.chart.MapFigure;
import fairkmedian.app.chart.SharesFigure;
import fairkmedian.app.chart.TradeOffFigure;
import fairkmedian.support.message.Message;
import fairkmedian.weka.data.rules.Goal;
import fairkmedian.weka.fit.FittedModel;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A comparison as one HTML file that holds its own charts, runs no script and fetches nothing.
 *
 * @param title blank for one that is made of the data's name
 * @param readingNotes what the reader of the rows' file assumed or skipped
 * @param map null if there is none, as the trade-off may be */
public record HtmlReport(
        String title,
        String dataName,
        List<Message> readingNotes,
        Comparison comparison,
        @Nullable MapAxes map,
        @Nullable TradeOff tradeOff) {
    private static final String STYLE = """
      body { max-width: 900px; margin: 2em auto; padding: 0 1em; line-height: 1.4; }
      h2 { font-size: 1.15em; margin: 1.6em 0 0.4em; break-after: avoid; }
      h3 { font-size: 1em; margin: 0.4em 0 0.2em; border-bottom: 1px solid #999; }
      table { width: auto; min-width: 50%; font-variant-numeric: tabular-nums; }
      td.cell, th.cell { padding: 2px 10px; }
            td.cell:first-child { min-width: 8em; }
      img { max-width: 100%; }
      img, tr, .lists div { break-inside: avoid; }
      pre { overflow-x: auto; font-size: 12px; }
      details { margin-top: 2em; }
      .lead { font-size: 1.2em; }
      .lists div { display: inline-block; vertical-align: top; min-width: 8em; margin: 0 1.2em 0.6em 0; }
      .lists ul { list-style: none; margin: 0; padding: 0; }
      .warning { background-color: #ffe9c7; border-left: 5px solid #d55e00; padding: 8px 12px; }
      @media print {
        body { margin: 0; font-size: 10pt; }
        table { break-inside: avoid; }
        pre { font-size: 7pt; }
        details:not([open]) { display: none; }
      }
      """;

    public String toPage() {
        FittedModel model = comparison.model();
        Terms terms = comparison.terms();
        String heading = title.isBlank() ? "Fair " + terms.cluster() + "s for " + dataName : title;
        Html html = new Html().element("h1", heading).paragraph("lead", Story.of(comparison));
        model.warnings().forEach(warning -> html.paragraph("warning", warning));
        if (model.goal() == Goal.TEAMS) {
            html.element("h2", "Who is in each team").lists(terms.names(), model.members());
        } else if (terms.hasTrips()) {
            addMap(html);
        }
        html.add(new ComparisonTables(comparison).toHtml(Integer.MAX_VALUE));
        if (model.goal() != Goal.TEAMS) {
            addCharts(html);
        }
        List<String> notes = Stream.of(
                        model.statistics().checks().checks().stream().map(check -> check.words() + "."),
                        readingNotes.stream().map(Message::toString),
                        model.summary().notes().remarks().stream().map(Message::toString))
                .flatMap(lines -> lines)
                .toList();
        if (!notes.isEmpty()) {
            html.element("h2", "Rules and notes");
        }
        notes.forEach(note -> html.paragraph("note", note));
        return html.folded("Options and full report", comparison.toText()).toPage(heading, STYLE);
    }

    private void addCharts(Html html) {
        if (comparison.hasGroups()) {
            html.element("h2", "Group shares")
                    .image(
                            "Each group's share of each " + comparison.terms().cluster(),
                            SharesFigure.of(comparison).toPng());
        }
        if (!comparison.terms().hasTrips()) {
            addMap(html);
        }
        if (tradeOff != null) {
            html.element("h2", "Trade-off")
                    .image(
                            "The cost under other settings",
                            TradeOffFigure.of(tradeOff, TradeOffFigure.FILE_HEIGHT)
                                    .toPng());
            html.element("p", tradeOff.suggestion());
        }
    }

    private void addMap(Html html) {
        if (map != null) {
            html.element("h2", "Map")
                    .image(
                            "The rows by " + comparison.terms().cluster(),
                            MapFigure.of(comparison, map, MapFigure.FILE_HEIGHT).toPng());
        }
    }
}
