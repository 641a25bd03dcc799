package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static weka.clusterers.Tables.table;

import fairkmedian.support.message.Refusal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.core.Instances;

class FacilitiesTest {
    private final Instances rows = table("x numeric; zone {in,out}; g {a,b}", "0,in,a; 2,in,b; 8,out,a; 10,out,b");

    @TempDir
    Path folder;

    @Test
    void centersComeFromTheFileWhichASavedModelDoesNotNeed() throws Exception {
        FairKMedianClusterer clusterer = fitWith("name,zone,x\nFar,sea,30\nMill,out,9\nPark,in,1\n");
        assertThat(clusterer.clustering().centerRows()).containsExactlyInAnyOrder(1, 2);
        assertThat(clusterer.clustering().centers().attributeToDoubleArray(0)).containsExactlyInAnyOrder(1, 9);
        assertThat(clusterer.clustering().cost()).isCloseTo(0.4, within(1e-12));
        assertThat(clusterer.toString()).contains("row 2 (name = Mill)", "row 3 (name = Park)");

        byte[] saved = Tables.saved(clusterer);
        Files.delete(folder.resolve("sites.csv"));
        assertThat(Tables.oneByOne(Tables.loaded(saved), rows))
                .isEqualTo(clusterer.clustering().assignment());
    }

    @Test
    void aLabelThatOnlyAFacilityHasDiffersFromEveryRow() throws Exception {
        FairKMedianClusterer clusterer = Tables.configured("-A weka.core.ManhattanDistance");
        clusterer.buildClusterer(rows, table("zone {sea}; x numeric", "sea,5"));
        assertThat(clusterer.clustering().cost()).isCloseTo(4 + 1.6, within(1e-12));
        assertThat(clusterer.clustering().centers().get(0)).hasToString("5,sea");
        assertThat(Tables.prose(clusterer)).contains("There is 1 cluster, not 2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "name,x/Mill,9/ | The facilities have no attribute 'zone'",
                "zone,x/ | no rows",
                "`` | -facilities: ",
                "zone,x/in,near/out,far/ | 'x' was numeric in training"
            })
    void anUnusableFileIsRefused(String lines, String message) {
        assertThatThrownBy(() -> fitWith(lines.replace('/', '\n')))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    private FairKMedianClusterer fitWith(String csv) throws Exception {
        FairKMedianClusterer clusterer = new FairKMedianClusterer();
        clusterer.setFacilities(
                Files.writeString(folder.resolve("sites.csv"), csv).toFile());
        clusterer.buildClusterer(rows);
        return clusterer;
    }
}
