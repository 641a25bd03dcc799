package fairkmedian.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairkmedian.files.rows.LoadedRows;
import fairkmedian.options.Options;
import fairkmedian.options.ReadOptions;
import fairkmedian.options.Settings;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Instances;

/** Files of many blocks, read on several threads. */
class LargeFilesTest {
    private static final int ROWS = 50_000;
    private static final String ARFF_HEADER =
            "% a,\"comment\n@relation r\n@attribute x numeric\n@attribute c {a,'b c','?',1,'d,e'}\n@data\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void readsTheCellsThatAnotherParserReads(int threads) throws IOException {
        Random random = new Random(1);
        String[] texts = {"plain", "\"a,b\"", "\"two\r\nlines\"", "\"say \"\"x\"\"\"", "5\" tall", "\"\"\"\n\"\"\""};
        StringBuilder text = new StringBuilder("x,text,late\r\n");
        for (int row = 0; row < ROWS; row++) {
            text.append(random.nextGaussian() + "," + texts[random.nextInt(texts.length)] + ",")
                    .append(row < ROWS / 2 ? "0" + row % 7 : "w")
                    .append("\r\n");
        }
        List<CSVRecord> expected =
                CSVFormat.RFC4180.parse(new StringReader(text.toString())).getRecords();
        Instances rows = load("t.csv", text, threads).rows();
        assertThat(rows).hasSize(ROWS);
        for (int row = 0; row < ROWS; row++) {
            assertThat(List.of(
                            "" + rows.get(row).value(0),
                            rows.get(row).stringValue(1),
                            rows.get(row).stringValue(2)))
                    .isEqualTo(expected.get(row + 1).toList());
        }
    }

    @Test
    void namesTheFirstBadLineWhicheverThreadMeetsIt() {
        String good = "1.25,\"two\nlines\"\n".repeat(ROWS);
        assertThatThrownBy(() -> load("t.csv", "x,y\n" + good + "1,2,3\n".repeat(5 * ROWS), 4))
                .hasMessageContaining("line " + (2 * ROWS + 2) + " (");
    }

    @Test
    void readsPlainArffAsWekaDoes() throws IOException {
        Random random = new Random(2);
        String[] labels = {"a", " 'b c' ", "?", "'?'", "1"};
        StringBuilder text = new StringBuilder(ARFF_HEADER + "\n% note\n");
        for (int row = 0; row < ROWS; row++) {
            text.append(row % 97 == 0 ? "?" : "" + random.nextGaussian() * 1e5)
                    .append("," + labels[random.nextInt(labels.length)] + "\n");
        }
        LoadedRows loaded = load("t.arff", text, 3);
        assertThat(loaded.placeOf(ROWS - 1)).isEqualTo("line " + (ROWS + 7));
        assertSameAsWeka(loaded.rows(), text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1 a", "1,,a", "{0 3}", "1,a,{2}", "1,a % why", "1,'d,e'", "1d,\"a\"", "'2',a", ",", "NaN,a"})
    void leavesAnyOtherArffToWeka(String line) throws IOException {
        String text = ARFF_HEADER + "2,a\n" + line + "\n3,1\n";
        assertSameAsWeka(load("t.arff", text, 1).rows(), text);
    }

    private static void assertSameAsWeka(Instances rows, CharSequence text) throws IOException {
        Instances expected = new Instances(new StringReader(text.toString()));
        assertThat(rows.equalHeadersMsg(expected)).isNull();
        assertThat(rows.sumOfWeights()).isEqualTo(expected.sumOfWeights());
        for (int index = 0; index < expected.numAttributes(); index++) {
            assertThat(rows.attributeToDoubleArray(index)).isEqualTo(expected.attributeToDoubleArray(index));
        }
    }

    private LoadedRows load(String name, CharSequence text, int threads) throws IOException {
        ReadOptions options = new ReadOptions(new Settings().with(Options.THREADS, threads));
        return DataFiles.load(Files.writeString(folder.resolve(name), text).toFile(), options, null, note -> {});
    }
}
