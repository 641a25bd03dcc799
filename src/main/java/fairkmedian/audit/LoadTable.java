package fairkmedian.audit;

import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.TextTable;
import java.util.List;

/** The table of each cluster's load against its limits, and of how far its people are from its center. */
public final class LoadTable {
    private final Audit audit;
    private final boolean hasCapacities;
    private final TextTable table = new TextTable();

    private LoadTable(Audit audit) {
        this.audit = audit;
        hasCapacities = audit.limits().capacities().length > 0
                || Double.isFinite(audit.limits().most());
    }

    /**
     * The table under its heading.
     *
     * @param names of the clusters; empty if they go by their numbers
     * @param distanceUnit follows the heading, as "in km" does; it may be empty
     */
    public static String of(Audit audit, boolean isWhole, List<String> names, String distanceUnit) {
        int[] clusters = Excerpt.ofClusters(audit, isWhole);
        LoadTable loads = new LoadTable(audit);
        loads.addHeading();
        for (int cluster : clusters) {
            loads.addCluster(cluster, names.isEmpty() ? Integer.toString(cluster) : names.get(cluster));
        }
        double seats = 0;
        for (int cluster = 0; cluster < audit.clusterCount(); cluster++) {
            seats += audit.capacity(cluster);
        }
        loads.table.row("All");
        loads.addSizes("", audit.rowCount(), audit.people(), seats);
        loads.addDistances(audit.cost() / audit.people(), audit.longestDistance());
        return ("Loads and distances " + distanceUnit).strip()
                + Excerpt.note(clusters.length, audit.clusterCount(), "clusters") + "\n\n" + loads.table
                + (audit.largestSizeViolation() > 0 ? "\n  * outside the limits on size\n" : "");
    }

    private void addHeading() {
        table.row("Cluster");
        table.cell("Rows");
        if (audit.isWeighted()) {
            table.cell("People");
        }
        if (hasCapacities) {
            table.cell("Capacity");
            table.cell("Used");
        }
        table.cell("Mean distance");
        table.cell("Longest");
    }

    private void addCluster(int cluster, String name) {
        table.row(name);
        addSizes(
                audit.sizeViolation(cluster) > 0 ? "* " : "",
                audit.clusterSize(cluster),
                audit.clusterPeople(cluster),
                audit.capacity(cluster));
        addDistances(audit.meanDistance(cluster), audit.longestDistance(cluster));
    }

    private void addSizes(String mark, int rows, double people, double capacity) {
        if (audit.isWeighted()) {
            table.cell(Integer.toString(rows));
        }
        table.cell(mark + Numbers.people(people));
        if (hasCapacities) {
            table.cell(Numbers.people(capacity));
            table.cell(Double.isFinite(capacity) ? Numbers.percent(people / capacity) : "-");
        }
    }

    private void addDistances(double mean, double longest) {
        table.cell(Numbers.cost(mean));
        table.cell(Numbers.cost(longest));
    }
}
