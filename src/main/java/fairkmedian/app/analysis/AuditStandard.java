package fairkmedian.app.analysis;

import fairkmedian.api.FairClusterer;
import fairkmedian.api.FairClustering;
import fairkmedian.support.run.Refusal;
import fairkmedian.weka.fit.Auditor;
import fairkmedian.weka.options.Options;
import fairkmedian.weka.options.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weka.clusterers.Clusterer;
import weka.core.Instances;
import weka.core.Utils;

/** The bounds and the distance that one set of rows defines, by which any clusterer's assignment is measured. */
public final class AuditStandard {
    private final Auditor auditor;
    private final Instances reference;

    public AuditStandard(Instances reference, Settings settings) {
        this.reference = reference;
        auditor = new Auditor(reference, settings.bounds(), settings.distance);
        if (auditor.protection().columns().isEmpty()) {
            throw new Refusal("The data has no nominal attribute to protect by default. Name one with -G.");
        }
    }

    /** A header with the reference's attributes, less its class and, if they are hidden, the protected ones. */
    public Instances shownHeader(boolean hidesProtected) {
        Instances header = reference.stringFreeStructure();
        header.setClassIndex(-1);
        for (int index = header.numAttributes() - 1; index >= 0; index--) {
            if (index == reference.classIndex() || (hidesProtected && isProtected(index))) {
                header.deleteAttributeAt(index);
            }
        }
        return header;
    }

    /** Audits an assignment, in which a negative cluster means unclustered. */
    public AuditResult measure(Clusterer clusterer, Instances rows, int[] assignment) throws Exception {
        Instances centers =
                clusterer instanceof FairClusterer fair ? fair.clustering().centers() : null;
        return measure(Utils.toCommandLine(clusterer), rows, assignment, clusterer.numberOfClusters(), centers);
    }

    /** Audits the training rows of a build with these settings. */
    AuditResult measure(Settings settings, FairClustering clustering) {
        Instances centers = clustering.centers();
        return measure(Options.commandLine(settings), reference, clustering.assignment(), centers.size(), centers);
    }

    private AuditResult measure(
            String name, Instances rows, int[] assignment, int clusters, @Nullable Instances centers) {
        Auditor.Result own = centers == null ? null : againstCenters(rows, assignment, centers);
        Auditor.Result result = own == null ? auditor.audit(rows, assignment, clusters) : own;
        List<String> notes = new ArrayList<>();
        notes.add("Distances are to " + (own == null ? "each cluster's medoid." : "the clusterer's own centers."));
        auditor.notes().warnings().forEach(warning -> notes.add("Warning: " + warning));
        auditor.notes().remarks().forEach(remark -> notes.add("Note: " + remark));
        int unclustered =
                (int) Arrays.stream(assignment).filter(cluster -> cluster < 0).count();
        return new AuditResult(name, result.audit(), result.cost(), unclustered, notes);
    }

    /** Null if the clusterer left out a feature that this distance uses, so that its centers have no place here. */
    private Auditor.@Nullable Result againstCenters(Instances rows, int[] assignment, Instances centers) {
        try {
            return auditor.audit(rows, assignment, centers);
        } catch (Refusal lacksFeature) {
            return null;
        }
    }

    private boolean isProtected(int index) {
        return Arrays.stream(auditor.protection().positions()).anyMatch(position -> position == index);
    }
}
