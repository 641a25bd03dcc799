package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static weka.clusterers.Tables.fit;
import static weka.clusterers.Tables.prose;
import static weka.clusterers.Tables.table;

import fairkmedian.api.FairClustering;
import fairkmedian.api.FairnessStatistics;
import fairkmedian.api.GroupStatistics;
import fairkmedian.support.message.Refusal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.SelectedTag;
import weka.core.Utils;

class WeightedRowsTest {
    private static final String OPTIONS = "-N 4 -G g -features x,y -effort 0.02";
    private static final String WEIGHTED = OPTIONS + " -weights people";

    @Property(seed = "17", tries = 8)
    void everyRouteIsFairInPeopleAndKeepsTheLimits(
            @ForAll long seed, @ForAll boolean isLimited, @ForAll boolean byInstance) throws Exception {
        Instances rows = Blocks.of(60, seed, 0, 0.1, 0.25, 1, 1, 2.7, 4);
        rows.forEach(row -> row.setWeight(byInstance ? row.value(2) : 1));
        FairKMedianClusterer fitted = fit(
                rows,
                OPTIONS + " -weights " + (byInstance ? "instances" : "people")
                        + (isLimited ? " -min-size 12.5 -max-size 28" : ""));

        for (int[] clusters : Blocks.byEveryRoute(fitted, rows).values()) {
            Blocks.assertKept(rows, rows, clusters, isLimited ? 12.5 : 0, isLimited ? 28 : 1000);
        }
        assertThat(Tables.loaded(Tables.saved(fitted))).hasToString(fitted.toString());
    }

    @Property(seed = "18", tries = 10)
    void weightsOfOneGiveTheUnweightedResult(@ForAll long seed) throws Exception {
        Instances rows = Blocks.of(50, seed, 1);
        FairClustering weighted = fit(rows, WEIGHTED).clustering();
        FairClustering plain = fit(rows, OPTIONS).clustering();
        assertThat(weighted.assignment()).isEqualTo(plain.assignment());
        assertThat(weighted.cost()).isEqualTo(plain.cost());
    }

    @Property(seed = "19", tries = 15)
    void aThousandTimesTheWeightsChangeNoCluster(@ForAll long seed) throws Exception {
        FairClustering light =
                fit(Blocks.of(50, seed, 0.3, 1, 2.5, 7), WEIGHTED).clustering();
        FairClustering heavy =
                fit(Blocks.of(50, seed, 300, 1000, 2500, 7000), WEIGHTED).clustering();
        assertThat(heavy.assignment()).isEqualTo(light.assignment());
        assertThat(heavy.cost()).isCloseTo(1000 * light.cost(), within(1e-6));
    }

    @Test
    void theFiguresCountPeopleAndARowOfWeightZeroNotAtAll() throws Exception {
        Instances rows = table("x numeric; w numeric; g {a,b}", "0,10,a; 1,2.5,b; 4,0.5,b; 100,0,a");
        FairKMedianClusterer fitted = fit(rows, "-N 1 -weights w -scale none");
        FairnessStatistics statistics = fitted.clustering().statistics();

        assertThat(fitted.clustering().cost())
                .isEqualTo(4.5)
                .isEqualTo(fitted.clustering().plainCost());
        assertThat(statistics.clusterSize(0)).isEqualTo(4);
        assertThat(statistics.clusterPeople(0)).isEqualTo(13);
        assertThat(statistics.meanDistance(0)).isEqualTo(4.5 / 13);
        assertThat(statistics.longestDistance(0)).isEqualTo(4);
        GroupStatistics second = statistics.groups().get(1);
        assertThat(second.count()).isEqualTo(2);
        assertThat(second.people()).isEqualTo(3);
        assertThat(second.share(0)).isEqualTo(3.0 / 13);
        assertThat(second.meanDistance()).isEqualTo(1.5);
        assertThat(prose(fitted))
                .contains("13 people in 4 rows; 1 row of weight 0", "w (the weights)", "People and shares by g");
    }

    /** The IDs come as Weka's CSV loader would give them: as numbers, or as labels. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyRouteKeepsToATableWithHoles(boolean areNumbers, @TempDir Path folder) throws Exception {
        Instances rows = Blocks.of(40, 5, 1, 2, 3.5);
        List<String> ids = IntStream.range(0, 40).mapToObj(row -> "00" + row).toList();
        rows.insertAttributeAt(areNumbers ? new Attribute("id") : new Attribute("id", ids), 4);
        StringBuilder table = new StringBuilder("id,A,B,C\n");
        for (int row = 0; row < 40; row++) {
            double x = rows.get(row).value(0);
            rows.get(row).setValue(4, row);
            table.append(ids.get(row) + "," + (row % 5 == 0 ? "" : x) + "," + Math.abs(x - 3) + "," + (5 - x) + "\n");
        }
        DensityBasedFairKMedian fitted = new DensityBasedFairKMedian();
        fitted.setOptions(Utils.splitOptions("-N 3 -G g -id id -weights people -max-size 40 -effort 0.02"));
        fitted.setDistances(
                Files.writeString(folder.resolve("table.csv"), table).toFile());
        fitted.buildClusterer(rows);

        for (int[] clusters : Blocks.byEveryRoute(fitted, rows).values()) {
            Blocks.assertKept(rows, rows, clusters, 0, 40);
        }
        FairClustering result = fitted.clustering();
        assertThat(IntStream.range(0, 8)
                        .mapToObj(i ->
                                result.centers().get(result.assignment()[5 * i]).stringValue(0)))
                .doesNotContain("A");
        assertThat(fitted.logDensityForInstance(rows.get(0))).isFinite();
    }

    @Test
    void aFairBatchIsFairInPeopleAndKeepsTheLimits() throws Exception {
        Instances training = Blocks.of(80, 1, 1, 2, 3);
        Instances batch = Blocks.of(80, 2, 0.5, 2, 3.25);
        int[] clusters = Tables.loaded(Tables.saved(fit(training, WEIGHTED + " -min-size 30 -max-size 45")))
                .clustering()
                .assignFairly(batch);
        Blocks.assertKept(training, batch, clusters, 30, 45);
    }

    @Test
    void theAuditFindsAPlanThatIsFairInRowsUnfairInPeople() {
        FairClusterEvaluation audit = new FairClusterEvaluation();
        audit.setProtectedAttributes("g");
        Instances rows = table("x numeric; w numeric; g {a,b}; team {p,q}", "0,9,a,p; 1,1,b,p; 5,1,a,q; 7,9,b,q");
        audit.evaluateColumn(rows, "team");
        assertThat(audit.getFairnessStatistics().largestViolation()).isZero();

        audit.setWeights("w");
        audit.setMaxSize(8.5);
        audit.setScale(new SelectedTag("none", FairKMedianClusterer.TAGS_SCALE));
        audit.evaluateColumn(rows, "team");
        assertThat(audit.getFairnessStatistics().largestViolation()).isEqualTo(3);
        assertThat(audit.getFairnessStatistics().largestSizeViolation()).isEqualTo(1.5);
        assertThat(audit.getCost()).isEqualTo(3);
    }

    @Test
    void aWeightWithTooManyDigitsIsRoundedWithANote() throws Exception {
        Instances rows = Blocks.of(40, 3, 1.0 / 3, 2.0 / 7, 1e4 / 9);
        FairKMedianClusterer fitted = fit(rows, WEIGHTED);
        assertThat(prose(fitted)).contains("were rounded");
        assertThat(Tables.loaded(Tables.saved(fitted)).clustering().assign(rows))
                .isEqualTo(fitted.clustering().assignment());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "1 | -2 | `` | Row 2 has '-2' in the column of weights",
                "1 | ? | `` | Row 2 has no value in the column of weights",
                "1 | Infinity | `` | Row 2 has an infinite value",
                "0 | 0 | `` | Every row has the weight 0",
                "1 | 50 | -max-size 30 | row 2 alone has 50 people, and no cluster may have more than 30",
                "1 | 3 | -alpha a=0.5 | has 2 of 6 people",
                "1 | 2 | -method hst | cannot honour -weights"
            })
    void aBadWeightIsRefusedByItsRow(String usual, String second, String options, String message) {
        Instances rows = table(
                "x numeric; w numeric; g {a,b}", "0,%1$s,a; 1,%2$s,b; 4,%1$s,b; 5,%1$s,a".formatted(usual, second));
        assertThatThrownBy(() -> fit(rows, "-weights w " + options))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }
}
