package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static weka.clusterers.Tables.configured;
import static weka.clusterers.Tables.fit;

import fairkmedian.api.FairClustering;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.EuclideanDistance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.ManhattanDistance;
import weka.core.neighboursearch.PerformanceStats;

/** What holds for every method, seen through the clusterer. */
class MethodsTest {
    private static final String[] METHODS = {"search", "hst", "qptas"};

    @Property(seed = "41", tries = 12)
    void overlappingGroupsAndFacilitiesAgreeWithBruteForce(@ForAll long seed, @ForAll boolean separate)
            throws Exception {
        Instances rows = Tables.people(8, seed);
        Instances facilities = separate ? Tables.people(4, ~seed) : rows;
        double[][] distances = distances(facilities, rows);
        double optimum = optimumOfTwoClusters(rows, distances);
        for (String method : METHODS) {
            FairKMedianClusterer clusterer = configured("-G sex,race -delta 0.5 -certify -method " + method);
            if (separate) {
                clusterer.buildClusterer(rows, facilities);
            } else {
                clusterer.buildClusterer(rows);
            }
            FairClustering result = clusterer.clustering();
            int[] clusters = Tables.oneByOne(clusterer, rows);
            double cost = 0;
            for (int row = 0; row < rows.size(); row++) {
                cost += distances[result.centerRows()[clusters[row]]][row];
            }
            assertThat(Tables.isFair(rows, clusters, 50, "sex", "race")).isTrue();
            assertThat(result.cost()).isCloseTo(cost, within(1e-9));
            assertThat(cost).isCloseTo(optimum, within(1e-8));
            assertThat(clusterer.toString()).contains("This clustering is optimal.", "at most 0.00% above");
            assertThat(result.lowerBound().orElseThrow()).isBetween(0.0, optimum + 1e-9);
        }
    }

    @ParameterizedTest
    @MethodSource("stagesWithThreads")
    void theSeedFixesTheResultWithAnyNumberOfThreads(String options, int rowCount, String stage) throws Exception {
        Instances rows = Tables.people(rowCount, 1);
        FairKMedianClusterer alone = fit(rows, options + " -num-slots 1");
        FairKMedianClusterer together = configured(options + " -num-slots 4");
        Map<String, Long> startedIn = new HashMap<>();
        String[] current = {""};
        long[] started = {ManagementFactory.getThreadMXBean().getTotalStartedThreadCount()};
        together.reportProgressTo((next, fraction) -> {
            long now = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
            startedIn.merge(current[0], now - started[0], Long::sum);
            started[0] = now;
            current[0] = next;
        });

        together.buildClusterer(rows);

        assertThat(startedIn.get(stage)).as("threads started in " + startedIn).isGreaterThan(1);
        assertThat(together.clustering().assignment())
                .isEqualTo(alone.clustering().assignment());
        assertThat(together).hasToString(alone.toString());
    }

    @ParameterizedTest
    @MethodSource("stagesWithThreads")
    void anInterruptWhileWorkersAreBusyLeavesNoneBehind(String options, int rowCount, String stage) throws Exception {
        FairKMedianClusterer clusterer = configured(options + " -num-slots 4");
        clusterer.setDistanceFunction(new InterruptingDistance());
        Thread builder = Thread.currentThread();
        AtomicBoolean isArmed = new AtomicBoolean();
        clusterer.reportProgressTo((next, fraction) -> {
            if (next.equals(stage) && !isArmed.getAndSet(true)) {
                InterruptingDistance.TARGET.set(builder);
            }
        });

        try {
            assertThatThrownBy(() -> clusterer.buildClusterer(Tables.people(rowCount, 1)))
                    .isInstanceOf(InterruptedException.class);
        } finally {
            InterruptingDistance.TARGET.set(null);
            Thread.interrupted();
        }

        assertThat(Thread.getAllStackTraces().keySet()).noneMatch(MethodsTest::isWorker);
    }

    /** Options and rows with which the named stage shares its work among threads. */
    static Stream<Arguments> stagesWithThreads() {
        return Stream.of(
                Arguments.of("-G sex -N 4 -effort 0.01 -certify", 800, "Proving a lower bound"),
                Arguments.of("-G sex -N 4 -effort 0.2 -method hst", 200, "Trees"));
    }

    /**
     * The first worker to call it interrupts the target, and then takes its time to return. Weka copies it, hence the
     * static.
     */
    public static final class InterruptingDistance extends ManhattanDistance {
        private static final long serialVersionUID = 1L;
        private static final AtomicReference<@Nullable Thread> TARGET = new AtomicReference<>();
        private static final long LINGER_NANOS = 100_000_000;

        @Override
        public double distance(Instance first, Instance second, double cutOff, PerformanceStats stats) {
            Thread target = isWorker(Thread.currentThread()) ? TARGET.getAndSet(null) : null;
            if (target != null) {
                target.interrupt();
                for (long start = System.nanoTime(); System.nanoTime() - start < LINGER_NANOS; ) {
                    Thread.onSpinWait();
                }
            }
            return super.distance(first, second, cutOff, stats);
        }
    }

    private static boolean isWorker(Thread thread) {
        return thread.getName().startsWith("fairKMedian");
    }

    @ParameterizedTest
    @ValueSource(strings = {"search", "hst", "qptas"})
    void degenerateDataIsOneFreeCluster(String method) throws Exception {
        for (String values : new String[] {"3,a", "3,a; 3,b; 3,a; 3,b"}) {
            FairKMedianClusterer clusterer =
                    fit(Tables.table("x numeric; g {a,b}", values), "-N 3 -certify -refine -method " + method);
            assertThat(clusterer.numberOfClusters()).isOne();
            assertThat(clusterer.toString()).contains("Total cost: 0.0000\n");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"search", "hst -refine", "qptas", "search -certify"})
    void anInterruptAtAnyPointLeavesNoModel(String method) throws Exception {
        Instances rows = Tables.people(method.equals("qptas") ? 16 : 200, 2);
        FairKMedianClusterer clusterer = configured("-G sex -N 3 -effort 0.2 -num-slots 4 -method " + method);
        AtomicInteger reports = new AtomicInteger();
        clusterer.reportProgressTo((stage, fraction) -> reports.incrementAndGet());
        clusterer.buildClusterer(rows);
        int all = reports.get();
        Thread builder = Thread.currentThread();
        for (int stopAt : new int[] {1, (all + 1) / 2, all}) {
            reports.set(0);
            clusterer.reportProgressTo((stage, fraction) -> {
                if (reports.incrementAndGet() == stopAt) {
                    builder.interrupt();
                }
            });
            try {
                assertThatThrownBy(() -> clusterer.buildClusterer(rows)).isInstanceOf(InterruptedException.class);
            } finally {
                Thread.interrupted();
            }
            assertThatThrownBy(clusterer::clustering).isInstanceOf(IllegalStateException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-min-size 2", "-max-size 4", "-equal-sizes", "-weights people"})
    void thePapersMethodsRefuseWhatTheyCannotKeep(String option) {
        for (String method : new String[] {"hst", "qptas"}) {
            assertThatThrownBy(() -> fit(islands(), "-G g -geo lat,lon " + option + " -method " + method))
                    .hasMessageContainingAll("-method " + method + " cannot", option.split(" ")[0], "-method search");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hst", "qptas"})
    void thePapersMethodsMeasureAcrossTheDateLine(String method) throws Exception {
        FairKMedianClusterer clusterer = fit(islands(), "-G g -geo lat,lon -method " + method);

        // Each pair lies on the equator, one degree apart.
        assertThat(clusterer.clustering().cost()).isCloseTo(2 * Math.toRadians(1) * 6371.0088, within(1e-6));
    }

    private static Instances islands() throws Exception {
        return Tables.table(
                "lat numeric; lon numeric; people numeric; g {a,b}", "0,179.5,1,a; 0,-179.5,2,b; 0,10,2,a; 0,11,1,b");
    }

    @Test
    void refiningReportsBothCostsAndNeverCostsMore() throws Exception {
        Instances rows = Tables.people(150, 3);
        String options = "-G sex -N 4 -effort 0.2 -method hst";
        String before = figure(fit(rows, options), "Total cost: ");
        FairKMedianClusterer refined = fit(rows, options + " -refine");
        assertThat(figure(refined, "Cost before refining: ")).isEqualTo(before);
        assertThat(figure(refined, "Cost after refining: ")).isEqualTo(figure(refined, "Total cost: "));
        assertThat(Double.parseDouble(figure(refined, "Total cost: "))).isLessThanOrEqualTo(Double.parseDouble(before));
    }

    @Test
    void thePrintedBoundAndGapAreRoundedOnTheSafeSide() throws Exception {
        FairKMedianClusterer clusterer = fit(Tables.people(100, 4), "-G sex -N 4 -effort 0.2 -certify");
        double bound = clusterer.getMeasure("measureLowerBound");
        double gap = 100 * (clusterer.clustering().cost() - bound) / bound;
        assertThat(Double.parseDouble(figure(clusterer, "Lower bound: "))).isBetween(bound - 1e-4, bound);
        assertThat(Double.parseDouble(figure(clusterer, "The cost is at most ").replace("% above the optimum.", "")))
                .isBetween(gap - 1e-12, gap + 0.01);
    }

    private static String figure(Clusterer clusterer, String start) {
        return clusterer
                .toString()
                .lines()
                .filter(line -> line.startsWith(start))
                .findFirst()
                .orElseThrow()
                .substring(start.length());
    }

    private static double[][] distances(Instances facilities, Instances rows) {
        EuclideanDistance distance = new EuclideanDistance(rows);
        distance.setAttributeIndices("1,2");
        return facilities.stream()
                .map(facility -> rows.stream()
                        .mapToDouble(row -> distance.distance(facility, row))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double optimumOfTwoClusters(Instances rows, double[][] distances) {
        double best = Double.POSITIVE_INFINITY;
        int[] clusters = new int[rows.size()];
        for (int subset = 0; subset < 1 << (rows.size() - 1); subset++) {
            int bits = subset;
            Arrays.setAll(clusters, row -> (bits >> row) & 1);
            if (Tables.isFair(rows, clusters, 50, "sex", "race")) {
                double[] cheapest = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
                for (double[] fromFacility : distances) {
                    double[] sums = new double[2];
                    for (int row = 0; row < clusters.length; row++) {
                        sums[clusters[row]] += fromFacility[row];
                    }
                    Arrays.setAll(cheapest, cluster -> Math.min(cheapest[cluster], sums[cluster]));
                }
                best = Math.min(best, cheapest[0] + cheapest[1]);
            }
        }
        return best;
    }
}
