package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.support.run.Refusal;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.DistanceFunction;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.ManhattanDistance;

/** Distance functions that have no array kernel. */
class OtherDistancesTest {
    private final Instances rows = Tables.people(24, 1);

    @Test
    void aSubclassIsAskedItselfByOneThreadAtATimeAndNeverSeesTheGroups() throws Exception {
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

    /** A multiple of the Manhattan distance that fails if two threads are in it at once. */
    private static final class Scaled extends ManhattanDistance {
        private static final long serialVersionUID = 1L;

        private final double factor;
        private final AtomicBoolean busy = new AtomicBoolean();

        Scaled(double factor) {
            this.factor = factor;
        }

        @Override
        public double distance(Instance first, Instance second) {
            if (busy.getAndSet(true)) {
                throw new IllegalStateException("Called from two threads");
            }
            double distance = factor * super.distance(first, second);
            busy.set(false);
            return distance;
        }
    }
}
