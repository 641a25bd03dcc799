package fairkmedian.method.hst;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * What the report says about the trees. The guarantee is an expectation over all trees, so it is judged by the worst
 * one tried and not by the winner.
 */
final class TreeReport {
    private int trees;
    private int complete;
    private double worstRatio = 1;

    void add(TreeSolution solution) {
        trees++;
        complete += solution.complete() ? 1 : 0;
        if (solution.cost() > solution.lowerBound()) {
            worstRatio = Math.max(worstRatio, solution.cost() / solution.lowerBound());
        }
    }

    List<String> lines(TreeSolution winner) {
        List<String> lines = new ArrayList<>();
        lines.add("Trees: " + trees + " (complete tables: " + complete + ", windowed: " + (trees - complete) + ")");
        lines.add("Table of the winning tree: " + (winner.complete() ? "complete" : "windowed"));
        lines.add("Tree cost: " + decimal(winner.cost(), RoundingMode.HALF_UP));
        lines.add("Tree lower bound: "
                + decimal(winner.lowerBound(), winner.complete() ? RoundingMode.HALF_UP : RoundingMode.FLOOR));
        if (Double.isInfinite(worstRatio)) {
            lines.add("Guarantee: none, since a windowed tree has no lower bound above 0.");
        } else {
            String loss = complete == trees
                    ? ""
                    : ", times at most " + decimal(worstRatio, RoundingMode.CEILING) + " for the windows";
            lines.add("Guarantee: O(log k) times the optimum in expectation" + loss + ",");
            lines.add("  if the distance is a metric and the plain centers cost at most a constant times the optimum.");
        }
        return lines;
    }

    /** Four decimals, or as many more as show four digits. */
    private static String decimal(double value, RoundingMode rounding) {
        BigDecimal exact = BigDecimal.valueOf(value);
        int leadingZeros = value == 0 ? 0 : exact.scale() - exact.precision();
        return exact.setScale(Math.max(4, Math.min(12, leadingZeros + 4)), rounding)
                .toPlainString();
    }
}
