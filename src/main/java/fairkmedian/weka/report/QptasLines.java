package fairkmedian.weka.report;

import fairkmedian.method.qptas.QptasMethod.ExceededLimit;
import fairkmedian.method.qptas.QptasMethod.HeapTooSmall;
import fairkmedian.method.qptas.QptasMethod.TooManyRowsPerCluster;
import fairkmedian.method.qptas.QptasResult;
import fairkmedian.method.qptas.TreeSolver;
import fairkmedian.method.qptas.Trial;
import fairkmedian.method.qptas.Trials;
import fairkmedian.support.text.MemoryAdvice;
import fairkmedian.support.text.Numbers;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** What the report says about a run of the (1 + ε) method: its portals, its table, and the guarantee that it earned. */
public final class QptasLines {
    /** Costs closer than this, relative to their size, differ only by rounding. */
    private static final double SAME_COST = 1e-9;

    private static final int EPSILON_DIGITS = 15;
    private static final int RHO_DIGITS = 3;

    private QptasLines() {}

    public static String refusal(ExceededLimit limit) {
        if (limit instanceof TooManyRowsPerCluster many) {
            return "-method qptas takes at most " + many.mostRows() + " rows in "
                    + Numbers.counted(many.clusters(), "cluster") + ", and there are " + many.rows()
                    + ". More clusters would allow more.";
        }
        return MemoryAdvice.needed("The distances of -method qptas", ((HeapTooSmall) limit).neededBytes());
    }

    public static List<String> of(QptasResult result) {
        List<String> lines = new ArrayList<>();
        result.whole().ifPresent(trials -> addTable(trials, lines));
        if (result.whole().isEmpty() && !result.parts().isEmpty()) {
            addTablesOfParts(result.parts(), lines);
        }
        if (result.whole().isEmpty() || !result.parts().isEmpty()) {
            lines.add(parts(result.parts()));
        }
        lines.add(result.whole()
                .map(trials -> guarantee(trials, result.solution().cost()))
                .orElse("Guarantee: does not apply, because the data is too large for one table"));
        addComparison(result, lines);
        return lines;
    }

    private static String parts(List<Trials> parts) {
        return parts.isEmpty()
                ? "Parts: none was solved, since the clusters are too large or already cost nothing"
                : "Parts: " + parts.size() + " sets of neighbouring clusters were solved again, " + complete(parts)
                        + " completely";
    }

    private static int complete(List<Trials> parts) {
        return parts.stream().mapToInt(Trials::completeCount).sum();
    }

    /** The lines of a whole table, over all parts. */
    private static void addTablesOfParts(List<Trials> parts, List<String> lines) {
        List<Trial> trials = parts.stream().map(Trials::cheapest).toList();
        lines.add(splitTrees(parts.size(), complete(parts)));
        lines.add(portals(
                trials.stream().mapToInt(Trial::mostPortals).max().orElseThrow(),
                trials.stream().mapToLong(Trial::totalPortals).sum(),
                Collections.max(parts, Comparator.comparingDouble(Trials::rho))));
        lines.add("Table: cut into parts, "
                + trials.stream().mapToLong(trial -> trial.table().states()).sum() + " states");
    }

    private static String splitTrees(int tried, int complete) {
        return "Split trees: " + tried + " tried, " + complete + " with a complete table";
    }

    private static String portals(int most, long total, Trials trials) {
        return "Portals: at most " + most + " in a block, " + total + " in all (epsilon "
                + Numbers.brief(trials.epsilon(), EPSILON_DIGITS) + ", rho " + Numbers.brief(trials.rho(), RHO_DIGITS)
                + ")";
    }

    private static void addTable(Trials trials, List<String> lines) {
        Trial best = trials.cheapest();
        TreeSolver.Result table = best.table();
        String routedCost = "Cost through the portals: " + Numbers.cost(table.routedCost());
        lines.add(splitTrees(trials.all().size(), trials.completeCount()));
        lines.add(portals(best.mostPortals(), best.totalPortals(), trials));
        if (table.isComplete()) {
            lines.add("Table: complete (pruned only by valid bounds), " + table.states() + " states");
            lines.add(routedCost + ", the least possible");
        } else {
            lines.add("Table: cut to its budget, " + table.states() + " states");
            lines.add("  A higher -effort allows more"
                    + (table.ranOutOfRoom() ? ", if Java's heap (-Xmx) has room." : "."));
            lines.add(routedCost + "; the least possible is " + Numbers.cost(table.routedBound(), RoundingMode.FLOOR)
                    + " or more");
        }
    }

    private static String guarantee(Trials trials, double cost) {
        if (trials.guarantee(cost)) {
            return "Guarantee: the paper's (1 + epsilon) applies, for certain: a complete table's routes were checked";
        }
        return trials.completeCount() == 0
                ? "Guarantee: does not apply, because no table was complete"
                : "Guarantee: does not apply, because merging nearly equal points changed the cost too much";
    }

    private static void addComparison(QptasResult result, List<String> lines) {
        double ownCost = result.ownCost();
        double boundingCost = result.boundingCost();
        String lack = result.whole().isEmpty() ? "none, since no part became cheaper" : "it needs a forbidden pair";
        boolean isDearer = Double.isFinite(ownCost) && ownCost > boundingCost * (1 + SAME_COST);
        String verdict = ownCost < boundingCost * (1 - SAME_COST) ? "improved on it" : "did not improve on it";
        lines.add("Bounding solution: cost " + Numbers.cost(boundingCost) + "; the dynamic program " + verdict
                + (isDearer ? ", and its own is dearer" : ""));
        lines.add("The dynamic program's clustering: "
                + (Double.isFinite(ownCost) ? "cost " + Numbers.cost(ownCost) : lack));
        lines.add("Returned: "
                + (ownCost <= boundingCost ? "the dynamic program's clustering" : "the bounding solution"));
    }
}
