package fairkmedian.solve.centers;

import java.util.SplittableRandom;

/** Draws a position with probability in proportion to its odds. */
public final class WeightedDraw {
    private WeightedDraw() {}

    /** Never a position with no odds, unless none has any. */
    public static int draw(double[] odds, double total, SplittableRandom random) {
        double left = random.nextDouble() * total;
        int drawn = 0;
        for (int position = 0; position < odds.length && left >= 0; position++) {
            if (odds[position] > 0) {
                drawn = position;
                left -= odds[position];
            }
        }
        return drawn;
    }
}
