package fairkmedian.app.cli;

import fairkmedian.api.FairClusterer;
import fairkmedian.app.analysis.AuditResult;
import fairkmedian.files.ModelFile;
import fairkmedian.files.rows.LoadedRows;
import fairkmedian.rule.AssignedRows;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Refusal;
import fairkmedian.weka.fit.FittedModel;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import weka.clusterers.ClusterEvaluation;
import weka.clusterers.Clusterer;
import weka.clusterers.DensityBasedClusterer;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.Utils;

/** All that the clusterer's command line writes and prints once it has a model. The files come first. */
final class ClustererResults {
    private final GeneralOptions options;
    private final ModelFile model;
    private final Clusterer fitted;
    private final Terminal terminal;

    /** Of a model of ours: the shares of the rows that are not the training rows. */
    private String testShares = "";

    private @Nullable AuditResult figures;

    /** A file's rows as they were read, and as the clusterer is shown them. */
    record FileRows(LoadedRows loaded, Instances shown, boolean wereJustFitted) {
        int[] clusters(Clusterer fitted) throws Exception {
            try {
                return wereJustFitted && fitted instanceof FairClusterer fair
                        ? fair.clustering().assignment()
                        : Clusterings.of(fitted, shown);
            } catch (Refusal refusal) {
                throw loaded.located(refusal);
            }
        }
    }

    ClustererResults(GeneralOptions options, ModelFile model, Terminal terminal) {
        this.options = options;
        this.model = model;
        this.terminal = terminal;
        fitted = model.clusterer();
    }

    /**
     * Writes and prints.
     *
     * @param train null for a loaded model
     * @param listed the test rows if there are any, or else the training rows
     */
    void deliver(@Nullable FileRows train, FileRows listed) throws Exception {
        terminal.report("Assigning the rows", Double.NaN);
        int[] clusters = listed.clusters(fitted);
        FittedModel ours =
                fitted instanceof FairClusterer fair && fair.clustering() instanceof FittedModel found ? found : null;
        writeModel(ours);
        if (ours != null) {
            measure(ours, listed, clusters);
        }
        String text = options.range == null ? report(train, listed, clusters) : "";
        if (ours != null && (options.range != null || options.exports.prints())) {
            // The report that holds them is not printed.
            (train == null ? List.<Message>of() : ours.unloggedWarnings()).forEach(terminal::add);
            terminal.printAside(testShares);
        }
        if (figures == null) {
            terminal.print(text);
        } else {
            options.exports.write(text, figures, fitted.getClass().getSimpleName(), terminal);
        }
        if (options.range != null) {
            int[] attributes = WekaOutput.attributesIn(options.range, listed.loaded.rows());
            WekaOutput.printAssignment(clusters, listed.loaded, attributes, terminal);
        }
    }

    private void writeModel(@Nullable FittedModel ours) {
        if (options.save != null && ours != null) {
            model.writeWithoutNames(options.save);
        } else if (options.save != null) {
            model.write(options.save);
        }
    }

    private void measure(FittedModel ours, FileRows listed, int[] clusters) {
        AssignedRows assigned = listed.wereJustFitted ? ours.trainingRows() : ours.measure(listed.shown, clusters);
        if (!listed.wereJustFitted) {
            testShares = ours.reportOnTestRows(listed.shown, assigned);
        }
        if (!options.exports.isEmpty()) {
            String name = Utils.toCommandLine(fitted);
            figures = listed.wereJustFitted
                    ? AuditResult.of(name, ours)
                    : AuditResult.of(name, ours, listed.shown, assigned);
        }
        if (options.answers != null) {
            terminal.report("Writing the rows", Double.NaN);
            options.answers.write(
                    listed.loaded, ours.answers(listed.shown, assigned), options.reading.threads(), terminal);
        }
    }

    private String report(@Nullable FileRows train, FileRows listed, int[] clusters) throws Exception {
        String text;
        if (train == null) {
            text = fitted + WekaOutput.TRAINING_HEADING;
        } else if (train.loaded.rows().classIndex() < 0) {
            text = fitted
                    + WekaOutput.TRAINING_HEADING
                    + sizes(listed.wereJustFitted ? clusters : train.clusters(fitted));
        } else {
            ClusterEvaluation evaluation = new ClusterEvaluation();
            evaluation.setClusterer(fitted);
            evaluation.evaluateClusterer(train.loaded.rows());
            text = WekaOutput.TRAINING_HEADING + evaluation.clusterResultsToString();
        }
        if (!listed.wereJustFitted) {
            text += WekaOutput.TESTING_HEADING + sizes(clusters) + (testShares.isEmpty() ? "" : "\n" + testShares);
        }
        if (options.folds > 0 && train != null && listed.wereJustFitted && fitted instanceof DensityBasedClusterer) {
            terminal.report("Cross-validating", Double.NaN);
            text += crossValidation(train.shown);
        }
        return text + System.lineSeparator();
    }

    /** Weka's own method for this text looks the class up where no package's classes are. */
    private String crossValidation(Instances rows) throws Exception {
        DensityBasedClusterer fresh =
                (DensityBasedClusterer) fitted.getClass().getConstructor().newInstance();
        if (fitted instanceof OptionHandler own && fresh instanceof OptionHandler copy) {
            copy.setOptions(own.getOptions());
        }
        double likelihood =
                ClusterEvaluation.crossValidateModel(fresh, rows, options.folds, new Random(options.foldSeed));
        return "\n" + options.folds + " fold CV Log Likelihood: " + Utils.doubleToString(likelihood, 6, 4) + "\n";
    }

    private String sizes(int[] clusters) throws Exception {
        return WekaOutput.clusterSizes(clusters, fitted.numberOfClusters());
    }
}
