package fairkmedian.app.cli;

import fairkmedian.api.FairClusterer;
import fairkmedian.files.Alignment;
import fairkmedian.files.Alignment.NewLabels;
import fairkmedian.files.ModelFile;
import fairkmedian.support.run.Refusal;
import java.io.File;
import org.jspecify.annotations.Nullable;
import weka.clusterers.ClusterEvaluation;
import weka.clusterers.Clusterer;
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
        Help help = new Help()
                .section("General options:")
                .option("-h or -help", "Print this help. With -synopsis or -info, also describe the clusterer.")
                .option("-t <file>", "The training data: ARFF, CSV or another of Weka's formats.")
                .option("-T <file>", "New rows to assign. Attributes are matched by name, values by label.")
                .option("-l <file>", "Load a model instead of training one.")
                .option("-d <file>", "Save the model.")
                .option(
                        "-p <attribute range>",
                        "Print each row's cluster instead of the report: the rows of -T if given,\n"
                                + "otherwise those of -t. The range lists attributes to print too; 0 is none.")
                .option("-c <attribute>", "Hide this attribute from the clusterer, and compare the clusters with it.")
                .option(
                        "-x <folds>, -s <seed>, -g <file>",
                        "Accepted as by all clusterers, with no effect on this one.");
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
        Request request = Request.of(arguments, terminal);
        if (request.load() != null) {
            boolean fairBatches = arguments.flag("fair-batches");
            arguments.refuseUnread("A loaded model keeps the options that it was trained with: ", "Leave that out.");
            ModelFile model = ModelFile.read(request.load());
            if (fairBatches) {
                if (!(model.clusterer() instanceof FairClusterer fair)) {
                    throw new Refusal("-fair-batches needs a model of FairKMedianClusterer. Leave it out.");
                }
                fair.setFairBatches(true);
            }
            File rows = request.test() != null ? request.test() : request.requiredTrain();
            finish(request, model, null, FileRows.read(rows, model, terminal), terminal);
            return;
        }
        if (clusterer instanceof OptionHandler handler) {
            arguments.configure(handler);
        }
        Instances train = terminal.read(request.requiredTrain(), null);
        int classIndex = ClassOption.indexIn(train, request.classAttribute(), terminal);
        train.setClassIndex(-1);
        ModelFile model = new ModelFile(clusterer, train, classIndex < 0 ? new int[0] : new int[] {classIndex});
        Instances shown = train;
        if (classIndex >= 0) {
            shown = new Instances(train);
            shown.deleteAttributeAt(classIndex);
        }
        // Whatever can be refused is refused before the long part.
        FileRows test = request.test() == null ? null : FileRows.read(request.test(), model, terminal);
        if (request.range() != null) {
            WekaOutput.attributesIn(request.range(), test == null ? train : test.asRead());
        }
        if (clusterer instanceof FairClusterer fair) {
            fair.reportProgressTo(terminal);
        }
        clusterer.buildClusterer(shown);
        train.setClassIndex(classIndex);
        finish(request, model, new FileRows(train, shown, true), test, terminal);
    }

    private static void finish(
            Request request, ModelFile model, @Nullable FileRows train, @Nullable FileRows test, Terminal terminal)
            throws Exception {
        Clusterer fitted = model.clusterer();
        if (request.save() != null) {
            model.write(request.save());
        }
        terminal.report("Assigning the rows", Double.NaN);
        FileRows listed = test != null ? test : train;
        if (request.range() != null && listed != null) {
            if (train != null && fitted instanceof FairClusterer fair) {
                // The report that holds them is not printed.
                for (String warning : fair.clustering().warnings()) {
                    terminal.add(warning);
                }
            }
            int[] attributes = WekaOutput.attributesIn(request.range(), listed.asRead());
            WekaOutput.printAssignment(listed.clusters(fitted), listed.asRead(), attributes, terminal);
            return;
        }
        String text = trainingText(fitted, train);
        if (test != null) {
            text += WekaOutput.TESTING_HEADING + sizes(fitted, test);
        }
        terminal.print(text + System.lineSeparator());
    }

    private static String trainingText(Clusterer fitted, @Nullable FileRows train) throws Exception {
        if (train == null || train.asRead().classIndex() < 0) {
            return fitted + WekaOutput.TRAINING_HEADING + (train == null ? "" : sizes(fitted, train));
        }
        ClusterEvaluation evaluation = new ClusterEvaluation();
        evaluation.setClusterer(fitted);
        evaluation.evaluateClusterer(train.asRead());
        return WekaOutput.TRAINING_HEADING + evaluation.clusterResultsToString();
    }

    private static String sizes(Clusterer fitted, FileRows rows) throws Exception {
        return WekaOutput.clusterSizes(rows.clusters(fitted), fitted.numberOfClusters());
    }

    /** A file's rows as they were read, and as the clusterer is shown them. */
    private record FileRows(Instances asRead, Instances shown, boolean wereJustFitted) {
        int[] clusters(Clusterer fitted) throws Exception {
            return wereJustFitted && fitted instanceof FairClusterer fair
                    ? fair.clustering().assignment()
                    : Clusterings.of(fitted, shown);
        }

        static FileRows read(File file, ModelFile model, Terminal terminal) {
            Instances header = model.shownHeader();
            Instances rows = terminal.read(file, header);
            if (rows.isEmpty()) {
                throw new Refusal(file + " has no rows. Give a file with at least one.");
            }
            rows.setClassIndex(-1);
            NewLabels newLabels = model.clusterer() instanceof FairClusterer ? NewLabels.APPENDED : NewLabels.MISSING;
            return new FileRows(rows, header == null ? rows : Alignment.to(header, rows, newLabels), false);
        }
    }

    /** Weka's general options. */
    private record Request(
            @Nullable File train,
            @Nullable File test,
            @Nullable File load,
            @Nullable File save,
            @Nullable String range,
            @Nullable String classAttribute) {

        static Request of(Arguments arguments, Terminal terminal) {
            Request request = new Request(
                    arguments.input("t"),
                    arguments.input("T"),
                    arguments.input("l"),
                    arguments.output("d", false),
                    arguments.value("p"),
                    arguments.value("c"));
            arguments.flag("force-batch-training");
            if (arguments.value("x") != null) {
                terminal.add("-x has no effect: Weka cross-validates only density-based clusterers.");
            }
            if (arguments.value("s") != null) {
                terminal.add("-s has no effect: it seeds cross-validation. The clusterer's seed is -S.");
            }
            if (arguments.value("g") != null) {
                terminal.add("-g has no effect: this clusterer has no graph.");
            }
            if (request.load != null && request.train != null && request.range == null) {
                throw new Refusal(
                        "-l loads a model and -t trains one. To apply the loaded model, give the rows with -T.");
            }
            if (request.load != null && request.classAttribute != null) {
                throw new Refusal("-c applies to training only. Leave it out with -l.");
            }
            return request;
        }

        File requiredTrain() {
            if (train == null) {
                throw new Refusal(
                        load == null
                                ? "No data is given. Name a file with -t, or see -h."
                                : "No rows are given for the loaded model. Name a file with -T.");
            }
            return train;
        }
    }
}
