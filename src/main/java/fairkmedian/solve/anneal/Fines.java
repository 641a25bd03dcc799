package fairkmedian.solve.anneal;

import fairkmedian.problem.Groups;
import fairkmedian.solve.assign.LinearConstraints;
import fairkmedian.support.arrays.Vectors;

/**
 * What each cluster pays for the rules that it breaks: the rule's price for the excess, and a surcharge that grows for
 * as long as the rule stays broken there.
 */
final class Fines {
    /** Stands for no row in an exchange. */
    static final int NOBODY = -1;

    /** A smaller excess, in mean rows, is rounding. */
    private static final double SLACK = 1e-9;

    // What a surcharge is multiplied by after a sweep, and its range in first surcharges.
    private static final double RISE = 1.1;
    private static final double FALL = 0.95;
    private static final double LEAST_SURCHARGE = 0.1;
    private static final double MOST_SURCHARGE = 1e9;

    private final double[] weights;

    private final double firstSurcharge;

    /** What each row adds, per mean row of its weight, to each rule. */
    private final double[][] coefficients;

    // By cluster and rule.
    private final double[][] excess;
    private final double[][] prices;
    private final double[][] surcharges;

    private final double[] fines;
    private int fined;

    Fines(Scope scope, Prices given, int[] assignment, double firstSurcharge) {
        this.firstSurcharge = firstSurcharge;
        LinearConstraints constraints = given.constraints();
        weights = scope.weights();
        int[] rules = constraints.breakable(Vectors.sum(weights));
        coefficients = coefficientsOf(scope, constraints, rules);
        fines = new double[scope.centers().length];
        excess = new double[fines.length][rules.length];
        prices = new double[fines.length][rules.length];
        surcharges = new double[fines.length][rules.length];
        for (int rule = 0; rule < rules.length; rule++) {
            for (int cluster = 0; cluster < fines.length; cluster++) {
                excess[cluster][rule] = -constraints.limit(cluster, rules[rule]);
                prices[cluster][rule] = given.multipliers()[cluster][rules[rule]];
                surcharges[cluster][rule] = firstSurcharge;
            }
        }
        for (int row = 0; row < assignment.length; row++) {
            add(assignment[row], row, 1);
        }
        for (int cluster = 0; cluster < fines.length; cluster++) {
            exchange(cluster, NOBODY, NOBODY);
        }
    }

    /** Labelled rows of one type share an array. */
    private static double[][] coefficientsOf(Scope scope, LinearConstraints constraints, int[] rules) {
        Groups groups = scope.problem().groups();
        double[][] ofRows = new double[scope.rows().length][];
        double[][] ofTypes = new double[groups.typeCount()][];
        for (int i = 0; i < ofRows.length; i++) {
            int row = scope.rows()[i];
            int type = groups.typeOf(row);
            if (groups.areMixed() || ofTypes[type] == null) {
                double[] mix = groups.mixOfRow(row);
                ofTypes[type] = new double[rules.length];
                for (int rule = 0; rule < rules.length; rule++) {
                    ofTypes[type][rule] = constraints.coefficient(rules[rule], mix);
                }
            }
            ofRows[i] = ofTypes[type];
        }
        return ofRows;
    }

    /** The rules of all clusters. */
    int count() {
        return fines.length * coefficients[0].length;
    }

    double of(int cluster) {
        return fines[cluster];
    }

    boolean areNone() {
        return fined == 0;
    }

    /** A cluster's fine if one row came and another left. */
    double after(int cluster, int comer, int leaver) {
        double gained = comer == NOBODY ? 0 : weights[comer];
        double lost = leaver == NOBODY ? 0 : weights[leaver];
        double[] in = coefficients[comer == NOBODY ? 0 : comer];
        double[] out = coefficients[leaver == NOBODY ? 0 : leaver];
        double[] now = excess[cluster];
        double fine = 0;
        for (int rule = 0; rule < now.length; rule++) {
            double over = now[rule] + gained * in[rule] - lost * out[rule];
            if (over > SLACK) {
                // The least excess is charged as one more row, or the last fractions would never be worth mending.
                fine += prices[cluster][rule] * over + surcharges[cluster][rule] * (over + 1);
            }
        }
        return fine;
    }

    void exchange(int cluster, int comer, int leaver) {
        add(cluster, comer, 1);
        add(cluster, leaver, -1);
        fined -= fines[cluster] > 0 ? 1 : 0;
        fines[cluster] = after(cluster, NOBODY, NOBODY);
        fined += fines[cluster] > 0 ? 1 : 0;
    }

    private void add(int cluster, int row, int sign) {
        for (int rule = 0; row != NOBODY && rule < excess[cluster].length; rule++) {
            excess[cluster][rule] += sign * weights[row] * coefficients[row][rule];
        }
    }

    /** Raises the surcharges of the rules that are broken now. The others fall only if all were kept at some time. */
    void adapt(boolean wereAllKept) {
        for (int cluster = 0; cluster < fines.length; cluster++) {
            double[] own = surcharges[cluster];
            for (int rule = 0; rule < own.length; rule++) {
                own[rule] = adapted(own[rule], firstSurcharge, excess[cluster][rule] > SLACK, wereAllKept);
            }
            exchange(cluster, NOBODY, NOBODY);
        }
    }

    static double adapted(double surcharge, double first, boolean isBroken, boolean wereAllKept) {
        if (isBroken) {
            return Math.min(MOST_SURCHARGE * first, surcharge * RISE);
        }
        return wereAllKept ? Math.max(LEAST_SURCHARGE * first, surcharge * FALL) : surcharge;
    }
}
