package fairkmedian.app.cli;

import fairkmedian.api.FairClusterer;
import fairkmedian.app.analysis.AuditResult;
import fairkmedian.app.analysis.AuditStandard;
import fairkmedian.app.analysis.AuditedClusterer;
import fairkmedian.audit.AuditText;
import fairkmedian.files.ModelFile;
import fairkmedian.files.rows.LoadedRows;
import fairkmedian.options.ClustererOptions;
import fairkmedian.options.CommandOptions;
import fairkmedian.options.Options;
import fairkmedian.options.ReadOptions;
import fairkmedian.options.Settings;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import java.io.File;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.ClusterEvaluation;
import weka.clusterers.Clusterer;
import weka.clusterers.SimpleKMeans;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.Utils;

/** The command line of {@code FairClusterEvaluation}. */
public final class AuditCommand implements Command {
    private AuditCommand() {}

    public static void main(String[] options) {
        Shell.run(new AuditCommand(), options);
    }

    @Override
    public List<Section> sections() {
        return List.of(
                new Section(
                        "Measures the fairness of any clusterer. The bounds come from -t.",
                        List.of(
                                CommandOptions.TRAIN,
                                CommandOptions.TEST,
                                CommandOptions.CLUSTERER,
                                CommandOptions.LOAD,
                                CommandOptions.CLUSTERS,
                                CommandOptions.HIDE_PROTECTED,
                                CommandOptions.CLASS,
                                CommandOptions.JSON,
                                CommandOptions.CSV,
                                CommandOptions.PNG)),
                new Section("The rules and the distance:", Options.ofAudit()),
                Section.READING);
    }

    @Override
    public String adviceOnUnknownOption() {
        return "Put the clusterer's own options inside the quotes of -W, or see -h.";
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) throws Exception {
        String column = arguments.value(CommandOptions.CLUSTERS);
        if (column == null) {
            auditClusterer(arguments, terminal);
        } else {
            auditColumn(column, arguments, terminal);
        }
    }

    private static void auditColumn(String column, Arguments arguments, Terminal terminal) {
        arguments.refuse(
                List.of(
                        CommandOptions.CLUSTERER,
                        CommandOptions.LOAD,
                        CommandOptions.TEST,
                        CommandOptions.HIDE_PROTECTED),
                "-clusters audits a column of -t, and no clusterer.");
        File file = arguments.input(CommandOptions.TRAIN);
        Exports exports = Exports.of(arguments);
        ReadOptions reading = new ReadOptions(arguments.given());
        String classAttribute = arguments.value(CommandOptions.CLASS);
        Settings settings = arguments.settings();
        if (file == null) {
            throw Arguments.noData();
        }
        LoadedRows loaded = terminal.read(file, reading, null);
        loaded.rows().setClassIndex(ClassOption.indexIn(loaded.rows(), classAttribute, terminal));
        AuditResult result;
        try {
            result = AuditStandard.ofColumn(loaded.rows(), settings, column);
        } catch (Refusal refusal) {
            throw loaded.located(refusal);
        }
        String heading = "Clusters: " + Names.oneLine(result.clusterer()) + "\n\n";
        exports.write(heading + result.toText(), result, result.clusterer(), terminal);
    }

    private static void auditClusterer(Arguments arguments, Terminal terminal) throws Exception {
        File trainFile = arguments.input(CommandOptions.TRAIN);
        File testFile = arguments.input(CommandOptions.TEST);
        File modelFile = arguments.input(CommandOptions.LOAD);
        String specification = arguments.value(CommandOptions.CLUSTERER);
        Clusterer given = specification == null ? new SimpleKMeans() : create(specification);
        protectInputsOf(given, arguments);
        Exports exports = Exports.of(arguments);
        ReadOptions reading = new ReadOptions(arguments.given());
        String classAttribute = arguments.value(CommandOptions.CLASS);
        boolean hidesProtected = arguments.has(CommandOptions.HIDE_PROTECTED);

        Settings settings = arguments.settings();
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
                new StringBuilder("Clusterer: " + Names.oneLine(Utils.toCommandLine(model.clusterer())) + "\n");
        AuditResult onTraining = train == null ? null : audit(audited, "training", train, text, terminal);
        AuditResult last =
                test == null ? Objects.requireNonNull(onTraining) : auditTestRows(audited, test, text, terminal);
        String name = model.clusterer().getClass().getSimpleName();
        exports.write(text.toString(), last, name, terminal);
    }

    private static void protectInputsOf(Clusterer given, Arguments arguments) {
        if (given instanceof FairClusterer && given instanceof OptionHandler fair) {
            arguments.protectInputsOf(ClustererOptions.parse(List.of(fair.getOptions())));
        }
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
            if (e instanceof RuntimeException && !(e instanceof IllegalArgumentException)) {
                throw e;
            }
            throw new Refusal(
                    "-W takes a clusterer and its options, as in -W \"weka.clusterers.SimpleKMeans -N 5\". Cannot use '"
                            + specification + "': "
                            + Names.oneLine(String.valueOf(e.getMessage()).strip()),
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
