package fairkmedian.app.analysis;

import fairkmedian.api.FairClusterer;
import fairkmedian.api.FairClustering;
import fairkmedian.audit.BoundedAttribute;
import fairkmedian.files.rows.Headers;
import fairkmedian.files.rows.ShapeColumns;
import fairkmedian.files.write.Answers;
import fairkmedian.options.ClustererOptions;
import fairkmedian.options.Option;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Notes;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.ColumnList;
import fairkmedian.weka.data.columns.LoaderTraces;
import fairkmedian.weka.data.features.ColumnChoice;
import fairkmedian.weka.data.features.ColumnOptions;
import fairkmedian.weka.data.features.LeftOut;
import fairkmedian.weka.data.rules.Goal;
import fairkmedian.weka.fit.Auditor;
import fairkmedian.weka.fit.FittedModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weka.clusterers.Clusterer;
import weka.core.Instances;
import weka.core.OptionHandler;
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
        auditor = new Auditor(reference, settings, hidden);
        if (!settings.limitsSizes() && !settings.namesRowRules()) {
            requireGroups(auditor.protection().attributes());
        }
        excluded.addAll(auditor.roles().keySet());
        excluded.addAll(new ColumnOptions(settings).exclusionsIn(reference).keySet());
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
        List<Integer> answers = Answers.around(position, rows);
        List<String> centers =
                answers.indexOf(position) == 0 ? clusters.valuesIn(rows, position + 1) : clusters.names();
        int[] sites = standard.auditor.sitesNamed(centers);
        List<Message> notes =
                standard.notes(sites == null ? standard.bestCenters() : "the sites that the clusters name.");
        if (hidden.size() > 1) {
            notes.add(Message.of("Note: The columns of the center, the distance and the nearest cluster are left out of"
                    + " the distance."));
        }
        Auditor.Result result = sites == null
                ? standard.auditor.audit(rows, clusters.clusters(), centers)
                : standard.auditor.auditAtSites(rows, clusters.clusters(), sites);
        List<String> names = new ArrayList<>(clusters.names());
        while (sites != null && names.size() < sites.length) {
            names.add(Objects.requireNonNull(standard.auditor.sites()).name(sites[names.size()]));
        }
        String name = "column " + Names.trim(rows.attribute(position).name());
        return new AuditResult(
                name,
                result.audit(),
                result.cost(),
                rows.size() - result.audit().rowCount(),
                notes,
                names,
                null);
    }

    /**
     * What an audited clusterer is shown: the reference's attributes, less its class, those that the options exclude
     * and, if they are hidden, the protected ones. A fair clusterer also sees the columns that its options name.
     */
    public Instances shownHeader(Clusterer clusterer, boolean hidesProtected) {
        Set<Integer> unseen = new HashSet<>(excluded);
        if (clusterer instanceof FairClusterer && clusterer instanceof OptionHandler handler) {
            Settings own = ClustererOptions.parse(List.of(handler.getOptions()));
            for (Option<String> option : List.of(
                    Options.ID,
                    Options.WEIGHTS,
                    Options.COUNTS,
                    Options.TOGETHER,
                    Options.APART,
                    Options.PINNED,
                    Options.CURRENT)) {
                ColumnList.entries(own.get(option), reference)
                        .forEach(name -> unseen.remove(Headers.positionOf(name, reference)));
            }
            unseen.removeAll(ShapeColumns.positionsIn(reference));
        }
        Instances header = reference.stringFreeStructure();
        header.setClassIndex(-1);
        List<Integer> protectedColumns =
                Arrays.stream(auditor.protection().positions()).boxed().toList();
        for (int index = header.numAttributes() - 1; index >= 0; index--) {
            if (index == reference.classIndex()
                    || (protectedColumns.contains(index) ? hidesProtected : unseen.contains(index))) {
                header.deleteAttributeAt(index);
            }
        }
        return header;
    }

    /** Audits an assignment, in which a negative cluster means unclustered. */
    public AuditResult measure(Clusterer clusterer, Instances rows, int[] assignment) throws Exception {
        Auditor.Result own =
                clusterer instanceof FairClusterer fair ? againstOwnCenters(rows, assignment, fair.clustering()) : null;
        Auditor.Result result = own == null
                ? auditor.audit(rows, assignment, Collections.nCopies(clusterer.numberOfClusters(), ""))
                : own;
        List<Message> notes = notes(own == null ? bestCenters() : "the clusterer's own centers.");
        if (clusterer instanceof FairClusterer fair && fair.clustering() instanceof FittedModel model) {
            warnOfUnauditedGroups(model.statistics().attributes(), notes);
        }
        return new AuditResult(
                Utils.toCommandLine(clusterer),
                result.audit(),
                result.cost(),
                rows.size() - result.audit().rowCount(),
                notes,
                List.of(),
                null);
    }

    private void warnOfUnauditedGroups(List<BoundedAttribute> ofClusterer, List<Message> notes) {
        List<String> audited = auditor.protection().attributes().stream()
                .map(BoundedAttribute::name)
                .toList();
        List<String> unaudited = ofClusterer.stream()
                .map(BoundedAttribute::name)
                .filter(name -> !audited.contains(name))
                .map(Names::quote)
                .toList();
        if (!unaudited.isEmpty()) {
            notes.add(Message.of(
                    "Warning: The clusterer protects " + Names.list(unaudited) + ", which this audit does not"
                            + " measure. It takes no options from the clusterer, so give it its own -G,"
                            + " bounds and weights."));
        }
    }

    private String bestCenters() {
        return auditor.goal() == Goal.MEANS
                ? "each cluster's centroid, and the cost is the sum of their squares."
                : auditor.sites() == null ? "each cluster's medoid." : "each cluster's best site.";
    }

    private List<Message> notes(String centers) {
        List<Message> notes = new ArrayList<>();
        notes.add(Message.of(
                auditor.hasDistances()
                        ? "Distances are to " + centers
                        : auditor.goal() == Goal.TEAMS
                                ? "The cost is the sum of the squared gaps between the teams' means and everyone's,"
                                        + " in standard deviations."
                                : "There are no features, and so no distances."));
        ColumnChoice columns = auditor.columns();
        if (!columns.leftOut().isEmpty()) {
            notes.add(Message.of("Attributes left out of the distance: "
                    + Names.list(
                            columns.leftOut().stream().map(LeftOut::toString).toList())));
        }
        if (!columns.allFeatures().isEmpty()) {
            notes.add(columns.advice());
        }
        auditor.notes()
                .warnings()
                .forEach(warning -> notes.add(Message.of("Warning: ").then(warning)));
        auditor.notes()
                .remarks()
                .forEach(remark -> notes.add(Message.of("Note: ").then(remark)));
        return notes;
    }

    /** Null if the clusterer left out a feature that this distance uses, so that its centers have no place here. */
    private Auditor.@Nullable Result againstOwnCenters(Instances rows, int[] assignment, FairClustering fitted) {
        if (fitted instanceof FittedModel model
                && !model.summary().centers().descriptions().isEmpty()) {
            int[] sites = auditor.sitesNamed(IntStream.range(0, model.clusterCount())
                    .mapToObj(model::centerName)
                    .toList());
            if (sites != null) {
                return auditor.auditAtSites(rows, assignment, sites);
            }
        }
        try {
            return auditor.hasFeatures() ? auditor.audit(rows, assignment, fitted.centers()) : null;
        } catch (Refusal lacksFeature) {
            return null;
        }
    }
}
