package fairkmedian.installed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIf;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import weka.core.Instances;

/** One walk through the real Explorer with the package installed. Each test judges a part of it. */
@DisabledIf(value = "hasNoDisplay", disabledReason = "There is no display. Run the tests under xvfb-run.")
class ExplorerIT {
    private static final String CLUSTERER = "FairKMedianClusterer";
    private static final String MARKUP = "<html><b>income";

    private static final String SCRIPT = "<script>alert(1)</script>&co";
    private static final int CUSTOMERS = 300;

    @TempDir
    static Path folder;

    private static String commandLineReport;

    static boolean hasNoDisplay() {
        if (GraphicsEnvironment.isHeadless()) {
            System.err.println("ExplorerIT is skipped: there is no display.");
        }
        return GraphicsEnvironment.isHeadless();
    }

    @BeforeAll
    static void walk() throws IOException {
        InstalledWeka weka = InstalledWeka.SHARED;
        String town = Files.readString(Path.of(weka.example("synthetic-town-income.arff")));
        Files.writeString(folder.resolve("town.arff"), town.replace("@attribute income", "@attribute " + MARKUP));
        commandLineReport = weka.run(
                        folder, CLUSTERER, "-t", "town.arff", "-N", "3", "-G", "3,4", "-d", "command-line.model")
                .successfulOutput();
        Files.writeString(folder.resolve("customers.csv"), customers());
        for (String table : List.of("blocks.csv", "schools.csv")) {
            Files.copy(Path.of(weka.example("synthetic-city-" + table)), folder.resolve(table));
        }
        for (String file : List.of("class.csv", "map.geojson")) {
            Files.copy(Path.of(weka.example("synthetic-" + file)), folder.resolve(file));
        }
        weka.java(folder, ExplorerDriver.class.getName(), "town.arff").successfulOutput();
    }

    @Test
    void theTabFindsWhatTheCommandLineFinds() throws IOException {
        JsonObject fair = JsonParser.parseString(seen("fair.json")).getAsJsonObject();
        assertThat(fair.get("largestViolation").getAsDouble()).isZero();
        assertThat(fair.getAsJsonArray("groups")).hasSize(5);
        assertThat(commandLineReport)
                .contains(String.format(
                        Locale.ROOT, "Total cost: %.4f", fair.get("cost").getAsDouble()));
        double price = Double.parseDouble(commandLineReport.split("Price of fairness: | \\(plain")[1]);
        assertThat(seen("verdict.txt")).contains("without fairness 3 of 3 have too many or too few");
        assertThat(Double.parseDouble(seen("verdict.txt").split("rises by |%")[1]))
                .isCloseTo(100 * (price - 1), within(0.06));
        assertThat(ImageIO.read(folder.resolve("shares.png").toFile()).getHeight())
                .isGreaterThan(500);
    }

    @Test
    void aNameThatLooksLikeHtmlStaysText() throws IOException {
        assertThat(seen("choices.txt")).contains("text: " + MARKUP).doesNotContain("markup");
        assertThat(seen("segments.html"))
                .contains("region = &lt;script&gt;alert(1)&lt;/script&gt;&amp;co")
                .doesNotContain("<script");
    }

    @Test
    void noAttributeIsProtectedOnAGuess() throws IOException {
        assertThat(seen("undecided.txt")).startsWith("Tick the column to be fair to");
    }

    @Test
    void theChecklistSaysWhatIsLeftOutAndWhy() throws IOException {
        assertThat(seen("features.txt").lines()).contains("customer_id (names the rows)", "age (protected)", "spend");
        assertThat(seen("with-id.txt")).contains("Attributes used: customer_id, spend, visits\n");
    }

    @Test
    void customerSegmentsAreFairInEveryAgeBand() throws IOException {
        assertThat(seen("shortfall.txt")).contains("only 1 cluster of the 4 asked for");
        assertThat(seen("exempt.txt")).contains("there are none for 'island'");
        List<String> typed = customers().lines().toList();
        List<String> saved = seen("segments.csv").lines().toList();
        assertThat(saved).hasSameSizeAs(typed);
        int[][] counts = new int[4][3];
        int[] totals = new int[3];
        for (int line = 1; line < saved.size(); line++) {
            assertThat(saved.get(line)).startsWith(typed.get(line) + ";");
            String[] cells = saved.get(line).split(";");
            int age = Integer.parseInt(cells[1]);
            int band = age < 30 ? 0 : age < 50 ? 1 : 2;
            counts[Integer.parseInt(cells[6])][band]++;
            totals[band]++;
        }
        for (int[] cluster : counts) {
            int size = IntStream.of(cluster).sum();
            assertThat(size).isPositive();
            for (int band = 0; band < totals.length; band++) {
                assertFourFifths(cluster[band], size, totals[band], CUSTOMERS);
            }
        }
    }

    @Test
    void theSchoolPlanKeepsTheSeatsAndTheSharesOfPupils() throws IOException {
        assertThat(seen("too-few-schools.txt"))
                .contains("seats", "\u201CMost sites\u201D set to 5")
                .doesNotContain("-N");
        assertThat(seen("plan-verdict.txt")).contains("pupils are served at 5 of the 10 sites", " km");
        List<String[]> blocks =
                seen("plan.csv").lines().skip(1).map(line -> line.split(",")).toList();
        assertThat(blocks).hasSize((int) seen("blocks.csv").lines().count() - 1);
        Map<String, Long> all = pupilsByLanguage(blocks.stream());
        long total = all.values().stream().mapToLong(Long::longValue).sum();
        long placed = 0;
        for (String[] school :
                seen("schools.csv").lines().skip(1).map(line -> line.split(",")).toList()) {
            Map<String, Long> own = pupilsByLanguage(blocks.stream().filter(block -> block[6].equals(school[0])));
            long load = own.values().stream().mapToLong(Long::longValue).sum();
            assertThat(load).isBetween(school[4].equals("yes") ? 1L : 0L, Long.parseLong(school[3]));
            all.forEach((language, pupils) -> assertFourFifths(own.getOrDefault(language, 0L), load, pupils, total));
            placed += load;
        }
        assertThat(placed).isEqualTo(total);
        assertThat(ImageIO.read(folder.resolve("plan.png").toFile()).getHeight())
                .isGreaterThan(500);
    }

    private static Map<String, Long> pupilsByLanguage(Stream<String[]> blocks) {
        return blocks.collect(Collectors.toMap(block -> block[4], block -> Long.parseLong(block[3]), Long::sum));
    }

    private static void assertFourFifths(long inCluster, long size, long inAll, long total) {
        assertThat(5 * inCluster * total).isGreaterThanOrEqualTo(4 * inAll * size);
        assertThat(4 * inCluster * total).isLessThanOrEqualTo(5 * inAll * size);
    }

    @Test
    void theReportIsOneFileWithItsCharts() throws IOException {
        assertThat(seen("segments.html"))
                .contains(
                        "<h2>Loads and distances",
                        "<h2>Who pays",
                        "age = below 30",
                        "<h2>Map</h2>",
                        "<h2>Profile of each cluster",
                        "old_segment = gold");
        assertThat(seen("trade-off.html")).contains("<h2>Trade-off", "Suggested k");
        assertThat(Pattern.compile("(?:src|href)=\"([^\"]*)")
                        .matcher(seen("segments.html"))
                        .results())
                .hasSize(2)
                .allMatch(source -> source.group(1).startsWith("data:image/png;base64,iVBOR"));
    }

    @Test
    void noOutputReplacesTheInput() throws IOException {
        assertThat(seen("overwrite.txt")).contains("also uses that file");
        assertThat(seen("customers.csv")).isEqualTo(customers());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theCopiedCommandGivesTheSameResult() throws Exception {
        inShell(seen("segments.sh") + " -o repeated.csv");
        assertThat(seen("repeated.csv")).isEqualTo(seen("segments.csv"));
        inShell(seen("teams.sh") + " -o repeated-teams.csv");
        assertThat(seen("repeated-teams.csv").lines().map(line -> line.split(",")[8]))
                .containsExactlyElementsOf(seen("teams.csv")
                        .lines()
                        .map(line -> line.split(",")[7])
                        .toList());
        assertThat(inShell(seen("town.sh")))
                .contains(commandLineReport.substring(commandLineReport.indexOf("Total cost")));
    }

    @Test
    void comparesWithAModelAClustererAndAColumn() throws IOException {
        assertThat(seen("against-model.txt")).contains("as it is under FairKMedianClusterer too");
        assertThat(seen("against-clusterer.txt")).contains("while under SimpleKMeans");
        assertThat(seen("against-column.txt")).contains("while under Column 'old_segment'");
    }

    @Test
    void teamsAreEvenAndKeepAPinThatWasSetByHand() throws IOException {
        List<String[]> pupils = seen("teams.csv")
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        String pinned = seen("pinned-pupil.txt");
        assertThat(seen("teams-verdict.txt")).startsWith("30 people are dealt into 6 teams of 5");
        assertThat(pupils.stream()
                        .collect(Collectors.groupingBy(pupil -> pupil[7] + pupil[1], Collectors.counting()))
                        .values())
                .hasSize(12)
                .containsOnly(2L, 3L);
        assertThat(pupils)
                .filteredOn(pupil -> pupil[0].equals(pinned))
                .extracting(pupil -> pupil[7])
                .containsExactly("Team 4");
        assertThat(pupils.stream()
                        .filter(pupil -> !pupil[4].isEmpty())
                        .map(pupil -> pupil[7])
                        .distinct())
                .hasSize(1);
        assertThat(pupils.stream()
                        .filter(pupil -> !pupil[5].isEmpty())
                        .map(pupil -> pupil[7])
                        .distinct())
                .hasSize(3);
        assertThat(seen("teams.html")).contains("<h3>Team 4</h3>", "<li>" + pinned + "</li>");
    }

    @Test
    void settingsComeBackAsTheyWereSaved() throws IOException {
        assertThat(seen("settings.txt")).contains("-N 6", "-together twins").isEqualTo(seen("settings-again.txt"));
    }

    @Test
    void aBlockIsNamedOnTheMapAndGoesWhereItIsPinned() throws IOException {
        int row = Integer.parseInt(seen("pointed.txt").split("[ ,:]")[1]) - 1;
        List<JsonObject> blocks =
                JsonParser.parseString(seen("zones.geojson"))
                        .getAsJsonObject()
                        .getAsJsonArray("features")
                        .asList()
                        .stream()
                        .map(block -> block.getAsJsonObject().getAsJsonObject("properties"))
                        .toList();
        assertThat(seen("zones-verdict.txt"))
                .contains("pupils change site", "every zone is in one piece", "The mean trip");
        assertThat(seen("pointed.txt"))
                .contains(blocks.get(row).get("block").getAsString())
                .doesNotContain(": Harbour");
        assertThat(blocks.get(row).get("center").getAsString()).isEqualTo("Harbour");
        assertThat(blocks.stream()
                        .filter(block -> !block.get("center").equals(block.get("school")))
                        .mapToInt(block -> block.get("pupils").getAsInt())
                        .sum())
                .isLessThanOrEqualTo(15 * 1979 / 100);
    }

    @Test
    void thePreprocessTabGetsTheSameClusters() throws IOException {
        Instances sent = new Instances(new StringReader(seen("sent.arff")));
        assertThat(sent.stream().map(row -> row.stringValue(sent.attribute("cluster"))))
                .containsExactlyElementsOf(seen("segments.csv")
                        .lines()
                        .skip(1)
                        .map(line -> line.split(";")[6])
                        .toList());
        assertThat(seen("workbench.arff")).contains("@attribute cluster {0,1");
    }

    @Test
    void theTabExplainsARefusalStopsAndThenRunsAgain() throws IOException {
        assertThat(seen("refusal.txt")).contains("Arabic");
        assertThat(seen("stop.txt")).isEqualTo("Stopped.");
        assertThat(seen("trade-off.txt")).contains("Cost against delta, with k = 3", "Cost against k", "Silhouette");
    }

    @Test
    void aModelFromTheExplorerRunsOnTheCommandLineWithoutItsIgnoredAttribute() throws IOException {
        InstalledWeka weka = InstalledWeka.SHARED;
        String output = weka.run(folder, CLUSTERER, "-l", "explorer.model", "-T", weka.example("synthetic-town.arff"))
                .successfulOutput();
        String sizes = output.substring(output.lastIndexOf("Clustered Instances\n") + "Clustered Instances\n".length());
        sizes = sizes.substring(0, sizes.indexOf("Rows and shares"));
        assertThat(output).contains("Largest violation on test rows: 0\n");
        assertThat(sizes.strip()).hasLineCount(3);
        assertThat(seen("cluster-tab.txt")).contains("Largest violation: 0\n", sizes.strip());
    }

    @Test
    void aModelFromTheCommandLineOpensInTheExplorer() throws IOException {
        String report = commandLineReport.substring(0, commandLineReport.indexOf("=== Clustering stats"));
        assertThat(seen("loaded.txt")).contains("Attributes:   4", report.strip());
    }

    @Test
    void aFailureInTheSimpleCliLeavesWekaRunning() throws IOException {
        assertThat(seen("simple-cli.txt")).contains("Error: There is no file").doesNotContain("Exception");
    }

    /** Invented people, whose spending follows their age. One cell is a word, and one region has a single row. */
    private static String customers() {
        Random random = new Random(5);
        StringBuilder text = new StringBuilder("customer_id;age;spend;visits;region;old_segment\n");
        for (int row = 0; row < CUSTOMERS; row++) {
            int age = 18 + random.nextInt(60);
            int spend = 20 * age + random.nextInt(500);
            String region = row == 0 ? "island" : random.nextBoolean() ? "north" : SCRIPT;
            text.append(String.format(
                    Locale.ROOT,
                    "%05d;%d;%s;%d;%s;%s\n",
                    row + 1,
                    age,
                    row == 40 ? "Unknown" : spend,
                    random.nextInt(40),
                    region,
                    spend > 1200 ? "gold" : "basic"));
        }
        return text.toString();
    }

    private static String inShell(String command) throws Exception {
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        shell.environment().remove("WEKA_HOME");
        shell.environment().put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -Dweka.packageManager.offline=true");
        shell.environment()
                .merge(
                        "PATH",
                        Path.of(System.getProperty("java.home"), "bin").toString(),
                        (path, java) -> java + File.pathSeparator + path);
        Process process = shell.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private static String seen(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }
}
