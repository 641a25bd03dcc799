package fairkmedian.app.cli;

import fairkmedian.files.write.AnswerFile;
import fairkmedian.options.CommandOptions;
import fairkmedian.options.Option;
import fairkmedian.options.ReadOptions;
import fairkmedian.support.message.Refusal;
import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of the clusterer's command line that are not the clusterer's own: Weka's general ones, and ours. */
final class GeneralOptions {
    static final List<Option<?>> ALL = List.of(
            CommandOptions.HELP,
            CommandOptions.LONG_HELP,
            CommandOptions.SYNOPSIS,
            CommandOptions.INFO,
            CommandOptions.TRAIN,
            CommandOptions.TEST,
            CommandOptions.ANSWERS,
            CommandOptions.LOAD,
            CommandOptions.SAVE,
            CommandOptions.PRINT,
            CommandOptions.CLASS,
            CommandOptions.JSON,
            CommandOptions.CSV,
            CommandOptions.PNG,
            CommandOptions.HTML,
            CommandOptions.TITLE,
            CommandOptions.UNIT,
            CommandOptions.MAP,
            CommandOptions.MAP_AXES,
            CommandOptions.FOLDS,
            CommandOptions.FOLD_SEED,
            CommandOptions.GRAPH,
            CommandOptions.BATCH_TRAINING);

    final @Nullable File train;
    final @Nullable File test;
    final @Nullable File load;
    final @Nullable File save;
    final @Nullable AnswerFile answers;
    final Exports exports;
    final Pictures pictures;
    final ReadOptions reading;
    final @Nullable String range;
    final @Nullable String classAttribute;

    /** Of cross-validation, or 0. */
    final int folds;

    final int foldSeed;

    GeneralOptions(Arguments arguments, boolean hasDensity, Terminal terminal) {
        train = arguments.input(CommandOptions.TRAIN);
        test = arguments.input(CommandOptions.TEST);
        load = arguments.input(CommandOptions.LOAD);
        save = arguments.output(CommandOptions.SAVE, false);
        File rowsFile = arguments.output(CommandOptions.ANSWERS, false);
        answers = rowsFile == null ? null : new AnswerFile(rowsFile);
        exports = Exports.of(arguments);
        pictures = Pictures.of(arguments, load != null);
        reading = new ReadOptions(arguments.given());
        range = arguments.value(CommandOptions.PRINT);
        classAttribute = arguments.value(CommandOptions.CLASS);
        arguments.given().checkRanges(ALL);
        folds = arguments.given().get(CommandOptions.FOLDS);
        foldSeed = arguments.given().get(CommandOptions.FOLD_SEED);
        boolean crossValidates = folds > 0 && hasDensity && test == null && load == null && range == null;
        if (folds > 0 && !crossValidates) {
            terminal.add(
                    "-x has no effect: Weka cross-validates only density-based clusterers, and not with -T, -l or -p.");
        }
        if (arguments.has(CommandOptions.FOLD_SEED) && !crossValidates) {
            terminal.add("-s has no effect: it seeds cross-validation. The clusterer's seed is -S.");
        }
        if (arguments.value(CommandOptions.GRAPH) != null) {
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
