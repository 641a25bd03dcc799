package fairkmedian.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.metric.Norm;
import fairkmedian.metric.Points;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.assign.Assignments;
import fairkmedian.testing.RandomProblems;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RuleFitterTest {
    private final Norm line = new Norm(1, new boolean[1]);

    @Property(seed = "31", tries = 100)
    void evenWrongPricesReproduceTheCountsAndTheCost(@ForAll long seed) {
        Random random = new Random(seed);
        Points points = onLine(random.ints(30, 0, 8).asDoubleStream().toArray());
        Problem problem = new Problem(line.over(points), new Fairness(RandomProblems.noGroups(30), List.of()), 3);
        int[] assignment = IntStream.range(0, 30)
                .map(row -> row < 3 ? row : random.nextInt(3))
                .toArray();
        double[][] prices = {{random.nextInt(3)}, {random.nextInt(3)}, {random.nextInt(3)}};
        Solution solution = new Solution(problem, new int[] {0, 1, 2}, assignment, prices);

        RuleFitter.Fit fit = fit(points, problem, solution);

        Solution replayed =
                new Solution(problem, solution.centers(), fit.rule().assign(alike(points), new CopyCounter()), prices);
        assertThat(replayed.assignment()).isEqualTo(fit.rows().clusters());
        assertThat(replayed.counts()).isDeepEqualTo(solution.counts());
        assertThat(replayed.cost()).isCloseTo(solution.cost(), within(1e-9));
    }

    @Test
    void thousandsOfTiedRowsTakeOneEntryThatSplitsNewRowsInProportion() {
        // Beyond both centers on a line, every row is the same amount nearer to one than to the other.
        double[] places = new Random(1).doubles(5000, 1, 2).toArray();
        places[0] = 0;
        places[1] = 0.5;
        Points points = onLine(places);
        Problem problem = new Problem(line.over(points), new Fairness(RandomProblems.noGroups(5000), List.of()), 2);
        Solution solution = Assignments.fromCounts(problem, new int[] {0, 1}, new int[][] {{1500}, {3500}});

        Rule rule = fit(points, problem, solution).rule();

        assertThat(rule.splits()).hasSize(1);
        assertThat(rule.exceptions()).isEmpty();
        int[] fresh = rule.assign(alike(onLine(new Random(2).doubles(1000, 1, 2).toArray())), new CopyCounter());
        assertThat(Arrays.stream(fresh).sum()).isCloseTo(700, within(50));
    }

    @Test
    void aPartOfARoundIsInProportion() {
        CopyRotation rotation = new CopyRotation(new int[] {0, 1}, new int[] {700, 300});
        assertThat(IntStream.range(0, 100).map(rotation::clusterOf).sum()).isCloseTo(30, within(3));
        assertThat(IntStream.range(77, 1077).map(rotation::clusterOf).sum()).isEqualTo(300);
    }

    private RuleFitter.Fit fit(Points points, Problem problem, Solution solution) {
        double[][] centers =
                Arrays.stream(solution.centers()).mapToObj(points::point).toArray(double[][]::new);
        PricedCenters prices =
                PricedCenters.of(line, centers, problem.groups(), solution, false, Double.POSITIVE_INFINITY);
        return RuleFitter.fit(problem, solution, prices, points, Particulars.NONE);
    }

    private static EncodedRows alike(Points points) {
        long[] units = new long[points.size()];
        Arrays.fill(units, 1);
        return new EncodedRows(points, new int[units.length], units, Particulars.NONE);
    }

    private static Points onLine(double[] places) {
        return new Points(new double[][] {places}, new boolean[1], places.length);
    }
}
