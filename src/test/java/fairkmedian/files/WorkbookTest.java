package fairkmedian.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairkmedian.files.rows.LoadedRows;
import fairkmedian.files.write.AnswerFile;
import fairkmedian.files.write.Answers;
import fairkmedian.options.ReadOptions;
import fairkmedian.options.Settings;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The workbooks are written, and ours read back, by another library. */
class WorkbookTest {
    @TempDir
    Path folder;

    private final Settings given = new Settings();
    private final List<String> notes = new ArrayList<>();

    @Test
    void readsCellsAsTheyWereTypedAndWritesThemBackSo() throws IOException {
        LoadedRows loaded = load(book -> {
            Worksheet sheet = table(book, "People", "zip", "share", "day", "x", "code", "gap", "ok");
            sheet.value(1, 0, 2100);
            sheet.style(1, 0).format("00000").set();
            sheet.value(1, 1, 0.125);
            sheet.style(1, 1).format("0%").set();
            sheet.value(1, 2, LocalDate.of(2024, 3, 2));
            sheet.style(1, 2).format("[$-409]d\\-mmm\\-yy;@").set();
            sheet.value(1, 3, new BigDecimal("2.2999999999999998"));
            sheet.style(1, 3).format("#,##0.00 &quot;days&quot;").set();
            sheet.value(1, 4, "123");
            sheet.value(1, 6, true);
        });
        assertThat(loaded.rows().get(0)).hasToString("2100,12.5,2024-03-02,2.3,123,?,TRUE");
        assertThat(notes).isEmpty();
        Answers answers = new Answers(new int[1], List.of("1"), new double[1], new int[1], List.of());
        for (String name : List.of("out.csv", "out.xlsx")) {
            new AnswerFile(folder.resolve(name).toFile()).write(loaded, answers, 1, note -> notes.add(note.toString()));
        }
        assertThat(folder.resolve("out.csv")).content().endsWith("\n02100,12.5%,2024-03-02,2.30,123,,TRUE,0,1,0,0\n");
        try (ReadableWorkbook book =
                new ReadableWorkbook(folder.resolve("out.xlsx").toFile())) {
            assertThat(book.getFirstSheet().read().get(1).getCells(0, 5))
                    .extracting((Cell cell) -> cell.getType() + " " + cell.getRawValue())
                    .containsExactly("NUMBER 2100", "NUMBER 0.125", "NUMBER 45353", "NUMBER 2.30", "STRING 123");
        }
    }

    @Test
    void neverTakesACellsOwnPointForThousands() throws IOException {
        LoadedRows loaded = load(book -> {
            Worksheet sheet = table(book, "S", "x", "typed");
            sheet.value(1, 0, 1.234);
            sheet.value(1, 1, "0,5");
        });
        assertThat(loaded.rows().get(0)).hasToString("1.234,0.5");
    }

    @Test
    void choosesASheetAndSaysWhichOthersThereAre() throws IOException {
        Consumer<Workbook> sheets = book -> {
            book.newWorksheet("Empty");
            table(book, "Secret", "s").setVisibilityState(VisibilityState.HIDDEN);
            table(book, "Cover", "A title");
            table(book, "First", "a", "z").value(1, 0, 1);
            table(book, "Second", "b").value(1, 0, 2);
        };
        assertThat(load(sheets).rows().attribute(0).name()).isEqualTo("a");
        assertThat(notes).singleElement().asString().contains("'First' is read", "-sheet", "Second");
        given.set(ReadOptions.SHEET, "second");
        assertThat(load(sheets).rows().attribute(0).name()).isEqualTo("b");
        given.set(ReadOptions.SHEET, "Third");
        assertThatThrownBy(() -> load(sheets))
                .hasMessageContaining("Give -sheet one of: Empty, Secret, Cover, First, Second");
    }

    @Test
    void pointsOutMergedAndHiddenCells() throws IOException {
        load(book -> {
            Worksheet sheet = table(book, "S", "team", "x");
            sheet.value(1, 0, "red");
            sheet.value(1, 1, 1);
            sheet.value(2, 1, 2);
            sheet.range(1, 0, 2, 0).merge();
            sheet.hideRow(2);
        });
        assertThat(String.join(" ", notes)).contains("such as row 3", "such as A2:A3");
    }

    @Test
    void namesTheSheetsOwnRowInARefusal() {
        assertThatThrownBy(() -> load(book -> {
                    Worksheet sheet = table(book, "S", "two\nlines");
                    sheet.value(1, 0, 1);
                    sheet.value(2, 0, 2);
                    sheet.value(6, 0, "oops");
                }))
                .hasMessageContaining("line 7 has 'oops'");
        assertThatThrownBy(() -> load(book -> table(book, "S", "x").formula(1, 0, "1+1")))
                .hasMessageContaining("cell A2 has no saved result");
    }

    @Test
    void refusesAWorkbookThatUnpacksPastTheLimit() throws IOException {
        load(book -> table(book, "S", "x").value(1, 0, 1));
        byte[] zip = Files.readAllBytes(folder.resolve("in.xlsx"));
        int directoryEntry = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\u0001\u0002");
        int offsetOfSize = 24;
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(directoryEntry + offsetOfSize, Integer.MAX_VALUE);
        assertThatThrownBy(() -> DataFiles.read(
                        Files.write(folder.resolve("big.xlsx"), zip).toFile(), null, note -> {}))
                .hasMessageContaining("more than 1 GB");
    }

    private static Worksheet table(Workbook book, String name, String... columns) {
        Worksheet sheet = book.newWorksheet(name);
        for (int column = 0; column < columns.length; column++) {
            sheet.value(0, column, columns[column]);
        }
        return sheet;
    }

    private LoadedRows load(Consumer<Workbook> content) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("in.xlsx"));
                Workbook book = new Workbook(out, "test", "1.0")) {
            content.accept(book);
        }
        return DataFiles.load(
                folder.resolve("in.xlsx").toFile(), new ReadOptions(given), null, note -> notes.add(note.toString()));
    }
}
