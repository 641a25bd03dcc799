package fairkmedian.app.cli;

import fairkmedian.api.FairClusterer;
import fairkmedian.app.analysis.AuditResult;
import fairkmedian.app.analysis.AuditStandard;
import fairkmedian.app.analysis.AuditedClusterer;
import fairkmedian.audit.AuditText;
import fairkmedian.files.ModelFile;
import fairkmedian.files.cells.ReadOptions;
import fairkmedian.files.rows.LoadedRows;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.TextTable;
import fairkmedian.weka.data.columns.RowFault;
import fairkmedian.weka.options.Options;
import fairkmedian.weka.options.Settings;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.ClusterEvaluation;
import weka.clusterers.Clusterer;
import weka.clusterers.SimpleKMeans;
import weka.core.Instances;
import weka.core.Option;
import weka.core.Utils;

/** The command line of {@code FairClusterEvaluation}. */
public final class AuditCommand implements Command {
    private AuditCommand() {}

    public static void main(String[] options) {
        Shell.run(new AuditCommand(), options);
    }

    @Override
    public String help(boolean withSynopsis) {
        Help help = new Help()
                .section("Measures the fairness of any clusterer.")
                .option("-t <file>", "The training data, which the bounds come from: CSV, .xlsx, ARFF or another.")
                .option("-T <file>", "Also audit these rows. The exported figures are then theirs.")
                .option(
                        "-W <class and options>",
                        "The clusterer, in quotes if it has options.\n(default: weka.clusterers.SimpleKMeans)")
                .option("-l <file>", "Audit a saved model instead of building -W.")
                .option("-clusters <column>", "Audit the clusters that this column of -t holds, and build nothing.")
                .option("-hide-protected", "Do not show the protected attributes to the clusterer.")
                .option("-c <attribute>", "Leave this attribute out, both of the clustering and of the cost.")
                .options(Collections.enumeration(sharedOptions()));
        return ReadingOptions.describe(Exports.describe(help)).toString();
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) throws Exception {
        String column = arguments.value("clusters");
        if (column == null) {
            auditClusterer(arguments, terminal);
        } else {
            auditColumn(column, arguments, terminal);
        }
    }

    private static void auditColumn(String column, Arguments arguments, Terminal terminal) {
        for (String name : List.of("W", "l", "T", "hide-protected")) {
            if (arguments.flag(name)) {
                throw new Refusal("-clusters audits a column of -t, and no clusterer. Leave out -" + name + ".");
            }
        }
        File file = arguments.input("t");
        Exports exports = Exports.of(arguments);
        ReadOptions reading = ReadingOptions.of(arguments);
        String classAttribute = arguments.value("c");
        Settings settings = sharedSettings(arguments);
        if (file == null) {
            throw Arguments.noData();
        }
        LoadedRows loaded = terminal.read(file, reading, null);
        loaded.rows().setClassIndex(ClassOption.indexIn(loaded.rows(), classAttribute, terminal));
        AuditResult result;
        try {
            result = AuditStandard.ofColumn(loaded.rows(), settings, column);
        } catch (Refusal refusal) {
            throw RowFault.located(refusal, loaded);
        }
        String heading = "Clusters: " + TextTable.oneLine(result.clusterer()) + "\n\n";
        exports.write(heading + result.toText(), result, result.clusterer(), terminal);
    }

    private static void auditClusterer(Arguments arguments, Terminal terminal) throws Exception {
        File trainFile = arguments.input("t");
        File testFile = arguments.input("T");
        File modelFile = arguments.input("l");
        String specification = arguments.value("W");
        Clusterer given = specification == null ? new SimpleKMeans() : create(specification);
        arguments.protectInputsIn(List.of(Utils.splitOptions(Utils.toCommandLine(given))));
        Exports exports = Exports.of(arguments);
        ReadOptions reading = ReadingOptions.of(arguments);
        String classAttribute = arguments.value("c");
        boolean hidesProtected = arguments.flag("hide-protected");
        arguments.shareTableWith(testFile);
        Settings settings = sharedSettings(arguments);
        if (modelFile != null && specification != null) {
            throw new Refusal("-l loads a clusterer and -W builds one. Give one of them.");
        }
        if (trainFile == null && (modelFile == null || testFile == null)) {
            throw Arguments.noData();
        }
        ModelFile model = modelFile == null ? new ModelFile(given, null, new int[0]) : arguments.loadModel(modelFile);
        Instances header = model.header();
        Instances train = trainFile == null ? null : read(trainFile, reading, header, classAttribute, terminal);
        Instances test = testFile == null
                ? null
                : read(
                        testFile,
                        reading,
                        train == null ? header : train,
                        train == null ? classAttribute : "-1",
                        terminal);
        AuditedClusterer audited =
                new AuditedClusterer(model.clusterer(), settings, hidesProtected, train, model.shownHeader());
        if (train != null && modelFile == null) {
            audited = build(audited, train, terminal);
        }
        StringBuilder text =
                new StringBuilder("Clusterer: " + TextTable.oneLine(Utils.toCommandLine(model.clusterer())) + "\n");
        AuditResult onTraining = train == null ? null : audit(audited, "training", train, text, terminal);
        AuditResult last =
                test == null ? Objects.requireNonNull(onTraining) : auditTestRows(audited, test, text, terminal);
        String name = model.clusterer().getClass().getSimpleName();
        exports.write(text.toString(), last, name, terminal);
    }

    private static List<Option> sharedOptions() {
        return Options.list().stream()
                .filter(option -> Options.AUDIT_NAMES.contains(option.name()))
                .toList();
    }

    private static Settings sharedSettings(Arguments arguments) {
        List<String> shared = new ArrayList<>();
        for (Option option : sharedOptions()) {
            String name = option.name();
            String value = option.numArguments() == 0 ? null : arguments.value(name);
            if (value != null) {
                Collections.addAll(shared, "-" + name, value);
            } else if (arguments.flag(name)) {
                shared.add("-" + name);
            }
        }
        arguments.refuseUnread(
                "Unknown option: ", "Put the clusterer's own options inside the quotes of -W, or see -h.");
        return Options.parse(shared);
    }

    private static Clusterer create(String specification) throws Exception {
        try {
            String[] words = Utils.splitOptions(specification);
            if (words.length == 0) {
                throw new Refusal("it is empty.");
            }
            String name = words[0];
            words[0] = "";
            return AbstractClusterer.forName(name, words);
        } catch (Exception e) {
            if (Failures.isInternal(e)) {
                throw e;
            }
            throw new Refusal(
                    "-W takes a clusterer and its options, as in -W \"weka.clusterers.SimpleKMeans -N 5\". Cannot use '"
                            + specification + "': " + TextTable.oneLine(Failures.describe(e)),
                    e);
        }
    }

    private static Instances read(
            File file,
            ReadOptions reading,
            @Nullable Instances template,
            @Nullable String classAttribute,
            Terminal terminal) {
        Instances rows = terminal.read(file, reading, template).rows();
        rows.setClassIndex(ClassOption.indexIn(rows, classAttribute, terminal));
        return rows;
    }

    private static AuditedClusterer build(AuditedClusterer audited, Instances train, Terminal terminal)
            throws Exception {
        terminal.report("Building " + audited.clusterer().getClass().getSimpleName(), Double.NaN);
        if (audited.clusterer() instanceof FairClusterer fair) {
            fair.reportProgressTo(terminal);
        }
        return audited.builtOn(train);
    }

    private static AuditResult auditTestRows(
            AuditedClusterer audited, Instances rows, StringBuilder text, Terminal terminal) throws Exception {
        AuditResult result = audit(audited, "testing", rows, text, terminal);
        text.append("\nLargest violation on test rows: ")
                .append(Numbers.violation(result.audit().largestViolation()))
                .append('\n')
                .append(AuditText.sizeViolation(result.audit(), " on test rows"));
        return result;
    }

    /** Audits the rows, and adds their section to the text. */
    private static AuditResult audit(
            AuditedClusterer audited, String role, Instances rows, StringBuilder text, Terminal terminal)
            throws Exception {
        terminal.report("Auditing the " + role + " data", Double.NaN);
        ClusterEvaluation evaluation = new ClusterEvaluation();
        evaluation.setClusterer(audited.clusterer());
        AuditResult result = audited.audit(rows, shown -> {
            evaluation.evaluateClusterer(shown, "", false);
            return evaluation.getClusterAssignments();
        });
        text.append("\n=== Fairness on ").append(role).append(" data ===\n\n");
        if (rows.classIndex() >= 0) {
            text.append(evaluation.clusterResultsToString().stripTrailing()).append("\n\n");
        }
        text.append(result.toText());
        return result;
    }
}
