package fairkmedian.app.cli;

import fairkmedian.options.Option;
import fairkmedian.options.ReadOptions;
import java.util.List;

/** One command line's work. {@link Shell} reads its options, runs it and reports its failure. */
interface Command {
    /** Some options, under their title in the help. */
    record Section(String title, List<Option<?>> options) {
        static final Section READING =
                new Section("Options for reading a CSV file or a workbook (-t and -T):", ReadOptions.all());
    }

    /** All the options that it takes. */
    List<Section> sections();

    /** What {@code -synopsis} adds to the help. */
    default String synopsis() {
        return "";
    }

    default String adviceOnUnknownOption() {
        return "See -h for the options.";
    }

    void run(Arguments arguments, Terminal terminal) throws Exception;
}
