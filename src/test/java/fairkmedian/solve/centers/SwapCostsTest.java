package fairkmedian.solve.centers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.support.run.Budget;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SwapCostsTest {
    @Property(seed = "45", tries = 100)
    void everySwapCostsWhatAddingUpAfreshGives(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] costs = new double[random.nextInt(1, 5)][];
        Arrays.setAll(
                costs,
                center -> center > 0 && random.nextInt(4) == 0
                        ? new double[0]
                        : random.doubles(12, -1, 3).toArray());
        SwapCosts swaps = new SwapCosts(costs, Budget.unlimited());
        for (int step = 0; step < 6; step++) {
            double[] candidate = random.doubles(12, -1, 3).toArray();
            double opening = swaps.tryOpening(candidate);
            for (int center = 0; center < costs.length; center++) {
                double[][] swapped = costs.clone();
                swapped[center] = candidate;
                assertThat(swaps.cost() + opening + swaps.loss(center)).isCloseTo(total(swapped), within(1e-9));
            }
            int closed = random.nextInt(costs.length);
            costs[closed] = candidate;
            swaps.swap(closed, candidate);
        }
    }

    private static double total(double[][] costs) {
        return IntStream.range(0, 12)
                .mapToDouble(point -> Arrays.stream(costs)
                        .filter(center -> center.length > 0)
                        .mapToDouble(center -> center[point])
                        .min()
                        .orElseThrow())
                .sum();
    }
}
