package fairkmedian.solve.anneal;

import fairkmedian.solve.assign.LinearConstraints;
import fairkmedian.solve.assign.WeightedPoints;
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
    private final int[] types;
    private final double firstSurcharge;

    /** What one mean row of a type adds to each rule. */
    private final double[][] coefficients;

    // By cluster and rule.
    private final double[][] excess;
    private final double[][] prices;
    private final double[][] surcharges;

    private final double[] fines;
    private int fined;

    Fines(
            LinearConstraints constraints,
            double[][] multipliers,
            WeightedPoints rows,
            int[] assignment,
            double firstSurcharge) {
        this.firstSurcharge = firstSurcharge;
        weights = rows.weights();
        types = rows.types();
        int[] rules = constraints.breakable(Vectors.sum(weights));
        coefficients = new double[constraints.fairness().groups().typeCount()][rules.length];
        fines = new double[multipliers.length];
        excess = new double[fines.length][rules.length];
        prices = new double[fines.length][rules.length];
        surcharges = new double[fines.length][rules.length];
        for (int rule = 0; rule < rules.length; rule++) {
            for (int type = 0; type < coefficients.length; type++) {
                coefficients[type][rule] = constraints.coefficient(rules[rule], type);
            }
            for (int cluster = 0; cluster < fines.length; cluster++) {
                excess[cluster][rule] = -constraints.limit(cluster, rules[rule]);
                prices[cluster][rule] = multipliers[cluster][rules[rule]];
                surcharges[cluster][rule] = firstSurcharge;
            }
        }
        for (int row = 0; row < assignment.length; row++) {
            exchange(assignment[row], row, NOBODY);
        }
        for (int cluster = 0; cluster < fines.length; cluster++) {
            exchange(cluster, NOBODY, NOBODY);
        }
    }

    int ruleCount() {
        return coefficients[0].length;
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
        double[] in = coefficients[comer == NOBODY ? 0 : types[comer]];
        double[] out = coefficients[leaver == NOBODY ? 0 : types[leaver]];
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
            excess[cluster][rule] += sign * weights[row] * coefficients[types[row]][rule];
        }
    }

    /** Raises the surcharges of the rules that are broken now. The others fall only if all were kept at some time. */
    void adapt(boolean wereAllKept) {
        for (int cluster = 0; cluster < fines.length; cluster++) {
            double[] own = surcharges[cluster];
            for (int rule = 0; rule < own.length; rule++) {
                if (excess[cluster][rule] > SLACK) {
                    own[rule] = Math.min(MOST_SURCHARGE * firstSurcharge, own[rule] * RISE);
                } else if (wereAllKept) {
                    own[rule] = Math.max(LEAST_SURCHARGE * firstSurcharge, own[rule] * FALL);
                }
            }
            exchange(cluster, NOBODY, NOBODY);
        }
    }
}
