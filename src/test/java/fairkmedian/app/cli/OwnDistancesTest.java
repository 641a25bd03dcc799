package fairkmedian.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fairkmedian.testing.Captured;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.FairClusterEvaluation;
import weka.clusterers.FairKMedianClusterer;

/** Maps and tables of distances, on the command line. */
class OwnDistancesTest {
    private static final String HOMES = "id,g/007,a/7,b/07.0,a/h,b";
    private static final String TABLE = "id,P,Q/007,1,9/7,2,8/07.0,7,3/h,,4";
    private static final String FIT = "-t homes.csv -id id -G g -distances table.csv -effort 0.02";

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        write("homes.csv", HOMES);
        write("table.csv", TABLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"search", "hst", "qptas"})
    void idsAreTextAndNoRowTakesAnAbsentPair(String method) throws IOException {
        assertThat(run(FIT + " -o out.csv -method " + method).out()).contains("Total cost: 10.0000");
        assertThat(centers()).containsExactly("P", "P", "Q", "Q");

        write("table.csv", "km,to,from/1,P,007/9,Q,007/2,P,7/80,Q,7/7,P,07.0/3,Q,07.0/1,P,h");
        assertThat(run(FIT + " -o out.csv -distance-columns from,to,km -method " + method)
                        .out())
                .contains("Total cost: 11.0000");
        assertThat(centers()).containsOnly("P");
    }

    @Test
    void newRowsBringTheirOwnTable() throws IOException {
        run(FIT + " -d m.model");
        Files.delete(folder.resolve("table.csv"));
        write("new.csv", "id,g/007,a/n,b");
        assertThat(run("-l m.model -T new.csv").err())
                .contains("there is no such file. Name the table of these rows with -distances");

        // The same ID as a training row's, in another place.
        write("trips.csv", "id,Elsewhere,Q,P/n,0,,5/007,0,6,");
        run("-l m.model -T new.csv -distances trips.csv -o out.csv");
        assertThat(centers()).containsExactly("Q", "P");
        assertThat(run("-l m.model -T new.csv -distances trips.csv -fair-batches")
                        .err())
                .contains("assignment of this batch", "the table's pairs");

        write("trips.csv", "id,Elsewhere,Q,P/n,0,,/007,0,6,");
        assertThat(run("-l m.model -T new.csv -distances trips.csv").err())
                .contains("no distance from it to any of the centers", "Row 2 is on line 3");
    }

    @Test
    void oneTableMayServeTheTestRowsToo() throws IOException {
        write("table.csv", TABLE + "/n1,1,5/n2,5,2");
        write("new.csv", "id,g/n1,a/n2,b");
        assertThat(run(FIT + " -T new.csv -fair-batches -o out.csv").out())
                .contains("names 2 rows that the training data lacks", "test rows: 0");
        assertThat(centers()).containsOnly("P");
    }

    @Test
    void theAuditHoldsAColumnOfSitesToTheirCapacities() throws IOException {
        write("homes.csv", "id,g,school/007,a,Q/7,b,Q/07.0,a,Q/h,b,Q");
        write("sites.csv", "id,seats,built/P,9,yes/Q,1,no");
        String out = Captured.of(() -> FairClusterEvaluation.main(
                        words("-t homes.csv -id id -G g -distances table.csv -clusters school -facilities"
                                + " sites.csv -capacity seats -required built")))
                .out();
        assertThat(out)
                .contains("Total cost: 24.0000", "Largest size violation: 3")
                .containsPattern("P +\\* 0 +9");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "homes.csv | id,g/007,a/7,b/,a/h,b | `` | Row 3 has no ID in 'id' | Row 3 is on line 4",
                "homes.csv | id,g/007,a/7,b/07.0,a/7,b | `` | Rows 2 and 4 have the same ID, '7' | Row 4 is on line 5",
                "table.csv | id,P,Q/007,1,9/7,2,8/h,,4 | `` | Row 3 has '07.0' as its ID | Row 3 is on line 4",
                "table.csv | id,P,Q/007,1,9/7,2,8/7.0,7,3/h,,4 | `` | Line 4 of | the"
                        + " row '7.0', which is no ID in the data",
                "table.csv | id,P,Q/007,1,9/7,2,8/07.0,7,3/h,, | `` | no distance"
                        + " from it to any of the centers | line 5",
                "table.csv | id,P,Q/007,1,9/7,2,-8/07.0,7,3/h,,4 | `` | line 3 | negative distance",
                "table.csv | id,P,Q/007,1,/7,2,/07.0,,3/h,,4 | -N 1 | keeps the bounds"
                        + " and the table's pairs | one with -N 2",
                "sites.csv | id,seats/P,1 | -facilities sites.csv | the center 'Q', which is no"
                        + " ID in the facilities | -skip-unknown-ids",
                "sites.csv | id,seats/P,1/Q,1/P,2 | -facilities sites.csv | line 4 of"
                        + " sites.csv repeats the ID 'P' | of line 2",
                "sites.csv | name,seats/R,1/S,1 | -facilities sites.csv | they have no column 'id' | name, seats",
                "sites.csv | id/P | -geo 1,2 | -geo and -distances | Leave one"
            })
    void aFaultInATableIsNamedWithItsLine(String file, String lines, String options, String fault, String place)
            throws IOException {
        write(file, lines);
        assertThat(run((FIT + " " + options).strip()).err())
                .startsWith("Error: ")
                .contains(fault, place);
    }

    @ParameterizedTest
    @ValueSource(strings = {"search", "hst", "qptas"})
    void aMapJoinsPlacesAcrossTheDateLineAndAtThePole(String method) throws IOException {
        write("homes.csv", "lat,lon,g/0,179.5,a/0,-179.5,b/90,10,a/90,-120,b");
        assertThat(run("-t homes.csv -geo lat,lon -d m.model -method " + method).out())
                .contains("Total cost: 111.1951", "Loads and distances in km");
        assertThat(run("-l m.model -T homes.csv -p 0").out()).matches("0 (\\d) \n1 \\1 \n2 (?!\\1)(\\d) \n3 \\2 \\s*");
    }

    @Test
    void theMapShowsTheTrainingRowsOrIsRefusedBeforeTheRun() throws IOException {
        write("homes.csv", "lat,lon,g/0,1,a/0,2,b/5,10,a/6,10,b");
        run("-t homes.csv -geo lat,lon -map map.png -d m.model");
        assertThat(ImageIO.read(folder.resolve("map.png").toFile()).getHeight()).isGreaterThan(400);
        assertThat(run("-t homes.csv -map map.png -map-axes lon,height").err())
                .contains("-map-axes 'height' names no attribute");
        assertThat(run("-l m.model -T homes.csv -map map.png").err()).contains("Give it when training");
    }

    @Test
    void greatCirclesFindTownsThatSeparateScalesMix() {
        String out = run("-t src/test/resources/weka/clusterers/columns/latlon-corridor.csv -N 4"
                        + " -G sex -geo lat,lon -effort 0.02 -p lon")
                .out();
        assertThat(out.strip()
                        .lines()
                        .map(line -> line.split("[ ()]+", -1))
                        .map(cells -> cells[1] + " at " + Math.round(4 * Double.parseDouble(cells[2])))
                        .distinct())
                .hasSize(4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "37.7,-122.4 | lon,lat | Row 2 has the latitude -122.4 in 'lon'. Latitudes lie from -90"
                        + " to 90. -geo takes the latitude first, so swap",
                ",5 | lat,lon | Row 2 has no latitude in 'lat'",
                "5,650000 | lat,lon | -geo needs degrees",
                "5,5 | lat | -geo takes two different columns",
                "5,5 | lat,g | 'g' is of type nominal"
            })
    void aPlaceThatIsNoneIsRefused(String place, String columns, String message) throws IOException {
        write("homes.csv", "lat,lon,g/1,2,a/" + place + ",b/3,4,a/5,6,b");
        assertThat(run("-t homes.csv -geo " + columns).err())
                .startsWith("Error: ")
                .contains(message);
    }

    private void write(String name, String lines) throws IOException {
        Files.writeString(folder.resolve(name), lines.replace('/', '\n') + "\n");
    }

    private List<String> centers() throws IOException {
        return Files.readAllLines(folder.resolve("out.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1)[3])
                .toList();
    }

    private String[] words(String line) {
        return Arrays.stream(line.split(" ", -1))
                .map(word -> word.matches("\\w+\\.(csv|model|png)")
                        ? folder.resolve(word).toString()
                        : word)
                .toArray(String[]::new);
    }

    private Captured run(String line) {
        return Captured.of(() -> FairKMedianClusterer.main(words(line)));
    }
}
