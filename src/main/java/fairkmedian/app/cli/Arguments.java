package fairkmedian.app.cli;

import fairkmedian.api.FairClusterer;
import fairkmedian.files.ModelFile;
import fairkmedian.files.output.OutputFiles;
import fairkmedian.options.ClustererOptions;
import fairkmedian.options.CommandOptions;
import fairkmedian.options.Option;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.options.Variables;
import fairkmedian.support.message.Refusal;
import fairkmedian.weka.data.sites.TableLookup;
import fairkmedian.weka.fit.FittedModel;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of one command line, and the files that they name. No output may be an input or another output. */
final class Arguments {
    /** The usual "-" would never arrive: {@code weka.Run} fails on it. */
    static final String STANDARD_OUTPUT = "stdout";

    private final Settings given;
    private final List<File> files = new ArrayList<>();
    private final List<File> outputs = new ArrayList<>();

    Arguments(Settings given) {
        this.given = given;
        protectInputsOf(given);
    }

    /** Keeps the outputs off the files that these settings name. */
    void protectInputsOf(Settings settings) {
        List<Option<String>> inputs =
                new ArrayList<>(List.of(CommandOptions.TRAIN, CommandOptions.TEST, CommandOptions.LOAD));
        inputs.addAll(Options.ofFiles());
        Settings expanded = Variables.expandFiles(settings, null);
        for (Option<String> input : inputs) {
            if (expanded.has(input)) {
                files.add(new File(expanded.get(input)));
            }
        }
    }

    /** Loads a model, and refuses an output, among those read so far, that would replace its table of distances. */
    ModelFile loadModel(File file) {
        ModelFile loaded = ModelFile.read(file);
        if (loaded.clusterer() instanceof FairClusterer fair
                && !fair.getDistances().getPath().isEmpty()
                && fair.clustering() instanceof FittedModel model
                && model.assigner().distance() instanceof TableLookup table) {
            for (File output : outputs) {
                OutputFiles.checkWritable(output, List.of(table.source().file()));
            }
        }
        return loaded;
    }

    Settings given() {
        return given;
    }

    boolean has(Option<?> option) {
        return given.has(option);
    }

    /** Null if the option is not given. */
    @Nullable
    String value(Option<String> option) {
        return has(option) ? given.get(option) : null;
    }

    /** The clusterer's options, checked. One table of distances serves the training rows and any test rows. */
    Settings settings() {
        boolean sharesTable = has(CommandOptions.TEST) && has(Options.DISTANCES);
        return Variables.expandFiles(
                ClustererOptions.checked(sharesTable ? given.with(Options.SKIP_UNKNOWN_IDS, true) : given), null);
    }

    static Refusal noData() {
        return new Refusal("No data is given. Name a file with -t, or see -h.");
    }

    @Nullable
    File input(Option<String> option) {
        return has(option) ? new File(given.get(option)) : null;
    }

    /** A file that can be written, and that this run uses for nothing else. */
    @Nullable
    File output(Option<String> option, boolean mayPrint) {
        File file = input(option);
        if (file == null) {
            return null;
        }
        if (file.getPath().equals("-")) {
            throw new Refusal(option.flag() + " needs the name of a file" + (mayPrint ? ", or stdout." : "."));
        } else if (!(mayPrint && file.getPath().equals(STANDARD_OUTPUT))) {
            OutputFiles.checkWritable(file, files);
            outputs.add(file);
        } else if (files.contains(file)) {
            throw new Refusal("Only one result can go to standard output. Give " + option.flag() + " a file.");
        }
        files.add(file);
        return file;
    }

    /** Refuses the first of these options that is given, for a reason that ends in a full stop. */
    void refuse(List<? extends Option<?>> options, String reason) {
        for (Option<?> option : options) {
            if (has(option)) {
                throw new Refusal(reason + " Leave out " + option.flag() + ".");
            }
        }
    }
}
