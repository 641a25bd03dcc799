package fairkmedian.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.files.DataFiles;
import fairkmedian.testing.Captured;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.FairKMedianClusterer;
import weka.clusterers.FilteredClusterer;
import weka.core.Instances;

/** Small synthetic files, each of which stands for a kind of fault, with their right results. The optima are proved. */
class HardInputsTest {
    private static final Path INPUTS = Path.of("src", "test", "resources", "fairkmedian", "inputs");
    private static final String WEIGHTED = " -id id -weights w";
    private static final String HOMES =
            "zones/homes.csv -id name -G income -geo lat,lon -facilities schools.csv -capacity seats -N 5 -current"
                    + " today";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ties-rows.csv -G none -N 5 -distances ties-dist.csv -max-size 3 | 15.0000",
                "weightless-rows.csv -G none -N 2 -distances weightless-dist.csv -max-size 2 | 2.0000",
                "fractions-rows.csv -G none -N 2 -distances fractions-dist.csv -equal-sizes | 4.0000",
                "one-cluster-rows.csv -G g -N 2 -delta 0 -facilities one-cluster-sites.csv -geo lat,lon | 439.426",
                "equal-sums-rows.csv -G none -N 2 -distances equal-sums-dist.csv -equal-sizes | 3992.6",
                "seats-rows.csv -G g -N 2 -delta 0.15 -facilities seats-sites.csv -capacity seats -distances"
                        + " seats-dist.csv | 2086.7",
                "plane-rows.csv -G g -N 4 -features x,y -scale none | 711.2846"
            })
    void weightedProblemsGetTheirOptima(String command, double optimum) {
        assertThat(Double.parseDouble(
                        printed("solver/" + command + WEIGHTED).replaceAll(".*Total cost: (\\S+).*", "$1")))
                .isCloseTo(optimum, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "solver/shares-of-one.csv -G sex -weights w -features x -equal-sizes | 0 50 ( 50%) 1 50 ( 50%) | Error",
                "files/named-total.csv -G brand | from 40 rows | skipped",
                "files/footnotes.csv -G kind | line 2 holds totals~lines 63 to 65~from 60 rows | Error",
                "files/footnotes.csv -G kind -keep-all-rows | from 64 rows | skipped",
                "files/survey-three-headers.csv -G Q1 | lines 2 to 3~from 48 rows | -missing~-no-header",
                "files/merged-header.xlsx -G sex | Attributes used: x, y~from 24 rows | -missing",
                "files/blank-labels.csv -G sex | complaint = noise 0.0% (all rows 10.0%) | noise 100.0%",
                "files/suppressed.csv -G kind | read as their numbers, here 5~Attributes used: learners, boys | give"
                        + " -missing",
                "files/tickets.csv -G sex | from 80 rows | -missing",
                "files/tract-codes.csv -G none | Attributes used: people, area~NAME (a code) | Error",
                "files/formula-no-result.xlsx -G sex | cell D2 has no saved result | Total cost",
                "files/stray-cell.xlsx -G sex -effort 0.01 | from 30001 rows~Attributes used: x, y | column4",
                "files/relative-target.xlsx -G sex | from 24 rows | Error",
                "files/homes.csv -id name -G sex -N 3 -distances trips-two-spellings.csv | 5 candidate"
                        + " centers~7123.9000 | Error",
                "files/homes.csv -id name -G sex -N 3 -features x,y -facilities sites-blank.csv | 'North'~no value"
                        + " in 'x' | Total cost",
                "files/od-tracts.csv -id geoid -G none -distances od.csv -facilities od-sites.csv | Total cost:"
                        + " 326.3000 | Error",
                "files/od-tracts.csv -id geoid -G none -distances od-minus-one.csv -missing -1 | forbids the"
                        + " pairs~336.5000 | Error",
                "files/od-tracts.csv -id geoid -G none -distances od-arcgis.csv | Total cost: 326.3000 | Error",
                "files/dollar.csv -G income -alpha 0.3 | -alpha '~under $50k= | Total cost",
                "files/apostrophe.csv -G sex | -missing 'Don'\\''t know' | Total cost",
                "teams/class.csv -G sex -N 6 -equal-sizes | with -even in place of -equal-sizes | Total cost",
                "teams/skill.csv -G sex -N 5 -equal-sizes -delta 0.5 | Similar rows were put together~-teams | Error",
                "zones/block-counts.csv -id block -G poor -geo lat,lon -N 4 | -counts poor,not_poor | -bands",
                HOMES + " -max-moved 30 -effort 0.1 | -max-moved 38 | Total cost",
                "zones/points.geojson -G sex -N 3 | from 40 rows~great circles | Error"
            })
    void theRunSaysWhatItShould(String command, String present, String absent) {
        assertThat(printed(command)).contains(present.split("~")).doesNotContain(absent.split("~"));
    }

    @Test
    void aBareFractionAmongPercentagesIsNoted() throws Exception {
        Path file = Files.writeString(folder.resolve("rates.csv"), "x,rate\n1,50%\n2,0.25\n4,0.5%\n9,75%\n");
        List<String> notes = new ArrayList<>();

        assertThat(DataFiles.read(file.toFile(), null, note -> notes.add(note.toString()))
                        .get(1)
                        .value(1))
                .isEqualTo(0.25);
        assertThat(notes).singleElement().asString().contains("line 3", "under 1%");
    }

    @Test
    void unequalTownsGetACheckedWindowOfSizes() {
        String towns = "solver/towns.csv -id town -G none -weights revenue -geo lat,lon -N 6 -effort 0.1 ";
        Matcher window = Pattern.compile("Checked:.*(-min-size (\\d+) -max-size (\\d+))")
                .matcher(printed(towns + "-equal-sizes"));

        assertThat(window.find()).isTrue();
        assertThat(Double.parseDouble(window.group(3))).isLessThan(1.5 * Double.parseDouble(window.group(2)));
        assertThat(printed(towns + window.group(1))).contains("Largest size violation: 0");
    }

    @Test
    void aWorkbooksNumbersKeepTheirValues() {
        assertThat(column("percent-mixed.xlsx", "rate")).containsOnly(25, 50, 75);
        assertThat(column("one-text-cell.xlsx", "m")).startsWith(1.181, 1.091).contains(1.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"percent-computed", "booleans", "times", "fraction"})
    void cellsKeepTheirTypeAndValueInAWorkbook(String name) throws IOException {
        printed("files/" + name + ".xlsx -G sex -o " + folder.resolve("out.xlsx"));

        assertThat(cellsOf(folder.resolve("out.xlsx"))).isEqualTo(cellsOf(INPUTS.resolve("files/" + name + ".xlsx")));
    }

    @Test
    void wekaReadsControlCharactersBack() throws IOException {
        printed("files/control.csv -G sex -o " + folder.resolve("out.arff"));

        assertThat(new Instances(new StringReader(Files.readString(folder.resolve("out.arff"))))
                        .get(1)
                        .stringValue(2))
                .isEqualTo("one\u000Btwo");
    }

    @Test
    void aFilterThatRescalesTheWeightsIsWarnedOf() throws Exception {
        FairKMedianClusterer fair = new FairKMedianClusterer();
        fair.setOptions("-N 3 -G grp -weights pupils -max-size 170 -effort 0.1".split(" "));
        FilteredClusterer filtered = new FilteredClusterer();
        filtered.setFilter(new weka.filters.unsupervised.attribute.Normalize());
        filtered.setClusterer(fair);

        filtered.buildClusterer(
                DataFiles.read(INPUTS.resolve("files/weighted.arff").toFile(), null, note -> {}));

        assertThat(fair.clustering().warnings())
                .anyMatch(warning -> warning.contains("Normalize") && warning.contains("'pupils'"));
    }

    @Test
    void anEndlessLineIsRefusedByItsLimit() throws IOException {
        Path file =
                Files.writeString(folder.resolve("long.csv"), "x,g\n" + "1,a\n".repeat(300) + "7".repeat(8_100_000));

        assertThatThrownBy(() -> DataFiles.read(file.toFile(), null, note -> {}))
                .hasMessageContaining("more than 8 million characters");
    }

    @Test
    void teamsKeepTheirCountsAndRules() {
        assertThat(byCluster("teams/class.csv -teams -G sex -N 6", "sex"))
                .hasSize(6)
                .allSatisfy(team -> {
                    assertThat(team).hasSize(5);
                    assertThat(Collections.frequency(team, "F")).isBetween(2, 3);
                });
        assertThat(byCluster("teams/few.csv -teams -G sex -N 6", "sex"))
                .hasSize(6)
                .allMatch(team -> Collections.frequency(team, "F") < 2);
        DoubleSummaryStatistics means = byCluster("teams/skill.csv -teams -G sex -N 5", "skill").stream()
                .mapToDouble(team ->
                        team.stream().mapToDouble(Double::parseDouble).average().orElseThrow())
                .summaryStatistics();
        assertThat(means.getMax() - means.getMin()).isLessThan(0.5);
        List<List<String>> families =
                byCluster("teams/siblings.csv -teams -G sex,class -N 2 -together family", "family");
        assertThat(families.get(0)).isNotEmpty().doesNotContainAnyElementsOf(families.get(1));
        assertThat(byCluster("teams/apart.csv -teams -G sex -N 4 -apart apart", "apart"))
                .allSatisfy(team -> assertThat(team).doesNotHaveDuplicates());
        assertThat(byCluster("teams/placed.csv -teams -G sex -N 2 -pinned room", "room"))
                .allSatisfy(team -> assertThat(Set.copyOf(team)).hasSize(1));
    }

    @Test
    void countsAreBoundedInPeopleWhetherTheyAreWideOrLong() {
        String wide = "zones/block-counts.csv -id block -counts poor,not_poor -geo lat,lon -N 4 -effort 0.2";
        Instances blocks = answers(wide);
        double[][] people = new double[4][2];
        blocks.forEach(block -> Arrays.setAll(
                people[(int) block.value(blocks.attribute("cluster"))],
                group -> people[(int) block.value(blocks.attribute("cluster"))][group]
                        + block.value(blocks.attribute(group == 0 ? "poor" : "not_poor"))));
        assertThat(Arrays.stream(people).map(zone -> zone[0] / (zone[0] + zone[1])))
                .allMatch(share -> share >= 0.1445 && share <= 0.2275);

        List<List<String>> zones = byCluster(
                "zones/block-counts-long.csv -G group -weights people -together block -geo lat,lon -N 4 -effort 0.2",
                "block");
        assertThat(zones.stream().flatMap(zone -> zone.stream().distinct())).hasSize(blocks.size());
    }

    @Test
    void noMoreHomesMoveThanMay() {
        assertThat(byCluster(HOMES + " -max-moved 40 -effort 0.1", "moved").stream()
                        .flatMap(List::stream)
                        .filter("yes"::equals)
                        .count())
                .isBetween(38L, 40L);
    }

    private static double[] column(String file, String name) {
        Instances rows = DataFiles.read(INPUTS.resolve("files").resolve(file).toFile(), null, note -> {});
        return rows.attributeToDoubleArray(rows.attribute(name).index());
    }

    private static List<String> cellsOf(Path file) throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            return book.getFirstSheet().read().stream()
                    .skip(1)
                    .map(row -> row.getCell(3))
                    .map(cell -> cell.getType() + " "
                            + new BigDecimal(cell.getRawValue())
                                    .round(new MathContext(14))
                                    .stripTrailingZeros())
                    .toList();
        }
    }

    /** Each cluster's cells of one column that are not empty. */
    private List<List<String>> byCluster(String command, String column) {
        Instances rows = answers(command);
        int position = rows.attribute(column).index();
        return List.copyOf(rows.stream()
                .filter(row -> !row.isMissing(position))
                .collect(Collectors.groupingBy(
                        row -> row.value(rows.attribute("cluster")),
                        Collectors.mapping(row -> row.toString(position), Collectors.toList())))
                .values());
    }

    private Instances answers(String command) {
        assertThat(printed(command + " -o " + folder.resolve("out.csv"))).doesNotContain("Error");
        return DataFiles.read(folder.resolve("out.csv").toFile(), null, note -> {});
    }

    /** Both streams, on one line. Other files are beside the first. */
    private static String printed(String command) {
        String[] words = ("-t " + command).split(" ");
        Path rows = INPUTS.resolve(words[1]);
        Arrays.setAll(
                words,
                i -> i == 1
                        ? rows.toString()
                        : words[i].matches("[\\w-]+\\.csv")
                                ? rows.resolveSibling(words[i]).toString()
                                : words[i]);
        Captured captured = Captured.of(() -> FairKMedianClusterer.main(words));
        return (captured.err() + captured.out()).replaceAll("\\s+", " ");
    }

    @Test
    void anInputThatIsNamedThroughAVariableIsNotReplaced() throws IOException {
        Path sites = Files.writeString(folder.resolve("sites.csv"), "x,y\n0,0\n50,50\n");
        String named = "${java.io.tmpdir}/"
                + Path.of(System.getProperty("java.io.tmpdir")).relativize(sites);

        assertThat(printed("files/homes.csv -G sex -features x,y -facilities " + named + " -o " + sites))
                .contains("also uses that file");
        assertThat(sites).hasContent("x,y\n0,0\n50,50\n");
    }
}
