package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static weka.clusterers.Tables.asBatch;
import static weka.clusterers.Tables.configured;
import static weka.clusterers.Tables.fit;
import static weka.clusterers.Tables.isFair;
import static weka.clusterers.Tables.oneByOne;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.AllFilter;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.AddCluster;

/** The training rows come out fair however Weka asks for their clusters. */
class RoutesTest {
    private static final String TIGHT = "-N 3 -delta 0.02 -effort 0.1";

    private final Instances rows = Tables.allNominal(200, 2, 1);

    @Test
    void allFourRoutesAgreeWhereIdenticalRowsAreSplit() throws Exception {
        FairKMedianClusterer clusterer = fit(rows, TIGHT);
        int[] fitted = clusterer.clustering().assignment();
        assertThat(clusterer.toString()).contains("have identical copies in another cluster");
        assertThat(isFair(rows, fitted, 2, "g")).isTrue();

        assertThat(evaluated(clusterer)).isEqualTo(fitted);
        assertThat(evaluated(Tables.loaded(Tables.saved(clusterer)))).isEqualTo(fitted);

        FilteredClusterer filtered = new FilteredClusterer();
        filtered.setFilter(new AllFilter());
        filtered.setClusterer(configured(TIGHT));
        filtered.buildClusterer(rows);
        assertThat(evaluated(filtered)).isEqualTo(fitted);

        AddCluster addCluster = new AddCluster();
        addCluster.setClusterer(configured(TIGHT));
        addCluster.setInputFormat(rows);
        assertThat(whole(Filter.useFilter(rows, addCluster).attributeToDoubleArray(3)))
                .isEqualTo(fitted);
    }

    @Test
    void askingBothOneRowQuestionsDoesNotUpsetTheRotation() throws Exception {
        FairKMedianClusterer clusterer = fit(rows, TIGHT);
        int[] fitted = clusterer.clustering().assignment();
        for (int row = 0; row < 2 * rows.size(); row++) {
            int index = row % rows.size();
            assertThat(clusterer.clusterInstance(rows.get(index))).isEqualTo(fitted[index]);
            assertThat(Utils.maxIndex(clusterer.distributionForInstance(rows.get(index))))
                    .isEqualTo(fitted[index]);
        }
    }

    @Property(seed = "11", tries = 30)
    void anyFullPassIsFairInAnyOrderAfterAnyEarlierCalls(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 6) int features,
            @ForAll @IntRange(min = 2, max = 5) int k,
            @ForAll @IntRange(max = 30) int earlierCalls)
            throws Exception {
        Instances data = Tables.allNominal(60, features, seed);
        FairKMedianClusterer clusterer = fit(data, "-delta 0.1 -effort 0.1 -N " + k);
        oneByOne(clusterer, new Instances(data, 0, earlierCalls));
        data.randomize(new Random(seed));
        assertThat(isFair(data, oneByOne(clusterer, data), 10, "g")).isTrue();
        assertThat(isFair(data, asBatch(clusterer, data), 10, "g")).isTrue();
    }

    @Test
    void aPassSharedAmongThreadsIsFair() throws Exception {
        Instances many = Tables.allNominal(3000, 2, 2);
        FairKMedianClusterer clusterer = fit(many, TIGHT);
        int[] clusters = new int[many.size()];
        Thread[] threads = new Thread[4];
        for (int i = 0; i < threads.length; i++) {
            int first = i;
            // Each thread has a header of its own, as after reading the file again.
            Instances own = Tables.allNominal(3000, 2, 2);
            threads[i] = new Thread(() -> IntStream.iterate(first, row -> row < own.size(), row -> row + 4)
                    .forEach(row -> clusters[row] = clusterer.clusterInstance(own.get(row))));
            threads[i].start();
        }
        for (Thread thread : threads) {
            thread.join();
        }
        int[] fitted = clusterer.clustering().assignment();
        assertThat(isFair(many, clusters, 2, "g")).isTrue();
        assertThat(Arrays.stream(clusters).sorted().toArray())
                .isEqualTo(Arrays.stream(fitted).sorted().toArray());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void twoPassesAtOnceAreEachFair(boolean asksAboutCopies) throws Exception {
        FairKMedianClusterer clusterer = fit(rows, TIGHT);
        // In lockstep, so that the passes interleave on any machine.
        CyclicBarrier step = new CyclicBarrier(2);
        Callable<int[]> pass = () -> {
            int[] clusters = new int[rows.size()];
            for (int row = 0; row < clusters.length; row++) {
                step.await();
                clusters[row] = clusterer.clusterInstance(
                        asksAboutCopies ? (Instance) rows.get(row).copy() : rows.get(row));
            }
            return clusters;
        };
        ExecutorService pool = Executors.newFixedThreadPool(2);

        for (Future<int[]> done : pool.invokeAll(List.of(pass, pass))) {
            assertThat(done.get()).isEqualTo(clusterer.clustering().assignment());
        }
        pool.shutdown();
    }

    @Test
    void aPassInSmallDatasetsOfItsOwnIsFair() throws Exception {
        FairKMedianClusterer clusterer = fit(rows, TIGHT);

        int[] clusters = IntStream.range(0, rows.size())
                .map(row -> clusterer.clusterInstance(new Instances(rows, row, 1).get(0)))
                .toArray();

        assertThat(clusters).isEqualTo(clusterer.clustering().assignment());
    }

    @Test
    void theDensityIntegratesToOneAndItsLikeliestClusterIsTheFairOne() throws Exception {
        Instances line = Tables.table(
                "x numeric; zone {p,q,r}; g {a,b}",
                Tables.rows(
                        90,
                        row -> row * row / 90.0 + "," + "pqr".charAt(row % 3) + (row % 9 < row / 10 ? ",a" : ",b")));
        DensityBasedFairKMedian built = new DensityBasedFairKMedian();
        built.setOptions(Utils.splitOptions(TIGHT));
        built.buildClusterer(line);
        DensityBasedFairKMedian clusterer = (DensityBasedFairKMedian) Tables.loaded(Tables.saved(built));

        assertThat(line.stream()
                        .mapToInt(row -> Utils.maxIndex(clusterer.logJointDensitiesForInstance(row)))
                        .toArray())
                .isEqualTo(fit(line, TIGHT).clustering().assignment());
        double mass = 0;
        for (double x = -200; x < 300; x += 0.5) {
            for (int zone = 0; zone < 3; zone++) {
                mass += 0.5
                        * Math.exp(clusterer.logDensityForInstance(new DenseInstance(1, new double[] {x, zone, 0})));
            }
        }
        assertThat(mass).isCloseTo(1, within(1e-3));
    }

    @Test
    void aProtectedStringSurvivesWekasOwnReadingOfAFile(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("strings.arff");
        Files.writeString(file, rows.toString().replace("{p,q}", "string"));
        String output = ClusterEvaluation.evaluateClusterer(
                new FairKMedianClusterer(),
                new String[] {"-t", file.toString(), "-G", "g", "-delta", "0.02", "-p", "0"});
        int[] clusters = output.lines()
                .mapToInt(line -> Integer.parseInt(line.split(" ")[1]))
                .toArray();
        assertThat(clusters).hasSize(rows.size()).contains(0, 1);
        assertThat(isFair(rows, clusters, 2, "g")).isTrue();
    }

    private int[] evaluated(Clusterer clusterer) throws Exception {
        ClusterEvaluation evaluation = new ClusterEvaluation();
        evaluation.setClusterer(clusterer);
        evaluation.evaluateClusterer(rows);
        return whole(evaluation.getClusterAssignments());
    }

    private static int[] whole(double[] values) {
        return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
    }
}
