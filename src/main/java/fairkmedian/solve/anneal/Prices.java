package fairkmedian.solve.anneal;

import fairkmedian.solve.assign.LinearConstraints;

/**
 * What the relaxed problem charges for each rule.
 *
 * @param multipliers {@code [cluster][constraint]}
 * @param toll on each mean row that leaves its current site
 */
public record Prices(LinearConstraints constraints, double[][] multipliers, double toll) {
    /** The rules of a scope, with no price on any. */
    public static Prices none(Scope scope) {
        LinearConstraints constraints = LinearConstraints.atCenters(scope.problem(), scope.centers());
        return new Prices(constraints, constraints.zeroMultipliers(), 0);
    }
}
