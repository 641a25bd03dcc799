package fairkmedian.method.qptas.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.method.qptas.Fixtures;
import fairkmedian.method.qptas.state.PortalCounts;
import fairkmedian.method.qptas.tree.RoutedProblem;
import fairkmedian.support.run.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

class MatchingTest {
    private static final int PLACES = 8;

    @Property(seed = "1", tries = 100)
    void tauIsTheWeightOfAMinimumPerfectMatching(@ForAll long seed) {
        Random random = new Random(seed);
        RoutedProblem routed = Fixtures.route(Fixtures.uniform(seed, PLACES, 1, 1), 0.2, seed);
        int rows = 1 + random.nextInt(10);
        int[] exits = random.ints(rows, 0, 1 + random.nextInt(PLACES)).toArray();
        int[] entrances = random.ints(rows, random.nextInt(PLACES), PLACES).toArray();
        SimpleWeightedGraph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(0, 2 * rows).forEach(graph::addVertex);
        for (int from = 0; from < rows; from++) {
            for (int to = 0; to < rows; to++) {
                graph.setEdgeWeight(graph.addEdge(from, rows + to), routed.distance(exits[from], entrances[to]));
            }
        }
        double weight = new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(
                        graph, range(0, rows), range(rows, 2 * rows))
                .getMatching()
                .getWeight();
        assertThat(Transport.tau(routed, PortalCounts.ofRows(exits), PortalCounts.ofRows(entrances), unlimited()))
                .isCloseTo(weight, within(1e-9));
    }

    @Property(seed = "2", tries = 200)
    void selectionsListEachWayWithinTheCeilingOnceAndCheapestFirst(@ForAll long seed) {
        Random random = new Random(seed);
        int items = 1 + random.nextInt(9);
        int pileCount = 1 + random.nextInt(5);
        int wanted = random.nextInt(items + 1);
        double[] costs = random.ints(items, -3, 4).asDoubleStream().toArray();
        int[] piles = random.ints(items, 0, pileCount).toArray();
        double ceiling = random.nextInt(10) - 2;
        Set<List<Integer>> expected = new HashSet<>();
        for (int subset = 0; subset < 1 << items; subset++) {
            int[] counts = new int[pileCount];
            for (int item = 0; item < items; item++) {
                counts[piles[item]] += subset >> item & 1;
            }
            if (Integer.bitCount(subset) == wanted && cost(costs, piles, counts) <= ceiling) {
                expected.add(Arrays.stream(counts).boxed().toList());
            }
        }
        CheapestSelections selections = new CheapestSelections(costs, piles, pileCount, wanted, ceiling, unlimited());
        List<List<Integer>> listed = new ArrayList<>();
        List<Double> listedCosts = new ArrayList<>();
        for (int[] counts = selections.next(); counts != null; counts = selections.next()) {
            listed.add(Arrays.stream(counts).boxed().toList());
            listedCosts.add(cost(costs, piles, counts));
        }
        assertThat(listed).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(listedCosts).isSorted();
    }

    private static double cost(double[] costs, int[] piles, int[] counts) {
        return IntStream.range(0, counts.length)
                .mapToDouble(pile -> IntStream.range(0, costs.length)
                        .filter(item -> piles[item] == pile)
                        .mapToDouble(item -> costs[item])
                        .sorted()
                        .limit(counts[pile])
                        .sum())
                .sum();
    }

    private static Set<Integer> range(int from, int to) {
        return IntStream.range(from, to).boxed().collect(Collectors.toSet());
    }

    private static Budget unlimited() {
        return new Budget(Double.POSITIVE_INFINITY);
    }
}
