package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;

import fairkmedian.api.FairClusterer;
import fairkmedian.api.FairClustering;
import java.io.StringReader;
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
 * Models of synthetic rows that release 1.1.0 wrote, each with its clusters, options and report in a text file. They
 * stand for the models that users hold, so never regenerate them.
 */
class ReleasedModelsTest {
    private static final Path FOLDER = Path.of("src", "test", "resources", "weka", "clusterers", "format2");

    @ParameterizedTest
    @ValueSource(strings = {"columns", "sites", "table", "density", "custom-distance"})
    void aModelOpensWholeAndCanBeSavedAgain(String name) throws Exception {
        Instances rows = new Instances(new StringReader(Files.readString(FOLDER.resolve("rows.arff"))));
        List<String> expected = Files.readAllLines(FOLDER.resolve(name + ".txt"));
        Object old = SerializationHelper.read(FOLDER.resolve(name + ".model").toString());

        for (Object model : List.of(old, new SerializedObject(old).getObject())) {
            FairClustering clustering = ((FairClusterer) model).clustering();
            if (name.equals("table")) {
                clustering =
                        clustering.withDistances(FOLDER.resolve("minutes.csv").toFile(), "");
            }
            assertThat(Arrays.toString(clustering.assign(rows))).isEqualTo(expected.get(0));
            assertThat((Utils.toCommandLine(model) + "\n" + model).lines())
                    .containsSubsequence(expected.subList(1, expected.size()));
        }
    }
}
