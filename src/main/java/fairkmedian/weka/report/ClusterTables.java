package fairkmedian.weka.report;

import fairkmedian.audit.Digits;
import fairkmedian.audit.Excerpt;
import fairkmedian.audit.LoadTable;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.Paragraphs;
import fairkmedian.support.text.Table;
import fairkmedian.support.text.TextTable;
import fairkmedian.weka.data.features.Feature;
import java.util.List;

/** The report's sections that have a line per cluster. */
final class ClusterTables {
    private final BuildSummary summary;
    private final List<Feature> features;
    private final CenterRows centers;

    private final int[] shownClusters;
    private final int[] shownFeatures;

    ClusterTables(BuildSummary summary, List<Feature> features, boolean isWhole) {
        this.summary = summary;
        this.features = features;

        centers = summary.centers();
        shownClusters = Excerpt.ofClusters(summary.audit(), isWhole);
        double[] weights = new double[features.size()];
        for (List<Trait> traits : summary.explanation().traits()) {
            for (Trait trait : traits) {
                weights[trait.feature()] += Math.abs(trait.effect());
            }
        }
        shownFeatures = Excerpt.of(weights, isWhole);
    }

    /** What each cluster is. Empty if the model does not know. */
    String traits(int width) {
        if (summary.explanation().traits().isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder("\nWhat sets each cluster apart" + clusterNote() + "\n\n");
        for (int cluster : shownClusters) {
            String line = cluster + " (" + Numbers.counted(summary.audit().clusterSize(cluster), "row")
                    + (summary.audit().isWeighted()
                            ? ", " + Numbers.rowsOrPeople(summary.audit().clusterPeople(cluster), true)
                            : "")
                    + "): " + summary.explanation().describe(cluster, features, centers);
            text.append(Paragraphs.wrap(Names.oneLine(line), "  Cluster ", "      ", width))
                    .append('\n');
        }
        return text.toString();
    }

    String centers() {
        boolean areFacilities = !centers.descriptions().isEmpty();
        Table table = new Table(
                "Centers" + clusterNote() + Excerpt.note(shownFeatures.length, features.size(), "features"),
                "Cluster",
                "Rows");
        boolean hasRows = summary.sections().goal().hasCandidates();
        if (hasRows) {
            table.cells(areFacilities ? "Facility" : "Center row");
        }
        if (!centers.ids().isEmpty()) {
            table.cells("ID");
        }
        for (int feature : shownFeatures) {
            table.cells(Names.trim(features.get(feature).column().name()));
        }
        for (int cluster : shownClusters) {
            table.line(Integer.toString(cluster));
            table.cells(Integer.toString(summary.audit().clusterSize(cluster)));
            if (hasRows) {
                table.cells(Integer.toString(centers.rows()[cluster] + 1));
            }
            if (!centers.ids().isEmpty()) {
                table.cells(centers.name(cluster));
            }
            for (int feature : shownFeatures) {
                table.cells(features.get(feature).column().text(centers.values()[cluster][feature]));
            }
        }
        return "\n" + TextTable.of(table) + (areFacilities ? facilities() : "");
    }

    /** Each cluster's load and distances. Empty unless the build had sites, limits, weights or real distances. */
    String loads() {
        if (summary.distanceUnit().isEmpty()) {
            return "";
        }
        return "\n"
                + TextTable.of(LoadTable.of(
                        summary.audit(),
                        shownClusters,
                        centers.ids().isEmpty() ? List.of() : centers.numberedNames(),
                        summary.distanceUnit(),
                        Digits.FULL));
    }

    private String facilities() {
        StringBuilder text = new StringBuilder("\nChosen facilities" + clusterNote() + "\n\n");
        for (int cluster : shownClusters) {
            String description = Names.oneLine(centers.descriptions().get(cluster));
            text.append("  Cluster ").append(cluster).append(": row ").append(centers.rows()[cluster] + 1);
            text.append(description.isEmpty() ? "" : " (" + description + ")").append('\n');
        }
        return text.toString();
    }

    private String clusterNote() {
        return Excerpt.note(shownClusters.length, centers.rows().length, "clusters");
    }
}
