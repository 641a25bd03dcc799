package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static weka.clusterers.Tables.fit;
import static weka.clusterers.Tables.table;

import fairkmedian.app.analysis.Baseline;
import fairkmedian.app.analysis.Sweep;
import fairkmedian.app.analysis.TradeOff;
import fairkmedian.audit.GroupBurden;
import fairkmedian.weka.fit.FittedModel;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Attribute;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;
import weka.core.Instances;
import weka.core.Utils;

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
    void theReportSaysWhatEachClusterIsAndWhoPays() throws Exception {
        // The bounds do not bind, so the clusters are {0, 0, 0, 2} and {10, 12, 12, 12}.
        assertThat(Tables.prose(fit(rows, "-delta 0.5 -scale none")))
                .contains(
                        "(4 rows): x 0.5 (all rows 6)",
                        "(4 rows): x 11.5 (all rows 6)",
                        "g = a 4 0 0.0% 0.5000 0.5000 0.0%",
                        "The balance compares");
    }

    @Test
    void traitsAndBurdensEqualIndependentSums() throws Exception {
        Instances people = Tables.people(200, 3);
        FittedModel model =
                (FittedModel) fit(people, "-G sex -N 4 -delta 0.05 -effort 0.1").clustering();
        DistanceFunction weka = new EuclideanDistance(people);
        weka.setAttributeIndices("1,2,4");
        int[] clusters = model.assignment();

        for (int sex = 0; sex < 2; sex++) {
            double plain = 0;
            int moved = 0;
            for (int row = 0; row < clusters.length; row++) {
                if (people.get(row).value(2) == sex) {
                    double own = weka.distance(people.get(row), people.get(model.centerRows()[clusters[row]]));
                    moved += own > toNearest(weka, people, row, model.centerRows()) + 1e-12 ? 1 : 0;
                    plain += toNearest(weka, people, row, model.plain().centerRows());
                }
            }
            GroupBurden burden = model.summary().explanation().burdens().get(sex);
            assertThat(burden.away()).isEqualTo(moved);
            assertThat(burden.plainMean() * burden.rows()).isCloseTo(plain, within(1e-9));
        }
        for (int cluster = 0; cluster < model.clusterCount(); cluster++) {
            int own = cluster;
            assertThat(model.summary().explanation().traits().get(cluster))
                    .isNotEmpty()
                    .allSatisfy(trait -> {
                        Attribute attribute = people.attribute(
                                model.centers().attribute(trait.feature()).name());
                        double label = model.centers().get(own).value(trait.feature());
                        assertThat(IntStream.range(0, clusters.length)
                                        .filter(row -> clusters[row] == own)
                                        .mapToDouble(row -> people.get(row).value(attribute))
                                        .map(value -> attribute.isNumeric() ? value : value == label ? 1 : 0)
                                        .average()
                                        .orElseThrow())
                                .isCloseTo(trait.inCluster(), within(1e-9));
                    });
        }
    }

    private static double toNearest(DistanceFunction distance, Instances rows, int row, int[] centers) {
        return IntStream.of(centers)
                .mapToDouble(center -> distance.distance(rows.get(row), rows.get(center)))
                .min()
                .orElseThrow();
    }

    @Test
    void theTabTheTradeOffAndTheMeasuresShareOneBaseline() throws Exception {
        Instances people = Tables.people(300, 4);
        FairKMedianClusterer clusterer = fit(people, "-G sex -N 5 -effort 0.1");
        Baseline plain = Baseline.usual(clusterer.fitted());
        TradeOff tradeOff = Sweep.run(clusterer.settings(), people, List.of(0.2), List.of(), (stage, fraction) -> {});

        assertThat(clusterer.getMeasure("measurePlainCost"))
                .isEqualTo(plain.result().cost())
                .isEqualTo(tradeOff.againstDelta().get(0).plainCost())
                .isCloseTo(Utils.sum(plain.result().audit().distanceSums()[0]), within(1e-9))
                .isCloseTo(
                        fit(people, "-G sex -N 5 -effort 0.1 -alpha 0 -beta 1")
                                .clustering()
                                .cost(),
                        withinPercentage(0.2));
    }

    @Test
    void manyClustersAndFeaturesMakeAShortReportThatSaysWhereTheRestIs() throws Exception {
        Random random = new Random(1);
        Instances wide = table(
                Tables.rows(200, feature -> "f" + feature + " numeric") + "; g {a,b}",
                Tables.rows(
                        240,
                        row -> Tables.rows(200, feature -> "" + random.nextDouble())
                                        .replace("; ", ",")
                                + (row % 2 == 0 ? ",a" : ",b")));
        FairKMedianClusterer clusterer = fit(wide, "-N 70 -delta 0.5 -effort 0.01");

        assertThat(clusterer.toString().lines()).hasSizeLessThan(160);
        assertThat(Tables.prose(clusterer))
                .contains("(15 of 200 features)", "and 185 more", "-full-report prints them whole");
        clusterer.setFullReport(true);
        assertThat(clusterer.toString())
                .contains("f199", "Cluster " + (clusterer.numberOfClusters() - 1) + " (")
                .doesNotContain("-full-report");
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
