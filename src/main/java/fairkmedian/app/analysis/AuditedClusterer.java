package fairkmedian.app.analysis;

import fairkmedian.api.FairClusterer;
import fairkmedian.files.rows.Alignment;
import fairkmedian.files.rows.Alignment.NewLabels;
import fairkmedian.options.Settings;
import fairkmedian.support.message.Refusal;
import fairkmedian.weka.data.columns.FilterTraces;
import fairkmedian.weka.fit.WekaLog;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import weka.clusterers.Clusterer;
import weka.core.Instances;

/**
 * Any clusterer, with what it takes to audit it.
 *
 * @param settings the bounds, and the distance that costs are measured in
 * @param training the rows that the bounds and the scaling come from; otherwise the audited rows
 * @param header the attributes that the clusterer expects, if they are known
 */
public record AuditedClusterer(
        Clusterer clusterer,
        Settings settings,
        boolean hidesProtected,
        @Nullable Instances training,
        @Nullable Instances header) {
    /** Builds the clusterer on the rows, without their class attribute and any hidden ones. */
    public AuditedClusterer builtOn(Instances rows) throws Exception {
        Instances shown = new AuditStandard(rows, settings).shownHeader(clusterer, hidesProtected);
        Instances aligned = Alignment.to(shown, rows, NewLabels.MISSING);
        FilterTraces.leaveTrace(aligned, rows);
        try {
            clusterer.buildClusterer(aligned);
        } catch (IllegalArgumentException complaint) {
            throw blamed(complaint);
        }
        return new AuditedClusterer(clusterer, settings, hidesProtected, rows, shown);
    }

    /** Audits the clusters that Weka's evaluation gives the rows. */
    public AuditResult audit(Instances rows, WekaEvaluation evaluation) throws Exception {
        if (rows.isEmpty()) {
            throw new Refusal("There are no rows to evaluate. Check that the file has data below its header.");
        }
        AuditStandard standard = new AuditStandard(training == null ? rows : training, settings);
        Instances shown = shown(rows, header == null ? standard.shownHeader(clusterer, hidesProtected) : header);
        int[] assignment;
        try {
            assignment = Arrays.stream(evaluation.clustersOf(WekaLog.unlogged(shown)))
                    .mapToInt(cluster -> (int) cluster)
                    .toArray();
        } catch (IllegalArgumentException complaint) {
            throw blamed(complaint);
        }
        if (Arrays.stream(assignment).allMatch(cluster -> cluster < 0)) {
            if (clusterer instanceof FairClusterer fair) {
                // Weka's evaluation swallows the refusal that names the cause.
                fair.clustering().assign(shown);
            }
            throw new Refusal("The clusterer put no row in a cluster. Check that it is built, and on the attributes"
                    + " that it is shown here.");
        }
        return standard.measure(clusterer, rows, assignment);
    }

    /** Weka's clusterers blame their input in this way too. From ours, it is a refusal already or else a fault. */
    private IllegalArgumentException blamed(IllegalArgumentException complaint) {
        return clusterer instanceof FairClusterer
                ? complaint
                : new Refusal(String.valueOf(complaint.getMessage()).strip(), complaint);
    }

    /** The rows as the clusterer expects them, followed by their class for Weka's classes-to-clusters table. */
    private Instances shown(Instances rows, Instances expected) {
        Instances layout = new Instances(expected, 0);
        if (rows.classIndex() >= 0 && layout.attribute(rows.classAttribute().name()) == null) {
            layout.insertAttributeAt(rows.classAttribute(), layout.numAttributes());
            layout.setClassIndex(layout.numAttributes() - 1);
        }
        Instances shown =
                Alignment.to(layout, rows, clusterer instanceof FairClusterer ? NewLabels.APPENDED : NewLabels.MISSING);
        shown.setClassIndex(layout.classIndex());
        return shown;
    }

    /** Runs Weka's cluster evaluation, whose text the caller keeps. */
    public interface WekaEvaluation {
        /** Each row's cluster, or a negative number. */
        double[] clustersOf(Instances shown) throws Exception;
    }
}
