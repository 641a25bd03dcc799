package fairkmedian.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class BoundsTest {
    @Property(seed = "1", tries = 300)
    void wholeCountsAreTheTightestInsideTheBoundsHoweverLongTheFraction(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 90) int bits, @ForAll @IntRange(min = 1) int size) {
        Random random = new Random(seed);
        BigInteger denominator = new BigInteger(bits, random).add(BigInteger.ONE);
        BigFraction share = new BigFraction(new BigInteger(bits, random).min(denominator), denominator);
        Bounds bounds = new Bounds(share, share);
        BigFraction rows = share.multiply(size);

        assertThat(new BigFraction(bounds.fewest(size)))
                .isGreaterThanOrEqualTo(rows)
                .isLessThan(rows.add(1));
        assertThat(new BigFraction(bounds.most(size))).isLessThanOrEqualTo(rows).isGreaterThan(rows.subtract(1));
    }

    @Test
    void violationIsCountedInRowsAndIsZeroOnTheBound() {
        Bounds bounds = Bounds.around(new BigFraction(1, 2), new BigFraction(1, 5));

        assertThat(bounds.violation(16, 40)).isEqualTo(BigFraction.ZERO);
        assertThat(bounds.violation(25, 40)).isEqualTo(BigFraction.ZERO);
        assertThat(bounds.violation(16, 41)).isEqualTo(new BigFraction(2, 5));
        assertThat(bounds.violation(28, 40)).isEqualTo(new BigFraction(3));
    }
}
