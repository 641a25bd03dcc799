package fairkmedian.app.cli;

import fairkmedian.app.analysis.Baseline;
import fairkmedian.app.analysis.Comparison;
import fairkmedian.app.analysis.TradeOff;
import fairkmedian.app.chart.MapAxes;
import fairkmedian.app.chart.MapFigure;
import fairkmedian.app.page.HtmlReport;
import fairkmedian.files.output.OutputFiles;
import fairkmedian.options.CommandOptions;
import fairkmedian.options.Settings;
import fairkmedian.support.message.Refusal;
import fairkmedian.weka.data.columns.ColumnList;
import fairkmedian.weka.fit.FittedModel;
import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/** Where {@code -map} draws the training rows, and where {@code -html} writes their report. Blank axes are found. */
record Pictures(@Nullable File map, @Nullable File html, String axes, String title, String unit) {
    static Pictures of(Arguments arguments, boolean isLoaded) {
        Settings given = arguments.given();
        Pictures pictures = new Pictures(
                arguments.output(CommandOptions.MAP, false),
                arguments.output(CommandOptions.HTML, false),
                given.get(CommandOptions.MAP_AXES),
                given.get(CommandOptions.TITLE),
                given.get(CommandOptions.UNIT));
        if (pictures.isEmpty() && given.has(CommandOptions.MAP_AXES)) {
            throw new Refusal("-map-axes chooses the columns of a map. Name its file with -map.");
        }
        if (pictures.html == null) {
            arguments.refuse(
                    List.of(CommandOptions.TITLE, CommandOptions.UNIT),
                    "There is no -html file for a title or a unit to go into.");
        }
        if (!pictures.isEmpty() && isLoaded) {
            throw new Refusal((pictures.map == null ? "-html shows" : "-map draws")
                    + " the training rows, which a loaded model does not hold. Give it when training.");
        }
        return pictures;
    }

    boolean isEmpty() {
        return map == null && html == null;
    }

    /** Refuses, before a long run, axes that name no columns. */
    void checkAxes(Instances rows) {
        ColumnList.positions("-map-axes", axes, rows);
    }

    /** Takes a model that was just built on the rows of the file, with these settings. */
    void write(
            FittedModel model,
            Instances rows,
            Settings settings,
            File data,
            @Nullable TradeOff tradeOff,
            Terminal terminal) {
        terminal.report("Drawing", Double.NaN);
        Comparison comparison = Comparison.of(model, rows, settings, Baseline.usual(model), unit);
        MapAxes chosen = map == null && axes.isBlank() ? MapAxes.ifAny(model, rows) : MapAxes.parse(model, rows, axes);
        if (map != null && chosen != null) {
            OutputFiles.write(
                    map, MapFigure.of(comparison, chosen, MapFigure.FILE_HEIGHT).toPng());
        }
        if (html != null) {
            OutputFiles.write(
                    html,
                    new HtmlReport(title, data.getName(), terminal.readingNotes(), comparison, chosen, tradeOff)
                            .toPage());
        }
    }
}
