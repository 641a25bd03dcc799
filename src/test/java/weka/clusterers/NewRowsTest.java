package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static weka.clusterers.Tables.asBatch;
import static weka.clusterers.Tables.fitQuickly;
import static weka.clusterers.Tables.isFair;
import static weka.clusterers.Tables.oneByOne;
import static weka.clusterers.Tables.rows;
import static weka.clusterers.Tables.table;

import fairkmedian.support.message.Refusal;
import fairkmedian.testing.Captured;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import weka.core.DenseInstance;
import weka.core.EuclideanDistance;
import weka.core.Instance;
import weka.core.Instances;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.AddCluster;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class NewRowsTest {
    private final Instances training = Tables.people(400, 1);
    private final Instances fresh = Tables.people(200, 2);
    private FairKMedianClusterer clusterer;

    @BeforeAll
    void build() throws Exception {
        clusterer = fitQuickly(training, "-G sex -N 3 -delta 0.05");
    }

    @Test
    void newRowsFollowThePricesAlikeOneByOneAndInABatch() throws Exception {
        FairKMedianClusterer planar =
                fitQuickly(training, "-G sex -N 3 -delta 0.05 -A \"weka.core.EuclideanDistance -R 1,2\"");
        int[] byPrices = asBatch(planar, fresh);
        assertThat(oneByOne(planar, fresh)).isEqualTo(byPrices);
        assertThat(isFair(training, fresh, byPrices, 40, "sex")).isTrue();
        assertThat(isFair(training, fresh, nearest(planar, "1,2"), 40, "sex")).isFalse();
    }

    @Test
    void attributesAreMatchedByNameAndValuesByLabel() throws Exception {
        Instances shuffled = table(
                "RACE {z,c,b,a}; extra string; sex {other,' m',F}; y numeric; x numeric", rows(fresh.size(), row -> {
                    Instance person = fresh.get(row);
                    return person.stringValue(3) + ",any,"
                            + person.stringValue(2).replace("M", "' m'") + "," + person.value(1) + ","
                            + person.value(0);
                }));
        assertThat(asBatch(clusterer, shuffled)).isEqualTo(asBatch(clusterer, fresh));
        assertThat(oneByOne(clusterer, shuffled)).isEqualTo(asBatch(clusterer, fresh));
    }

    @Test
    void anUnknownOrMissingGroupGoesToTheNearestCenter() {
        Instances strangers = table(
                "x numeric; y numeric; sex {X}; race {a,b,c}",
                rows(
                        fresh.size(),
                        row -> fresh.get(row).value(0) + "," + fresh.get(row).value(1) + (row % 2 == 0 ? ",X," : ",?,")
                                + fresh.get(row).stringValue(3)));
        assertThat(asBatch(clusterer, strangers)).isEqualTo(nearest(clusterer, "1,2,4"));
    }

    @Test
    void aRowWithoutADatasetIsReadByPosition() {
        int[] expected = asBatch(clusterer, fresh);
        for (int row = 0; row < fresh.size(); row++) {
            assertThat(clusterer.clusterInstance(
                            new DenseInstance(1, fresh.get(row).toDoubleArray())))
                    .isEqualTo(expected[row]);
        }
        assertThatThrownBy(() -> clusterer.clusterInstance(new DenseInstance(2)))
                .hasMessageContaining("has 2 values");
    }

    @Test
    void rowsThatCannotBeReadAreRefused() {
        assertThatThrownBy(() -> asBatch(clusterer, table("x numeric; sex {F}; race {a}", "1,F,a")))
                .hasMessageContainingAll("no attribute 'y'", "x, sex, race");
        assertThatThrownBy(() -> asBatch(clusterer, table("x {tall}; y numeric; sex {F}; race {a}", "tall,1,F,a")))
                .hasMessageContaining("'x' was numeric in training, but here it holds 'tall'");
        assertThatThrownBy(() -> asBatch(clusterer, table("x numeric; y numeric; sex {F}; race {a}", "Infinity,1,F,a")))
                .hasMessageContaining("infinite value");
    }

    @Test
    void aFairBatchKeepsEveryBound() throws Exception {
        FairKMedianClusterer both = fitQuickly(training, "-G sex,race -N 3 -delta 0.2 -fair-batches");
        assertThat(isFair(training, fresh, both.clustering().assign(fresh), 20, "sex", "race"))
                .isFalse();
        int[] fair = asBatch(both, fresh);
        assertThat(isFair(training, fresh, fair, 20, "sex", "race")).isTrue();
        assertThat(fair).contains(0, 1, 2);
        assertThat(Tables.loaded(Tables.saved(both)).clustering().assignFairly(fresh))
                .isEqualTo(fair);
    }

    @Test
    void theTrainingRowsAsAFairBatchKeepTheirClusters() throws Exception {
        assertThat(clusterer.clustering().assignFairly(training))
                .isEqualTo(clusterer.clustering().assignment());
        Instances nominal = Tables.allNominal(100, 3, 1);
        FairKMedianClusterer rotating = fitQuickly(nominal, "-N 3 -delta 0.02 -fair-batches");
        assertThat(asBatch(rotating, nominal)).isEqualTo(rotating.clustering().assignment());
    }

    @Test
    void aBatchWhoseOwnSharesAreOutOfBoundsIsRefused() {
        assertThatThrownBy(() -> clusterer.clustering().assignFairly(new Instances(fresh, 0, 4)))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(
                        "group 'F' of 'sex' has 2 of 4 rows", "above its upper bound (beta) of 0.421053");
        assertThat(clusterer.clustering().assignFairly(new Instances(fresh, 0))).isEmpty();
    }

    private int[] nearest(FairKMedianClusterer fitted, String features) {
        EuclideanDistance distance = new EuclideanDistance(training);
        distance.setAttributeIndices(features);
        int[] centers = fitted.clustering().centerRows();
        int[] clusters = new int[fresh.size()];
        for (int row = 0; row < clusters.length; row++) {
            for (int cluster = 1; cluster < centers.length; cluster++) {
                if (distance.distance(fresh.get(row), training.get(centers[cluster]))
                        < distance.distance(fresh.get(row), training.get(centers[clusters[row]]))) {
                    clusters[row] = cluster;
                }
            }
        }
        return clusters;
    }

    @Test
    void aFairBatchKeepsItsOwnRulesAboutRows() throws Exception {
        String header = "x numeric; sex {F,M}; family numeric; rivals numeric";
        IntFunction<String> row = number -> number * 7 % 24 + "," + "FM".charAt(number % 2) + ","
                + (number < 8 ? number / 2 : "?") + "," + (number > 20 ? 1 : "?");
        FairKMedianClusterer fitted = Tables.fitQuickly(
                Tables.table(header, Tables.rows(30, number -> number + "," + "FM".charAt(number % 2) + ",?,?")),
                "-N 3 -G sex -even -together family -apart rivals");

        int[] clusters = fitted.clustering().assignFairly(Tables.table(header, Tables.rows(24, row)));

        assertThat(IntStream.range(0, 4)).allMatch(family -> clusters[2 * family] == clusters[2 * family + 1]);
        assertThat(Arrays.copyOfRange(clusters, 21, 24)).doesNotHaveDuplicates();
        assertThat(IntStream.range(0, 24)
                        .boxed()
                        .collect(Collectors.groupingBy(
                                number -> 2 * clusters[number] + number % 2, Collectors.counting()))
                        .values())
                .containsOnly(4L);
    }

    @Test
    void aRowThatAddClusterLeavesOutIsLogged() throws Exception {
        AddCluster filter = new AddCluster();
        filter.setClusterer(Tables.configured("-G sex -effort 0.1"));
        Instances rows = Tables.people(40, 1);
        filter.setInputFormat(rows);
        Filter.useFilter(rows, filter);
        rows.get(0).setValue(0, Double.POSITIVE_INFINITY);

        Captured run = Captured.of(
                () -> assertThatCode(() -> filter.input(rows.get(0))).doesNotThrowAnyException());

        assertThat(filter.output().isMissing(rows.numAttributes())).isTrue();
        assertThat(run.err()).contains("A row gets no cluster", "'x'");
    }
}
