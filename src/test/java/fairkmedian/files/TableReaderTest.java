package fairkmedian.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairkmedian.options.Options;
import fairkmedian.options.ReadOptions;
import fairkmedian.options.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.core.Instances;

/** Dates, totals, blanks and what the options say. In the tables, ~ ends a line. */
class TableReaderTest {
    @TempDir
    Path folder;

    private final Settings given = new Settings();
    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2024-03-02~NA                  | 2024-03-02          |",
                "2024/3/2~2024/12/31            | 2024-03-02          |",
                "02/03/2024~31/12/2024          | 2024-03-02          |",
                "03/02/2024~12/31/2024          | 2024-03-02          |",
                "2 Mar 2024~March 5th, 2024     | 2024-03-02          |",
                "02MAR2024~?                    | 2024-03-02          |",
                "3/2/2024 1:05 PM~3/20/2024     | 2024-03-02T13:05:00 |",
                "2024-03-02T13:05:09.5~?        | 2024-03-02T13:05:09 |",
                "02-Mar-24~05-Mar-99            | 2024-03-02          | read as 1969 to 2068",
                "03/02/2024~04/05/2024          | 2024-03-02          | give -date-order dmy",
                "02.03.2024~04.05.2024          | 2024-03-02          | give -date-order mdy",
                "31/01/2024~01/31/2024~1/1/2024 | 31/01/2024          | in another order",
                "2024-03-02~2024-03-03~soon     | 2024-03-02          | give -missing soon",
                "1.2.10~1.3.11                  | 1.2.10              |"
            })
    void readsDatesAndSaysWhatItGuessed(String cells, String first, String note) throws IOException {
        Instances rows = read("n;day~1;" + cells.replace("~", "~2;"));
        assertThat(rows.get(0).stringValue(1)).isEqualTo(first);
        assertThat(rows.attribute(1).isDate()).isEqualTo(!first.equals(cells.split("~")[0]) || cells.endsWith("NA"));
        assertNote(note);
    }

    @Test
    void takesTheOrderOfADateFromAnotherColumnOrTheOption() throws IOException {
        assertThat(read("n,a,b~1,01/02/2024,25/02/2024").get(0).stringValue(1)).isEqualTo("2024-02-01");
        given.set(ReadOptions.DATE_ORDER, "dmy");
        assertThat(read("n,a~1,01/02/2024").get(0).stringValue(1)).isEqualTo("2024-02-01");
        assertThat(notes).isEmpty();
        assertThatThrownBy(() -> read("n,a~1,01/02/2024~2,02/25/2024"))
                .hasMessageContainingAll("line 3", "-date-order");
    }

    @Test
    void honoursAnOffsetFromUtc() throws IOException {
        assertThat((long) read("n,a~1,2024-03-02T13:05:00+02:00").get(0).value(1))
                .isEqualTo(Instant.parse("2024-03-02T11:05:00Z").toEpochMilli());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Grand total:,100,10,x                | 4 | line 6 ('Grand total:') holds totals",
                ",100,10,                             | 4 | line 6 holds totals",
                "Average,25,2.5,                      | 4 | holds totals",
                "Total,77,3,x                         | 5 | line 6 has 'Total', and is read as a row",
                "e,100,10,x                           | 5 |",
                "e,100,3,z                            | 5 |"
            })
    void skipsARowOfTotalsOnlyOnEvidence(String last, int count, String note) throws IOException {
        Instances rows = read("name,pay,n,kind~a,10,1,x~b,20,2,y~c,30,3,x~d,40,4,y~" + last);
        assertThat(rows).hasSize(count);
        assertThat(rows.attribute(0).numValues()).isEqualTo(count);
        assertNote(note);
    }

    @Test
    void keepsAColumnNumericThatHeldOnlyTheWordTotal() throws IOException {
        Instances rows = read("n;pay~Total;6,5~1;1,5~2;2~3;3");
        assertThat(rows.attributeToDoubleArray(0)).containsExactly(1, 2, 3);
        assertThat(rows.attributeToDoubleArray(1)).containsExactly(1.5, 2, 3);
    }

    @Test
    void takesBlanksForSeparatorsOnlyWhereNothingElseFits() throws IOException {
        assertThat(read("  x   name~ 1,5 \t\"a b\"~12,5   c  ").get(0)).hasToString("1.5,'a b'");
        assertThat(read("x\ty~1\t\t2~3\t4~5\t6").get(0)).hasToString("1,2");
        assertThat(read("city~New York~Los Angeles~San Diego~Las Vegas").numAttributes())
                .isEqualTo(1);
        assertThat(read("x, y~1, 2~3, 4").attribute(0).name()).isEqualTo("x");
    }

    @Test
    void takesStatedWordsAndNumbersForMissingInEveryColumn() throws IOException {
        given.set(ReadOptions.MISSING, "unknown,-99");
        assertThat(read("x,y,kind~1,-99.0,Unknown~UNKNOWN,2,a~3,4,b").toString())
                .endsWith("1,?,?\n?,2,a\n3,4,b");
    }

    @Test
    void doubtsNamesThatAreAlsoValues() throws IOException {
        read("Ann,NY,F~Bob,LA,M~Cy,NY,F~Di,LA,M");
        assertNote("give -no-header");
    }

    @Test
    void followsWhatTheOptionsState() throws IOException {
        given.set(ReadOptions.SEPARATOR, ":");
        given.set(ReadOptions.DECIMAL, "comma");
        given.set(ReadOptions.HEADER_LINE, 2);
        assertThat(read("a:b~7:5~1.234:2,500").toString())
                .contains("@attribute 7 numeric")
                .endsWith("1234,2.5");
        assertThat(notes).isEmpty();
    }

    @Test
    void readsTheColumnOfIdsAsText() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "x,Tract\n1,060816029.00\n2,7\n");
        Instances rows = DataFiles.load(
                        file.toFile(),
                        new ReadOptions(given.with(Options.ID, "tract")),
                        null,
                        note -> notes.add(note.toString()))
                .rows();
        assertThat(rows.attribute(1).isString()).isTrue();
        assertThat(rows.get(0).stringValue(1)).isEqualTo("060816029.00");
    }

    private void assertNote(String note) {
        if (note == null) {
            assertThat(notes).isEmpty();
        } else {
            assertThat(notes).singleElement().asString().contains(note);
        }
    }

    private Instances read(String lines) throws IOException {
        Path file = Files.writeString(folder.resolve("t.txt"), lines.replace('~', '\n'));
        return DataFiles.load(file.toFile(), new ReadOptions(given), null, note -> notes.add(note.toString()))
                .rows();
    }
}
