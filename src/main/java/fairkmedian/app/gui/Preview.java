package fairkmedian.app.gui;

import fairkmedian.files.Alignment;
import fairkmedian.files.DataFiles;
import fairkmedian.support.run.Refusal;
import fairkmedian.weka.data.ColumnChoice;
import fairkmedian.weka.fit.Auditor;
import fairkmedian.weka.options.Options;
import fairkmedian.weka.options.Settings;
import fairkmedian.weka.options.Variables;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import weka.core.Instances;

/**
 * What the form can show before a run. A part is absent while its options are refused, which the run will explain.
 *
 * @param columns which of them a build would leave out
 * @param siteColumns the names in the sites file; none without such a file
 */
record Preview(Optional<ColumnChoice> columns, Optional<List<String>> siteColumns) {
    static Preview of(Instances rows, Request request) {
        String sites = request.valueOf("-facilities");
        return new Preview(
                unlessRefused(() -> {
                    Settings settings = Options.parse(request.options());
                    return new Auditor(rows, settings.bounds(), settings.columns(), Set.of()).columns();
                }),
                unlessRefused(() -> sites.isEmpty()
                        ? List.of()
                        : Alignment.namesOf(DataFiles.read(
                                new File(Variables.expand("-facilities", sites, null)), null, note -> {}))));
    }

    private static <T> Optional<T> unlessRefused(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Refusal untilTheRun) {
            return Optional.empty();
        }
    }
}
