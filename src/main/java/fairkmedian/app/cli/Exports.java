package fairkmedian.app.cli;

import fairkmedian.app.analysis.AuditResult;
import fairkmedian.app.chart.SharesFigure;
import fairkmedian.files.output.OutputFiles;
import fairkmedian.options.CommandOptions;
import java.io.File;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where {@code -json}, {@code -csv} and {@code -png} send a result. */
record Exports(
        @Nullable File json, @Nullable File csv, @Nullable File png) {
    static Exports of(Arguments arguments) {
        return new Exports(
                arguments.output(CommandOptions.JSON, true),
                arguments.output(CommandOptions.CSV, true),
                arguments.output(CommandOptions.PNG, false));
    }

    boolean isEmpty() {
        return json == null && csv == null && png == null;
    }

    /** Whether one of them takes the place of the text. */
    boolean prints() {
        return isStandardOutput(json) || isStandardOutput(csv);
    }

    /** Writes an audit, whose chart has the given title. */
    void write(String text, AuditResult result, String title, Terminal terminal) {
        write(
                text,
                result::toJson,
                result::toCsv,
                file -> OutputFiles.write(
                        file, SharesFigure.of(title, result.audit()).toPng()),
                terminal);
    }

    /** The chart comes first, as the one most likely to fail. */
    void write(
            String text, Supplier<String> jsonText, Supplier<String> csvText, Consumer<File> chart, Terminal terminal) {
        if (png != null) {
            terminal.report("Drawing the chart", Double.NaN);
            chart.accept(png);
        }
        if (json != null && !isStandardOutput(json)) {
            OutputFiles.write(json, jsonText.get());
        }
        if (csv != null && !isStandardOutput(csv)) {
            OutputFiles.write(csv, csvText.get());
        }
        terminal.print(isStandardOutput(json) ? jsonText.get() : isStandardOutput(csv) ? csvText.get() : text);
    }

    private static boolean isStandardOutput(@Nullable File file) {
        return file != null && file.getPath().equals(Arguments.STANDARD_OUTPUT);
    }
}
