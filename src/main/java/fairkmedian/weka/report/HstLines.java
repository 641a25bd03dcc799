package fairkmedian.weka.report;

import fairkmedian.method.hst.HstLimits;
import fairkmedian.method.hst.HstResult;
import fairkmedian.method.hst.TreeSolution;
import fairkmedian.problem.Problem;
import fairkmedian.support.text.MemoryAdvice;
import fairkmedian.support.text.Numbers;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** What the report says about a run of the tree method. */
public final class HstLines {
    private static final int FACTOR_DECIMALS = 4;

    private HstLines() {}

    public static String refusal(HstLimits.Exceeded limit) {
        if (limit instanceof HstLimits.TooManyClusters many) {
            return "-method hst takes at most " + many.most() + " clusters with "
                    + Numbers.counted(many.types(), "combination") + " of groups, and -N is " + many.clusters()
                    + ".";
        }
        return MemoryAdvice.needed("The distances of -method hst", ((HstLimits.TooManyDistances) limit).neededBytes());
    }

    /** Why there is no result, when every tree's counts needed a forbidden pair. */
    public static String noAllowedTree() {
        return "-method hst found no clustering without a pair that the distances leave out,"
                + " because its trees cannot see such pairs. One may still exist.";
    }

    public static List<String> of(HstResult result, Problem problem) {
        TreeSolution winner = result.winner();
        int windowed = result.trees() - result.completeTrees();
        List<String> lines = new ArrayList<>();
        lines.add("Trees: " + result.trees() + " (complete tables: " + result.completeTrees() + ", windowed: "
                + windowed + ")");
        if (result.centerSets() > 1) {
            lines.add("Sets of centers that the trees were drawn on: " + result.centerSets());
        }
        lines.add("Table of the winning tree: " + (winner.complete() ? "complete" : "windowed"));
        lines.add("Tree cost: " + Numbers.cost(winner.cost()));
        lines.add("Tree lower bound: "
                + Numbers.cost(winner.lowerBound(), winner.complete() ? RoundingMode.HALF_UP : RoundingMode.FLOOR));
        if (problem.metric().forbidsPairs()) {
            lines.add("Guarantee: none, since the distances forbid pairs. "
                    + "Trees whose counts needed such a pair were dropped.");
        } else if (Double.isInfinite(result.windowLoss())) {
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
