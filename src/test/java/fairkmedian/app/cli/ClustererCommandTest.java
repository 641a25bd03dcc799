package fairkmedian.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fairkmedian.testing.Captured;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.ClusterEvaluation;
import weka.clusterers.Clusterer;
import weka.clusterers.FarthestFirst;

/** A stock clusterer stands in for ours here, so that Weka's own command line can be the oracle. */
class ClustererCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        StringBuilder rows = new StringBuilder();
        for (int row = 0; row < 30; row++) {
            rows.append(row * row % 17).append(row % 3 == 0 ? ",red" : ",blue").append(row < 12 ? ",F\n" : ",M\n");
        }
        String header =
                "@relation r\n@attribute x numeric\n@attribute colour {red,blue}\n@attribute sex {F,M}\n@data\n";
        Files.writeString(folder.resolve("train.arff"), header + rows);
        Files.writeString(folder.resolve("test.arff"), header + "1,blue,M\n16,red,F\n");
        Files.writeString(folder.resolve("test.csv"), "sex;extra;Colour;x\nM;a;blue;1\nF;b;red;16\n");
        Files.writeString(folder.resolve("narrow.csv"), "x,colour\n1,blue\n16,red\n");
        Files.writeString(folder.resolve("empty.csv"), "x,colour,sex\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-t train.arff -N 3",
                "-t train.arff -N 11 -T test.arff",
                "-t train.arff -p 0",
                "-t train.arff -T test.arff -p 3,1",
                "-t train.arff -c last",
                "-t train.arff -x 5 -s 3"
            })
    void printsWhatWekaPrints(String line) throws Exception {
        assertThat(run(line).out()).isEqualTo(weka(line));
    }

    @Test
    void exchangesModelsWithWeka() throws Exception {
        weka("-t train.arff -N 3 -d theirs.model");
        run("-t train.arff -N 3 -p 0 -d ours.model");
        assertThat(run("-l theirs.model -T test.arff").out()).isEqualTo(weka("-l ours.model -T test.arff"));
    }

    @Test
    void matchesATestFileByNameAndLabel() throws Exception {
        assertThat(run("-t train.arff -N 4 -T test.csv -p 0").out())
                .isEqualTo(weka("-t train.arff -N 4 -T test.arff -p 0"));
    }

    @Test
    void remembersWhichAttributeWasHidden() throws Exception {
        String direct =
                run("-t train.arff -c sex -d hidden.model.gz -T test.arff -p 0").out();
        assertThat(direct).startsWith("0 ");
        assertThat(run("-l hidden.model.gz -T narrow.csv -p 0").out()).isEqualTo(direct);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-N 2                                   | Name a file with -t",
                "-t absent.csv -d out.model             | There is no file",
                "-t train.arff -bogus 1                 | Unknown option '-bogus'",
                "-t train.arff -t test.arff             | -t is given twice",
                "-t train.arff -p -N 2                  | -p needs a value",
                "-t train.arff -p x1 -d out.model        | -p 'x1' names no attribute",
                "-t train.arff -c 9                     | position from 1 to 3",
                "-t train.arff -c 1                     | must be nominal",
                "-t train.arff -d train.arff            | also uses that file",
                "-t train.arff -T narrow.csv -d out.model | lack the attribute 'sex'",
                "-t train.arff -T empty.csv             | has no rows",
                "-l train.arff -T test.arff             | is not a whole model file",
                "-l any.model -t train.arff             | give the rows with -T",
                "-l any.model -T test.arff -N 3         | keeps the options"
            })
    void failsWithOneMessageAndWritesNothing(String line, String message) {
        Captured captured = run(line);
        assertThat(captured.err()).startsWith("Error: ").contains(message).hasLineCount(1);
        assertThat(captured.out()).isEmpty();
        assertThat(folder.resolve("out.model")).doesNotExist();
    }

    @Test
    void printsHelpOnStandardOutput() {
        assertThat(run("-h -info").out()).contains("General options:", "-N", "Synopsis for");
    }

    private Captured run(String line) {
        Clusterer clusterer = new FarthestFirst();
        return Captured.of(() -> ClustererCommand.main(clusterer, options(line)));
    }

    private String weka(String line) throws Exception {
        return ClusterEvaluation.evaluateClusterer(new FarthestFirst(), options(line)) + System.lineSeparator();
    }

    private String[] options(String line) {
        return Arrays.stream(line.split(" "))
                .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
    }
}
