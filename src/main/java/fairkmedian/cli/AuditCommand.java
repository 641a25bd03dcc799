package fairkmedian.cli;

import fairkmedian.audit.TextTable;
import fairkmedian.io.SavedModel;
import fairkmedian.problem.Refusal;
import fairkmedian.weka.options.Options;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.Clusterer;
import weka.clusterers.FairClusterEvaluation;
import weka.clusterers.FairKMedianClusterer;
import weka.core.Instances;
import weka.core.Utils;

/** The command line of {@link FairClusterEvaluation}. */
public final class AuditCommand implements Command {
    private static final List<String> SHARED_OPTIONS = List.of("G", "delta", "alpha", "beta", "A");

    private final FairClusterEvaluation evaluation = new FairClusterEvaluation();

    private AuditCommand() {}

    public static void main(String[] options) {
        Shell.run(new AuditCommand(), options);
    }

    @Override
    public String help(boolean withSynopsis) {
        Help help = new Help()
                .section("Measures the fairness of any clusterer.")
                .option("-t <file>", "The training data, which the bounds come from: ARFF, CSV or another format.")
                .option("-T <file>", "Also audit these rows. The exported figures are then theirs.")
                .option(
                        "-W <class and options>",
                        "The clusterer, in quotes if it has options.\n(default: weka.clusterers.SimpleKMeans)")
                .option("-l <file>", "Audit a saved model instead of building -W.")
                .option("-hide-protected", "Do not show the protected attributes to the clusterer.")
                .option("-c <attribute>", "Leave this attribute out, both of the clustering and of the cost.")
                .options(Collections.enumeration(Options.list().stream()
                        .filter(option -> SHARED_OPTIONS.contains(option.name()))
                        .toList()));
        return Exports.describe(help).toString();
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) throws Exception {
        File trainFile = arguments.input("t");
        File testFile = arguments.input("T");
        File modelFile = arguments.input("l");
        Exports exports = Exports.of(arguments);
        String classAttribute = arguments.value("c");
        configure(arguments, modelFile);
        if (trainFile == null && (modelFile == null || testFile == null)) {
            throw new Refusal("No data is given. Name a file with -t, or see -h.");
        }
        Instances header = modelFile == null ? null : load(modelFile);
        Instances train = trainFile == null ? null : read(trainFile, header, classAttribute, terminal);
        Instances test = testFile == null
                ? null
                : read(testFile, train == null ? header : train, train == null ? classAttribute : "-1", terminal);
        if (train != null && modelFile == null) {
            build(train, terminal);
        } else if (train != null) {
            evaluation.setTrainingData(train);
        }
        String text = "Clusterer: " + TextTable.oneLine(Utils.toCommandLine(evaluation.getClusterer())) + "\n"
                + audit("training", train, terminal) + audit("testing", test, terminal);
        exports.write(text, evaluation::toJson, evaluation::toCsv, evaluation::writeChart, terminal);
    }

    private void configure(Arguments arguments, @Nullable File modelFile) {
        String clusterer = arguments.value("W");
        boolean hidesProtected = arguments.flag("hide-protected");
        List<String> shared = new ArrayList<>();
        for (String name : SHARED_OPTIONS) {
            String value = arguments.value(name);
            if (value != null) {
                Collections.addAll(shared, "-" + name, value);
            }
        }
        arguments.refuseUnread(
                "Unknown option: ", "Put the clusterer's own options inside the quotes of -W, or see -h.");
        if (modelFile != null && clusterer != null) {
            throw new Refusal("-l loads a clusterer and -W builds one. Give one of them.");
        }
        // The clusterer parses them, so that they mean the same and fail in the same words.
        FairKMedianClusterer parsed = new FairKMedianClusterer();
        parsed.setOptions(shared.toArray(new String[0]));
        evaluation.setProtectedAttributes(parsed.getProtectedAttributes());
        evaluation.setDelta(parsed.getDelta());
        evaluation.setAlpha(parsed.getAlpha());
        evaluation.setBeta(parsed.getBeta());
        evaluation.setDistanceFunction(parsed.getDistanceFunction());
        evaluation.setHideProtected(hidesProtected);
        if (clusterer != null) {
            evaluation.setClusterer(create(clusterer));
        }
    }

    private static Clusterer create(String specification) {
        try {
            String[] words = Utils.splitOptions(specification);
            if (words.length == 0) {
                throw new Refusal("it is empty.");
            }
            String name = words[0];
            words[0] = "";
            return AbstractClusterer.forName(name, words);
        } catch (Exception e) {
            throw new Refusal(
                    "-W takes a clusterer and its options, as in -W \"weka.clusterers.SimpleKMeans -N 5\". Cannot use '"
                            + specification + "': " + TextTable.oneLine(Failures.describe(e)),
                    e);
        }
    }

    private @Nullable Instances load(File file) {
        SavedModel model = SavedModel.read(file);
        evaluation.setClusterer(model.clusterer());
        Instances shown = model.shownHeader();
        if (shown != null) {
            evaluation.setClustererHeader(shown);
        }
        return model.header();
    }

    private static Instances read(
            File file, @Nullable Instances template, @Nullable String classAttribute, Terminal terminal) {
        Instances rows = terminal.read(file, template);
        rows.setClassIndex(ClassOption.indexIn(rows, classAttribute, terminal));
        return rows;
    }

    private void build(Instances train, Terminal terminal) throws Exception {
        terminal.report("Building " + evaluation.getClusterer().getClass().getSimpleName(), Double.NaN);
        if (evaluation.getClusterer() instanceof FairKMedianClusterer fair) {
            fair.reportProgressTo(terminal);
        }
        evaluation.buildClusterer(train);
    }

    private String audit(String role, @Nullable Instances rows, Terminal terminal) throws Exception {
        if (rows == null) {
            return "";
        }
        terminal.report("Auditing the " + role + " data", Double.NaN);
        evaluation.evaluateClusterer(rows, "", false);
        return "\n=== Fairness on " + role + " data ===\n\n"
                + (rows.classIndex() < 0 ? evaluation.fairnessToString() : evaluation.clusterResultsToString());
    }
}
