package fairkmedian.weka.report;

import fairkmedian.api.GroupStatistics;
import fairkmedian.audit.Audit;
import fairkmedian.problem.Groups;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.Table;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.encoding.Encoding;
import fairkmedian.weka.data.features.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The tables that set the clusters' means beside everyone's. */
public final class MeanTables {
    /** With more clusters or labels than this, a table with a column for each is too wide. */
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
    public static Table ofTeams(CenterRows teams, Audit audit, Encoding encoding, int[] teamOfRow, double[] everyone) {
        int count = audit.clusterCount();
        Table table = new Table("The teams side by side", "Team", "Size");
        IntStream.range(0, count)
                .forEach(team -> table.line(teams.name(team), Integer.toString(audit.clusterSize(team))));
        table.line("All", Integer.toString(audit.rowCount()));
        for (GroupStatistics group : audit.groups()) {
            table.addColumn(
                    (audit.attributes().size() > 1 ? group.attribute() + " " : "") + group.label(),
                    withTotal(IntStream.range(0, count).map(group::count).toArray()));
        }
        List<String> unshown = new ArrayList<>();
        for (int feature = 0; feature < encoding.features().size(); feature++) {
            Column column = encoding.features().get(feature).column();
            String name = Names.trim(column.name());
            if (!column.isCoded()) {
                int own = feature;
                double[] means = DoubleStream.concat(
                                Arrays.stream(teams.values()).mapToDouble(team -> team[own]),
                                DoubleStream.of(everyone[own]))
                        .toArray();
                table.addColumn(
                        "mean " + name,
                        Arrays.stream(means)
                                .mapToObj(mean -> text(column, mean, Numbers.decimalsFor(means)))
                                .toList());
            } else if (column.labels().size() > MOST_COLUMNS) {
                unshown.add(name);
            } else {
                addLabels(table, column, encoding.points().columns()[feature], teamOfRow, count);
            }
        }
        table.setFootnote(
                unshown.isEmpty() ? "" : "Spread too, but with too many labels to show: " + Names.list(unshown));
        return table;
    }

    private static void addLabels(Table table, Column column, double[] codes, int[] teamOfRow, int teams) {
        int[][] counts = new int[column.labels().size()][teams];
        for (int row = 0; row < teamOfRow.length; row++) {
            counts[(int) codes[row]][teamOfRow[row]]++;
        }
        for (int label = 0; label < counts.length; label++) {
            table.addColumn(Names.trim(column.name()) + " " + column.text(label), withTotal(counts[label]));
        }
    }

    private static List<String> withTotal(int[] counts) {
        return IntStream.concat(Arrays.stream(counts), IntStream.of(Groups.size(counts)))
                .mapToObj(Integer::toString)
                .toList();
    }
}
