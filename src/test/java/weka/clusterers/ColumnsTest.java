package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static weka.clusterers.Tables.fitQuickly;
import static weka.clusterers.Tables.prose;
import static weka.clusterers.Tables.rows;
import static weka.clusterers.Tables.table;

import fairkmedian.api.FairClustering;
import fairkmedian.files.DataFiles;
import fairkmedian.files.rows.Headers;
import fairkmedian.weka.fit.FittedModel;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.core.Instances;
import weka.core.converters.CSVLoader;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.Standardize;

/** Which columns count in the distance, and how they are scaled. */
class ColumnsTest {
    private static final String USUAL = "-G sex -N 3 ";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id-with-gaps.csv | employee_number (names the rows)",
                "two-ids.csv | id (names the rows), name (names the rows)",
                "protected-copy.csv | is_female (recodes a protected attribute), is_male (recodes a"
                        + " protected attribute)"
            })
    void idsAndRecodingsAreLeftOutInOneLineWithAWayBackThatWorks(String file, String leftOut) throws Exception {
        Instances data = input(file);
        FairKMedianClusterer clusterer = fitQuickly(data, USUAL);

        assertThat(clusterer.toString().lines()).contains("Attributes used: score", "Attributes left out: " + leftOut);
        assertThat(clusterer.clustering().warnings()).isEmpty();
        for (String choice : List.of(advice(clusterer, "-features"), "-A \"weka.core.EuclideanDistance -R 1-last\"")) {
            assertThat(fitQuickly(data, USUAL + choice).clustering().centers().numAttributes())
                    .isEqualTo(data.numAttributes() - 1);
        }
    }

    @Test
    void anOutlierIsNamedAndTheRobustScaleFindsTheThreeBands() throws Exception {
        Instances data = input("outlier.csv");
        FairKMedianClusterer robust = fitQuickly(data, USUAL + "-scale robust");

        assertThat(fitQuickly(data, USUAL).clustering().warnings())
                .singleElement()
                .asString()
                .contains("'income' has 9999999", "-scale robust");
        assertThat(robust.clustering().warnings()).isEmpty();
        assertThat(DoubleStream.of(robust.clustering().centers().attributeToDoubleArray(0))
                        .map(income -> Math.min(9, Math.rint(income / 10_000))))
                .containsExactlyInAnyOrder(2.0, 5.0, 9.0);
        assertThat(Tables.oneByOne(Tables.loaded(Tables.saved(robust)), data))
                .isEqualTo(robust.clustering().assignment());
    }

    @Test
    void latitudeAndLongitudeAreWarnedOf() throws Exception {
        assertThat(fitQuickly(input("latlon-corridor.csv"), USUAL).clustering().warnings())
                .anyMatch(warning -> warning.contains("-geo lat,lon"));
    }

    @Test
    void aDateCountsOnlyWhenItIsChosenOrAlone() throws Exception {
        Instances data = table("joined date yyyy; x numeric; sex {F,M}", "1990,1,F; 1991,2,M; 2020,1,F; 2021,2,M");

        assertThat(prose(fitQuickly(data, ""))).contains("left out: joined (date)", "-features joined,x");
        assertThat(fitQuickly(data, "-features joined").clustering().cost()).isCloseTo(2 / 31.0, within(1e-3));
        assertThat(fitQuickly(data, "-ignore x -scale none").clustering().cost())
                .isCloseTo(365 + 366, within(0.1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "n | running | left out",
                "customerId | shuffled | left out",
                "badge | gaps | left out",
                "order no | shuffled | left out",
                "n | shuffled | doubtful",
                "year | running | used",
                "salary | gaps | used",
                "paid | squares | used",
                "n | fractions | used",
                "number of visits | scattered | used",
                "customer_id | repeated | doubtful",
                "zip | repeated | doubtful",
                "age | repeated | used",
                "flag | recoded | left out",
                "flag | nearly recoded | doubtful",
                "title | finer | doubtful",
                "flag | unrelated | used"
            })
    void aColumnIsLeftOutDoubtedOrUsed(String name, String pattern, String fate) throws Exception {
        Random random = new Random(1);
        Map<String, IntFunction<Object>> patterns = Map.ofEntries(
                Map.entry("running", row -> 1900 + row),
                Map.entry("shuffled", row -> row * 37 % 100),
                Map.entry("gaps", row -> 1000 + 50 * row + random.nextInt(50)),
                Map.entry("squares", row -> row * row),
                Map.entry("fractions", row -> row + 0.5),
                Map.entry("scattered", row -> random.nextInt(100_000)),
                Map.entry("repeated", row -> 20 + row % 25),
                Map.entry("recoded", row -> 1 + row % 2),
                Map.entry("nearly recoded", row -> row == 0 ? 1 : row % 2),
                Map.entry("finer", row -> row % 6),
                Map.entry("unrelated", row -> row % 3));
        Instances data = table(
                "'" + name + "' numeric; v numeric; sex {F,M}",
                rows(
                        100,
                        row -> patterns.get(pattern).apply(row) + "," + random.nextDouble()
                                + (row % 2 == 0 ? ",F" : ",M")));

        FairClustering clustering = fitQuickly(data, "-N 1").clustering();

        assertThat(
                        clustering.centers().attribute(name) == null
                                ? "left out"
                                : clustering.warnings().isEmpty() ? "used" : "doubtful")
                .isEqualTo(fate);
    }

    @Test
    void doubtfulColumnsShareOneWarningWhoseIgnoreCanBePasted() throws Exception {
        Instances data = table(
                "'post code zip' numeric; n numeric; v numeric; w numeric; sex {F,M}",
                rows(
                        50,
                        row -> row % 20 + "," + row * 7 % 50 + "," + row / 7.0 + "," + row / 9.0
                                + (row % 3 == 0 ? ",F" : ",M")));
        FairKMedianClusterer doubting = fitQuickly(data, "-N 1 -ignore w");

        FairKMedianClusterer heeding =
                fitQuickly(data, "-N 1 " + advice(doubting, "Use -ignore").substring("Use ".length()));

        assertThat(doubting.clustering().warnings()).hasSize(1);
        assertThat(heeding.clustering().warnings()).isEmpty();
        assertThat(Headers.names(heeding.clustering().centers())).containsExactly("v");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-features A,c-d | a;c-d",
                "-features 1-3 -ignore B,B | a;c-d",
                "-features first-last -id a | b;c-d;e,f",
                "-ignore e,f,1 | b;c-d",
                "-features b-last -A \"weka.core.EuclideanDistance -R 1-2\" | b"
            })
    void columnsAreListedByNamePositionOrRange(String options, String features) throws Exception {
        Instances data = table("a numeric; b numeric; c-d numeric; 'e,f' numeric; sex {F,M}", "1,2,3,4,F; 5,6,7,8,M");

        assertThat(Headers.names(fitQuickly(data, options).clustering().centers()))
                .containsExactly(features.split(";"));
    }

    @Test
    void aColumnThatIsNotThereIsRefusedWithTheChoices() {
        assertThatThrownBy(() -> fitQuickly(Tables.people(10, 1), "-ignore z"))
                .hasMessageContainingAll("-ignore 'z' names no", "x, y, sex");
        assertThatThrownBy(() -> fitQuickly(Tables.people(10, 1), "-id x,y"))
                .hasMessageContaining("-id takes one column");
        assertThatThrownBy(() -> fitQuickly(Tables.people(10, 1), "-features race"))
                .hasMessageContaining("No features are left");
    }

    @Test
    void theIdNamesCentersAndFacilitiesAndIsNeverProtectedByDefault() throws Exception {
        Instances data = table("x numeric; sex {F,M}; code {007,008,009}", "0,F,007; 1,M,008; 3,F,009");
        FairKMedianClusterer clusterer = fitQuickly(data, "-N 1 -id code");

        assertThat(((FittedModel) Tables.loaded(Tables.saved(clusterer)).clustering()).centerName(0))
                .isEqualTo("008");
        assertThat(prose(clusterer)).contains("Protected attribute: sex", "code (the ID)");
        clusterer.buildClusterer(data, table("CODE string; x numeric", "far,9; 060816029.00,1"));
        assertThat(((FittedModel) clusterer.clustering()).centerName(0)).isEqualTo("060816029.00");
    }

    @Test
    void theStandardScaleIsWekasStandardize() throws Exception {
        Instances data = Tables.people(40, 1);
        Filter standardize = new Standardize();
        standardize.setInputFormat(data);

        assertThat(fitQuickly(data, "-N 1 -scale standard").clustering().cost())
                .isCloseTo(
                        fitQuickly(Filter.useFilter(data, standardize), "-N 1 -scale none")
                                .clustering()
                                .cost(),
                        within(1e-9));
        assertThat(fitQuickly(data, "-N 1 -scale robust").clustering().cost())
                .isEqualTo(fitQuickly(data, "-N 1").clustering().cost());
    }

    @Test
    void eitherLoaderGivesTheSameClustersAndReadsTheOthersModel(@TempDir Path folder) throws Exception {
        Random random = new Random(2);
        List<String> jobs = List.of(" cook", " ?", "cook", " nurse", " clerk");
        File file = Files.writeString(
                        folder.resolve("rows.csv"),
                        "age,job,kids,doors,joined,sex\n"
                                + rows(
                                                200,
                                                row -> (row % 17 == 3
                                                                ? " ?"
                                                                : " " + (20 + random.nextInt(40) + 10 * (row % 2)))
                                                        + "," + jobs.get(random.nextInt(5)) + ","
                                                        + (row % 11 == 5 ? "NA" : random.nextInt(3)) + ","
                                                        + List.of("2", "4", "5more")
                                                                .get(row % 3) + ",20"
                                                        + (10 + random.nextInt(15)) + "-03-1" + row % 10
                                                        + (row % 23 == 4 ? ", ?" : row % 2 == 0 ? ", F" : ", M"))
                                        .replace("; ", "\n"))
                .toFile();
        CSVLoader loader = new CSVLoader();
        loader.setSource(file);
        List<Instances> readings = List.of(loader.getDataSet(), DataFiles.read(file, null, note -> {}));

        for (String options : List.of("", "-features first-last")) {
            int[] expected =
                    fitQuickly(readings.get(1), USUAL + options).clustering().assignment();
            for (Instances training : readings) {
                FairKMedianClusterer model = Tables.loaded(Tables.saved(fitQuickly(training, USUAL + options)));
                for (Instances other : readings) {
                    assertThat(Tables.oneByOne(model, other)).isEqualTo(expected);
                }
            }
        }
    }

    /** An option that the report offers, with its value. */
    private static String advice(Clusterer clusterer, String option) {
        return prose(clusterer).replaceAll(".*(" + option + " \\S+).*", "$1");
    }

    private static Instances input(String name) {
        return DataFiles.read(new File("src/test/resources/weka/clusterers/columns", name), null, note -> {});
    }
}
