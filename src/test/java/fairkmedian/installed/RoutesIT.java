package fairkmedian.installed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * One walk along Weka's routes with the package installed, on the newest Weka and the oldest. Each test judges a part.
 */
@ParameterizedClass
@ValueSource(booleans = {false, true})
class RoutesIT {
    @TempDir
    static Path folders;

    @Parameter
    boolean isOldest;

    @BeforeParameterizedClassInvocation
    static void walk(boolean isOldest) throws IOException {
        Path folder = Files.createDirectory(folders.resolve("oldest-" + isOldest));
        Random random = new Random(1);
        String head = "@relation synthetic\n@attribute ";
        write(
                folder,
                "shifted.arff",
                head + "outcome {n,y}\n@attribute x real\n@attribute sex {F,M}\n@attribute race {a,b}\n@data",
                20,
                row -> "ny".charAt(row % 2) + "," + row / 2.0 + "," + "FM".charAt(row / 2 % 2) + ","
                        + "ab".charAt(row / 4 % 2));
        write(
                folder,
                "nominal.arff",
                head + "f {0,1}\n@attribute h {0,1}\n@attribute g {0,1}\n@data",
                20_000,
                row -> (row + random.nextInt(5) / 4) % 2 + "," + (row + random.nextInt(5) / 4) % 2 + "," + row % 2);
        write(
                folder,
                "large.arff",
                head + "x real\n@attribute y real\n@attribute g {0,1}\n@data",
                5000,
                row -> (row % 2 + random.nextFloat()) + "," + random.nextFloat() + "," + row % 2);
        write(
                folder,
                "spaced.csv",
                "age,job,sex",
                400,
                row -> 20 + random.nextInt(30) + 9 * (row % 2) + ", "
                        + List.of("cook", "?", "nurse", "clerk").get(random.nextInt(3) + row % 2) + ", "
                        + "FM".charAt(row % 2));
        write(
                folder,
                "passengers.csv",
                "name,age,sex",
                100,
                row -> "Passenger" + row + "x," + random.nextInt(60) + "," + "FM".charAt(row % 2));
        (isOldest ? InstalledWeka.SHARED.onOldestWeka() : InstalledWeka.SHARED)
                .java(folder, "-Djava.awt.headless=true", RoutesDriver.class.getName())
                .successfulOutput();
    }

    @Test
    void theWekaIsTheOneMeant() throws IOException {
        assertThat(out("version").equals("3.8.6")).isEqualTo(isOldest);
    }

    @Test
    void protectingNothingByAccidentIsWarnedOfOnStandardErrorAndInTheLog() throws IOException {
        assertThat(err("add-cluster"))
                .containsOnlyOnce("Warning: Nothing is protected")
                .contains("AddFairCluster");
        assertThat(out("log")).contains("Warning: Nothing is protected");
        assertThat(err("binary")).contains("Nothing is protected", "NominalToBinary");
        assertThat(out("binary")).contains("Largest violation: 0 (nothing is protected");
        assertThat(out("on-purpose") + err("on-purpose")).isEqualTo("2");
    }

    @Test
    void aLostOrShiftedAttributeIsExplainedWithItsRemedy() throws IOException {
        assertThat(out("lost-class"))
                .contains("'language' names no attribute", "use the filter AddFairCluster", "removeClassColumn");
        assertThat(out("lost-to-binary")).contains("NominalToBinary has turned labels into numbers");
        assertThat(out("lost-to-components")).contains("PrincipalComponents has replaced");
        assertThat(err("shifted")).contains("-G 3 protects 'race'", "Column 3 was 'sex'");
    }

    @Test
    void theFilterProtectsTheClassAndAppliesASavedModelInAFlow() throws IOException {
        Instances filtered = rows(out("add-fair-cluster"));

        assertThat(violation(filtered, filtered, "language", 0.05)).isZero();
        assertThat(filtered.numDistinctValues(3)).isEqualTo(4);
        assertThat(rows(out("flow-model")).attributeToDoubleArray(3)).isEqualTo(filtered.attributeToDoubleArray(3));
    }

    @Test
    void wrappersTakeWeightedRows() throws IOException {
        Instances filtered = rows(out("weighted"));

        assertThat(filtered.get(0).weight()).isEqualTo(5);
        assertThat(filtered.attributeToDoubleArray(3))
                .isEqualTo(rows(out("add-fair-cluster")).attributeToDoubleArray(3));
    }

    @Test
    void wekasEvaluationOfOtherRowsPrintsTheirOwnSharesAndViolation() throws IOException {
        String printed = err("test-rows");
        double violation = violation(rows(out("test-rows")), rows(out("add-fair-cluster")), "language", 0.05);

        assertThat(printed).startsWith("Now the test rows.").contains("Rows and shares by language");
        assertThat(Double.parseDouble(printed.split("Largest violation on test rows: ")[1].strip()))
                .isPositive()
                .isCloseTo(violation, within(0.01));
    }

    @Test
    void eitherLoaderGivesTheSameClusters() throws IOException {
        List<String> lists =
                Stream.of(out("loaders").split("---")).map(String::strip).toList();

        assertThat(lists).hasSize(3).containsOnly(lists.get(0));
        assertThat(lists.get(0)).hasLineCount(400);
    }

    @Test
    void twoPassesInAFlowAreEachFair() throws IOException {
        String[] passes = out("two-passes").split("---");

        assertThat(passes).hasSize(2);
        for (String pass : passes) {
            Instances rows = rows(pass);
            assertThat(rows.numDistinctValues(3)).isGreaterThan(1);
            assertThat(violation(rows, rows, "g", 0.02)).isZero();
        }
    }

    @Test
    void theDensityKeepsTheFairClustersAndWekasOwnIsWarnedOf() throws IOException {
        assertThat(rows(out("membership")).stream()
                        .mapToDouble(row -> Utils.maxIndex(row.toDoubleArray()))
                        .toArray())
                .isEqualTo(rows(out("add-fair-cluster")).attributeToDoubleArray(3));
        assertThat(err("wrapped-density")).contains("do not keep the bounds", "DensityBasedFairKMedian");
    }

    @Test
    void theDensityIsCrossValidatedOnTheCommandLine() throws IOException {
        assertThat(out("folds")).containsPattern("2 fold CV Log Likelihood: +-?\\d");
    }

    @Test
    void theExampleExperimentComparesDeltas() throws IOException {
        Instances results = rows(out("experiment"));

        assertThat(column(results, "measureLargestViolation")).containsExactly(0, 0, 0);
        assertThat(column(results, "measurePriceOfFairness")[0])
                .isGreaterThan(column(results, "measurePriceOfFairness")[2]);
        assertThat(DoubleStream.of(column(results, "Log_likelihood"))).allMatch(log -> log < 0 && log > -10);
    }

    @Test
    void aBadValueSurvivesTheEditorAndASavedFlowAndIsRefusedAtTheBuild() throws IOException {
        assertThat(err("editor")).isEqualTo("Copied and reopened.");
        assertThat(out("editor")).contains("-delta must be at least 0");
        assertThat(out("empty-range")).contains("No features are left");
    }

    @Test
    void aFlowsVariablesAreExpandedInTheFacilities() throws IOException {
        assertThat(out("flow-variable")).contains("12 candidate centers");
    }

    @Test
    void theApiCanBeCalledByReflection() throws IOException {
        assertThat(out("reflection")).isEqualTo("[English, 312, 0, 0.3]");
    }

    @Test
    void aModelFileHoldsOnlyTheNamesOfItsCenters() throws IOException {
        String model = Files.readString(
                folders.resolve("oldest-" + isOldest).resolve("passengers.model"), StandardCharsets.ISO_8859_1);

        assertThat(IntStream.range(0, 100).filter(row -> model.contains("Passenger" + row + "x")))
                .hasSizeBetween(1, 4);
    }

    @Test
    void stopLeavesNoWorkerAndNoModel() throws IOException {
        assertThat(out("stop")).startsWith("had workers: true, left: 0,").contains("No model built yet");
    }

    /** The most rows by which a group is outside the bounds that the training rows give. The clusters come last. */
    private static double violation(Instances rows, Instances training, String attribute, double delta) {
        int position = rows.attribute(attribute).index();
        double largest = 0;
        for (List<Instance> cluster : rows.stream()
                .collect(Collectors.groupingBy(row -> row.value(rows.numAttributes() - 1)))
                .values()) {
            for (int group = 0; group < rows.attribute(position).numValues(); group++) {
                int label = group;
                double due = cluster.size()
                        * (double) training.attributeStats(position).nominalCounts[group]
                        / training.size();
                long count = cluster.stream()
                        .filter(row -> row.value(position) == label)
                        .count();
                largest = Math.max(largest, Math.max(due * (1 - delta) - count, count - due / (1 - delta)));
            }
        }
        return largest < 1e-9 ? 0 : largest;
    }

    private static double[] column(Instances rows, String name) {
        return rows.attributeToDoubleArray(rows.attribute(name).index());
    }

    private static Instances rows(String arff) throws IOException {
        assertThat(arff).startsWith("@relation");
        return new Instances(new StringReader(arff));
    }

    private static void write(Path folder, String name, String header, int rows, IntFunction<String> line)
            throws IOException {
        Files.write(
                folder.resolve(name),
                Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(line))
                        .toList());
    }

    private String out(String route) throws IOException {
        return Files.readString(folders.resolve("oldest-" + isOldest).resolve(route + ".out"));
    }

    private String err(String route) throws IOException {
        return Files.readString(folders.resolve("oldest-" + isOldest).resolve(route + ".err"));
    }
}
