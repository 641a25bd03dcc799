package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static weka.clusterers.Tables.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.filters.AllFilter;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.AddCluster;
import weka.filters.unsupervised.attribute.AddFairCluster;

/** Synthetic blocks of people, and a check of their plans that shares no code with the product. */
final class Blocks {
    private static final int PEOPLE = 2;
    private static final int GROUP = 3;

    private Blocks() {}

    /** Columns x, y, people and g. Many blocks share a place, so that there are ties and copies of other weights. */
    static Instances of(int count, long seed, double... weights) {
        Instances rows = table("x numeric; y numeric; people numeric; g {a,b}", "");
        Random random = new Random(seed);
        for (int row = 0; row < count; row++) {
            double people = weights[random.nextInt(weights.length)];
            rows.add(new DenseInstance(
                    1, new double[] {2 * (row % 2) + random.nextInt(4), random.nextInt(3), people, row % 2}));
        }
        return rows;
    }

    /** The people {@code [cluster][group]}. */
    static BigDecimal[][] people(Instances rows, int[] clusters) {
        BigDecimal[][] people = new BigDecimal[Arrays.stream(clusters).max().orElseThrow() + 1][2];
        Arrays.stream(people).forEach(ofCluster -> Arrays.fill(ofCluster, BigDecimal.ZERO));
        for (int row = 0; row < clusters.length; row++) {
            int group = (int) rows.get(row).value(GROUP);
            people[clusters[row]][group] = people[clusters[row]][group].add(
                    BigDecimal.valueOf(rows.get(row).value(PEOPLE)));
        }
        return people;
    }

    /** Against the four-fifths rule on the training rows' people, and the given sizes. */
    static void assertKept(Instances training, Instances rows, int[] clusters, double least, double most) {
        BigDecimal[] all = people(training, new int[training.size()])[0];
        BigDecimal kept = new BigDecimal("0.8");
        for (BigDecimal[] cluster : people(rows, clusters)) {
            BigDecimal size = cluster[0].add(cluster[1]);
            assertThat(size.signum() == 0 ? least : size.doubleValue()).isBetween(least, most);
            for (int group = 0; group < 2; group++) {
                BigDecimal has = cluster[group].multiply(all[0].add(all[1]));
                BigDecimal due = all[group].multiply(size);
                assertThat(has).isGreaterThanOrEqualTo(due.multiply(kept));
                assertThat(has.multiply(kept)).isLessThanOrEqualTo(due);
            }
        }
    }

    /** The training rows' clusters by each way in which Weka or a program can ask for them. */
    static Map<String, int[]> byEveryRoute(FairKMedianClusterer fitted, Instances rows) throws Exception {
        Map<String, int[]> routes = new LinkedHashMap<>();
        routes.put("build", fitted.clustering().assignment());
        routes.put("batch", Tables.asBatch(fitted, rows));
        routes.put("fair batch", fitted.clustering().assignFairly(rows));
        routes.put("one by one", Tables.oneByOne(fitted, rows));
        FairKMedianClusterer loaded = Tables.loaded(Tables.saved(fitted));
        routes.put("loaded", loaded.clustering().assign(rows));
        int[] backwards = new int[rows.size()];
        for (int row = backwards.length - 1; row >= 0; row--) {
            backwards[row] = loaded.clusterInstance(new Instances(rows, row, 1).get(0));
        }
        routes.put("loose copies, backwards", backwards);
        AddCluster adding = new AddCluster();
        adding.setClusterer(fitted);
        routes.put("AddCluster", lastColumn(adding, rows));
        AddFairCluster addingFairly = new AddFairCluster();
        addingFairly.setClusterer(fitted);
        routes.put("AddFairCluster", lastColumn(addingFairly, rows));
        FilteredClusterer wrapper = new FilteredClusterer();
        wrapper.setFilter(new AllFilter());
        wrapper.setClusterer(loaded);
        wrapper.buildClusterer(rows);
        routes.put("FilteredClusterer", Tables.oneByOne(wrapper, rows));
        return routes;
    }

    private static int[] lastColumn(Filter filter, Instances rows) throws Exception {
        filter.setInputFormat(rows);
        return Filter.useFilter(rows, filter).stream()
                .mapToInt(row -> (int) row.value(rows.numAttributes()))
                .toArray();
    }
}
