package fairkmedian.files.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainNumbersTest {
    @Test
    void givesTheDoubleThatJavaGives() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60_000; trial++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(50) - 25);
            BigDecimal halfway = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
            check(Double.toString(value));
            check(halfway.round(new MathContext(1 + random.nextInt(21))).toPlainString());
            check(random.nextLong() / (1 + random.nextInt(1000)) + "e-" + random.nextInt(25));
        }
        for (String edge : "-0 +.5 5. 9007199254740993 900719925474099.25 4503599627370497.5 1e999 1E-999".split(" ")) {
            check(edge);
        }
    }

    @Test
    void takesNothingElseForANumber() {
        for (String text : "|-|.|-.|e3|1e|1e+|1.2.3|1,5|1 2|0x1F|1d|NaN|--1|1e2.5".split("\\|")) {
            assertThat(parse(text)).as(text).isNaN();
        }
    }

    private static void check(String text) {
        if (Double.compare(parse(text), Double.parseDouble(text)) != 0) {
            throw new AssertionError(text + " is read as " + parse(text));
        }
    }

    private static double parse(String text) {
        return PlainNumbers.parse(("9" + text + "9").toCharArray(), 1, 1 + text.length(), '.');
    }
}
