package fairkmedian.files.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import fairkmedian.files.DataFiles;
import fairkmedian.files.rows.LoadedRows;
import fairkmedian.options.ReadOptions;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.core.Instances;

class AnswerFileTest {
    private static final String LETTERS = "ab ,;|\t\"'\n\\%{}?<&_\u00e9\u6771";
    private static final List<Function<Random, String>> COLUMNS = List.of(
            random -> "0" + random.nextInt(10_000),
            random -> "1234567890123456" + (100 + random.nextInt(900)),
            random -> BigDecimal.valueOf(random.nextInt(20_000) - 10_000, 2).toPlainString(),
            random -> Double.toString(random.nextGaussian() * Math.pow(10, random.nextInt(16) - 8)),
            random -> List.of("", "NA", "?", "1e3", "+7", "12").get(random.nextInt(6)),
            random -> "20" + (10 + random.nextInt(20)) + "-0" + (1 + random.nextInt(9)) + "-1" + random.nextInt(9),
            random -> List.of("'a'", "'s-Hertogenbosch", "-", "_x000D_", " spaced ", "TRUE")
                    .get(random.nextInt(6)),
            random -> random.ints(random.nextInt(8), 0, LETTERS.length())
                    .collect(StringBuilder::new, (text, at) -> text.append(LETTERS.charAt(at)), StringBuilder::append)
                    .toString());

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    @Test
    void anyTableThatIsWrittenReadsBackWithTheSameCells() throws IOException {
        for (int seed = 0; seed < 80; seed++) {
            Random random = new Random(seed);
            List<List<String>> table = randomTable(random);
            char separator = ",;\t|".charAt(random.nextInt(4));
            LoadedRows loaded = load("in.csv", printed(table, separator, random));
            assertThat(firstCells(write(loaded, "out.csv"), separator, table))
                    .as("seed " + seed)
                    .isEqualTo(table);
            assertThat(firstCells(write(loaded, "out.tsv"), '\t', table))
                    .as("seed " + seed)
                    .isEqualTo(table);
            for (String name : List.of("out.csv", "out.tsv", "out.xlsx", "out.arff")) {
                assertSameValues(
                        DataFiles.read(write(loaded, name).toFile(), null, note -> notes.add(note.toString())),
                        loaded.rows());
            }
            assertSameCells(folder.resolve("out.xlsx"), table, loaded.rows());
            LoadedRows fromNoFile = LoadedRows.of(loaded.rows());
            assertSameValues(
                    DataFiles.read(write(fromNoFile, "own.csv").toFile(), null, note -> notes.add(note.toString())),
                    loaded.rows());
        }
    }

    @Test
    void keepsTheWaysOfTheFileAndFindsFreeNames() throws IOException {
        LoadedRows loaded = load("in.csv", "\uFEFFx;Cluster;x\r\n1,50; a;\"7\"\r\n\r\n2,5;'b';8\r\n");
        assertThat(write(loaded, "out.tsv")).content().contains("2,5\t'b'\t8");
        assertThat(Files.readString(write(loaded, "out.csv")))
                .isEqualTo("\uFEFFx;Cluster;x;cluster_2;center;distance;nearest\r\n"
                        + "1,50; a;\"7\";0;A;0;1\r\n2,5;'b';8;1;\"B;1\";0,0625;0\r\n");
    }

    @Test
    void writesCodesAsStringsInArffAndCommasForATsvFile() throws IOException {
        LoadedRows loaded = load("in.tsv", "zip\tcode\tx\n02100\t1234567890123456001\t0.50\n");
        assertThat(DataFiles.read(write(loaded, "out.arff").toFile(), null, note -> {})
                        .get(0))
                .hasToString("02100,1234567890123456001,0.5,0,A,0,1");
        assertThat(write(loaded, "out.csv")).content().contains("\n02100,1234567890123456001,0.50,0,");
    }

    @Test
    void disarmsOnlyTextThatASpreadsheetWouldRun() throws IOException {
        LoadedRows loaded = load("in.csv", "n,=name\n-1,=1+1\n+2,@a\n-3e2,-b\n4,-\n");
        assertThat(Files.readString(write(loaded, "out.csv")))
                .containsSubsequence("n,\"'=name\"", "\n-1,\"'=1+1\"", "\n+2,\"'@a\"", "\n-3e2,\"'-b\"", "\n4,-,");
        assertThat(notes).singleElement().asString().contains("4 text cells");
        assertSameValues(DataFiles.read(write(loaded, "out.xlsx").toFile(), null, note -> {}), loaded.rows());
    }

    @Test
    void writesEveryBlockOfALargeFileInOrder() throws IOException {
        StringBuilder text = new StringBuilder("Title\nn,text\n");
        for (int row = 0; row < 80_000; row++) {
            text.append(row).append(row % 1000 == 0 ? ",\"two\nlines\"\n\n" : ",one short line\n");
        }
        Instances back =
                DataFiles.read(write(load("in.csv", text.toString()), "out.csv").toFile(), null, note -> {});
        assertThat(back).hasSize(80_000);
        for (int row = 0; row < back.size(); row++) {
            assertThat(back.get(row).value(0)).isEqualTo(row);
            assertThat(back.get(row).value(4)).isCloseTo(row / 16.0, withinPercentage(1e-9));
        }
    }

    @Test
    void keepsTheWeightsAndSpellingOfArff() throws IOException {
        String header = "@relation r\n@attribute x numeric\n@attribute c {'a b',c}\n@data\n";
        assertThat(write(load("in.arff", header + "02.50,'a b'\n?,c\n"), "out.csv"))
                .content()
                .contains("\n02.50,a b,0,", "\n,c,1,");
        assertThat(DataFiles.read(
                                write(load("in.arff", header + "{0 3},{2}\n"), "out.arff")
                                        .toFile(),
                                null,
                                note -> {})
                        .get(0))
                .hasToString("3,'a b',0,A,0,1,{2}");
    }

    @Test
    void leavesTheEarlierFileWhenTheInputHasChanged() throws IOException {
        LoadedRows loaded = load("in.csv", "x,y\n1,2\n");
        Files.writeString(folder.resolve("in.csv"), "x,y\n3,4\n5,6\n");
        Path earlier = Files.writeString(folder.resolve("out.arff"), "old");
        assertThatThrownBy(() -> write(loaded, "out.arff")).hasMessageContaining("has changed");
        assertThat(earlier).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.csv", "out.arff");
    }

    private static List<List<String>> randomTable(Random random) {
        int[] kinds = random.ints(1 + random.nextInt(5), 0, COLUMNS.size()).toArray();
        List<List<String>> table = new ArrayList<>();
        for (int row = 0, rows = 3 + random.nextInt(12); row < rows; row++) {
            List<String> cells = new ArrayList<>(List.of(row == 0 ? "n" : row + ".5"));
            for (int kind : kinds) {
                cells.add(
                        row == 0
                                ? "name \"" + cells.size() + "\""
                                : COLUMNS.get(kind).apply(random));
            }
            table.add(cells);
        }
        return table;
    }

    /** Quotes the cells that need it, and some others. Bare apostrophes would be Weka's quotes. */
    private static String printed(List<List<String>> table, char separator, Random random) {
        StringBuilder text = new StringBuilder();
        for (List<String> row : table) {
            StringJoiner line = new StringJoiner("" + separator, "", "\n");
            for (String cell : row) {
                boolean isQuoted = cell.matches("(?s).*[\\n\"'" + separator + "].*") || random.nextInt(4) == 0;
                line.add(isQuoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
            }
            text.append(line);
        }
        return text.toString();
    }

    private static List<List<String>> firstCells(Path file, char separator, List<List<String>> table)
            throws IOException {
        List<List<String>> cells = new ArrayList<>();
        CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
        for (CSVRecord record : format.parse(new StringReader(Files.readString(file)))) {
            assertThat(record).hasSize(table.get(0).size() + 4);
            cells.add(record.toList().subList(0, table.get(0).size()));
        }
        return cells;
    }

    /** The other library leaves the format's escapes in the text, and shows a date as its number. */
    private static void assertSameCells(Path file, List<List<String>> table, Instances header) throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            List<Row> rows = book.getFirstSheet().read();
            assertThat(rows).hasSameSizeAs(table);
            for (int row = 0; row < table.size(); row++) {
                for (int column = 0; column < header.numAttributes(); column++) {
                    String cell = row > 0 && header.attribute(column).isDate()
                            ? rows.get(row)
                                    .getCell(column)
                                    .asDate()
                                    .toLocalDate()
                                    .toString()
                            : rows.get(row).getCellRawValue(column).orElse("").replace("_x005F_", "_");
                    assertThat(cell).isEqualTo(table.get(row).get(column));
                }
            }
        }
    }

    private static void assertSameValues(Instances back, Instances rows) {
        assertThat(back.numAttributes()).isEqualTo(rows.numAttributes() + 4);
        for (int index = 0; index < rows.numAttributes(); index++) {
            if (back.attribute(index).isString()) {
                for (int row = 0; row < rows.size(); row++) {
                    assertThat(back.get(row).stringValue(index)).matches("0\\d+|\\d{19}");
                    assertThat(Double.parseDouble(back.get(row).stringValue(index)))
                            .isEqualTo(rows.get(row).value(index));
                }
                continue;
            }
            assertThat(back.attribute(index)).hasToString(rows.attribute(index).toString());
            assertThat(back.attributeToDoubleArray(index)).isEqualTo(rows.attributeToDoubleArray(index));
        }
    }

    private LoadedRows load(String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        return DataFiles.load(file.toFile(), new ReadOptions(), null, note -> {});
    }

    private Path write(LoadedRows loaded, String name) {
        int rows = loaded.rows().size();
        Answers answers = new Answers(new int[rows], List.of("A", "B;1"), new double[rows], new int[rows], List.of());
        for (int row = 0; row < rows; row++) {
            answers.clusters()[row] = row % 2;
            answers.distances()[row] = row / 16.0;
            answers.nearest()[row] = 1 - row % 2;
        }
        new AnswerFile(folder.resolve(name).toFile()).write(loaded, answers, 3, note -> notes.add(note.toString()));
        return folder.resolve(name);
    }
}
