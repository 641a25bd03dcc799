package fairkmedian.solve.bound.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.support.arrays.Order;
import fairkmedian.support.arrays.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

class AmountSimplexTest {
    private static final int ROWS_PER_TYPE = 4;

    @Property(seed = "47", tries = 200)
    void itsAmountsCostCommonsMathsOptimumUnderEachRangeInTurn(@ForAll long seed) {
        Random random = new Random(seed);
        int types = random.nextInt(1, 5);
        int rows = types * ROWS_PER_TYPE;
        double[] costs = random.doubles(rows, -1, 1).toArray();
        OfferedRows offered = new OfferedRows(
                0,
                Order.identity(rows),
                costs,
                IntStream.rangeClosed(0, types)
                        .map(type -> type * ROWS_PER_TYPE)
                        .toArray());
        double[] ones = DoubleStream.generate(() -> 1).limit(rows).toArray();
        AscendingCosts[] ascending = IntStream.range(0, types)
                .mapToObj(type -> new AscendingCosts(offered, type, new double[rows], ones))
                .toArray(AscendingCosts[]::new);
        double[][] forms = new double[random.nextInt(1, 4)][];
        Arrays.setAll(forms, form -> random.doubles(types, -1, 1).toArray());
        AmountSimplex simplex =
                new AmountSimplex(ascending, forms, rangesAround(forms, random), AmountSimplex.Basis.SLACK);

        for (int round = 0; round < 3; round++) {
            ClusterConstraints.Ranges ranges = rangesAround(forms, random);
            assertThat(simplex.solve(ranges)).isTrue();

            double[] amounts = simplex.amounts();
            double cost = IntStream.range(0, rows)
                    .mapToDouble(row -> ascending[row / ROWS_PER_TYPE].at(row % ROWS_PER_TYPE)
                            * Math.max(0, Math.min(1, amounts[row / ROWS_PER_TYPE] - row % ROWS_PER_TYPE)))
                    .sum();
            assertThat(cost).isCloseTo(optimum(costs, forms, ranges), within(1e-5));
        }
    }

    /** Some amounts lie within them. */
    private static ClusterConstraints.Ranges rangesAround(double[][] forms, Random random) {
        double[] amounts = random.doubles(forms[0].length, 0, ROWS_PER_TYPE).toArray();
        return new ClusterConstraints.Ranges(
                Arrays.stream(forms)
                        .mapToDouble(form -> Vectors.dot(form, amounts) - random.nextDouble(0.5))
                        .toArray(),
                Arrays.stream(forms)
                        .mapToDouble(form -> Vectors.dot(form, amounts) + random.nextDouble(0.5))
                        .toArray());
    }

    /** With one variable from 0 to 1 for each row. */
    private static double optimum(double[] costs, double[][] forms, ClusterConstraints.Ranges ranges) {
        List<LinearConstraint> constraints = new ArrayList<>();
        for (int form = 0; form < forms.length; form++) {
            double[] ofRows = Arrays.stream(forms[form])
                    .flatMap(factor -> DoubleStream.generate(() -> factor).limit(ROWS_PER_TYPE))
                    .toArray();
            constraints.add(new LinearConstraint(ofRows, Relationship.GEQ, ranges.low()[form]));
            constraints.add(new LinearConstraint(ofRows, Relationship.LEQ, ranges.high()[form]));
        }
        for (int row = 0; row < costs.length; row++) {
            double[] only = new double[costs.length];
            only[row] = 1;
            constraints.add(new LinearConstraint(only, Relationship.LEQ, 1));
        }
        return new SimplexSolver()
                .optimize(
                        new MaxIter(1000),
                        new LinearObjectiveFunction(costs, 0),
                        new LinearConstraintSet(constraints),
                        new NonNegativeConstraint(true))
                .getValue();
    }
}
