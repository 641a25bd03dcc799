package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;

import fairkmedian.api.FairClusterer;
import fairkmedian.api.FairClustering;
import fairkmedian.files.DataFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.SerializedObject;
import weka.core.Utils;

/**
 * Models of synthetic rows that releases wrote, each with its clusters, options and report in a text file. They
 * stand for the models that users hold, so never regenerate them.
 */
class ReleasedModelsTest {
    private static final Path FIXTURES = Path.of("src", "test", "resources", "weka", "clusterers");

    @ParameterizedTest
    @ValueSource(strings = {"columns", "sites", "table", "density", "custom-distance"})
    void aModelOfFormatTwoOpensWhole(String name) throws Exception {
        assertOpensWholeAndCanBeSavedAgain(FIXTURES.resolve("format2"), name, "rows.arff");
    }

    @ParameterizedTest
    @ValueSource(strings = {"teams", "rules", "rezoning", "zones", "means", "map"})
    void aModelOfFormatThreeOpensWhole(String name) throws Exception {
        assertOpensWholeAndCanBeSavedAgain(
                FIXTURES.resolve("format3"), name, name.equals("map") ? "map.geojson" : "rows.arff");
    }

    private static void assertOpensWholeAndCanBeSavedAgain(Path folder, String name, String data) throws Exception {
        Instances rows = DataFiles.read(folder.resolve(data).toFile(), null, note -> {});
        List<String> expected = Files.readAllLines(folder.resolve(name + ".txt"));
        Object old = SerializationHelper.read(folder.resolve(name + ".model").toString());

        for (Object model : List.of(old, new SerializedObject(old).getObject())) {
            FairClustering clustering = ((FairClusterer) model).clustering();
            if (name.equals("table")) {
                clustering =
                        clustering.withDistances(folder.resolve("minutes.csv").toFile(), "");
            }
            assertThat(Arrays.toString(clustering.assign(rows))).isEqualTo(expected.get(0));
            assertThat((Utils.toCommandLine(model) + "\n" + model).lines())
                    .containsSubsequence(expected.subList(1, expected.size()));
        }
    }
}
