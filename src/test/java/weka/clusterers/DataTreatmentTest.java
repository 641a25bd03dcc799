package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static weka.clusterers.Tables.fitQuickly;
import static weka.clusterers.Tables.prose;
import static weka.clusterers.Tables.rows;
import static weka.clusterers.Tables.table;

import fairkmedian.support.message.Refusal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.core.Instances;
import weka.core.SparseInstance;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.ReplaceMissingValues;

/** Odd, degenerate and misread data gets a right result or a message of its own. */
class DataTreatmentTest {
    private static final String TWO_COLUMNS = "x numeric; g {a,b}";

    @Test
    void missingFeaturesAreFilledAsWekasFilterDoes() throws Exception {
        Instances data = Tables.people(60, 1);
        for (int row = 0; row < 60; row += 7) {
            data.get(row).setMissing(row % 2 == 0 ? 0 : 3);
        }
        Filter filter = new ReplaceMissingValues();
        filter.setInputFormat(data);
        FairKMedianClusterer filled = fitQuickly(Filter.useFilter(data, filter), "-G sex -N 3");
        FairKMedianClusterer clusterer = fitQuickly(data, "-G sex -N 3");
        assertThat(clusterer.clustering().cost()).isCloseTo(filled.clustering().cost(), within(1e-9));
        assertThat(Tables.oneByOne(clusterer, data))
                .isEqualTo(clusterer.clustering().assignment());
        assertThat(prose(clusterer)).contains("Missing feature values (9)");
    }

    @Test
    void sparseRowsGiveTheSameResultAsDenseOnes() throws Exception {
        Instances dense = Tables.people(60, 2);
        Instances sparse = new Instances(dense, 0);
        for (int row = 0; row < dense.size(); row++) {
            dense.get(row).setValue(row % 2, row % 3 == 0 ? 0 : dense.get(row).value(row % 2));
            sparse.add(new SparseInstance(dense.get(row)));
        }
        FairKMedianClusterer clusterer = fitQuickly(sparse, "-G sex -N 3");
        assertThat(clusterer).hasToString(fitQuickly(dense, "-G sex -N 3").toString());
        assertThat(Tables.oneByOne(clusterer, sparse)).isEqualTo(Tables.asBatch(clusterer, dense));
    }

    @Test
    void weightsAreIgnoredWithANote() throws Exception {
        Instances data = Tables.people(30, 3);
        FairKMedianClusterer unweighted = fitQuickly(data, "");
        data.get(4).setWeight(100);
        FairKMedianClusterer weighted = fitQuickly(data, "");
        assertThat(weighted.clustering().assignment())
                .isEqualTo(unweighted.clustering().assignment());
        assertThat(weighted.toString()).contains("each row counts once. Give -weights instances");
        assertThat(unweighted.toString()).doesNotContain("each row counts once");
    }

    @Test
    void attributesThatCannotAddToTheDistanceAreLeftOutAndListed() throws Exception {
        Instances data = table(
                "s string; d date yyyy; same numeric; none numeric; cut numeric; y {u,v}; " + TWO_COLUMNS,
                "p,2001,5,?,9,u,0,a; q,2020,5,?,1,v,1,b; r,1990,5,?,4,u,9,a; s,2005,5,?,0,v,10,b");
        data.setClassIndex(5);
        FairKMedianClusterer clusterer = fitQuickly(data, "-A \"weka.core.EuclideanDistance -V -R 5\"");
        assertThat(clusterer.clustering().cost()).isCloseTo(0.2, within(1e-12));
        assertThat(prose(clusterer))
                .contains("Attributes used: x Attributes left out: s (string), d (date), cut (not in the distance's")
                .contains("y (class), same (constant), none (all missing)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3,a | 1 | all rows are identical",
                "3,a; 3,b; 3,a; 3,b | 1 | all rows are identical",
                "?,a; ?,b; ?,a; ?,b | 1 | all rows are identical",
                "1,a; 1,b; 2,a; 2,b; 1,a; 1,b | 2 | only 2 distinct rows"
            })
    void fewerDistinctRowsThanClustersCostNothingAndAreExplained(String values, int clusters, String reason)
            throws Exception {
        Instances data = table(TWO_COLUMNS, values);
        FairKMedianClusterer clusterer = Tables.loaded(Tables.saved(fitQuickly(data, "-N 5")));
        assertThat(clusterer.numberOfClusters()).isEqualTo(clusters);
        assertThat(clusterer.clustering().cost()).isZero();
        assertThat(clusterer.getMeasure("measurePriceOfFairness")).isOne();
        assertThat(Tables.isFair(data, Tables.oneByOne(clusterer, data), 20, "g"))
                .isTrue();
        assertThat(prose(clusterer)).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "`` | `` | has no rows",
                "1,a; Infinity,b | `` | Row 2 has an infinite value for attribute 'x'",
                "1,a; -1e200,b | `` | Row 2 has the huge value -1.0E200",
                "1,a; 1e100,b | -D | Distances would exceed 1e30",
                "1,a; 2,b | -R 2 | No features are left",
                "1,a; 2,b | -R 1-7 | does not fit the data's 2 attributes",
                "1,a; 2,b | -P -1 | order -P must be above 0"
            })
    void unusableDataIsRefused(String values, String distanceOptions, String message) {
        assertThatThrownBy(() -> fitQuickly(
                        table(TWO_COLUMNS, values), "-A \"weka.core.MinkowskiDistance " + distanceOptions + "\""))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @Test
    void largeAndTinyValuesAreScaledLikeAnyOthers() throws Exception {
        for (String unit : List.of("e140", "e-300")) {
            Instances data = table(TWO_COLUMNS, "0#,a; 1#,b; 9#,a; 10#,b".replace("#", unit));
            assertThat(fitQuickly(data, "").clustering().cost()).isCloseTo(0.2, within(1e-12));
        }
    }

    @Test
    void aSingleColumnFullOfSeparatorsIsRefusedAsMisread() {
        assertThatThrownBy(
                        () -> fitQuickly(table("'age;job' {'30;cook','41;nurse'}", "'30;cook'; '41;nurse'"), "-G job"))
                .hasMessageContainingAll("seems misread", "semicolons");
    }

    @Test
    void numbersLoadedAsLabelsAreWarnedOf() throws Exception {
        assertThat(warnings("v {'1,5','2,25','3,75'}", "'1,5'; '2,25'; '3,75'"))
                .anyMatch(warning -> warning.contains("'v' holds numbers that were loaded as labels"));
        String labels = rows(12, Integer::toString).replace("; ", ",");
        assertThat(warnings("v {lost," + labels + "}", "lost; 1; 2"))
                .anyMatch(warning -> warning.contains("because of 'lost'"));
        assertThat(warnings("month {" + labels + "}", "1; 2; 3")).isEmpty();
    }

    @Test
    void aRowIdIsWarnedOfAndAQuantityIsNot() throws Exception {
        assertThat(warnings("n numeric", rows(30, row -> "" + (100 + row * 7 % 30))))
                .anyMatch(warning -> warning.contains("'n' looks like a row ID"));
        assertThat(warnings("customer_id numeric", rows(30, row -> "" + row * row)))
                .hasSize(1);
        assertThat(warnings("paid numeric", rows(30, row -> "" + row * row))).isEmpty();
        assertThat(warnings("age numeric", rows(30, row -> "" + row % 20))).isEmpty();
    }

    private static List<String> warnings(String attribute, String values) throws Exception {
        Instances data = table(attribute + "; g {a,b}", values.replace("; ", ",a; ") + ",b");
        return fitQuickly(data, "-N 1").clustering().warnings();
    }
}
