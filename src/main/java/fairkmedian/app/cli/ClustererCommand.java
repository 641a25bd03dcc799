package fairkmedian.app.cli;

import fairkmedian.api.FairClusterer;
import fairkmedian.app.cli.ClustererResults.FileRows;
import fairkmedian.files.DataFiles;
import fairkmedian.files.ModelFile;
import fairkmedian.files.rows.Alignment;
import fairkmedian.files.rows.Alignment.NewLabels;
import fairkmedian.files.rows.Headers;
import fairkmedian.files.rows.LoadedRows;
import fairkmedian.options.Option;
import fairkmedian.options.Options;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.FilterTraces;
import fairkmedian.weka.fit.FittedModel;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weka.clusterers.ClusterEvaluation;
import weka.clusterers.Clusterer;
import weka.clusterers.DensityBasedClusterer;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.Utils;

/**
 * Weka's command line for a clusterer, with its options and output. Unlike {@link ClusterEvaluation}'s, it reads each
 * file once, reads CSV with our reader, matches test files by name and label, and reports failure to the shell.
 */
public final class ClustererCommand implements Command {
    private final Clusterer clusterer;

    private final List<Option<?>> own = new ArrayList<>();

    private ClustererCommand(Clusterer clusterer) {
        this.clusterer = clusterer;
        if (clusterer instanceof FairClusterer) {
            own.addAll(Options.all());
        }
        List<String> ours = own.stream().map(Option::flag).toList();
        for (weka.core.Option listed : Collections.list(((OptionHandler) clusterer).listOptions())) {
            if (!ours.contains("-" + listed.name())) {
                own.add(Option.foreign(listed));
            }
        }
    }

    /** Runs the command line. It returns after a failure too, unless the JVM was started for it. */
    public static void main(Clusterer clusterer, String[] options) {
        Shell.run(new ClustererCommand(clusterer), options);
    }

    @Override
    public List<Section> sections() {
        return List.of(
                new Section("General options:", GeneralOptions.ALL),
                Section.READING,
                new Section("Options specific to " + clusterer.getClass().getName() + ":", own));
    }

    @Override
    public String synopsis() {
        return "\nSynopsis for " + clusterer.getClass().getName() + ":\n\n" + Utils.getGlobalInfo(clusterer, false)
                + "\n";
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) throws Exception {
        GeneralOptions options = new GeneralOptions(arguments, clusterer instanceof DensityBasedClusterer, terminal);
        if (options.load != null) {
            apply(options.load, arguments, options, terminal);
            return;
        }
        List<String> words = arguments.settings().words(own);
        ((OptionHandler) clusterer).setOptions(words.toArray(new String[0]));
        LoadedRows loaded = terminal.read(options.requiredTrain(), options.reading, null);
        Instances train = loaded.rows();
        int classIndex = ClassOption.indexIn(train, options.classAttribute, terminal);
        train.setClassIndex(-1);
        ModelFile model = new ModelFile(clusterer, train, classIndex < 0 ? new int[0] : new int[] {classIndex});
        Instances shown = train;
        if (classIndex >= 0) {
            shown = FilterTraces.without(train, classIndex);
            requireSameId(options.reading.get(Options.ID), train, shown);
        }
        FileRows fittedRows = new FileRows(loaded, shown, true);
        FileRows listed = options.test == null ? fittedRows : newRows(options.test, model, options, terminal);
        checkOutputs(options, clusterer, listed);
        options.pictures.checkAxes(shown);
        if (clusterer instanceof FairClusterer fair) {
            fair.reportProgressTo(terminal);
        }
        try {
            clusterer.buildClusterer(shown);
        } catch (Refusal refusal) {
            throw loaded.located(refusal);
        }
        if (!options.pictures.isEmpty() && clusterer instanceof FairClusterer fair) {
            // They come first, as the outputs most likely to fail.
            options.pictures.write(
                    (FittedModel) fair.clustering(),
                    shown,
                    arguments.settings(),
                    options.requiredTrain(),
                    null,
                    terminal);
        }
        train.setClassIndex(classIndex);
        new ClustererResults(options, model, terminal).deliver(fittedRows, listed);
    }

    private void apply(File modelFile, Arguments arguments, GeneralOptions options, Terminal terminal)
            throws Exception {
        boolean fairBatches = arguments.has(Options.FAIR_BATCHES);
        boolean fullReport = arguments.has(Options.FULL_REPORT);
        File table = arguments.input(Options.DISTANCES);
        String tableColumns = arguments.value(Options.DISTANCE_COLUMNS);
        List<Option<?>> fixed = new ArrayList<>(own);
        fixed.removeAll(List.of(
                Options.FAIR_BATCHES,
                Options.FULL_REPORT,
                Options.DISTANCES,
                Options.DISTANCE_COLUMNS,
                Options.MISSING));
        arguments.refuse(fixed, "A loaded model keeps the options that it was trained with.");
        ModelFile model = arguments.loadModel(modelFile);
        if (table == null && tableColumns != null) {
            throw new Refusal("-distance-columns describes a new table here. Name that with -distances.");
        }
        if (table != null) {
            useTable(table, tableColumns, model.clusterer());
        }
        if (fairBatches || fullReport) {
            if (!(model.clusterer() instanceof FairClusterer fair)) {
                throw new Refusal((fairBatches ? "-fair-batches" : "-full-report")
                        + " needs a model of FairKMedianClusterer. Leave it out.");
            }
            fair.setFairBatches(fairBatches || fair.getFairBatches());
            if (fullReport) {
                fair.setFullReport(true);
            }
        }
        FileRows rows =
                newRows(options.test != null ? options.test : options.requiredTrain(), model, options, terminal);
        checkOutputs(options, model.clusterer(), rows);
        new ClustererResults(options, model, terminal).deliver(null, rows);
    }

    private static void useTable(File table, @Nullable String columns, Clusterer loaded) {
        if (!(loaded instanceof FairClusterer fair)
                || fair.getDistances().getPath().isEmpty()) {
            throw new Refusal(
                    "This model was not fitted on a table of distances, and takes none. Leave out -distances.");
        }
        DataFiles.checkReadable(table);
        fair.setDistanceColumns(columns == null ? fair.getDistanceColumns() : columns);
        fair.setDistances(table);
    }

    /** The reader counts the columns of the file, and the clusterer those that it is shown. */
    private static void requireSameId(String id, Instances file, Instances shown) {
        int read = Names.columnOf(id, Headers.names(file));
        int used = Names.columnOf(id, Headers.names(shown));
        if (!id.isEmpty()
                && read >= 0
                && used >= 0
                && !file.attribute(read).name().equals(shown.attribute(used).name())) {
            throw new Refusal("-c shifts the positions of the columns. Give -id the name of its column, such as "
                    + Names.quote(file.attribute(read).name()) + ".");
        }
    }

    /** Refuses what it can before the long part. */
    private static void checkOutputs(GeneralOptions options, Clusterer clusterer, FileRows listed) {
        if (options.needsFairModel() && !(clusterer instanceof FairClusterer)) {
            throw new Refusal("-o, -json, -csv and -png need a model of FairKMedianClusterer. For another, use -p or"
                    + " the audit.");
        }
        if (options.range != null) {
            WekaOutput.attributesIn(options.range, listed.loaded().rows());
        }
        if (options.answers != null) {
            options.answers.checkFits(listed.loaded());
        }
    }

    /** Our clusterer matches columns by name itself, and asks only for those that it uses. */
    private static FileRows newRows(File file, ModelFile model, GeneralOptions options, Terminal terminal) {
        Instances header = model.shownHeader();
        LoadedRows loaded = terminal.read(file, options.reading, header);
        Instances rows = loaded.rows();
        if (rows.isEmpty()) {
            throw new Refusal(file + " has no rows. Give a file with at least one.");
        }
        rows.setClassIndex(-1);
        if (header == null || model.clusterer() instanceof FairClusterer) {
            return new FileRows(loaded, rows, false);
        }
        return new FileRows(loaded, Alignment.to(header, rows, NewLabels.MISSING), false);
    }
}
