package fairkmedian.weka.report;

import fairkmedian.api.GroupStatistics;
import fairkmedian.audit.Audit;
import fairkmedian.audit.Digits;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What changes against today's plan, as a board would ask it. */
public final class TodayTables {
    private TodayTables() {}

    /** A line each on who changes site, on any closed sites, and on the mean trip. */
    public static List<String> lead(Today today) {
        Audit after = today.after();
        List<String> lines = new ArrayList<>();
        lines.add("Change of site: " + Numbers.people(after.movedPeople()) + " of "
                + Numbers.rowsOrPeople(after.people(), after.isWeighted()) + " ("
                + Numbers.percent(after.movedPeople() / after.people()) + ").");
        if (!today.closed().isEmpty()) {
            lines.add("Of those, " + Numbers.people(today.peopleOfClosed())
                    + (after.isWeighted() ? " in " + Numbers.counted(today.rowsOfClosed(), "row") : "")
                    + " must move, as their site is not among the facilities and so has closed: "
                    + Names.list(today.closed()) + ".");
        }
        int unknown = after.rowCount() - today.trips().rowCount();
        lines.add("Mean trip: " + Digits.evenFor(today.after()).distance(today.meanTripBefore()) + " today, "
                + Digits.evenFor(today.after()).distance(today.meanTripAfter()) + " in this plan."
                + (unknown == 0
                        ? ""
                        : " Today's trips leave out " + Numbers.counted(unknown, "row")
                                + " with no known distance to a current site."));
        return lines;
    }

    /** The loads, the mix under each attribute, and the groups' trips and segregation. */
    public static List<Table> of(Today today) {
        List<Table> tables = new ArrayList<>(List.of(loads(today)));
        for (int attribute = 0; attribute < today.after().attributes().size(); attribute++) {
            tables.add(mix(today, attribute));
        }
        if (!today.after().attributes().isEmpty()) {
            tables.add(groups(today));
        }
        return tables;
    }

    private static Table loads(Today today) {
        Audit before = today.before();
        boolean hasSeats =
                IntStream.range(0, today.names().size()).anyMatch(site -> Double.isFinite(before.capacity(site)));
        Table table = new Table("Each site's load", "Site", "Today", "This plan", "Change");
        table.cells(hasSeats ? new String[] {"Capacity"} : new String[0]);
        for (int site = 0; site < today.names().size(); site++) {
            double change = today.after().clusterPeople(site) - before.clusterPeople(site);
            table.line(
                    today.names().get(site),
                    Numbers.people(before.clusterPeople(site)),
                    Numbers.people(today.after().clusterPeople(site)),
                    (change > 0 ? "+" : "") + Numbers.people(change));
            table.cells(hasSeats ? new String[] {Numbers.people(before.capacity(site))} : new String[0]);
        }
        table.line(
                "All",
                Numbers.people(before.people()),
                Numbers.people(today.after().people()),
                "");
        table.cells(hasSeats ? new String[] {""} : new String[0]);
        return table;
    }

    private static Table mix(Today today, int attribute) {
        Table table = new Table(
                "Each site's mix by "
                        + today.after().attributes().get(attribute).name(),
                "Site");
        today.names().forEach(table::line);
        List.of("All", "Least allowed", "Most allowed").forEach(table::line);
        List<String> labels = today.after().attributes().get(attribute).labels();
        for (int value = 0; value < labels.size(); value++) {
            table.addColumn(labels.get(value) + " today", shares(today.before(), attribute, value));
            table.addColumn("this plan", shares(today.after(), attribute, value));
        }
        return table;
    }

    private static List<String> shares(Audit audit, int attribute, int value) {
        GroupStatistics group = audit.groupsOf(attribute).get(value);
        return DoubleStream.concat(
                        IntStream.range(0, audit.clusterCount()).mapToDouble(group::share),
                        DoubleStream.of(group.share(), group.alpha(), group.beta()))
                .mapToObj(Digits.evenFor(audit).ofShare())
                .toList();
    }

    private static Table groups(Today today) {
        Table table = new Table(
                "Each group's trips and segregation",
                "Group",
                "Mean trip today",
                "this plan",
                "Dissimilarity today",
                "this plan");
        for (int attribute = 0; attribute < today.after().attributes().size(); attribute++) {
            for (int value = 0;
                    value < today.after().attributes().get(attribute).labels().size();
                    value++) {
                GroupStatistics after = today.after().groupsOf(attribute).get(value);
                table.line(
                        today.after().attributes().get(attribute).nameOf(value),
                        Digits.evenFor(today.after())
                                .distance(today.trips()
                                        .groupsOf(attribute)
                                        .get(value)
                                        .meanDistance()),
                        Digits.evenFor(today.after()).distance(after.meanDistance()),
                        Numbers.fixed(
                                Today.dissimilarity(
                                        today.before(),
                                        today.before().groupsOf(attribute).get(value)),
                                3),
                        Numbers.fixed(Today.dissimilarity(today.after(), after), 3));
            }
        }
        table.setFootnote("The index of dissimilarity runs from 0, where a group is spread as everyone else is, to 1.");
        return table;
    }
}
