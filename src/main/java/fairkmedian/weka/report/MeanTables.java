package fairkmedian.weka.report;

import fairkmedian.api.GroupStatistics;
import fairkmedian.audit.Audit;
import fairkmedian.problem.Weights;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.Table;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.features.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import weka.core.Instances;

/** The tables that set the clusters' means beside everyone's. */
public final class MeanTables {
    /** With more clusters than this, a table with a column for each is too wide. */
    public static final int MOST_COLUMNS = 12;

    private static final int CENTROID_DECIMALS = 4;

    private MeanTables() {}

    /** As SimpleKMeans lays it out. The values are in the data's own units. */
    public static Table ofCentroids(Audit audit, List<Feature> features, double[][] centroids, double[] everyone) {
        Table table = new Table("Final cluster centroids", "Attribute", "Full Data");
        IntStream.range(0, centroids.length).forEach(cluster -> table.cells(Integer.toString(cluster)));
        table.line("", "(" + Numbers.people(audit.people()) + ")");
        IntStream.range(0, centroids.length)
                .forEach(cluster -> table.cells("(" + Numbers.people(audit.clusterPeople(cluster)) + ")"));
        for (int feature = 0; feature < features.size(); feature++) {
            Column column = features.get(feature).column();
            table.line(Names.trim(column.name()), text(column, everyone[feature], CENTROID_DECIMALS));
            for (double[] centroid : centroids) {
                table.cells(text(column, centroid[feature], CENTROID_DECIMALS));
            }
        }
        return table;
    }

    private static String text(Column column, double value, int decimals) {
        return column.kind() == Column.Kind.NUMBERS ? Numbers.fixed(value, decimals) : column.text(value);
    }

    /** A line for each team: its size, its count of each group and of each label, and its mean of each number. */
    public static Table ofTeams(
            CenterRows teams, Audit audit, List<Feature> features, Instances rows, int[] teamOfRow) {
        int count = audit.clusterCount();
        Table table = new Table("The teams side by side", "Team", "Size");
        IntStream.range(0, count)
                .forEach(team -> table.line(teams.name(team), Integer.toString(audit.clusterSize(team))));
        table.line("All", Integer.toString(audit.rowCount()));
        for (GroupStatistics group : audit.groups()) {
            table.addColumn(
                    (audit.attributes().size() > 1 ? group.attribute() + " = " : "") + group.label(),
                    IntStream.concat(IntStream.range(0, count).map(group::count), IntStream.of(group.count()))
                            .mapToObj(Integer::toString)
                            .toList());
        }
        List<String> cut = new ArrayList<>();
        for (Feature feature : features) {
            for (Profile profile :
                    Profile.of(rows, feature.column().position(), teamOfRow, count, Weights.ofOne(rows.size()))) {
                table.addColumn(
                        profile.name(),
                        profile.label().isEmpty()
                                ? profile.cells()
                                : Arrays.stream(profile.sums())
                                        .mapToObj(Numbers::people)
                                        .toList());
            }
            if (feature.column().labels().size() > Profile.MOST_LABELS) {
                cut.add(Names.trim(feature.column().name()));
            }
        }
        table.setFootnote(cut.isEmpty() ? "" : "Only the commonest labels are shown of: " + Names.list(cut));
        return table;
    }
}
