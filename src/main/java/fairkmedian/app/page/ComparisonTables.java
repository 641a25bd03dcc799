package fairkmedian.app.page;

import fairkmedian.api.GroupStatistics;
import fairkmedian.app.analysis.Baseline;
import fairkmedian.app.analysis.Comparison;
import fairkmedian.app.analysis.Terms;
import fairkmedian.audit.Audit;
import fairkmedian.audit.Digits;
import fairkmedian.audit.Excerpt;
import fairkmedian.audit.GroupBurden;
import fairkmedian.audit.LoadTable;
import fairkmedian.audit.ShareTable;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Table;
import fairkmedian.weka.data.features.LeftOut;
import fairkmedian.weka.data.rules.Goal;
import fairkmedian.weka.data.sites.Sites;
import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.report.BurdenTable;
import fairkmedian.weka.report.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables that are handed over: by name, with even digits, and with what only a comparison knows. */
public final class ComparisonTables {
    private static final Set<LeftOut.Reason> UNPROFILED = Set.of(
            LeftOut.Reason.ID,
            LeftOut.Reason.SHAPE,
            LeftOut.Reason.RELATIONAL,
            LeftOut.Reason.ALL_MISSING,
            LeftOut.Reason.NAMES_ROWS,
            LeftOut.Reason.CODE);

    /** A profile of more clusters goes on in another table. */
    private static final int CLUSTERS_ACROSS = 8;

    private final Comparison comparison;
    private final FittedModel model;
    private final Audit audit;
    private final Terms terms;
    private final Digits digits;

    public ComparisonTables(Comparison comparison) {
        this.comparison = comparison;
        model = comparison.model();
        audit = model.statistics();
        terms = comparison.terms();
        digits = Digits.evenFor(audit);
    }

    /** Those that suit the job, with at most so many clusters in each. */
    public Html toHtml(int mostClusters) {
        Html html = new Html();
        boolean isWhole = model.clusterCount() <= mostClusters;
        int[] shown = Order.identity(Math.min(mostClusters, model.clusterCount()));
        boolean hasToday = model.today() != null;
        if (hasToday || model.goal() == Goal.TEAMS) {
            model.summary().sections().tables().forEach(table -> html.table(Excerpt.of(table, isWhole)));
        }
        if (model.goal() == Goal.TEAMS) {
            return html;
        }
        html.table(clusters(shown));
        if (!terms.hasTrips()) {
            profiles(shown).forEach(html::table);
        }
        for (int attribute = 0; attribute < audit.attributes().size() && !hasToday; attribute++) {
            html.table(ShareTable.of(audit, attribute, isWhole, terms.names(), digits)
                    .headed(terms.heading()));
        }
        return comparison.baseline().kind() == Baseline.Kind.TODAY
                        || model.summary().explanation().burdens().isEmpty()
                ? html
                : html.table(burdens());
    }

    private Table clusters(int[] shown) {
        Table table = LoadTable.of(audit, shown, terms.names(), terms.inUnits(), digits)
                .headed(terms.heading());
        Audit away = comparison.rowsAwayFromNearest();
        table.addColumn(
                "Not at nearest " + (terms.hasSites() ? "site" : "center"),
                Stream.concat(Arrays.stream(shown).mapToObj(away::clusterPeople), Stream.of(away.people()))
                        .map(digits::people)
                        .toList());
        List<String> names = comparison.baseline().result().clusterNames();
        if (!names.isEmpty() && comparison.baseline().kind() == Baseline.Kind.OTHER) {
            table.addColumn("Most like", names.subList(0, shown.length));
        }
        // On a map or under a table, the features say nothing that the site does not.
        if (!terms.hasTrips()) {
            Arrays.stream(shown).forEach(cluster -> table.describe(cluster, model.describe(cluster)));
        }
        table.setFootnote(notChosen());
        return table;
    }

    private String notChosen() {
        Sites sites = model.sites();
        Set<Integer> open = Arrays.stream(model.centerRows()).boxed().collect(Collectors.toSet());
        List<String> others = IntStream.range(
                        0, sites == null ? 0 : sites.rows().size())
                .filter(site -> !open.contains(site))
                .mapToObj(terms::siteName)
                .toList();
        return others.isEmpty() ? "" : "Not chosen: " + Names.list(others) + ".";
    }

    /** Every column that says something of the rows, whether or not it is a feature. */
    private List<Table> profiles(int[] shown) {
        Set<Integer> unprofiled = model.summary().explanation().columns().leftOut().stream()
                .filter(column -> UNPROFILED.contains(column.reason()))
                .map(LeftOut::position)
                .collect(Collectors.toSet());
        List<Profile> profiles = IntStream.range(0, comparison.rows().numAttributes())
                .filter(position -> !unprofiled.contains(position))
                .boxed()
                .flatMap(position -> comparison.profile(position).stream())
                .toList();
        List<List<String>> cells = profiles.stream().map(Profile::cells).toList();
        List<Table> tables = new ArrayList<>();
        for (int from = 0; from < shown.length; from += CLUSTERS_ACROSS) {
            Table table = new Table(
                    from == 0 ? "Profile of each " + terms.cluster() : "Profile, continued", "Column", "All rows");
            IntStream.range(0, profiles.size())
                    .forEach(line -> table.line(
                            profiles.get(line).name(), cells.get(line).get(model.clusterCount())));
            for (int cluster : Arrays.copyOfRange(shown, from, Math.min(shown.length, from + CLUSTERS_ACROSS))) {
                table.addColumn(
                        terms.name(cluster),
                        cells.stream().map(line -> line.get(cluster)).toList());
            }
            tables.add(table);
        }
        tables.get(0)
                .setFootnote("A mean is of the values that were given. Of a column with many labels, the "
                        + Profile.MOST_LABELS + " commonest are shown.");
        return tables;
    }

    /** One line for each group, from the one whose total distance grew most. */
    private Table burdens() {
        Baseline baseline = comparison.baseline();
        List<GroupBurden> burdens = new ArrayList<>();
        for (GroupBurden own : model.summary().explanation().burdens()) {
            double before = find(baseline.result().audit(), own)
                    .map(GroupStatistics::meanDistance)
                    .orElse(Double.NaN);
            burdens.add(new GroupBurden(
                    own.attribute(),
                    own.label(),
                    own.rows(),
                    own.away(),
                    own.people(),
                    own.peopleAway(),
                    before,
                    own.fairMean()));
        }
        burdens.sort(Comparator.comparingDouble(burden -> burden.people() * (burden.plainMean() - burden.fairMean())));
        Table table = BurdenTable.of(burdens, baseline.when(), audit.isWeighted(), true, digits);
        Audit changed = comparison.changedRows();
        table.addColumn(
                "Regrouped",
                burdens.stream()
                        .map(burden -> {
                            double regrouped = find(changed, burden)
                                    .map(GroupStatistics::people)
                                    .orElse(0.0);
                            return digits.peopleAndShare(regrouped, regrouped / burden.people());
                        })
                        .toList());
        table.setFootnote("Regrouped: in another " + terms.cluster() + " than " + baseline.when() + ".");
        return table;
    }

    private static Optional<GroupStatistics> find(Audit audit, GroupBurden burden) {
        return audit.groups().stream()
                .filter(group -> group.attribute().equals(burden.attribute())
                        && group.label().equals(burden.label()))
                .findFirst();
    }
}
