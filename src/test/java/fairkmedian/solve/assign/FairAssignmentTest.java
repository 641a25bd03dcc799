package fairkmedian.solve.assign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;
import fairkmedian.testing.BruteForce;
import fairkmedian.testing.RandomProblems;
import fairkmedian.testing.RoughSolutions;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FairAssignmentTest {
    @Property(seed = "5", tries = 300)
    void roundsAnyMassesToFairCountsOfAllRows(@ForAll long seed) {
        Random random = new Random(seed);
        int[] groupsPerAttribute = random.ints(1 + random.nextInt(3), 1, 6).toArray();
        Problem problem = RandomProblems.of(random, 1 + random.nextInt(400), 0, 8, groupsPerAttribute);
        Groups groups = problem.groups();
        double[][] masses = new double[1 + random.nextInt(8)][];
        Arrays.setAll(
                masses, cluster -> random.doubles(groups.typeCount(), 0, 50).toArray());

        int[][] counts = CountRounding.round(problem.fairness(), masses, Budget.unlimited());

        int[] assignment = new int[groups.rowCount()];
        for (int type = 0; type < groups.typeCount(); type++) {
            int dealt = 0;
            for (int cluster = 0; cluster < counts.length; cluster++) {
                assertThat(counts[cluster][type]).isNotNegative();
                for (int i = 0; i < counts[cluster][type]; i++) {
                    assignment[groups.rowsOf(type)[dealt++]] = cluster;
                }
            }
            assertThat(dealt).isEqualTo(groups.rowsOf(type).length);
        }
        assertThat(BruteForce.isFair(problem.fairness(), assignment)).isTrue();
    }

    @Property(seed = "7", tries = 60)
    void meetsGivenCountsAtTheSameCostAndWithPricesThatPlaceEveryRow(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = RandomProblems.of(random, 50 + random.nextInt(300), 0, 6, 3, 1 + random.nextInt(2));
        Solution solved = RoughSolutions.at(problem, Order.identity(6));

        Solution again = Assignments.fromCounts(problem, solved.centers(), solved.counts());

        assertThat(again.counts()).isDeepEqualTo(solved.counts());
        assertThat(again.cost()).isCloseTo(solved.cost(), within(1e-9));
        double[][] distances = problem.distancesFrom(solved.centers());
        for (int row = 0; row < problem.rowCount(); row++) {
            int at = row;
            double[] priced = IntStream.range(0, distances.length)
                    .mapToDouble(center -> distances[center][at]
                            + solved.prices()[center][problem.groups().typeOf(at)])
                    .toArray();
            assertThat(priced[solved.assignment()[row]])
                    .isCloseTo(Arrays.stream(priced).min().orElseThrow(), within(1e-11));
        }
    }

    @Test
    void mergesClustersThatShareACenterAndDropsEmptyOnes() {
        Problem problem = RandomProblems.of(new Random(8), 10, 0, 4);

        Solution solution = Assignments.fromCounts(problem, new int[] {3, 5, 3, 7}, new int[][] {{2}, {0}, {4}, {4}});

        assertThat(solution.centers()).containsExactly(3, 7);
        assertThat(solution.counts()).isDeepEqualTo(new int[][] {{6}, {4}});
    }
}
