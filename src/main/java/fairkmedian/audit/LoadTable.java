package fairkmedian.audit;

import fairkmedian.support.text.Table;
import java.util.List;

/** The table of each cluster's load against its limits, and of how far its people are from its center. */
public final class LoadTable {
    private final Audit audit;
    private final boolean hasCapacities;
    private final Table table;
    private final Digits digits;

    private LoadTable(Audit audit, String title, Digits digits) {
        this.audit = audit;
        this.digits = digits;
        hasCapacities = audit.limits().capacities().length > 0
                || Double.isFinite(audit.limits().most());
        table = new Table(title, "Cluster", "Rows");
        if (audit.isWeighted()) {
            table.cells("People");
        }
        if (hasCapacities) {
            table.cells("Capacity", "Used");
        }
        table.cells("Mean distance", "Longest");
    }

    /**
     * A line for each of the given clusters, and one for all.
     *
     * @param names of the clusters; empty if they go by their numbers
     * @param distanceUnit follows the title, as "in km" does; it may be empty
     */
    public static Table of(Audit audit, int[] clusters, List<String> names, String distanceUnit, Digits digits) {
        LoadTable loads = new LoadTable(
                audit,
                ("Loads and distances " + distanceUnit).strip()
                        + Excerpt.note(clusters.length, audit.clusterCount(), "clusters"),
                digits);
        for (int cluster : clusters) {
            loads.table.line(names.isEmpty() ? Integer.toString(cluster) : names.get(cluster));
            loads.addSizes(
                    audit.sizeViolation(cluster) > 0 ? "* " : "",
                    audit.clusterSize(cluster),
                    audit.clusterPeople(cluster),
                    audit.capacity(cluster));
            loads.table.cells(
                    digits.distance(audit.meanDistance(cluster)), digits.distance(audit.longestDistance(cluster)));
        }
        double seats = 0;
        for (int cluster = 0; cluster < audit.clusterCount(); cluster++) {
            seats += audit.capacity(cluster);
        }
        loads.table.line("All");
        loads.addSizes("", audit.rowCount(), audit.people(), seats);
        loads.table.cells(digits.distance(audit.cost() / audit.people()), digits.distance(audit.longestDistance()));
        loads.table.setFootnote(audit.largestSizeViolation() > 0 ? "* outside the limits on size" : "");
        return loads.table;
    }

    private void addSizes(String mark, int rows, double people, double capacity) {
        if (audit.isWeighted()) {
            table.cells(Integer.toString(rows));
        }
        table.cells(mark + digits.people(people));
        if (hasCapacities) {
            table.cells(digits.people(capacity), Double.isFinite(capacity) ? digits.share(people / capacity) : "-");
        }
    }
}
