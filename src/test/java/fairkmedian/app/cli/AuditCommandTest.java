package fairkmedian.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import fairkmedian.testing.Captured;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.clusterers.SimpleKMeans;
import weka.core.Utils;

class AuditCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("train.csv"), "x,sex\n0,F\n1,F\n2,F\n3,M\n20,F\n21,M\n22,M\n23,M\n");
        Files.writeString(folder.resolve("test.csv"), "sex;x\nM;1\nM;2\nX;21\nF;22\n");
    }

    @Test
    void auditsTrainingAndTestRowsAndExportsTheLatter() throws IOException {
        Captured captured = Captured.of(
                () -> AuditCommand.main(options("-t train.csv -T test.csv -hide-protected -json out.json")));
        assertThat(captured.err()).isEmpty();
        assertThat(captured.out())
                .containsSubsequence("training data", "Largest violation: 0.60", "testing", "Largest violation: 0.80");
        JsonObject json = JsonParser.parseString(Files.readString(folder.resolve("out.json")))
                .getAsJsonObject();
        assertThat(json.get("rows").getAsInt()).isEqualTo(4);
    }

    @Test
    void auditsASavedModelThatNeverSawTheProtectedAttribute() {
        Captured.of(() -> ClustererCommand.main(new SimpleKMeans(), options("-t train.csv -c sex -d blind.model")));
        Captured captured = Captured.of(() -> AuditCommand.main(options("-l blind.model -T train.csv -json stdout")));
        JsonObject json = JsonParser.parseString(captured.out()).getAsJsonObject();
        assertThat(json.get("largestViolation").getAsDouble()).isEqualTo(0.6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "audit    | -G sex                                | Name a file with -t",
                "audit    | -t train.csv -N 5                     | inside the quotes of -W",
                "audit    | -t train.csv -W NoSuchClusterer       | -W takes a clusterer",
                "audit    | -t train.csv -W EM -l any.model       | Give one of them",
                "audit    | -t train.csv -delta 1                 | below 1",
                "audit    | -t train.csv -csv train.csv           | also uses that file",
                "audit    | -t train.csv -csv stdout -json stdout | Only one result",
                "tradeoff | -t train.csv -deltas a                | -deltas takes a list",
                "tradeoff | -t train.csv -ks 5-2                  | -ks takes a list",
                "tradeoff | -t train.csv -ks none -deltas none    | nothing to vary"
            })
    void failsWithOneMessage(String command, String line, String message) {
        Captured captured = Captured.of(
                command.equals("audit")
                        ? () -> AuditCommand.main(options(line))
                        : () -> TradeOffCommand.main(options(line)));
        assertThat(captured.err()).startsWith("Error: ").contains(message).hasLineCount(1);
        assertThat(captured.out()).isEmpty();
    }

    @Test
    void theTradeOffExpandsRanges() {
        Captured captured =
                Captured.of(() -> TradeOffCommand.main(options("-t train.csv -ks 1-2,4 -deltas none -csv stdout")));
        assertThat(captured.out().lines().skip(1).map(line -> line.split(",")[2]))
                .containsExactly("1", "2", "4");
    }

    @Test
    void theCommandsOfTheManualPrintWhatItShows() throws Exception {
        List<MatchResult> examples = Pattern.compile("```sh\n./fairkmedian (\\w+)([^`]*)```\n\n```text\n([^`]*)```")
                .matcher(Files.readString(Path.of("docs/audit.md")))
                .results()
                .toList();
        assertThat(examples).isNotEmpty();
        for (MatchResult example : examples) {
            String[] options = Utils.splitOptions(
                    "-t" + example.group(2).replace("\\\n", " ").stripTrailing());
            Captured captured = Captured.of(
                    example.group(1).equals("audit")
                            ? () -> AuditCommand.main(options)
                            : () -> TradeOffCommand.main(options));
            assertThat(captured.out().lines())
                    .containsSubsequence(example.group(3)
                            .lines()
                            .filter(line -> !line.equals("..."))
                            .toList());
        }
    }

    private String[] options(String line) {
        return Stream.of(line.split(" "))
                .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
    }
}
