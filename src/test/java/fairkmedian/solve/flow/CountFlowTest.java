package fairkmedian.solve.flow;

import static org.assertj.core.api.Assertions.assertThat;

import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.run.Budget;
import java.util.HashMap;
import java.util.Map;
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
    @Property(seed = "2", tries = 150)
    void costsWhatJgraphtFindsFromAnyStartingPrices(@ForAll long seed) {
        Example example = new Example(new Random(seed));
        Quota[] quotas = example.quotasAround(example.randomAssignment());

        new CountFlow(example.placements, quotas, Budget.unlimited()).settle();

        assertThat(example.cost()).isEqualTo(example.optimum(quotas));
        example.assertMeets(quotas);
        example.assertRowsFollowThePrices();
    }

    @Property(seed = "3", tries = 100)
    void takesNewQuotasExactlyWhenTheyAreCheaper(@ForAll long seed) {
        Random random = new Random(seed);
        Example example = new Example(random);
        Quota[] quotas = example.quotasAround(example.randomAssignment());
        CountFlow flow = new CountFlow(example.placements, quotas, Budget.unlimited());
        flow.settle();

        for (int trial = 0; trial < 4; trial++) {
            int[] reshuffled = IntStream.of(example.assignment())
                    .map(center -> center < 2 ? random.nextInt(2) : center)
                    .toArray();
            Quota[] changed = quotas.clone();
            System.arraycopy(example.quotasAround(reshuffled), 0, changed, 0, 2);
            double before = example.cost();
            double after = example.optimum(changed);

            boolean taken = flow.tryQuotas(0, changed[0], 1, changed[1], 0.5);

            assertThat(taken).isEqualTo(after < before);
            assertThat(example.cost()).isEqualTo(Math.min(before, after));
            quotas = taken ? changed : quotas;
            example.assertMeets(quotas);
            example.assertRowsFollowThePrices();
        }
    }

    /** Whole costs, so that sums compare exactly; sometimes from so few values that most rows tie. */
    private static final class Example {
        private final Random random;
        private final int k;
        private final int[] types;
        private final double[][] costs;
        private final Placement[] placements;

        Example(Random random) {
            this.random = random;
            k = 2 + random.nextInt(5);
            placements = new Placement[1 + random.nextInt(3)];
            types = random.ints(1 + random.nextInt(120), 0, placements.length).toArray();
            int spread = random.nextBoolean() ? 3 : 1000;
            costs = new double[k][];
            for (int center = 0; center < k; center++) {
                costs[center] =
                        random.ints(types.length, 0, spread).asDoubleStream().toArray();
            }
            int[][] rows = Buckets.of(types, placements.length);
            for (int type = 0; type < placements.length; type++) {
                double[] prices =
                        random.ints(k, -spread, spread).asDoubleStream().toArray();
                placements[type] = new Placement(costs, rows[type], prices);
            }
        }

        int[] randomAssignment() {
            return random.ints(types.length, 0, 1 + random.nextInt(k)).toArray();
        }

        Quota[] quotasAround(int[] assignment) {
            int slack = 1 + random.nextInt(5);
            Quota[] quotas = new Quota[k];
            for (int center = 0; center < k; center++) {
                int[] counts = new int[placements.length];
                for (int row = 0; row < types.length; row++) {
                    counts[types[row]] += assignment[row] == center ? 1 : 0;
                }
                quotas[center] = new Quota(
                        IntStream.of(counts)
                                .map(count -> Math.max(0, count - random.nextInt(slack)))
                                .toArray(),
                        IntStream.of(counts)
                                .map(count -> count + random.nextInt(slack))
                                .toArray(),
                        IntStream.of(counts).sum());
            }
            return quotas;
        }

        int[] assignment() {
            int[] assignment = new int[types.length];
            for (Placement placement : placements) {
                placement.writeAssignment(assignment);
            }
            return assignment;
        }

        double cost() {
            int[] assignment = assignment();
            return IntStream.range(0, types.length)
                    .mapToDouble(row -> costs[assignment[row]][row])
                    .sum();
        }

        void assertMeets(Quota[] quotas) {
            for (int center = 0; center < k; center++) {
                int total = 0;
                for (int type = 0; type < placements.length; type++) {
                    int count = placements[type].count(center);
                    assertThat(count)
                            .isBetween(
                                    quotas[center].fewest()[type],
                                    quotas[center].most()[type]);
                    total += count;
                }
                assertThat(total).isEqualTo(quotas[center].total());
            }
        }

        void assertRowsFollowThePrices() {
            int[] assignment = assignment();
            for (int row = 0; row < types.length; row++) {
                int at = row;
                double[] priced = IntStream.range(0, k)
                        .mapToDouble(center -> costs[center][at] + placements[types[at]].price(center))
                        .toArray();
                for (double elsewhere : priced) {
                    assertThat(priced[assignment[row]]).isLessThanOrEqualTo(elsewhere);
                }
            }
        }

        /** The same problem as an explicit graph with an arc from every row to every center. */
        double optimum(Quota[] quotas) {
            Graph<String, DefaultWeightedEdge> graph = new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
            Map<String, Integer> supplies = new HashMap<>();
            Map<DefaultWeightedEdge, Integer> lower = new HashMap<>();
            Map<DefaultWeightedEdge, Integer> upper = new HashMap<>();
            for (int center = 0; center < k; center++) {
                supplies.put("hub" + center, -quotas[center].total());
                for (int type = 0; type < placements.length; type++) {
                    DefaultWeightedEdge arc = Graphs.addEdgeWithVertices(graph, center + ":" + type, "hub" + center, 0);
                    lower.put(arc, quotas[center].fewest()[type]);
                    upper.put(arc, quotas[center].most()[type]);
                }
                for (int row = 0; row < types.length; row++) {
                    supplies.put("row" + row, 1);
                    Graphs.addEdgeWithVertices(graph, "row" + row, center + ":" + types[row], costs[center][row]);
                }
            }
            return new CapacityScalingMinimumCostFlow<String, DefaultWeightedEdge>()
                    .getMinimumCostFlow(new MinimumCostFlowProblemImpl<>(
                            graph,
                            node -> supplies.getOrDefault(node, 0),
                            arc -> upper.getOrDefault(arc, 1),
                            arc -> lower.getOrDefault(arc, 0)))
                    .getCost();
        }
    }
}
