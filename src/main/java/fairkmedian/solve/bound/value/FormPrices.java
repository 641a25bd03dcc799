package fairkmedian.solve.bound.value;

import fairkmedian.solve.bound.value.ClusterConstraints.Ranges;

/**
 * Prices on the forms of {@link ClusterConstraints}. Whatever they are, a fair set costs at least the sum of all costs
 * that are negative once each type's price is added, minus the most that the priced forms can be.
 *
 * @param ofType what the forms' prices add to each type, per amount
 * @param magnitude the sum of the absolute prices of the forms
 */
record FormPrices(double[] ofForm, double[] ofType, double magnitude) {
    static FormPrices of(double[] ofForm, double[][] coefficients) {
        double[] ofType = new double[coefficients[0].length];
        double magnitude = 0;
        for (int form = 0; form < ofForm.length; form++) {
            magnitude += Math.abs(ofForm[form]);
            for (int type = 0; ofForm[form] != 0 && type < ofType.length; type++) {
                ofType[type] += ofForm[form] * coefficients[form][type];
            }
        }
        return new FormPrices(ofForm, ofType, magnitude);
    }

    /** The greatest sum of price × form within the ranges. */
    double mostWithin(Ranges ranges) {
        double most = 0;
        for (int form = 0; form < ofForm.length; form++) {
            most += ofForm[form] * (ofForm[form] > 0 ? ranges.high()[form] : ranges.low()[form]);
        }
        return most;
    }

    /**
     * What such a bound gives up for floating point. A cost that is summed is below its type's price and not below
     * minus its multiplier. So however large the distances, those two bound the magnitude.
     */
    double error(RowMultipliers multipliers) {
        int rows = multipliers.values().length;
        return FloatingPointError.error(
                rows + ofForm.length + ofType.length, multipliers.magnitude() + 2 * magnitude * rows);
    }
}
