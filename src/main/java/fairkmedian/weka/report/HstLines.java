package fairkmedian.weka.report;

import fairkmedian.method.hst.HstResult;
import fairkmedian.method.hst.TreeSolution;
import fairkmedian.support.text.Numbers;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** What the report says about a run of the tree method. */
public final class HstLines {
    private static final int FACTOR_DECIMALS = 4;

    private HstLines() {}

    public static List<String> of(HstResult result) {
        TreeSolution winner = result.winner();
        int windowed = result.trees() - result.completeTrees();
        List<String> lines = new ArrayList<>();
        lines.add("Trees: " + result.trees() + " (complete tables: " + result.completeTrees() + ", windowed: "
                + windowed + ")");
        lines.add("Table of the winning tree: " + (winner.complete() ? "complete" : "windowed"));
        lines.add("Tree cost: " + Numbers.cost(winner.cost()));
        lines.add("Tree lower bound: "
                + Numbers.cost(winner.lowerBound(), winner.complete() ? RoundingMode.HALF_UP : RoundingMode.FLOOR));
        if (Double.isInfinite(result.windowLoss())) {
            lines.add("Guarantee: none, since a windowed tree has no lower bound above 0.");
        } else {
            String factor = Numbers.fixed(result.windowLoss(), FACTOR_DECIMALS, RoundingMode.CEILING);
            String loss = windowed == 0 ? "" : ", times at most " + factor + " for the windows";
            lines.add("Guarantee: O(log k) times the optimum in expectation" + loss + ",");
            lines.add("  if the distance is a metric and the plain centers cost at most a constant times the optimum.");
        }
        return lines;
    }
}
