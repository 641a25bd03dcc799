package fairkmedian.solve.bound.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.testing.RandomProblems;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FacilityBoundsTest {
    private static final double NO_CUTOFF = Double.POSITIVE_INFINITY;
    private static final BigDecimal NO_SET = BigDecimal.valueOf(Long.MAX_VALUE);

    @Property(seed = "1", tries = 300)
    void withUpToTwoAttributesTheFullBoundIsTheCheapestFairSet(@ForAll long seed, @ForAll boolean hasTwo) {
        Random random = new Random(seed);
        int[] groups = random.ints(hasTwo ? 2 : 1, 1, 4).toArray();
        Problem problem = RandomProblems.of(random, 1 + random.nextInt(hasTwo ? 18 : 60), 0, 2, groups);
        FacilityBounds facilities = new FacilityBounds(problem);
        OfferedRows offered = facilities.offeredTo(0, new double[problem.rowCount()]);
        RowMultipliers multipliers = randomMultipliers(random, facilities, 0);

        FairSet set = facilities.fullBound(offered, multipliers, NO_CUTOFF);

        double cheapest = cheapestFairSet(problem, offered, multipliers).doubleValue();
        int[] counts = new int[problem.groups().typeCount()];
        double reduced = set.cost();
        for (int position : set.positions()) {
            counts[problem.groups().typeOf(facilities.rows().rows()[position])]++;
            reduced -= multipliers.values()[position];
        }
        assertThat(set.value()).isCloseTo(cheapest, within(1e-9));
        assertThat(set.parts()).containsOnly(1);
        assertThat(problem.fairness().isFair(counts)).isTrue();
        assertThat(reduced).isCloseTo(cheapest, within(1e-9));
    }

    @Property(seed = "2", tries = 150)
    void bothBoundsHoldInExactArithmeticUnderOldPricesAndHugeMultipliers(@ForAll long seed) {
        Random random = new Random(seed);
        int[] groups = random.ints(random.nextInt(4), 1, 4).toArray();
        Problem problem = RandomProblems.of(random, 1 + random.nextInt(14), random.nextInt(2), 2, groups);
        FacilityBounds facilities = new FacilityBounds(problem);
        OfferedRows offered = facilities.offeredTo(0, new double[problem.rowCount()]);
        for (int step = 0; step < 3; step++) {
            RowMultipliers multipliers = randomMultipliers(random, facilities, random.nextBoolean() ? 0 : 1e13);
            double cutoff = random.nextBoolean() ? NO_CUTOFF : random.nextGaussian();

            assertThat(cheapestFairSet(problem, offered, multipliers))
                    .isGreaterThanOrEqualTo(new BigDecimal(facilities.quickBound(offered, multipliers)))
                    .isGreaterThanOrEqualTo(new BigDecimal(
                            facilities.fullBound(offered, multipliers, cutoff).value()))
                    .isGreaterThanOrEqualTo(new BigDecimal(facilities.quickBound(offered, multipliers)));
        }
    }

    private static RowMultipliers randomMultipliers(Random random, FacilityBounds facilities, double noise) {
        boolean tied = random.nextBoolean();
        double[] values = new double[facilities.rows().count()];
        Arrays.setAll(
                values, row -> (tied ? random.nextInt(3) / 2.0 : random.nextDouble()) + noise * random.nextGaussian());
        return RowMultipliers.of(values, facilities.rows());
    }

    /** Tries all counts that are fair and leave a fair rest, each with its types' cheapest rows, without rounding. */
    private static BigDecimal cheapestFairSet(Problem problem, OfferedRows offered, RowMultipliers multipliers) {
        BigDecimal[][] costs = new BigDecimal[problem.groups().typeCount()][];
        Arrays.setAll(
                costs,
                type -> IntStream.range(offered.typeStart()[type], offered.typeStart()[type + 1])
                        .mapToObj(i -> new BigDecimal(offered.costs()[i])
                                .subtract(new BigDecimal(multipliers.values()[i])))
                        .sorted()
                        .toArray(BigDecimal[]::new));
        return cheapestFrom(0, BigDecimal.ZERO, new int[costs.length], costs, problem);
    }

    private static BigDecimal cheapestFrom(
            int type, BigDecimal paid, int[] counts, BigDecimal[][] costs, Problem problem) {
        if (type == counts.length) {
            int[] rest = IntStream.range(0, counts.length)
                    .map(each -> costs[each].length - counts[each])
                    .toArray();
            boolean isCluster = Groups.size(counts) > 0
                    && problem.fairness().isFair(counts)
                    && problem.fairness().isFair(rest);
            return isCluster ? paid : NO_SET;
        }
        BigDecimal cheapest = NO_SET;
        BigDecimal total = paid;
        for (int count = 0; count <= costs[type].length; count++) {
            counts[type] = count;
            total = count == 0 ? total : total.add(costs[type][count - 1]);
            cheapest = cheapest.min(cheapestFrom(type + 1, total, counts, costs, problem));
        }
        return cheapest;
    }
}
