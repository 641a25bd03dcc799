package fairkmedian.app.analysis;

import fairkmedian.api.FairClusterer;
import fairkmedian.audit.BoundedAttribute;
import fairkmedian.support.run.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.ColumnChoice;
import fairkmedian.weka.data.ColumnList;
import fairkmedian.weka.data.LeftOut;
import fairkmedian.weka.data.LoaderTraces;
import fairkmedian.weka.data.Notes;
import fairkmedian.weka.fit.Auditor;
import fairkmedian.weka.options.Settings;
import fairkmedian.weka.report.SetupLines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weka.clusterers.Clusterer;
import weka.core.Instances;
import weka.core.Utils;

/** The bounds and the distance that one set of rows defines, by which any clusterer's assignment is measured. */
public final class AuditStandard {
    private final Auditor auditor;
    private final Instances reference;

    private final Set<Integer> excluded = new HashSet<>();

    public AuditStandard(Instances reference, Settings settings) {
        this(reference, settings, Set.of());
    }

    private AuditStandard(Instances reference, Settings settings, Set<Integer> hidden) {
        this.reference = reference;
        auditor = new Auditor(reference, settings.bounds(), settings.columns(), hidden);
        requireGroups(auditor.protection().attributes());
        excluded.addAll(settings.columns().exclusionsIn(reference).keySet());
        excluded.addAll(settings.columns().idIn(reference, null));
    }

    static void requireGroups(List<BoundedAttribute> attributes) {
        if (attributes.isEmpty()) {
            throw new Refusal("There are no groups to compare: -G is none, or the data has no nominal attribute to"
                    + " protect by default. Name one with -G.");
        }
    }

    /**
     * Audits the clusters that a column of the rows holds. That column is neither a feature nor protected by default.
     */
    public static AuditResult ofColumn(Instances rows, Settings settings, String column) {
        int position = ColumnList.position("-clusters", column, rows);
        ClusterColumn clusters = ClusterColumn.read(LoaderTraces.mend(rows, Set.of(), new Notes()), position);
        Set<Integer> hidden = ClusterColumn.withAnswers(rows, position);
        AuditStandard standard = new AuditStandard(rows, settings, hidden);
        List<String> notes = standard.notes("each cluster's medoid.");
        if (hidden.size() > 1) {
            notes.add("Note: The columns of the center, the distance and the nearest cluster are left out of"
                    + " the distance.");
        }
        Auditor.Result result = standard.auditor.audit(
                rows, clusters.clusters(), clusters.names().size());
        String name = "column " + Names.trim(rows.attribute(position).name());
        return new AuditResult(
                name,
                result.audit(),
                result.cost(),
                rows.size() - result.audit().rowCount(),
                notes,
                clusters.names(),
                null);
    }

    /**
     * What an audited clusterer is shown: the reference's attributes, less its class, those that the options exclude
     * and, if they are hidden, the protected ones.
     */
    public Instances shownHeader(boolean hidesProtected) {
        Instances header = reference.stringFreeStructure();
        header.setClassIndex(-1);
        List<Integer> protectedColumns =
                Arrays.stream(auditor.protection().positions()).boxed().toList();
        for (int index = header.numAttributes() - 1; index >= 0; index--) {
            if (index == reference.classIndex()
                    || (protectedColumns.contains(index) ? hidesProtected : excluded.contains(index))) {
                header.deleteAttributeAt(index);
            }
        }
        return header;
    }

    /** Audits an assignment, in which a negative cluster means unclustered. */
    public AuditResult measure(Clusterer clusterer, Instances rows, int[] assignment) throws Exception {
        Instances centers =
                clusterer instanceof FairClusterer fair ? fair.clustering().centers() : null;
        Auditor.Result own =
                centers == null || !auditor.hasFeatures() ? null : againstCenters(rows, assignment, centers);
        Auditor.Result result = own == null ? auditor.audit(rows, assignment, clusterer.numberOfClusters()) : own;
        List<String> notes = notes(own == null ? "each cluster's medoid." : "the clusterer's own centers.");
        return new AuditResult(
                Utils.toCommandLine(clusterer),
                result.audit(),
                result.cost(),
                rows.size() - result.audit().rowCount(),
                notes,
                List.of(),
                null);
    }

    private List<String> notes(String centers) {
        List<String> notes = new ArrayList<>();
        notes.add(
                auditor.hasFeatures() ? "Distances are to " + centers : "There are no features, and so no distances.");
        ColumnChoice columns = auditor.columns();
        if (!columns.leftOut().isEmpty()) {
            notes.add("Attributes left out of the distance: "
                    + Names.list(
                            columns.leftOut().stream().map(LeftOut::toString).toList()));
        }
        if (!columns.wayBack().isEmpty()) {
            notes.add(SetupLines.wayBack(columns));
        }
        auditor.notes().warnings().forEach(warning -> notes.add("Warning: " + warning));
        auditor.notes().remarks().forEach(remark -> notes.add("Note: " + remark));
        return notes;
    }

    /** Null if the clusterer left out a feature that this distance uses, so that its centers have no place here. */
    private Auditor.@Nullable Result againstCenters(Instances rows, int[] assignment, Instances centers) {
        try {
            return auditor.audit(rows, assignment, centers);
        } catch (Refusal lacksFeature) {
            return null;
        }
    }
}
