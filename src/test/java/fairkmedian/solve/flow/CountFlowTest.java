package fairkmedian.solve.flow;

import static org.assertj.core.api.Assertions.assertThat;

import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem.MinimumCostFlowProblemImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

class CountFlowTest {
    /** The costs are whole, so that sums compare exactly, and sometimes have so few values that most rows tie. */
    @Property(seed = "2", tries = 150)
    void costsWhatJgraphtFindsFromAnyStartingPrices(@ForAll long seed) {
        Random random = new Random(seed);
        int rows = 1 + random.nextInt(120);
        int spread = random.nextBoolean() ? 3 : 1000;
        double[][] costs = new double[2 + random.nextInt(5)][];
        Arrays.setAll(
                costs, center -> random.ints(rows, 0, spread).asDoubleStream().toArray());
        Placement placement = new Placement(
                costs,
                Order.identity(rows),
                random.ints(costs.length, -spread, spread).asDoubleStream().toArray());
        int[] counts = new int[costs.length];
        random.ints(rows, 0, 1 + random.nextInt(costs.length)).forEach(center -> counts[center]++);

        CountFlow.meet(placement, counts, Budget.unlimited());

        int[] assignment = new int[rows];
        placement.writeAssignment(assignment);
        assertThat(IntStream.range(0, rows)
                        .mapToDouble(row -> costs[assignment[row]][row])
                        .sum())
                .isEqualTo(optimum(costs, counts));
        for (int center = 0; center < costs.length; center++) {
            int at = center;
            assertThat(IntStream.of(assignment).filter(chosen -> chosen == at).count())
                    .isEqualTo(counts[center]);
            for (int row = 0; row < rows; row++) {
                assertThat(costs[assignment[row]][row] + placement.price(assignment[row]))
                        .isLessThanOrEqualTo(costs[center][row] + placement.price(center));
            }
        }
    }

    /** The same problem as an explicit graph with an arc from every row to every center. */
    private static double optimum(double[][] costs, int[] counts) {
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        for (int center = 0; center < costs.length; center++) {
            for (int row = 0; row < costs[center].length; row++) {
                Graphs.addEdgeWithVertices(graph, costs.length + row, center, costs[center][row]);
            }
        }
        return new CapacityScalingMinimumCostFlow<Integer, DefaultWeightedEdge>()
                .getMinimumCostFlow(new MinimumCostFlowProblemImpl<>(
                        graph, node -> node < costs.length ? -counts[node] : 1, arc -> 1))
                .getCost();
    }
}
