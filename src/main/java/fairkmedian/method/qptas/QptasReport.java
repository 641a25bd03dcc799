package fairkmedian.method.qptas;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** What the report says about a run: its portals, its table, and the guarantee that it did or did not earn. */
final class QptasReport {
    /** Costs closer than this, relative to their size, differ only by rounding. */
    private static final double SAME_COST = 1e-9;

    private QptasReport() {}

    static List<String> lines(double epsilon, double rho, List<Trial> trials, double boundingCost) {
        Trial best = Trial.cheapest(trials);
        long complete =
                trials.stream().filter(trial -> trial.table().isComplete()).count();
        return List.of(
                format("Split trees: %d tried, %d with a complete table", trials.size(), complete),
                format(
                        "Portals: at most %d in a block, %d in all (epsilon %s, rho %.3g)",
                        best.mostPortals(),
                        best.totalPortals(),
                        BigDecimal.valueOf(epsilon).stripTrailingZeros().toPlainString(),
                        rho),
                table(best.table()),
                routedCost(best.table()),
                complete > 0
                        ? "Guarantee: the paper's (1 + epsilon) applies, in expectation and for a metric distance"
                        : "Guarantee: does not apply, because no table was complete",
                comparison(best.solution().cost(), boundingCost));
    }

    private static String table(TreeSolver.Result table) {
        return table.isComplete()
                ? format("Table: complete (pruned only by valid bounds), %d states", table.states())
                : format("Table: cut to its budget, %d states", table.states());
    }

    private static String routedCost(TreeSolver.Result table) {
        return table.isComplete()
                ? format("Cost through the portals: %.4f, the least possible", table.routedCost())
                : format(
                        "Cost through the portals: %.4f; the least possible is %.4f or more",
                        table.routedCost(), Math.floor(table.routedBound() * 1e4) / 1e4);
    }

    private static String comparison(double cost, double boundingCost) {
        String verdict;
        if (cost < boundingCost * (1 - SAME_COST)) {
            verdict = "improved on it";
        } else if (cost > boundingCost * (1 + SAME_COST)) {
            verdict = "did not improve on it, and its own is dearer";
        } else {
            verdict = "did not improve on it";
        }
        return format("Bounding solution: cost %.4f; the dynamic program %s", boundingCost, verdict);
    }

    @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
