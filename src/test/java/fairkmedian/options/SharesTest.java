package fairkmedian.options;

import static org.assertj.core.api.Assertions.assertThat;

import fairkmedian.support.message.Notes;
import fairkmedian.support.message.Refusal;
import fairkmedian.weka.data.groups.Protection;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.math3.fraction.BigFraction;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

class SharesTest {
    @Property(seed = "22", tries = 200)
    void aDecimalAPercentageAndAFractionAreTheSameExactShare(@ForAll @IntRange(max = 999) int thousandths) {
        String text = "0." + ("" + (1000 + thousandths)).substring(1) + ", " + thousandths / 10 + "." + thousandths % 10
                + "%," + thousandths + "/1000," + thousandths + "e-3";
        assertThat(Shares.parse("-alpha", text).values()).hasSize(4).containsOnly(new BigFraction(thousandths, 1000));
    }

    @Property(seed = "23", tries = 3000)
    void anyTextGivesBoundsOrAClearError(@ForAll("texts") String text) {
        ArrayList<Attribute> attributes = new ArrayList<>(List.of(new Attribute("g", List.of("F", "M", "unused"))));
        Instances rows = new Instances("two", attributes, 0);
        rows.add(new DenseInstance(1, new double[] {0}));
        rows.add(new DenseInstance(1, new double[] {1}));
        boolean accepted = true;
        try {
            Protection protection = Protection.resolve(
                    rows, new Settings().with(Options.ALPHA, text).with(Options.BETA, "1"), Set.of(), new Notes());
            assertThat(protection.attributes().get(0).bounds())
                    .hasSize(2)
                    .allMatch(bounds -> bounds.roughLower() >= 0 && bounds.roughLower() <= 1);
        } catch (Refusal refusal) {
            accepted = false;
            assertThat(refusal.getMessage()).startsWith("-alpha ").endsWith(".").doesNotContain("\n");
        }
        Statistics.collect(accepted);
        Statistics.coverage(coverage -> {
            coverage.check(true).count(count -> count > 100);
            coverage.check(false).count(count -> count > 100);
        });
    }

    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> pieces = Arbitraries.of(
                "F=", "M=", "unused=", "g:", "0", "1", ".5", "/", "%", ",", "=", "-", "e", "e99999", " ");
        return Arbitraries.oneOf(
                pieces.list().ofMaxSize(6).map(list -> String.join("", list)),
                Arbitraries.strings().ofMaxLength(12));
    }
}
