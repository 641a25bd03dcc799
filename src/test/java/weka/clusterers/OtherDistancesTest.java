package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.support.message.Refusal;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.DistanceFunction;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.ManhattanDistance;

/** Distance functions that have no array kernel. */
class OtherDistancesTest {
    private static final int THREADS = 3;

    private final Instances rows = Tables.people(24, 1);

    @Test
    void aSubclassIsAskedItselfAndNeverSeesTheGroups() throws Exception {
        Scaled doubled = new Scaled(2);
        FairKMedianClusterer clusterer = fit(rows, doubled);
        int[] clusters = clusterer.clustering().assignment();
        DistanceFunction oracle = new ManhattanDistance(rows);
        oracle.setAttributeIndices("1,2,4");
        double cost = 0;
        for (int row = 0; row < rows.size(); row++) {
            cost += 2 * oracle.distance(rows.get(clusterer.clustering().centerRows()[clusters[row]]), rows.get(row));
        }
        assertThat(clusterer.clustering().cost()).isCloseTo(cost, within(1e-9));
        assertThat(Tables.isFair(rows, clusters, 20, "sex")).isTrue();
        assertThat(doubled.getInstances()).isNull();
    }

    @Test
    void threadsThatShareAModelEnterItsDistanceOneAtATime() throws Exception {
        FairKMedianClusterer clusterer = fit(rows, new Watched());
        Watched.CALLERS.clear();
        Watched.OVERLAPS.set(0);
        CyclicBarrier start = new CyclicBarrier(THREADS);
        Callable<int[]> pass = () -> {
            start.await();
            return clusterer.clustering().assign(rows);
        };
        ExecutorService pool = Executors.newFixedThreadPool(THREADS, task -> new Thread(task, Watched.SLOW_THREAD));

        List<Future<int[]>> passes = pool.invokeAll(Collections.nCopies(THREADS, pass));
        pool.shutdown();

        assertThat(Watched.CALLERS).hasSize(THREADS);
        assertThat(Watched.OVERLAPS).hasValue(0);
        for (Future<int[]> done : passes) {
            assertThat(done.get()).isEqualTo(clusterer.clustering().assignment());
        }
    }

    @Test
    void aFilteredDistanceIsSavedWithoutTheTrainingRows() throws Exception {
        String options = "-G sex -effort 0.02 -A \"weka.core.FilteredDistance -D weka.core.ManhattanDistance"
                + " -F weka.filters.unsupervised.attribute.Standardize\"";
        FairKMedianClusterer few = Tables.fit(rows, options);
        FairKMedianClusterer many = Tables.fit(Tables.people(200, 1), options);
        assertThat(Tables.saved(many).length).isCloseTo(Tables.saved(few).length, within(300));
        assertThat(Tables.oneByOne(Tables.loaded(Tables.saved(few)), rows))
                .isEqualTo(few.clustering().assignment());
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, -1, Double.POSITIVE_INFINITY})
    void aValueThatIsNoDistanceIsRefused(double factor) {
        assertThatThrownBy(() -> fit(rows, new Scaled(factor)))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("Scaled returned", "not negative");
    }

    private static FairKMedianClusterer fit(Instances data, DistanceFunction function) throws Exception {
        FairKMedianClusterer clusterer = Tables.configured("-G sex -N 3 -num-slots 4 -effort 0.05");
        clusterer.setDistanceFunction(function);
        clusterer.buildClusterer(data);
        return clusterer;
    }

    /** Counts the calls that begin while another is under way. Its fields are static, since a build uses a copy. */
    private static final class Watched extends ManhattanDistance {
        static final String SLOW_THREAD = "slow caller";
        static final Set<Thread> CALLERS = ConcurrentHashMap.newKeySet();
        static final AtomicInteger OVERLAPS = new AtomicInteger();

        private static final long serialVersionUID = 1L;
        private static final AtomicInteger INSIDE = new AtomicInteger();

        @Override
        public double distance(Instance first, Instance second) {
            CALLERS.add(Thread.currentThread());
            OVERLAPS.addAndGet(INSIDE.getAndIncrement());
            if (Thread.currentThread().getName().equals(SLOW_THREAD)) {
                // Gives way, so that an overlap would show on one core too.
                LockSupport.parkNanos(200_000);
            }
            INSIDE.decrementAndGet();
            return super.distance(first, second);
        }
    }

    /** A multiple of the Manhattan distance. */
    private static final class Scaled extends ManhattanDistance {
        private static final long serialVersionUID = 1L;

        private final double factor;

        Scaled(double factor) {
            this.factor = factor;
        }

        @Override
        public double distance(Instance first, Instance second) {
            return factor * super.distance(first, second);
        }
    }
}
