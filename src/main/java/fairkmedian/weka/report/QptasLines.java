package fairkmedian.weka.report;

import fairkmedian.method.qptas.QptasMethod.HeapTooSmall;
import fairkmedian.method.qptas.QptasMethod.Obstacle;
import fairkmedian.method.qptas.QptasMethod.TooManyPoints;
import fairkmedian.method.qptas.QptasResult;
import fairkmedian.method.qptas.TreeSolver;
import fairkmedian.method.qptas.Trial;
import fairkmedian.method.qptas.Trials;
import fairkmedian.support.text.MemoryAdvice;
import fairkmedian.support.text.Numbers;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** What the report says about a run of the (1 + ε) method: its portals, its table, and the guarantee that it earned. */
public final class QptasLines {
    /** Costs closer than this, relative to their size, differ only by rounding. */
    private static final double SAME_COST = 1e-9;

    private static final int EPSILON_DIGITS = 15;
    private static final int RHO_DIGITS = 3;

    private QptasLines() {}

    public static String refusal(Obstacle obstacle) {
        if (obstacle instanceof TooManyPoints many) {
            return "-method qptas takes at most " + many.most() + (many.areRows() ? " rows" : " facilities")
                    + ", and there are " + many.count() + ". Use -method search, or -method hst.";
        }
        return MemoryAdvice.needed("The distances of -method qptas", ((HeapTooSmall) obstacle).neededBytes())
                + " Or use -method search.";
    }

    public static List<String> of(QptasResult result) {
        List<String> lines = new ArrayList<>();
        addTable(result.whole(), lines);
        lines.add(guarantee(result.whole(), result.solution().cost()));
        addComparison(result.ownCost(), result.boundingCost(), lines);
        return lines;
    }

    private static void addTable(Trials trials, List<String> lines) {
        Trial best = trials.cheapest();
        TreeSolver.Result table = best.table();
        String routedCost = "Cost through the portals: " + Numbers.cost(table.routedCost());
        lines.add(
                "Split trees: " + trials.all().size() + " tried, " + trials.completeCount() + " with a complete table");
        lines.add("Portals: at most " + best.mostPortals() + " in a block, " + best.totalPortals() + " in all (epsilon "
                + Numbers.brief(trials.epsilon(), EPSILON_DIGITS) + ", rho " + Numbers.brief(trials.rho(), RHO_DIGITS)
                + ")");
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

    private static void addComparison(double ownCost, double boundingCost, List<String> lines) {
        boolean isDearer = ownCost > boundingCost * (1 + SAME_COST);
        String verdict = ownCost < boundingCost * (1 - SAME_COST) ? "improved on it" : "did not improve on it";
        lines.add("Bounding solution: cost " + Numbers.cost(boundingCost) + "; the dynamic program " + verdict
                + (isDearer ? ", and its own is dearer" : ""));
        lines.add("The dynamic program's clustering: "
                + (Double.isFinite(ownCost)
                        ? "cost " + Numbers.cost(ownCost)
                        : "it needs a pair that the distances forbid"));
        lines.add("Returned: "
                + (ownCost <= boundingCost ? "the dynamic program's clustering" : "the bounding solution"));
    }
}
