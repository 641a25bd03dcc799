package fairkmedian.app.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import fairkmedian.files.DataFiles;
import fairkmedian.options.ClustererOptions;
import fairkmedian.options.Settings;
import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.fit.Pipeline;
import java.io.File;
import java.util.List;
import org.junit.jupiter.api.Test;
import weka.core.Attribute;
import weka.core.Instances;

class ComparisonTest {
    @Test
    void aRelabelledCopyOfTheFairClustersGetsTheirNumbers() throws Exception {
        Instances rows = DataFiles.read(new File("src/package/examples/synthetic-town.arff"), null, note -> {});
        Settings settings = ClustererOptions.parse(List.of("-G", "language", "-N", "5", "-effort", "0.1"));
        FittedModel model = new Pipeline(settings, null).fit(rows, null);
        int[] fair = model.assignment();
        int last = rows.numAttributes();
        rows.insertAttributeAt(new Attribute("old"), last);
        for (int row = 0; row < fair.length; row++) {
            rows.get(row).setValue(last, row == 0 ? Double.NaN : 10 + (fair[row] + 2) % model.clusterCount());
        }

        Comparison comparison =
                Comparison.of(model, rows, settings, Baseline.column("old").measure(model, rows, settings), "");
        AuditResult other = comparison.baseline().result();
        assertThat(comparison.changedRows().rowCount()).isOne();
        assertThat(other.clusterNames().get(0)).isEqualTo("12");
        for (int cluster = 0; cluster < model.clusterCount(); cluster++) {
            assertThat(other.audit().clusterSize(cluster))
                    .isEqualTo(model.statistics().clusterSize(cluster) - (fair[0] == cluster ? 1 : 0));
        }
    }

    @Test
    void theLargestOverlapWinsAndOtherClustersTakeTheFreeNumbers() {
        assertThat(ClusterMatching.numbers(new int[] {0, 2, 2, 2, 1, 1}, 4, new int[] {0, 0, 0, 0, 1, 1}, 2))
                .containsExactly(2, 1, 0, 3);
    }
}
