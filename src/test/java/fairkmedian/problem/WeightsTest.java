package fairkmedian.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class WeightsTest {
    @Test
    void decimalsBecomeWholeUnitsOfTheirGreatestDivisor() {
        Weights weights = Weights.of(new double[] {0.3, 0, 1.5, 0.45});

        assertThat(IntStream.range(0, 4).mapToLong(weights::of)).containsExactly(2L, 0L, 10L, 3L);
        assertThat(weights.unit()).isEqualByComparingTo("0.15");
        assertThat(weights.wereRounded()).isFalse();
        assertThat(weights.unitsAtLeast(BigDecimal.ONE)).isEqualTo(7);
        assertThat(weights.unitsAtMost(BigDecimal.ONE)).isEqualTo(6);
    }

    @Test
    void weightsTooFineForTheirTotalAreRoundedUpAndSaySo() {
        Weights weights = Weights.of(new double[] {1e12, 1e-12});

        assertThat(weights.of(1)).isPositive();
        assertThat(weights.wereRounded()).isTrue();
    }

    /** Half of the sizes make the product whole, where a rounded one would be wrong as often as not. */
    @Property(seed = "51", tries = 500)
    void boundsOnHugeAmountsAreExact(@ForAll long seed) {
        Random random = new Random(seed);
        long denominator = random.nextLong(2, 1L << 45);
        long numerator = random.nextLong(denominator);
        long size = random.nextBoolean() ? random.nextLong(1L << 50) : denominator * random.nextInt(1, 1000);
        BigFraction share = new BigFraction(numerator, denominator);
        BigInteger[] exact = BigInteger.valueOf(numerator)
                .multiply(BigInteger.valueOf(size))
                .divideAndRemainder(BigInteger.valueOf(denominator));

        assertThat(new Bounds(share, share).most(size)).isEqualTo(exact[0].longValue());
        assertThat(new Bounds(share, share).fewest(size)).isEqualTo(exact[0].longValue() + exact[1].signum());
    }
}
