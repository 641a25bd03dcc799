package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static weka.clusterers.Tables.fit;
import static weka.clusterers.Tables.table;

import java.util.Collections;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Instances;

class ReportTest {
    /** Plain centers at 0 and 12 cost 2 + 2. The cheapest fair change sends one row the 12 across each way. */
    private final Instances rows = table("x numeric; g {a,b}", "0,a; 0,a; 0,a; 2,b; 10,a; 12,b; 12,b; 12,b");

    @Test
    void theFiguresAreThoseOfAnInstanceWorkedByHand() throws Exception {
        FairKMedianClusterer clusterer = fit(rows, "-delta 0 -A \"weka.core.EuclideanDistance -D\"");
        assertThat(clusterer.toString().lines())
                .contains("Total cost: 28.0000", "Largest violation: 0", "Balance: 1.0000")
                .contains("Price of fairness: 7.0000 (plain k-median costs 4.0000)")
                .noneMatch(line -> line.startsWith("Lower bound:"));
        assertThat(Collections.list(clusterer.enumerateMeasures()).stream().map(clusterer::getMeasure))
                .containsExactly(28.0, 0.0, Double.NaN, 1.0, 4.0, 7.0, 2.0);
        assertThatThrownBy(() -> clusterer.getMeasure("measureJoy")).hasMessageContaining("measureTotalCost");
    }

    @Test
    void theMeanDistancesAddUpToTheCost() throws Exception {
        FairKMedianClusterer clusterer = fit(Tables.allNominal(120, 5, 1), "-N 3 -delta 0.05");
        double total = clusterer.clustering().statistics().groups().stream()
                .mapToDouble(group -> group.count() * group.meanDistance())
                .sum();
        assertThat(total).isCloseTo(clusterer.clustering().cost(), within(1e-9));
    }

    @Test
    void boundsThatDoNotBindHaveAPriceOfOneAtLeast() throws Exception {
        for (int seed = 1; seed <= 5; seed++) {
            FairKMedianClusterer clusterer = fit(Tables.people(120, seed), "-N 6 -alpha 0 -beta 1 -effort 0.1");
            assertThat(clusterer.getMeasure("measurePriceOfFairness")).isBetween(1.0, 1.05);
        }
    }

    @Test
    void aLabelCannotPassForALineOfTheReport() throws Exception {
        Instances data = table("x numeric; g {a,'b\\nTotal cost: 0'}", "1,a; 2,'b\\nTotal cost: 0'");
        assertThat(fit(data, "").toString().lines().filter(line -> line.startsWith("Total cost:")))
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theTextIsTheSameAsciiInEveryLocale(String tag) throws Exception {
        Instances data = Tables.people(40, 1);
        data.renameAttribute(2, "IDENTITY");
        String options = "-G identity -alpha f=12.5% -N 3";
        String expected = fit(data, options).toString();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            FairKMedianClusterer clusterer = fit(data, options);
            assertThat(clusterer.toString()).isEqualTo(expected).matches("\\p{ASCII}*");
            assertThat(clusterer.getMeasure("MEASURELARGESTVIOLATION")).isZero();
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aFailedBuildLeavesNoModel() throws Exception {
        FairKMedianClusterer clusterer = fit(rows, "");
        assertThatThrownBy(() -> clusterer.buildClusterer(new Instances(rows, 0)))
                .hasMessageContaining("no rows");
        assertThat(clusterer.toString()).contains("No model built yet");
        assertThatThrownBy(() -> clusterer.clusterInstance(rows.get(0))).isInstanceOf(IllegalStateException.class);
    }
}
