package fairkmedian.installed;

import static org.assertj.core.api.Assertions.assertThat;

import fairkmedian.installed.InstalledWeka.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineIT {
    private static final String CLUSTERER = "FairKMedianClusterer";

    private final InstalledWeka weka = InstalledWeka.SHARED;
    private final String town = weka.example("synthetic-town.arff");

    @TempDir
    Path folder;

    @Test
    void wekaFindsTheClustererAndEveryClusterKeepsTheFourFifthsRule() {
        Result result = weka.java(folder, "weka.Run", "." + CLUSTERER, "-t", town, "-N", "4", "-p", "3");
        List<String[]> rows = result.successfulOutput()
                .strip()
                .lines()
                .map(line -> line.split(" "))
                .toList();
        assertThat(result.err()).isEmpty();
        assertThat(rows).hasSize(600);
        for (String cluster : List.of("0", "1", "2", "3")) {
            for (String group : List.of("(English)", "(Spanish)", "(Arabic)")) {
                long size = rows.stream().filter(row -> row[1].equals(cluster)).count();
                long total = rows.stream().filter(row -> row[2].equals(group)).count();
                long count = rows.stream()
                        .filter(row -> row[1].equals(cluster) && row[2].equals(group))
                        .count();
                assertThat(5 * count * rows.size()).isPositive().isGreaterThanOrEqualTo(4 * total * size);
                assertThat(4 * count * rows.size()).isLessThanOrEqualTo(5 * total * size);
            }
        }
    }

    @Test
    void aModelWithFacilitiesAssignsANewCsvBatchFairly() {
        String report = weka.run(
                        folder,
                        CLUSTERER,
                        "-t",
                        town,
                        "-N",
                        "4",
                        "-facilities",
                        weka.example("synthetic-sites.csv"),
                        "-fair-batches",
                        "-d",
                        "town.model")
                .successfulOutput();
        assertThat(report).contains("Largest violation: 0\n", "Site ");
        String newcomers = weka.example("synthetic-newcomers.csv");
        String audit = weka.run(folder, "FairClusterEvaluation", "-l", "town.model", "-t", town, "-T", newcomers)
                .successfulOutput();
        assertThat(audit).contains("testing data ===\n\nLargest violation: 0\n");
    }

    @Test
    void theTradeOffTakesTheCitysSeatsWeightsAndTravelTimes() {
        String options = "-t %1$sblocks.csv -facilities %1$sschools.csv -distances %1$sminutes.csv -id name -G language"
                + " -weights pupils -capacity seats -required built -N 5 -deltas none -ks 4,5 -effort 0.02";
        String text = weka.run(
                        Path.of(town).getParent(),
                        "FairnessTradeOff",
                        options.formatted("synthetic-city-").split(" "))
                .successfulOutput();

        assertThat(text).containsPattern("\n  5 +5 +\\d+").contains("k 4: No clustering", "2350 seats for 2427 people");
    }

    @ParameterizedTest
    @ValueSource(strings = {CLUSTERER, "FairClusterEvaluation", "FairnessTradeOff"})
    void aFailureIsOneMessageAndAFailingStatus(String scheme) {
        Result result = weka.run(folder, scheme, "-t", town, "-G", "religion");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err())
                .startsWith("Error: ")
                .contains("religion", "language")
                .hasLineCount(1);
    }

    @Test
    void aFileTooLargeForTheHeapIsOneMessageToo() throws IOException {
        Files.writeString(folder.resolve("large.csv"), "x,y,sex\n" + "1.5,2.5,F\n3.5,4.5,M\n".repeat(500_000));
        Result result =
                weka.java(folder, "-Xmx24m", "weka.Run", "-no-scan", "weka.clusterers." + CLUSTERER, "-t", "large.csv");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("-Xmx").hasLineCount(1);
    }

    @Test
    void aFailureInsideAnotherProgramLeavesItRunning() {
        Result result = weka.java(
                folder, HostDriver.class.getName(), "-no-scan", "weka.clusterers." + CLUSTERER, "-t", "absent.csv");
        assertThat(result.err()).contains("There is no file");
        assertThat(result.status()).isEqualTo(HostDriver.SURVIVED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLUSTERER + " -N 3 -G INCOME -alpha LOW=0.3 -T new.CSV",
                "FairClusterEvaluation -G INCOME -csv stdout",
                "FairnessTradeOff -G INCOME -deltas 0.1 -ks none"
            })
    void outputIsTheSameInGermanAndTurkish(String line) throws IOException {
        Files.copy(Path.of(weka.example("synthetic-newcomers.csv")), folder.resolve("new.CSV"));
        String english = inLocale("en", "US", line);
        assertThat(english).containsPattern("\\d\\.\\d");
        assertThat(inLocale("de", "DE", line)).isEqualTo(english);
        assertThat(inLocale("tr", "TR", line)).isEqualTo(english);
    }

    @Test
    void aWorkbookOfAnswersCanBeAudited() {
        weka.run(folder, CLUSTERER, "-t", town, "-G", "language", "-N", "4", "-o", "answers.xlsx", "-png", "fit.png")
                .successfulOutput();
        assertThat(folder.resolve("fit.png")).isNotEmptyFile();
        assertThat(weka.run(
                                folder,
                                "FairClusterEvaluation",
                                "-t",
                                "answers.xlsx",
                                "-G",
                                "language",
                                "-clusters",
                                "cluster")
                        .successfulOutput())
                .contains("Largest violation: 0\n");
    }

    @Test
    void chartsNeedNoDisplay() throws IOException {
        weka.java(
                        folder,
                        "-Djava.awt.headless=true",
                        "weka.Run",
                        ".FairClusterEvaluation",
                        "-t",
                        town,
                        "-W",
                        "weka.clusterers.SimpleKMeans -N 4",
                        "-png",
                        "shares.png")
                .successfulOutput();
        assertThat(ImageIO.read(folder.resolve("shares.png").toFile()).getWidth())
                .isGreaterThan(500);
    }

    @Test
    void theExampleFlowClustersTheTown() throws IOException {
        // The viewers keep their text to themselves, so the test swaps the report's for a step that saves it.
        String flow = Files.readString(Path.of(weka.example("fair-clustering.kf")))
                .replaceFirst("steps.TextViewer", "steps.TextSaver")
                .replace("\"name\": \"Report\"", "\"name\": \"Report\", \"file\": \"report.txt\"");
        Files.writeString(folder.resolve("flow.kf"), flow);
        Result result = weka.java(folder, "weka.Run", "-no-scan", "weka.knowledgeflow.FlowRunner", "flow.kf");
        assertThat(result.successfulOutput() + result.err()).doesNotContain("Exception", "ERROR");
        assertThat(folder.resolve("report.txt")).content().contains("Clusters: 4", "Largest violation: 0\n");
    }

    @Test
    void theNoticeNamesEveryBundledLibrary() throws IOException {
        try (ZipFile zip = new ZipFile(System.getProperty("package.zip"))) {
            String notice = Files.readString(Path.of(town).resolveSibling("../lib/NOTICE.md"));
            assertThat(zip.stream().map(ZipEntry::getName).filter(name -> name.matches("lib/.*\\.jar")))
                    .isNotEmpty()
                    .allSatisfy(jar -> assertThat(notice)
                            .containsIgnoringCase(
                                    jar.replaceAll("lib/|\\d?-\\d.*", "").replace('-', ' ')));
        }
    }

    private String inLocale(String language, String country, String line) {
        Stream<String> start =
                Stream.of("-Duser.language=" + language, "-Duser.country=" + country, "weka.Run", "-no-scan");
        Stream<String> command = Stream.of(("weka.clusterers." + line).split(" "));
        Stream<String> data = Stream.of("-t", weka.example("synthetic-town-income.arff"));
        return weka.java(
                        folder,
                        Stream.of(start, command, data).flatMap(words -> words).toArray(String[]::new))
                .successfulOutput();
    }
}
