package fairkmedian.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import fairkmedian.support.message.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import weka.core.Instances;
import weka.core.converters.CSVSaver;

class DataFilesTest {
    private static final String CLEAN = """
            age,income,city,sex
            34,1234.5,Köln,Female
            41,52000.25,L'Aquila,Male
            29,-0.5,'s-Hertogenbosch,Male
            55,,Köln,Female
            """;
    private static final String ARFF = """
            @relation people
            @attribute age numeric
            @attribute income numeric
            @attribute city {Köln,"L'Aquila","'s-Hertogenbosch"}
            @attribute sex {Female,Male}
            @data
            34,1234.5,Köln,Female
            41,52000.25,"L'Aquila",Male
            29,-0.5,"'s-Hertogenbosch",Male
            55,?,Köln,Female
            """;

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    static Stream<Arguments> variants() throws IOException {
        String european = CLEAN.replace(',', ';').replace('.', ',');
        return Stream.of(
                text("clean", CLEAN),
                text("semicolons", CLEAN.replace(',', ';')),
                text("tabs", CLEAN.replace(',', '\t')),
                text("decimal commas", european),
                text("thousands points", european.replace("52000", "52.000")),
                text("thousands spaces", european.replace("52000", "52\u00A0000")),
                text("thousands commas", CLEAN.replace("52000.25", "\"52,000.25\"")),
                text(
                        "currency and accounting",
                        CLEAN.replace("1234.5", "$1234.5").replace("-0.5", "($0.5)")),
                text("exponent and typographic minus", CLEAN.replace("-0.5", "\u22125e-1")),
                text("NA", CLEAN.replace("55,,", "55,NA,")),
                text("byte-order mark", "\uFEFF" + CLEAN),
                text("CRLF", CLEAN.replace("\n", "\r\n")),
                text("CR", CLEAN.replace('\n', '\r')),
                text("spaces after separators", CLEAN.replace(",", ", ").replace("Male", "\"Male\"")),
                text("blank rows", CLEAN.replace("Male\n", "Male\n\n  \n,,,\n")),
                text("empty last column", CLEAN.replace("\n", ",\n")),
                text("title", "Survey, spring\n\n" + CLEAN),
                text("padded title and details", "Survey,,,\nRows:,4,,\n" + CLEAN),
                text("separator hint", "sep=;\n" + european),
                text("separate accents", CLEAN.replaceFirst("ö", "o\u0308")),
                text("ARFF under another name", ARFF),
                arguments("UTF-16", ("\uFEFF" + CLEAN).getBytes(UTF_16LE)),
                arguments("UTF-16 with no mark", CLEAN.getBytes(UTF_16BE)),
                arguments("Windows-1252", CLEAN.getBytes(Charset.forName("windows-1252"))),
                arguments("gzip", gzip(CLEAN)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("variants")
    void readsEachVariantAsTheCleanFile(String name, byte[] content) throws IOException {
        assertThat(read(content)).hasToString(new Instances(new StringReader(ARFF)).toString());
    }

    @Test
    void readsWhatWekaSavesAsCsv() throws IOException {
        Instances saved = new Instances(new StringReader(ARFF.replace("Köln", "'Bonn,Nord Ost'")));
        CSVSaver saver = new CSVSaver();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        saver.setInstances(saved);
        saver.setDestination(bytes);
        saver.writeBatch();
        assertThat(read(bytes.toByteArray())).hasToString(saved.toString());
    }

    @Test
    void keepsCharactersThatStraddleABuffer() throws IOException {
        Instances data = read("n,city\n" + "1,東京ö\n".repeat(30_000));
        assertThat(data).hasSize(30_000);
        assertThat(data.attribute("city").numValues()).isEqualTo(1);
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "``                            | it is empty",
                "a,b/1,2/3/5,6                 | line 3 ('3') has 1 cell, but line 1 names 2 columns",
                "a,b/1,x,y/3,x/5,y             | line 2 ('1,x,y') has 3 cells",
                "a,b/p,x,y/q,x/p,y             | line 2 ('p,x,y') has 3 cells",
                "a,b/1,2//oops,3/4,5           | line 4 has 'oops' in column 'a', which holds numbers",
                "a,b/kg,2/1,2/3,4/5,6          | line 2 has 'kg' in column 'a'",
                "a,b/1,x/2,\"y/3,z             | line 3 opens a quote",
                "a,b/-,/1,x/2,y                | line 2 holds only dashes",
                "a,b/1,\"x/2,y/3,\"z/4,w        | line 2 opens a quote",
                "a,b/x,y/a,b/x,z               | line 3 repeats the column names",
                "5,x/7,y/9,x                   | line 1 looks like a row of data",
                "p,x/p,y/q,x                   | line 1 looks like a row of data"
            })
    void namesTheLineAndTheCause(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("people.csv")
                .hasMessageContaining(message);
    }

    @Test
    void saysHowItReadAnAmbiguousMark() throws IOException {
        assertThat(read("a;b\n1,234;x\n2,500;y\n").get(0).value(0)).isEqualTo(1.234);
        assertThat(notes).singleElement().asString().contains("'1,234'", "line 2", "a decimal mark");
    }

    @Test
    void takesAMarkBesideHundredsForThousands() throws IOException {
        assertThat(read("a;b\n1.787;x\n295;y\n").get(0).value(0)).isEqualTo(1787);
        assertThat(read("a;b\n1,787;x\n295;y\n").get(0).value(0)).isEqualTo(1787);
        assertThat(read("a,b\n1.787,x\n295,y\n").get(0).value(0)).isEqualTo(1.787);
        assertThat(notes).hasSize(2).allMatch(note -> note.contains("a thousands mark"));
    }

    @Test
    void pointsOutAmountsAndLookalikesAmongLabels() throws IOException {
        StringBuilder text = new StringBuilder("n,distance,income\n0,0 km,low.\n");
        for (int row = 1; row < 30; row++) {
            text.append("0,").append(row).append(" km,low\n");
        }
        read(text.toString());
        assertThat(notes).hasSize(2);
        assertThat(notes.get(0)).contains("'0 km'", "bare numbers");
        assertThat(notes.get(1)).contains("'low.' and 'low'");
    }

    @Test
    void letsOtherColumnsSettleAnAmbiguousMark() throws IOException {
        assertThat(read("a;b\n1.234;0,5\n2.500;1,5\n").get(0).value(0)).isEqualTo(1234);
        assertThat(notes).isEmpty();
    }

    @Test
    void readsAColumnWithManyWordsAsLabelsAndSaysSo() throws IOException {
        Instances data = read("n,children\n" + "1,0\n1,1\n1,2\n1,3+\n".repeat(5));
        assertThat(data.attribute("children").numValues()).isEqualTo(4);
        assertThat(notes).singleElement().asString().contains("'3+'", "read as labels");
    }

    @Test
    void acceptsYearsAndAnUnnamedIndexAsColumnNames() throws IOException {
        Instances data = read(",2021,2022,2023\n0,5,7,6\n1,8,2,4\n");
        assertThat(data).hasSize(2);
        assertThat(data.attribute(0).name()).isEqualTo("column1");
        assertThat(data.attribute(3).name()).isEqualTo("2023");
    }

    @Test
    void takesColumnTypesFromATemplate() throws IOException {
        Instances template = read("code,x\n01,1\nA,2\nB,3\n");
        Instances data =
                DataFiles.read(write("Code,x\n01,1\n".getBytes(UTF_8)), template, note -> notes.add(note.toString()));
        assertThat(data.get(0).stringValue(0)).isEqualTo("01");
    }

    @Test
    void refusesWhatIsNotADataFile() {
        assertThatThrownBy(() -> DataFiles.read(folder.resolve("absent.csv").toFile(), null, note -> {}))
                .hasMessageContaining("There is no file");
        assertThatThrownBy(() -> DataFiles.read(folder.toFile(), null, note -> {}))
                .hasMessageContaining("is a folder");
        assertThatThrownBy(() -> read("PK\u0003\u0004...")).hasMessageContaining("Save the table as CSV");
        assertThatThrownBy(() -> read(ARFF.replace("{Female", "{Male"))).hasMessageContaining("not valid ARFF");
        assertThatThrownBy(() -> read(ARFF + "1,2,Bonn,Male\n")).hasMessageContainingAll("not valid ARFF", "line 11");
    }

    private static Arguments text(String name, String content) {
        return arguments(name, content.getBytes(UTF_8));
    }

    private static byte[] gzip(String content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    private Instances read(String content) throws IOException {
        return read(content.getBytes(UTF_8));
    }

    private Instances read(byte[] content) throws IOException {
        return DataFiles.read(write(content), null, note -> notes.add(note.toString()));
    }

    private File write(byte[] content) throws IOException {
        return Files.write(folder.resolve("people.csv"), content).toFile();
    }
}
