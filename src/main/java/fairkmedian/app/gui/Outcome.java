package fairkmedian.app.gui;

import fairkmedian.api.FairClusterer;
import fairkmedian.api.ProgressListener;
import fairkmedian.app.analysis.Baseline;
import fairkmedian.app.analysis.Comparison;
import fairkmedian.app.cli.Failures;
import fairkmedian.files.rows.Headers;
import fairkmedian.options.ClustererOptions;
import fairkmedian.options.Settings;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Names;
import fairkmedian.weka.fit.FittedModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.OptionHandler;

/**
 * What Start gives.
 *
 * @param warnings the build's, with a shortfall of clusters first
 */
record Outcome(OpenData data, Request request, FairClusterer clusterer, Comparison comparison, List<Message> warnings) {
    /** Builds the clusterer as the command line would. If the baseline fails, the usual one takes its place. */
    static Outcome of(
            OpenData data,
            Request request,
            FairClusterer clusterer,
            Baseline.Source source,
            String unit,
            ProgressListener listener)
            throws Exception {
        Pins.Pinned pinned = request.pinned(data.rows());
        Instances rows = pinned.rows();
        Settings settings = ClustererOptions.parse(pinned.options());
        ((OptionHandler) clusterer).setOptions(pinned.options().toArray(new String[0]));
        clusterer.reportProgressTo(listener);
        try {
            clusterer.buildClusterer(rows);
        } catch (Refusal refusal) {
            throw data.loaded().located(refusal);
        }
        FittedModel model = (FittedModel) clusterer.clustering();
        List<Message> warnings = new ArrayList<>(model.summary().notes().warnings());
        warnings.sort(Comparator.comparing(warning -> warning.kind() != Message.Kind.FEWER_CLUSTERS));

        listener.report("Comparing", 0);
        Baseline baseline;
        try {
            baseline = source.measure(model, rows, settings);
        } catch (Exception failure) {
            Run.checkpoint();
            warnings.add(Message.of("The comparison is the usual one, since the one that was chosen failed: "
                    + Failures.describe(failure)));
            baseline = Baseline.usual(model);
        }
        return new Outcome(data, request, clusterer, Comparison.of(model, rows, settings, baseline, unit), warnings);
    }

    FittedModel model() {
        return comparison.model();
    }

    /** The rows with a last attribute that holds their clusters, numbered as in the report. */
    Instances rowsWithClusters() {
        Instances rows = new Instances(data.rows());
        int last = rows.numAttributes();
        List<String> labels = IntStream.range(0, model().clusterCount())
                .mapToObj(Integer::toString)
                .toList();
        rows.insertAttributeAt(new Attribute(Names.unused("cluster", Headers.names(rows)), labels), last);
        int[] clusters = model().trainingRows().clusters();
        for (int row = 0; row < clusters.length; row++) {
            rows.get(row).setValue(last, clusters[row]);
        }
        return rows;
    }
}
