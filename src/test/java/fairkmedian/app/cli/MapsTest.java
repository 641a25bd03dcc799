package fairkmedian.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import fairkmedian.testing.Captured;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.FairClusterEvaluation;
import weka.clusterers.FairKMedianClusterer;

/** GeoJSON and borders, from the file to the written plan. */
class MapsTest {
    private static final int SIDE = 4;

    @TempDir
    Path folder;

    private static String ring(double x, double y, double side, String height) {
        return Stream.of(new double[][] {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}})
                .map(corner -> "[" + (x + side * corner[0]) + "," + (y + side * corner[1]) + height + "]")
                .collect(Collectors.joining(",", "[", "]"));
    }

    private static String feature(String type, String coordinates, String properties) {
        return "{'type':'Feature','geometry':"
                + (type.isEmpty() ? "null" : "{'coordinates':" + coordinates + ",'type':'" + type + "'}")
                + ",'properties':{" + properties + "}}";
    }

    /** Unit squares, row by row. The plan {@code stripes} has two zones of two pieces each. */
    private static List<String> grid() {
        return IntStream.range(0, SIDE * SIDE)
                .mapToObj(cell -> feature(
                        "Polygon",
                        "[" + ring(cell % SIDE, Math.floorDiv(cell, SIDE), 1, "") + "]",
                        "'id':'b" + cell + "','g':'" + (cell < 8 ? "p" : "q") + "','stripes':'s" + cell % 2 + "'"))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private Path map(List<String> features, String members) throws IOException {
        return Files.writeString(
                folder.resolve("map.geojson"),
                ("{'type':'FeatureCollection'," + members + "'features':[" + String.join(",", features) + "]}")
                        .replace('\'', '"'));
    }

    private static String printed(Consumer<String[]> command, Path file, String options) {
        Captured captured = Captured.of(() -> command.accept(("-t " + file + " " + options).split(" ")));
        return (captured.err() + captured.out()).replaceAll("\\s+", " ");
    }

    private String planned(Path file, String options) {
        return printed(
                FairKMedianClusterer::main, file, "-effort 0.05 -o " + folder.resolve("plan.geojson") + " " + options);
    }

    private static List<JsonObject> featuresOf(Path file) throws IOException {
        return JsonParser.parseString(Files.readString(file))
                .getAsJsonObject()
                .getAsJsonArray("features")
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private List<JsonElement> written(String property) throws IOException {
        return featuresOf(folder.resolve("plan.geojson")).stream()
                .map(feature -> feature.getAsJsonObject("properties").get(property))
                .toList();
    }

    @Test
    void shapesOfEveryKindComeBackAsTheyWentIn() throws IOException {
        List<String> features = grid();
        features.add(feature(
                "MultiPolygon", "[[" + ring(4, 0, 1, ",7") + "],[" + ring(6, 0, 1, ",7") + "]]", "'id':'two','g':'p'"));
        features.add(feature(
                "Polygon",
                "[" + ring(4, 1, 3, "") + "," + ring(5, 2, 1, "") + "]",
                "'id':'hole','g':'q','more':{'a':[1,null]}"));
        features.add(feature("Polygon", "[[[0,4],[1,5],[1,4],[0,5],[0,4]]]", "'id':'bow','g':'p','code':'007'"));
        features.add(feature("Point", "[9.5,9.5]", "'id':'dot','g':'q','big':12345678901234567890.50"));
        Path map = map(features, "");

        assertThat(planned(map, "-G g -N 2 -id id -delta 0.4 -contiguous"))
                .contains("from 20 rows", "cross themselves", "island")
                .doesNotContain("Error");

        List<JsonObject> written = featuresOf(folder.resolve("plan.geojson"));
        for (JsonObject feature : written) {
            assertThat(Stream.of("cluster", "center", "distance", "nearest")
                            .map(feature.getAsJsonObject("properties")::remove))
                    .doesNotContainNull();
        }
        assertThat(written).hasToString(featuresOf(map).toString());
    }

    @Test
    void aRowWithoutAShapeIsNamedAndNeverPlacedByAGuess() throws IOException {
        List<String> features = grid();
        features.add(feature("", "", "'id':'lost','g':'p','stripes':'s0'"));
        Path map = map(features, "");

        assertThat(planned(map, "-G g -N 2 -id id")).contains("Error", "17").doesNotContain("Internal", "Total cost");
        assertThat(planned(map, "-G g -N 2 -id id -features stripes")).contains("from 17 rows");
        assertThat(written("cluster")).hasSize(17);
    }

    @Test
    void distancesAreGreatCirclesUnlessTheCoordinatesArePlanar() throws IOException {
        double mercatorDegree = Math.toRadians(6_378_137);
        for (String[] system : new String[][] {
            {"4326", "1", "111.195"}, {"3857", "" + mercatorDegree, "111.195"}, {"2263", "500", "500"}
        }) {
            Path map = map(
                    List.of(feature("Point", "[0,0]", "'g':'p'"), feature("Point", "[" + system[1] + ",0]", "'g':'q'")),
                    "'crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::" + system[0] + "'}},");

            assertThat(planned(map, "-G g -N 1").contains("planar")).isEqualTo(system[0].equals("2263"));
            assertThat(written("distance").stream()
                            .mapToDouble(JsonElement::getAsDouble)
                            .sum())
                    .isCloseTo(Double.parseDouble(system[2]), within(1e-3));
        }
    }

    @Test
    void theAuditCountsEachZonesPieces() throws IOException {
        assertThat(printed(
                                FairClusterEvaluation::main,
                                map(grid(), ""),
                                "-clusters stripes -G g -id id -contiguous -json stdout")
                        .replace(" ", "")
                        .split("\"pieces\":2", -1))
                .hasSize(3);
    }

    /** The borders make a chain that winds through the grid, so a zone is a stretch of it. */
    @ParameterizedTest
    @ValueSource(strings = {"borders.csv", "borders.gal"})
    void givenBordersTakeThePlaceOfTheShapes(String name) throws IOException {
        int[] chain = IntStream.range(0, 16).map(link -> link * 5 % 16).toArray();
        Path borders = Files.writeString(
                folder.resolve(name),
                IntStream.range(1, 16)
                        .mapToObj(link ->
                                "b" + chain[link] + (name.endsWith("gal") ? " 1\n" : ",") + "b" + chain[link - 1])
                        .collect(Collectors.joining("\n", name.endsWith("gal") ? "0 16 map id\n" : "from,to\n", "\n")));

        assertThat(planned(map(grid(), ""), "-G none -N 3 -equal-sizes -id id -contiguous -adjacency " + borders))
                .doesNotContain("Error");

        List<JsonElement> zones = written("cluster");
        assertThat(IntStream.range(1, 16).filter(link -> !zones.get(chain[link]).equals(zones.get(chain[link - 1]))))
                .hasSize(2);
    }

    @Test
    void whatIsNoGeoJsonGetsItsCauseAndRemedy() throws IOException {
        Path broken = Files.writeString(
                folder.resolve("broken.geojson"), "{\"type\":\"FeatureCollection\",\n\"features\":[{\"type\" 1}]}");
        Path deep = Files.writeString(
                folder.resolve("deep.geojson"), "{\"features\":[{\"geometry\":{\"coordinates\":" + "[".repeat(200_000));
        Path shapes = Files.write(folder.resolve("blocks.shp"), new byte[] {0, 0, 0x27, 0x0A});

        assertThat(planned(broken, "-G none")).contains("Error", "line 2, column 2");
        assertThat(planned(deep, "-G none")).contains("Error", "nested more than 64");
        assertThat(planned(shapes, "-G none")).contains("Error", "ogr2ogr -f GeoJSON", "blocks.geojson");
        assertThat(folder.resolve("plan.geojson")).doesNotExist();
    }

    @Test
    void sitesWithNumbersForIdsGoByTheirNamesInTheReport() throws IOException {
        Path sites =
                Files.writeString(folder.resolve("sites.csv"), "code,name,lat,lon\n7001,Mill,1,1\n7002,Quay,3,3\n");
        Path map = map(
                grid().stream()
                        .map(block -> block.replace("'s0'", "7001").replace("'s1'", "7002"))
                        .toList(),
                "");

        assertThat(planned(
                        map,
                        "-G g -N 2 -current stripes -facilities " + sites + " -html " + folder.resolve("plan.html")))
                .doesNotContain("Error");

        assertThat(folder.resolve("plan.html"))
                .content()
                .contains(">Mill<", ">Quay<")
                .doesNotContain(">7001<");
        assertThat(written("center")).extracting(JsonElement::getAsString).containsOnly("7001", "7002");
    }
}
