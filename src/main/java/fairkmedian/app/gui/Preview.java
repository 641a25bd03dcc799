package fairkmedian.app.gui;

import fairkmedian.files.DataFiles;
import fairkmedian.files.grid.TableLayout;
import fairkmedian.files.records.TextSource;
import fairkmedian.files.rows.Headers;
import fairkmedian.options.ClustererOptions;
import fairkmedian.options.Options;
import fairkmedian.options.ReadOptions;
import fairkmedian.options.Settings;
import fairkmedian.options.Variables;
import fairkmedian.support.message.Refusal;
import fairkmedian.weka.data.features.ColumnChoice;
import fairkmedian.weka.data.features.LeftOut;
import fairkmedian.weka.fit.Auditor;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import weka.core.Instances;

/**
 * What the form can show before a run. A part is absent while its options are refused, which the run will explain.
 *
 * @param columns which of them a build would leave out
 * @param siteColumns the names in the sites file; none without such a file
 * @param tableColumns the same of the table of distances
 */
record Preview(
        Optional<ColumnChoice> columns, Optional<List<String>> siteColumns, Optional<List<String>> tableColumns) {
    static Preview of(Instances rows, Request request) {
        String sites = request.valueOf(Options.FACILITIES);
        return new Preview(
                unlessRefused(() -> {
                    Settings settings = ClustererOptions.parse(request.options());
                    return settings.get(Options.DISTANCES).isEmpty()
                            ? new Auditor(rows, settings, Set.of()).columns()
                            : underTable(rows);
                }),
                unlessRefused(() -> sites.isEmpty()
                        ? List.of()
                        : Headers.names(DataFiles.read(
                                new File(Variables.expand("-facilities", sites, null)), null, note -> {}))),
                unlessRefused(() -> columnsOfTable(request.valueOf(Options.DISTANCES))));
    }

    /** Only its first lines are read. */
    private static List<String> columnsOfTable(String path) {
        if (path.isEmpty()) {
            return List.of();
        }
        File file = new File(Variables.expand("-distances", path, null));
        try {
            ReadOptions usual = new ReadOptions();
            return TableLayout.of(DataFiles.firstLines(file, TextSource.of(file), usual, note -> {}), usual, note -> {})
                    .names(note -> {});
        } catch (IOException e) {
            throw DataFiles.refusal(file, e);
        }
    }

    /** A table takes the place of every feature, and may be too long to read after each keystroke. */
    private static ColumnChoice underTable(Instances rows) {
        return new ColumnChoice(
                IntStream.range(0, rows.numAttributes())
                        .mapToObj(position ->
                                new LeftOut(rows.attribute(position).name(), position, LeftOut.Reason.BY_TABLE))
                        .toList(),
                List.of(),
                "");
    }

    private static <T> Optional<T> unlessRefused(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Refusal untilTheRun) {
            return Optional.empty();
        }
    }

    /** A part that is absent leaves the lists as they were. */
    Offer addedTo(Offer offer) {
        return new Offer(
                offer.all(),
                offer.numeric(),
                offer.weights(),
                siteColumns.orElse(offer.ofSites()),
                tableColumns.orElse(offer.ofTable()));
    }
}
