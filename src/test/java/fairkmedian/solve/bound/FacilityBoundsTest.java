package fairkmedian.solve.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.problem.Problem;
import fairkmedian.solve.bound.FacilityBounds.FairSet;
import fairkmedian.testing.RandomProblems;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FacilityBoundsTest {
    @Property(seed = "1", tries = 200)
    void withOneAttributeTheFullBoundIsTheCheapestFairSet(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = RandomProblems.of(random, 1 + random.nextInt(70), 0, 2, 1 + random.nextInt(3));
        FacilityBounds facilities = new FacilityBounds(problem);
        double[] distances = new double[problem.rowCount()];
        facilities.measure(0, distances);
        RowMultipliers multipliers = randomMultipliers(random, problem, 0);

        FairSet set = facilities.fullBound(0, distances, multipliers);

        double cheapest =
                cheapestFairSet(problem, facilities, distances, multipliers).doubleValue();
        int[] counts = new int[problem.groups().typeCount()];
        set.rows().stream()
                .forEach(position -> counts[problem.groups().typeOf(facilities.rows()[position])]++);
        assertThat(set.value()).isCloseTo(cheapest, within(1e-9));
        assertThat(problem.fairness().isFair(counts)).isTrue();
        assertThat(set.rows().stream()
                        .mapToDouble(i -> distances[i] - multipliers.values()[i])
                        .sum())
                .isCloseTo(cheapest, within(1e-9));
    }

    @Property(seed = "2", tries = 150)
    void bothBoundsHoldInExactArithmeticUnderOldPricesAndHugeMultipliers(@ForAll long seed) {
        Random random = new Random(seed);
        int[] groups = random.ints(random.nextInt(4), 1, 4).toArray();
        Problem problem = RandomProblems.of(random, 1 + random.nextInt(14), random.nextInt(2), 2, groups);
        FacilityBounds facilities = new FacilityBounds(problem);
        double[] distances = new double[problem.rowCount()];
        facilities.measure(0, distances);
        for (int step = 0; step < 3; step++) {
            RowMultipliers multipliers = randomMultipliers(random, problem, random.nextBoolean() ? 0 : 1e13);

            BigDecimal cheapest = cheapestFairSet(problem, facilities, distances, multipliers);

            assertThat(cheapest)
                    .isGreaterThanOrEqualTo(new BigDecimal(facilities.quickBound(0, distances, multipliers)))
                    .isGreaterThanOrEqualTo(new BigDecimal(
                            facilities.fullBound(0, distances, multipliers).value()))
                    .isGreaterThanOrEqualTo(new BigDecimal(facilities.quickBound(0, distances, multipliers)));
        }
    }

    private static RowMultipliers randomMultipliers(Random random, Problem problem, double noise) {
        boolean tied = random.nextBoolean();
        double[] values = new double[problem.rowCount()];
        Arrays.setAll(
                values, row -> (tied ? random.nextInt(3) / 2.0 : random.nextDouble()) + noise * random.nextGaussian());
        return RowMultipliers.of(values);
    }

    /** Tries every vector of counts, each with its types' cheapest rows, without rounding. */
    private static BigDecimal cheapestFairSet(
            Problem problem, FacilityBounds facilities, double[] distances, RowMultipliers multipliers) {
        BigDecimal[][] costs = new BigDecimal[problem.groups().typeCount()][];
        Arrays.setAll(
                costs,
                type -> IntStream.range(0, distances.length)
                        .filter(i -> problem.groups().typeOf(facilities.rows()[i]) == type)
                        .mapToObj(i -> new BigDecimal(distances[i])
                                .subtract(new BigDecimal(multipliers.values()[i])))
                        .sorted()
                        .toArray(BigDecimal[]::new));
        return cheapestFrom(0, BigDecimal.ZERO, new int[costs.length], costs, problem);
    }

    private static BigDecimal cheapestFrom(
            int type, BigDecimal paid, int[] counts, BigDecimal[][] costs, Problem problem) {
        if (type == counts.length) {
            return problem.fairness().isFair(counts) ? paid : BigDecimal.ZERO;
        }
        BigDecimal cheapest = BigDecimal.ZERO;
        BigDecimal total = paid;
        for (int count = 0; count <= costs[type].length; count++) {
            counts[type] = count;
            total = count == 0 ? total : total.add(costs[type][count - 1]);
            cheapest = cheapest.min(cheapestFrom(type + 1, total, counts, costs, problem));
        }
        return cheapest;
    }
}
