package weka.filters.unsupervised.attribute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairkmedian.files.DataFiles;
import fairkmedian.files.rows.Alignment;
import fairkmedian.files.rows.Headers;
import java.io.File;
import java.util.List;
import weka.clusterers.FairKMedianClusterer;
import weka.core.Instances;
import weka.filters.AbstractFilterTest;
import weka.filters.Filter;

/** Weka's own checks of a filter, and what this one adds. */
public class AddFairClusterTest extends AbstractFilterTest {
    private static final String EXAMPLES = "src/package/examples/";

    public AddFairClusterTest(String name) {
        super(name);
    }

    @Override
    public Filter getFilter() {
        FairKMedianClusterer quick = new FairKMedianClusterer();
        quick.setEffort(0.05);
        AddFairCluster filter = new AddFairCluster();
        filter.setClusterer(quick);
        return filter;
    }

    /** Weka compares with a stored output, which a better search would change. This filters twice. */
    @Override
    public void testRegression() {
        Instances first = useFilter();

        assertEquals(m_Instances.numAttributes() + 1, first.numAttributes());
        for (int row = 0; row < first.size(); row++) {
            for (int position = 0; position < m_Instances.numAttributes(); position++) {
                assertEquals(
                        m_Instances.get(row).toString(position), first.get(row).toString(position));
            }
        }
        assertEquals(first.toString(), useFilter().toString());
    }

    public void testAClassThatIsNotProtectedStaysOutOfTheDistance() throws Exception {
        Instances rows = example("synthetic-town-income.arff");
        rows.setClassIndex(rows.attribute("income").index());
        AddFairCluster filter = ready(rows, "-G language");

        assertEquals("income", Filter.useFilter(rows, filter).classAttribute().name());
        assertEquals(
                List.of("east_km", "north_km"),
                Headers.names(filter.clustering().centers()));
    }

    public void testLaterBatchesFollowThePricesUnlessTheyMustBeFair() throws Exception {
        Instances town = example("synthetic-town.arff");
        Instances newcomers = Alignment.to(town, example("synthetic-newcomers.csv"), Alignment.NewLabels.MISSING);
        AddFairCluster byPrices = ready(town, "");
        AddFairCluster fairly = ready(town, "-fair-batches");
        Filter.useFilter(town, byPrices);
        Filter.useFilter(town, fairly);

        assertThat(clusters(Filter.useFilter(newcomers, byPrices)))
                .isEqualTo(byPrices.clustering().assign(newcomers));
        assertThatThrownBy(() -> Filter.useFilter(new Instances(newcomers, 0, 1), fairly))
                .hasMessageContaining("cannot be assigned fairly");
        assertThat(clusters(Filter.useFilter(newcomers, fairly)))
                .isEqualTo(fairly.clustering().assignFairly(newcomers))
                .isNotEqualTo(fairly.clustering().assign(newcomers));
    }

    private static AddFairCluster ready(Instances rows, String options) throws Exception {
        AddFairCluster filter = new AddFairCluster();
        filter.setOptions(new String[] {"-W", "weka.clusterers.FairKMedianClusterer -N 4 -effort 0.1 " + options});
        filter.setInputFormat(rows);
        return filter;
    }

    private static int[] clusters(Instances rows) {
        return rows.stream()
                .mapToInt(row -> (int) row.value(rows.attribute("cluster")))
                .toArray();
    }

    private static Instances example(String name) {
        return DataFiles.read(new File(EXAMPLES + name), null, note -> {});
    }
}
