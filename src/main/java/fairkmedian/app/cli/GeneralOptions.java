package fairkmedian.app.cli;

import fairkmedian.files.cells.ReadOptions;
import fairkmedian.files.write.AnswerFile;
import fairkmedian.support.message.Refusal;
import java.io.File;
import org.jspecify.annotations.Nullable;

/** The options of the clusterer's command line that are not the clusterer's own: Weka's general ones, and ours. */
final class GeneralOptions {
    final @Nullable File train;
    final @Nullable File test;
    final @Nullable File load;
    final @Nullable File save;
    final @Nullable AnswerFile answers;
    final Exports exports;
    final @Nullable MapOption map;
    final ReadOptions reading;
    final @Nullable String range;
    final @Nullable String classAttribute;

    /** Of cross-validation, or 0. */
    final int folds;

    final int foldSeed;

    GeneralOptions(Arguments arguments, boolean hasDensity, Terminal terminal) {
        train = arguments.input("t");
        test = arguments.input("T");
        load = arguments.input("l");
        save = arguments.output("d", false);
        File rowsFile = arguments.output("o", false);
        answers = rowsFile == null ? null : new AnswerFile(rowsFile);
        exports = Exports.of(arguments);
        map = MapOption.of(arguments, load != null);
        reading = ReadingOptions.of(arguments);
        range = arguments.value("p");
        classAttribute = arguments.value("c");
        arguments.flag("force-batch-training");
        folds = arguments.wholeNumber("x", 1, 0);
        boolean hasSeed = arguments.peek("s") != null;
        foldSeed = arguments.wholeNumber("s", Integer.MIN_VALUE, 1);
        boolean crossValidates = folds > 0 && hasDensity && test == null && load == null && range == null;
        if (folds > 0 && !crossValidates) {
            terminal.add(
                    "-x has no effect: Weka cross-validates only density-based clusterers, and not with -T, -l or -p.");
        }
        if (hasSeed && !crossValidates) {
            terminal.add("-s has no effect: it seeds cross-validation. The clusterer's seed is -S.");
        }
        if (arguments.value("g") != null) {
            terminal.add("-g has no effect: this clusterer has no graph.");
        }
        refuseConflicts();
    }

    private void refuseConflicts() {
        if (load != null && train != null && range == null && answers == null) {
            throw new Refusal("-l loads a model and -t trains one. To apply the loaded model, give the rows with -T.");
        }
        if (load != null && classAttribute != null) {
            throw new Refusal("-c applies to training only. Leave it out with -l.");
        }
        if (range != null && exports.prints()) {
            throw new Refusal("Only one result can go to standard output. Leave out -p, or give the export a file.");
        }
    }

    static Help describe(Help help) {
        help.section("General options:")
                .option("-h or -help", "Print this help. With -synopsis or -info, also describe the clusterer.")
                .option("-t <file>", "The training data: CSV, an .xlsx workbook, ARFF or another of Weka's formats.")
                .option("-T <file>", "New rows to assign. Attributes are matched by name, values by label.")
                .option(
                        "-o <file>",
                        "Write the rows with their clusters to a .csv, .tsv, .xlsx or .arff file:\n"
                                + "the rows of -T if given, otherwise those of -t.")
                .option("-l <file>", "Load a model instead of training one.")
                .option("-d <file>", "Save the model.")
                .option(
                        "-p <attributes>",
                        "Print each of those rows' cluster instead of the report, with the attributes\n"
                                + "that are listed by name, position or range; 0 is none.")
                .option("-c <attribute>", "Hide this attribute from the clusterer, and compare the clusters with it.");
        return ReadingOptions.describe(MapOption.describe(Exports.describe(help))
                .option("-x <folds>, -s <seed>", "Cross-validate a density-based clusterer.")
                .option("-g <file>", "Accepted as by all clusterers, with no effect on this one."));
    }

    /** Whether some output needs the distances and groups that only our model has. */
    boolean needsFairModel() {
        return answers != null || !exports.isEmpty();
    }

    File requiredTrain() {
        if (train == null) {
            throw load == null
                    ? Arguments.noData()
                    : new Refusal("No rows are given for the loaded model. Name a file with -T.");
        }
        return train;
    }
}
