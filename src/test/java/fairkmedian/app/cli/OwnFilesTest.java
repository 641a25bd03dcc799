package fairkmedian.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import fairkmedian.testing.Captured;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.clusterers.FairKMedianClusterer;

/** From a user's own file to a file of answers, on the command line. The files are synthetic. */
class OwnFilesTest {
    private static final Path SAMPLES = Path.of("src/test/resources/fairkmedian/app/cli");

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("train.csv"), "x,sex\n0,F\n1,F\n2,F\n3,M\n20,F\n21,M\n22,M\n23,M\n");
        Files.writeString(folder.resolve("test.csv"), "sex;x\nF;0\nF;0\nF;0\nF;0\nF;0\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "rows-back.csv -G sex                           | 0 | ``",
                "total-row.csv -G sex                           | 1 | ('Total') holds totals, and is skipped",
                "duplicate-name.csv -G sex                      | 0 | column 3 is called 'score_2'",
                "with-header.data -G sex                        | 0 | ``",
                "unknown-in-numbers.csv -G sex -missing Unknown | 0 | ``"
            })
    void writesEachRowBackAsItWasTyped(String line, int skipped, String note) throws IOException {
        Captured captured = run("-N 3 -o out.csv -t " + line);
        assertThat(captured.err()).contains(note).doesNotContain("Error");
        List<String> typed = Files.readAllLines(SAMPLES.resolve(line.split(" ")[0]));
        assertThat(written("out.csv").stream().map(row -> row.replaceFirst("(,[^,]*){4}$", "")))
                .containsExactlyElementsOf(typed.subList(0, typed.size() - skipped));
    }

    @Test
    void readsBlanksAsSeparatorsAndAFileWithNoHeader() throws IOException {
        run("-t space-separated.txt -G sex -N 3 -o out.csv");
        assertThat(written("out.csv").get(1)).startsWith("20,30,F,");
        run("-t no-header.csv -G last -N 3 -no-header -o out.csv");
        assertThat(written("out.csv").get(0)).startsWith("column1,column2,column3,column4,cluster");
        assertThat(written("out.csv").get(1)).startsWith("20,clerk,30,F,");
    }

    @Test
    void clustersDatesByDecade() throws IOException {
        run("-t dates.csv -G sex -N 3 -o out.csv");
        List<String> decadeAndCluster = written("out.csv").stream()
                .skip(1)
                .map(row -> row.substring(0, 3) + " " + row.split(",")[2])
                .distinct()
                .toList();
        assertThat(decadeAndCluster).hasSize(3);
        assertThat(decadeAndCluster.stream().map(pair -> pair.substring(4))).doesNotHaveDuplicates();
    }

    @Test
    void warnsThatEarlierAnswersCountInTheDistance() {
        run("-t train.csv -G sex -o out.csv");
        assertThat(words(run("-t out.csv -G sex")))
                .contains("'cluster' is from an earlier clustering", "-ignore cluster,center,distance,nearest to");
        assertThat(words(run("-t out.csv -G sex -ignore cluster-nearest"))).doesNotContain("Warning");
    }

    @Test
    void warnsOfTestRowsInGroupsThatAreNew() throws IOException {
        assertThat(words(run("-t train.csv -T test.csv"))).doesNotContain("no training row had");
        Files.writeString(folder.resolve("test.csv"), "x,sex\n0,F\n1,female\n2,male\n3,\n");
        assertThat(words(run("-t train.csv -T test.csv")))
                .contains("In 2 rows, 'sex' has a label that no training row had, such as 'female'");
    }

    @Test
    void saysWhatItCannotReadInTheFacilities() throws IOException {
        Files.writeString(folder.resolve("homes.csv"), "id,x,sex\na,0,F\nb,1,M\nc,8,F\nd,9,M\n");
        Files.writeString(folder.resolve("sites.csv"), "name,x,keep\nA,0,yes\nB,5,Y\nC,9,no\n");
        assertThat(words(run("-t homes.csv -G sex -id id -facilities sites.csv -required keep")))
                .contains("to mean not required: 'no', 'y'", "The facilities have no column 'id'");
    }

    @Test
    void aLoadedModelKeepsItsTableAndTellsTheAuditWhatItNeeds() throws IOException {
        String table = "id,A,B\na,1,9\nb,2,8\nc,8,2\nd,9,1\n";
        Files.writeString(folder.resolve("table.csv"), table);
        Files.writeString(folder.resolve("homes.csv"), "id,sex,age\na,F,old\nb,M,old\nc,F,young\nd,M,young\n");
        Files.writeString(folder.resolve("test.csv"), "id,sex,age\nz,F,old\n");
        run("-t homes.csv -G sex -id id -distances table.csv -d plan.model");

        assertThat(run("-l plan.model -T homes.csv -o table.csv").err()).contains("also uses that file");
        assertThat(audit("-l plan.model -T homes.csv -csv table.csv").err()).contains("also uses that file");
        assertThat(folder.resolve("table.csv")).hasContent(table);
        assertThat(audit("-l plan.model -T test.csv").err()).contains("has 'z' as its ID");
        assertThat(words(audit("-l plan.model -T homes.csv"))).contains("protects 'sex', which this audit does not");
        assertThat(words(audit("-l plan.model -T homes.csv -G sex"))).doesNotContain("does not measure");
    }

    @Test
    void namesCentersByTheirIdsAsTyped() throws IOException {
        Files.writeString(folder.resolve("homes.csv"), "id,x,sex\n01.0,0,F\n02.0,1,M\n03.0,2,F\n");
        Files.writeString(folder.resolve("sites.csv"), "x,id\n1,007.10\n");
        run("-t homes.csv -G sex -N 1 -id id -o out.csv");
        assertThat(written("out.csv")).contains("01.0,0,F,0,02.0,0.5,0");
        run("-t homes.csv -G sex -N 1 -id first -facilities sites.csv -o out.csv");
        assertThat(written("out.csv")).contains("01.0,0,F,0,007.10,0.5,0");
    }

    @Test
    void aSavedModelHoldsNoNamesAndNeedsNone() throws IOException {
        run("-t rows-back.csv -G sex -N 2 -ignore name -d fit.model -o out.csv");
        assertThat(Files.readString(folder.resolve("fit.model"), StandardCharsets.ISO_8859_1))
                .doesNotContain("Item ");
        run("-l fit.model -T rows-back.csv -o again.csv");
        assertThat(written("again.csv")).isEqualTo(written("out.csv"));
        Files.writeString(folder.resolve("new.csv"), "code,zip,lat,sex\n1,2,42,F\n");
        assertThat(run("-l fit.model -T new.csv -p 0").out()).startsWith("0 ");
    }

    @Test
    void theAuditTakesAColumnOfClustersAndTheSameReadingOptions() throws IOException {
        Files.writeString(folder.resolve("teams.csv"), "1 F red\n2 F red\ngone M blue\n4 M blue\n5 F blue\n6 M blue\n");
        String reading = "-t teams.csv -no-header -G 2 -ignore 3 -missing ";
        Captured audit = Captured.of(() -> AuditCommand.main(options(reading + "gone -clusters last")));
        // Red has two rows, of which 40% should be men.
        assertThat(audit.out()).contains("Largest violation: 0.80", "red", "blue");
        assertThat(Captured.of(() -> TradeOffCommand.main(options(reading + "gone -ks 1 -deltas none")))
                        .out())
                .contains("Cost");
        assertThat(Captured.of(() -> AuditCommand.main(options("-t teams.csv -clusters last -W EM")))
                        .err())
                .contains("Leave out -W");
    }

    @Test
    void printsCodesAsTypedAndTakesNames() {
        assertThat(run("-t rows-back.csv -G sex -N 3 -p ZIP,code").out()).contains("(1234567890123456002,02101)");
    }

    @Test
    void theAddedColumnsAgreeWithTheData() throws IOException {
        Captured captured = run("-t train.csv -G sex -N 2 -delta 0 -o out.csv -json stdout");
        List<String[]> rows =
                written("out.csv").stream().skip(1).map(row -> row.split(",")).toList();
        double[] centerOf = new double[2];
        rows.forEach(row ->
                centerOf[Integer.parseInt(row[2])] = Double.parseDouble(rows.get(Integer.parseInt(row[3]) - 1)[0]));
        double cost = 0;
        for (String[] row : rows) {
            double x = Double.parseDouble(row[0]);
            assertThat(Double.parseDouble(row[4]))
                    .isCloseTo(Math.abs(x - centerOf[Integer.parseInt(row[2])]) / 23, within(1e-11));
            assertThat(Math.abs(x - centerOf[Integer.parseInt(row[5])]))
                    .isEqualTo(Math.min(Math.abs(x - centerOf[0]), Math.abs(x - centerOf[1])));
            cost += Double.parseDouble(row[4]);
        }
        assertThat(rows).anyMatch(row -> !row[2].equals(row[5]));
        assertThat(JsonParser.parseString(captured.out())
                        .getAsJsonObject()
                        .get("cost")
                        .getAsDouble())
                .isCloseTo(cost, within(1e-9));
    }

    @Test
    void everyWayOfAssigningOtherRowsTellsTheirViolation() throws IOException {
        // Five like rows of one group share a cluster, in which the other group should have 40%.
        String line = "Largest violation on test rows: 2.00";
        assertThat(run("-t train.csv -G sex -d fit.model").out()).doesNotContain("on test rows");
        assertThat(run("-t train.csv -G sex -T test.csv").out()).contains(line);
        assertThat(run("-l fit.model -T test.csv -o out.csv").out()).contains(line);
        assertThat(written("out.csv")).hasSize(6).startsWith("sex;x;cluster;center;distance;nearest");
        assertThat(Captured.of(() -> AuditCommand.main(options("-l fit.model -t train.csv -T test.csv -G sex")))
                        .out())
                .contains(line);
        for (String printed : List.of("-p 0", "-csv stdout")) {
            Captured captured = run("-l fit.model -T test.csv " + printed);
            assertThat(captured.err()).contains(line);
            assertThat(captured.out()).isNotEmpty().doesNotContain(line);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-t no-header.csv -G last -o out.csv             | Give -no-header",
                "-t unknown-in-numbers.csv -G sex -o out.csv     | give -missing Unknown",
                "-t train.csv -o out.txt                         | .csv, .tsv, .xlsx, .arff or .geojson",
                "-t train.csv -o train.csv                       | also uses that file",
                "-t train.csv -facilities test.csv -o test.csv   | also uses that file",
                "-t train.csv -o test.csv -distances test.csv    | also uses that file",
                "-t train.csv -o out.csv -csv out.csv            | also uses that file",
                "-t train.csv -o out.csv -p 0 -json stdout       | Only one result",
                "-t train.csv -G sex -T dates.csv -o out.csv     | 'x'",
                "-t train.csv -date-order soon                   | dmy, mdy, ymd",
                "-t train.csv -no-header -header-line 2          | Give one of them"
            })
    void aRefusalNamesTheRemedyAndWritesNothing(String line, String message) {
        Captured captured = run(line);
        assertThat(captured.err()).startsWith("Error: ").contains(message).hasLineCount(1);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("train.csv", "test.csv");
    }

    private List<String> written(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name), StandardCharsets.UTF_8);
    }

    private Captured run(String line) {
        return Captured.of(() -> ClustererCommand.main(new FairKMedianClusterer(), options(line)));
    }

    private Captured audit(String line) {
        return Captured.of(() -> AuditCommand.main(options(line)));
    }

    /** The output, whatever its lines' breaks. */
    private static String words(Captured captured) {
        return captured.out().replaceAll("\\s+", " ");
    }

    private String[] options(String line) {
        return Stream.of(line.split(" "))
                .map(word -> word.contains(".")
                        ? (Files.exists(SAMPLES.resolve(word)) ? SAMPLES : folder)
                                .resolve(word)
                                .toString()
                        : word)
                .toArray(String[]::new);
    }
}
