package fairkmedian.weka.data.rules;

import fairkmedian.audit.RuleChecks;
import fairkmedian.problem.Borders;
import fairkmedian.problem.CurrentSites;
import fairkmedian.problem.RowSets;
import fairkmedian.problem.Weights;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.groups.Amounts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import weka.core.Instances;

/** Checks any assignment against the rules about particular rows. A negative cluster means unclustered. */
public final class RuleAudit {
    private final RowRules rules;
    private final Instances rows;
    private final int[] clusters;
    private final List<String> names;
    private final StatedRules stated;
    private final List<RuleChecks.Check> checks = new ArrayList<>();

    /** Takes each cluster's name: that of its site, or of its team. */
    public RuleAudit(RowRules rules, Instances rows, int[] clusters, List<String> names) {
        this.rules = rules;
        this.rows = rows;
        this.clusters = clusters;
        this.names = names;
        stated = new StatedRules(rules, rows, names);
    }

    /**
     * Call it once.
     *
     * @param hasSites whether a pin must name its cluster, and not only stand for one
     * @param borders whose facilities are the clusters; a negative anchor is not checked
     */
    public RuleChecks check(boolean hasSites, Weights weights, double[] distances, Borders borders) {
        for (Column column : rules.together()) {
            List<int[]> split = stated.setsOf(List.of(column)).stream()
                    .filter(set -> clustersOf(set) > 1)
                    .toList();
            add(
                    "-together",
                    "Kept together by " + nameOf(column),
                    split.size(),
                    () -> Numbers.counted(split.size(), "set") + " split, first " + valueAt(split.get(0)[0], column));
        }
        checkApart();
        rules.pinned().forEach(column -> checkPins(column, hasSites));
        double moved = rules.current().isEmpty() ? Double.NaN : checkMoves(weights);
        if (Double.isFinite(rules.longest())) {
            int[] far = IntStream.range(0, clusters.length)
                    .filter(row -> clusters[row] >= 0 && distances[row] > rules.longest())
                    .toArray();
            add(
                    "-max-distance",
                    "Every row within " + Numbers.brief(rules.longest(), 10) + " of its center",
                    far.length,
                    () -> Numbers.counted(far.length, "row") + " further, first row " + (far[0] + 1));
        }
        int[] pieces = borders.exist() ? borders.pieceCounts(clusters, names.size()) : new int[0];
        if (borders.exist()) {
            checkPieces(pieces, borders);
        } else if (rules.isContiguous()) {
            checks.add(new RuleChecks.Check(
                    "-contiguous",
                    Double.NaN,
                    "Zones in one piece: not kept or checked for new rows, whose borders are not known. Fit"
                            + " again on all rows."));
        }
        return new RuleChecks(checks, moved, pieces);
    }

    private long clustersOf(int[] set) {
        return Arrays.stream(set).map(row -> clusters[row]).distinct().count();
    }

    private void checkApart() {
        int clashes = 0;
        String first = "";
        for (Column column : rules.apart()) {
            for (int[] set : stated.setsOf(List.of(column))) {
                int own = new RowSets(List.of(Order.identity(set.length)), set.length)
                        .clashes(Arrays.stream(set).map(row -> clusters[row]).toArray());
                first = own > 0 && clashes == 0 ? valueAt(set[0], column) : first;
                clashes += own;
            }
        }
        String fault = Numbers.counted(clashes, "row") + " with another of the same value, first " + first;
        if (!rules.apart().isEmpty()) {
            add(
                    "-apart",
                    "Kept apart by "
                            + Names.list(rules.apart().stream()
                                    .map(RuleAudit::nameOf)
                                    .toList()),
                    clashes,
                    () -> fault);
        }
    }

    /** Where no cluster has a pinned value's name, the value stands for the cluster of most of its rows. */
    private void checkPins(Column column, boolean hasSites) {
        int[] pins = stated.sitesIn(List.of(column));
        BitSet taken = new BitSet();
        Arrays.stream(pins).filter(pin -> pin >= 0).forEach(taken::set);
        for (int[] set : stated.setsOf(List.of(column))) {
            if (!hasSites && pins[set[0]] == CurrentSites.CLOSED) {
                double[] absent = new double[names.size()];
                Arrays.stream(set).filter(row -> clusters[row] >= 0).forEach(row -> absent[clusters[row]]--);
                int own = Order.least(absent, absent.length, 1)[0];
                Arrays.stream(set).forEach(row -> pins[row] = taken.get(own) ? CurrentSites.CLOSED : own);
                taken.set(own);
            }
        }
        int[] astray = IntStream.range(0, pins.length)
                .filter(row -> isElsewhere(pins, row))
                .toArray();
        add(
                "-pinned",
                "Placed as " + nameOf(column) + " says",
                astray.length,
                () -> Numbers.counted(astray.length, "row") + " elsewhere, first row " + (astray[0] + 1));
    }

    private boolean isElsewhere(int[] sites, int row) {
        return sites[row] != CurrentSites.UNKNOWN && (sites[row] == CurrentSites.CLOSED || sites[row] != clusters[row]);
    }

    private double checkMoves(Weights weights) {
        int[] current = stated.sitesIn(rules.current());
        long moved = IntStream.range(0, current.length)
                .filter(row -> isElsewhere(current, row))
                .mapToLong(weights::of)
                .sum();
        long most = rules.mostMoved(weights);
        String limit = rules.mostMoved().isBlank()
                ? ""
                : (moved > most ? ", which is above the limit of " : ", of at most ") + Amounts.number(most, weights);
        checks.add(new RuleChecks.Check(
                "-max-moved",
                Amounts.people(Math.max(0, moved - most), weights),
                "Moved from their current site: " + Amounts.inWords(moved, weights) + limit));
        return Amounts.people(moved, weights);
    }

    private void checkPieces(int[] pieces, Borders borders) {
        List<String> faults = new ArrayList<>();
        for (int cluster = 0; cluster < pieces.length; cluster++) {
            String name = names.get(cluster).isEmpty() ? "cluster " + cluster : Names.quote(names.get(cluster));
            int anchor = pieces[cluster] == 0 ? -1 : borders.anchorOf(cluster);
            if (pieces[cluster] > 1 || (anchor >= 0 && clusters[anchor] != cluster)) {
                faults.add(name
                        + (pieces[cluster] > 1
                                ? " has " + pieces[cluster] + " pieces"
                                : " lacks the row nearest to its center"));
            }
        }
        String words = "Zones in one piece: " + (faults.isEmpty() ? "yes" : "no; " + Names.list(faults));
        checks.add(new RuleChecks.Check("-contiguous", rules.isContiguous() ? faults.size() : 0, words));
    }

    private void add(String flag, String rule, int violation, Supplier<String> fault) {
        checks.add(new RuleChecks.Check(flag, violation, rule + (violation == 0 ? ": yes" : ": no; " + fault.get())));
    }

    private static String nameOf(Column column) {
        return Names.oneLine(Names.trim(column.name()));
    }

    private String valueAt(int row, Column column) {
        return Names.quote(RowRules.cell(rows.get(row), column));
    }
}
