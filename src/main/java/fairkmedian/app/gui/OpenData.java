package fairkmedian.app.gui;

import fairkmedian.files.DataFiles;
import fairkmedian.files.rows.LoadedRows;
import fairkmedian.options.Options;
import fairkmedian.options.ReadOptions;
import fairkmedian.options.Variables;
import fairkmedian.support.message.Message;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/**
 * The rows that the tab works on.
 *
 * @param file null if they came from the Preprocess tab
 * @param reading the options that they were read with
 * @param notes what the reader assumed or skipped
 */
record OpenData(LoadedRows loaded, @Nullable File file, List<String> reading, List<Message> notes) {
    /** Reads the file just as the command line does. */
    static OpenData read(File file, List<String> reading) {
        List<Message> notes = new ArrayList<>();
        LoadedRows loaded = DataFiles.load(file, ReadOptions.parse(reading), null, notes::add);
        loaded.rows().setClassIndex(-1);
        return new OpenData(loaded, file, reading, notes);
    }

    /** A copy, since the Preprocess tab may change its rows. Like the Cluster tab, this one has no class. */
    static OpenData of(Instances rows) {
        Instances copy = new Instances(rows);
        copy.setClassIndex(-1);
        return new OpenData(LoadedRows.of(copy), null, List.of(), List.of());
    }

    Instances rows() {
        return loaded.rows();
    }

    /** The files that a run on these rows reads. */
    List<File> inputsOf(Request request) {
        return Stream.concat(
                        Stream.ofNullable(file),
                        Options.ofFiles().stream()
                                .map(option -> Variables.expand(option.flag(), request.valueOf(option), null))
                                .filter(path -> !path.isEmpty())
                                .map(File::new))
                .toList();
    }

    /** Filters append their options to the name of a relation. */
    String name() {
        return file == null ? rows().relationName().split("-weka\\.filters\\.", 2)[0] : file.getName();
    }
}
