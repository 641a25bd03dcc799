package fairkmedian.installed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIf;
import org.junit.jupiter.api.io.TempDir;

/** One walk through the real Explorer with the package installed. Each test judges a part of it. */
@DisabledIf(value = "hasNoDisplay", disabledReason = "There is no display. Run the tests under xvfb-run.")
class ExplorerIT {
    private static final String CLUSTERER = "FairKMedianClusterer";
    private static final String MARKUP = "<html><b>income";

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
        double plain = Double.parseDouble(commandLineReport.split("plain k-median costs |\\)\n\nA violation")[1]);
        assertThat(seen("verdict.txt")).contains("Plain k-median breaks the bounds");
        assertThat(Double.parseDouble(seen("verdict.txt").split("against |\\)\\.")[1]))
                .isCloseTo(plain, within(0.001));
        assertThat(ImageIO.read(folder.resolve("shares.png").toFile()).getHeight())
                .isGreaterThan(500);
    }

    @Test
    void aNameThatLooksLikeHtmlStaysText() throws IOException {
        assertThat(seen("first-choice.txt")).startsWith("text: " + MARKUP);
    }

    @Test
    void theTabExplainsARefusalStopsAndThenRunsAgain() throws IOException {
        assertThat(seen("refusal.txt")).contains("Arabic");
        assertThat(seen("stop.txt")).isEqualTo("Stopped.");
        assertThat(seen("trade-off.txt")).contains("Cost against delta, with k = 3", "Cost against k");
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

    private static String seen(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }
}
