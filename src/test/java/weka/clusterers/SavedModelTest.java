package weka.clusterers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static weka.clusterers.Tables.fit;
import static weka.clusterers.Tables.loaded;
import static weka.clusterers.Tables.saved;

import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.EuclideanDistance;
import weka.core.Instances;
import weka.core.Utils;

class SavedModelTest {
    /** These files stand for the models that users hold. Never regenerate them; add others for a new format. */
    @ParameterizedTest
    @ValueSource(strings = {"search", "hst", "qptas"})
    void aModelOfFormatOneStillGivesItsClusters(String method) throws Exception {
        FairKMedianClusterer clusterer = loaded(fixture(method + ".model"));
        Instances rows = new Instances(new StringReader(new String(fixture(method + ".arff"), UTF_8)));
        double[] expected =
                rows.attributeToDoubleArray(rows.attribute("expected").index());
        assertThat(Tables.oneByOne(clusterer, rows))
                .containsExactly(
                        Arrays.stream(expected).mapToInt(value -> (int) value).toArray());
        assertThat(clusterer.clustering().assign(rows)).isEqualTo(Tables.oneByOne(loaded(saved(clusterer)), rows));
        assertThat(clusterer.getOptions()).containsSequence("-method", method);
        assertThat(clusterer.toString()).contains("Method: " + method, "Largest violation: 0\n");
    }

    /** Each has the report that the first release printed beside it. Never regenerate these either. */
    @ParameterizedTest
    @ValueSource(strings = {"custom-distance", "facilities", "two-attributes", "question-marks"})
    void aModelOfFormatOneOpensWholeAndCanBeSavedAgain(String name) throws Exception {
        Instances rows = new Instances(new StringReader(new String(fixture(name + ".arff"), UTF_8)));
        int[] expected = rows.stream()
                .mapToInt(row -> (int) row.value(rows.attribute("expected")))
                .toArray();
        FairKMedianClusterer old = loaded(fixture(name + ".model"));

        for (FairKMedianClusterer clusterer : List.of(old, loaded(saved(old)))) {
            assertThat(Tables.oneByOne(clusterer, rows)).isEqualTo(expected);
            assertThat((Utils.toCommandLine(clusterer) + "\n" + clusterer).lines())
                    .containsSubsequence(
                            new String(fixture(name + ".txt"), UTF_8).lines().toList());
        }
    }

    @Test
    void anOldModelWithALabelForMissingValuesWorksOnRowsWhereTheyAreMissing() throws Exception {
        String arff = new String(fixture("question-marks.arff"), UTF_8);
        Instances rows =
                new Instances(new StringReader(arff.replace("' ?'}", "other}").replace("' ?'", "?")));

        assertThat(rows.attributeStats(rows.attribute("job").index()).missingCount)
                .isPositive();
        assertThat(loaded(fixture("question-marks.model")).clustering().assign(rows))
                .isEqualTo(rows.stream()
                        .mapToInt(row -> (int) row.value(rows.attribute("expected")))
                        .toArray());
    }

    @Test
    void onlyTheLabelsOfCentersAreKeptAndEveryRowStillGetsItsCluster() throws Exception {
        // Each surname has a twin in capitals, which must not be taken for it.
        String names = Tables.rows(60, name -> (name % 2 == 0 ? "surname" : "SURNAME") + name / 2 + "x");
        Instances rows = Tables.table(
                "name {" + names.replace("; ", ",") + "}; deck {p,q}; g {a,b}",
                Tables.rows(
                        240,
                        row -> names.split("; ")[row % 60]
                                + (row % 7 < 3 ? ",p" : ",q")
                                + (row % 7 < 2 ? ",a" : ",b")));
        FairKMedianClusterer fitted = fit(rows, "-N 3 -delta 0.05 -effort 0.1");
        String stream = new String(saved(fitted), ISO_8859_1);
        Instances bare = new Instances(rows);
        bare.forEach(row -> row.setDataset(null));

        assertThat(Stream.of(names.split("; ")).filter(stream::contains)).hasSizeBetween(1, 2 * (3 + 1));
        assertThat(Tables.oneByOne(loaded(saved(fitted)), rows))
                .isEqualTo(fitted.clustering().assignment());
        assertThat(Tables.oneByOne(loaded(saved(fitted)), bare))
                .isEqualTo(fitted.clustering().assignment());
        assertThat(Tables.isFair(rows, fitted.clustering().assignment(), 5, "g"))
                .isTrue();
        assertThat(fitted.clustering().centers().attribute("name").numValues()).isEqualTo(60);
    }

    @Test
    void aLoadedModelHasTheSameReportAndResult() throws Exception {
        Instances rows = Tables.people(60, 1);
        FairKMedianClusterer clusterer = fit(rows, "-G sex,race -N 3 -delta 0.4 -certify -effort 0.2");
        FairKMedianClusterer copy = loaded(saved(clusterer));
        assertThat(copy).hasToString(clusterer.toString());
        assertThat(copy.clustering().centers())
                .hasToString(clusterer.clustering().centers().toString());
        assertThat(copy.clustering().lowerBound())
                .isPresent()
                .isEqualTo(clusterer.clustering().lowerBound());
        assertThat(copy.clustering().assign(rows))
                .isEqualTo(clusterer.clustering().assignment());
        assertThatThrownBy(() -> copy.clustering().assignment()).hasMessageContaining("Call assign");
    }

    @Test
    void aNewerFormatIsRefusedByName() throws Exception {
        // The format number is the clusterer's first block of primitive data.
        String block = "w\4\0\0\0\3";
        String stream = new String(saved(new FairKMedianClusterer()), ISO_8859_1);
        assertThat(stream).containsOnlyOnce(block);
        assertThatThrownBy(() -> loaded(stream.replace(block, "w\4\0\0\0\7").getBytes(ISO_8859_1)))
                .isInstanceOf(InvalidObjectException.class)
                .hasMessageContainingAll("model format 7", "up to format 3", "newer release");
    }

    @Test
    void theStreamNamesNoInternalClass() throws Exception {
        String stream = new String(saved(fit(Tables.allNominal(40, 2, 1), "-delta 0")), ISO_8859_1);
        assertThat(stream)
                .contains("weka.clusterers.FairKMedianClusterer")
                .doesNotContain("fairkmedian.", "org.apache");
    }

    @Test
    void theSizeDoesNotGrowWithTheRowsEvenWhenMostAreTied() throws Exception {
        int few = sizeOfModel(Tables.allNominal(500, 16, 1));
        assertThat(sizeOfModel(Tables.allNominal(10_000, 16, 1))).isCloseTo(few, within(1000));
    }

    private static int sizeOfModel(Instances rows) throws Exception {
        FairKMedianClusterer clusterer = Tables.configured("-N 3 -delta 0.05 -effort 0.1");
        clusterer.setDistanceFunction(new EuclideanDistance(rows));
        clusterer.buildClusterer(rows);
        return saved(clusterer).length;
    }

    private static byte[] fixture(String name) throws IOException {
        try (InputStream in = SavedModelTest.class.getResourceAsStream("format1/" + name)) {
            return in.readAllBytes();
        }
    }

    @Test
    void aModelWithAnOptionOfALaterReleaseIsCalledNewer() throws Exception {
        FairKMedianClusterer clusterer = new FairKMedianClusterer();
        clusterer.setCertify(true);
        String stream = new String(Tables.saved(clusterer), StandardCharsets.ISO_8859_1);

        for (String later : List.of(stream.replace("-certify", "-foresee"), stream.replace("search", "oracle"))) {
            assertThatThrownBy(() -> Tables.loaded(later.getBytes(StandardCharsets.ISO_8859_1)))
                    .hasMessageContaining("newer release")
                    .hasMessageNotContaining("damaged");
        }
    }
}
