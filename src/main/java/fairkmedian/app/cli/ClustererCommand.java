package fairkmedian.app.cli;

import fairkmedian.api.FairClusterer;
import fairkmedian.app.cli.ClustererResults.FileRows;
import fairkmedian.files.DataFiles;
import fairkmedian.files.ModelFile;
import fairkmedian.files.rows.Alignment;
import fairkmedian.files.rows.Alignment.NewLabels;
import fairkmedian.files.rows.Headers;
import fairkmedian.files.rows.LoadedRows;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.RemovedColumns;
import fairkmedian.weka.data.columns.RowFault;
import java.io.File;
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

    private ClustererCommand(Clusterer clusterer) {
        this.clusterer = clusterer;
    }

    /** Runs the command line. It returns after a failure too, unless the JVM was started for it. */
    public static void main(Clusterer clusterer, String[] options) {
        Shell.run(new ClustererCommand(clusterer), options);
    }

    @Override
    public String help(boolean withSynopsis) {
        Help help = GeneralOptions.describe(new Help());
        String name = clusterer.getClass().getName();
        if (clusterer instanceof OptionHandler handler) {
            help.section("Options specific to " + name + ":").options(handler.listOptions());
        }
        String synopsis = withSynopsis ? Utils.getGlobalInfo(clusterer, false) : null;
        if (synopsis != null) {
            help.section("Synopsis for " + name + ":").paragraph(synopsis);
        }
        return help.toString();
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) throws Exception {
        GeneralOptions options = new GeneralOptions(arguments, clusterer instanceof DensityBasedClusterer, terminal);
        if (options.load != null) {
            apply(options.load, arguments, options, terminal);
            return;
        }
        arguments.shareTableWith(options.test);
        if (clusterer instanceof OptionHandler handler) {
            arguments.configure(handler);
        }
        LoadedRows loaded = terminal.read(options.requiredTrain(), options.reading, null);
        Instances train = loaded.rows();
        int classIndex = ClassOption.indexIn(train, options.classAttribute, terminal);
        train.setClassIndex(-1);
        ModelFile model = new ModelFile(clusterer, train, classIndex < 0 ? new int[0] : new int[] {classIndex});
        Instances shown = train;
        if (classIndex >= 0) {
            shown = RemovedColumns.without(train, classIndex);
            requireSameId(options.reading.textColumns, train, shown);
        }
        FileRows fittedRows = new FileRows(loaded, shown, true);
        FileRows listed = options.test == null ? fittedRows : newRows(options.test, model, options, terminal);
        checkOutputs(options, clusterer, listed);
        if (options.map != null) {
            options.map.checkAxes(shown);
        }
        if (clusterer instanceof FairClusterer fair) {
            fair.reportProgressTo(terminal);
        }
        try {
            clusterer.buildClusterer(shown);
        } catch (Refusal refusal) {
            throw RowFault.located(refusal, loaded);
        }
        train.setClassIndex(classIndex);
        new ClustererResults(options, model, terminal).deliver(fittedRows, listed);
    }

    private static void apply(File modelFile, Arguments arguments, GeneralOptions options, Terminal terminal)
            throws Exception {
        boolean fairBatches = arguments.flag("fair-batches");
        boolean fullReport = arguments.flag("full-report");
        File table = arguments.input("distances");
        String tableColumns = arguments.value("distance-columns");
        arguments.refuseUnread("A loaded model keeps the options that it was trained with: ", "Leave that out.");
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
    private static void requireSameId(List<String> choices, Instances file, Instances shown) {
        for (String choice : choices) {
            int read = Names.columnOf(choice, Headers.names(file));
            int used = Names.columnOf(choice, Headers.names(shown));
            if (read >= 0
                    && used >= 0
                    && !file.attribute(read).name().equals(shown.attribute(used).name())) {
                throw new Refusal("-c shifts the positions of the columns. Give -id the name of its column, such as "
                        + Names.quote(file.attribute(read).name()) + ".");
            }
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
            options.answers.checkFits(listed.loaded().rows());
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
