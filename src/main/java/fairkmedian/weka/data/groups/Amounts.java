package fairkmedian.weka.data.groups;

import fairkmedian.problem.Weights;
import fairkmedian.support.text.Numbers;
import java.math.BigDecimal;

/** Amounts in the unit of some weights, as the user counts them. */
public final class Amounts {
    private Amounts() {}

    public static double people(long amount, Weights weights) {
        return weights.unit().multiply(BigDecimal.valueOf(amount)).doubleValue();
    }

    public static String number(long amount, Weights weights) {
        return Numbers.people(people(amount, weights));
    }

    /** As in "40 rows" or "12.5 people". */
    public static String inWords(long amount, Weights weights) {
        return Numbers.rowsOrPeople(people(amount, weights), areWeighted(weights));
    }

    /** Whether some row is not one person. */
    public static boolean areWeighted(Weights weights) {
        return !weights.areAllOne() || weights.unit().compareTo(BigDecimal.ONE) != 0;
    }
}
