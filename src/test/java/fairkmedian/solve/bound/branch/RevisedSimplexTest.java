package fairkmedian.solve.bound.branch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.support.arrays.Order;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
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

class RevisedSimplexTest {
    @Property(seed = "46", tries = 100)
    void reachesCommonsMathsOptimumAlsoAfterMoreColumns(@ForAll long seed) {
        Random random = new Random(seed);
        int size = random.nextInt(1, 7);
        double[] rightSides = random.doubles(size, 0, 3).toArray();
        double[] unitCosts = random.doubles(size, 5, 10).toArray();
        RevisedSimplex simplex = new RevisedSimplex(rightSides, unitCosts, unitCosts, Budget.unlimited());
        List<double[]> columns = new ArrayList<>();
        for (int unit = 0; unit < 2 * size; unit++) {
            columns.add(new double[size]);
            columns.get(unit)[unit / 2] = unit % 2 == 0 ? 1 : -1;
        }
        for (int round = 0; round < 3; round++) {
            for (int added = 0; added < 4; added++) {
                columns.add(random.ints(size, 0, 3).asDoubleStream().toArray());
                simplex.add(new RevisedSimplex.SparseColumn(
                        Order.identity(size), columns.get(columns.size() - 1), random.nextDouble(8)));
            }

            simplex.solve(1e-10);

            List<LinearConstraint> equations = IntStream.range(0, size)
                    .mapToObj(row -> new LinearConstraint(
                            columns.stream().mapToDouble(column -> column[row]).toArray(),
                            Relationship.EQ,
                            rightSides[row]))
                    .toList();
            double optimum = new SimplexSolver()
                    .optimize(
                            new MaxIter(1000),
                            new LinearObjectiveFunction(
                                    IntStream.range(0, columns.size())
                                            .mapToDouble(simplex::cost)
                                            .toArray(),
                                    0),
                            new LinearConstraintSet(equations),
                            new NonNegativeConstraint(true))
                    .getValue();
            assertThat(IntStream.range(0, size)
                            .mapToDouble(row -> simplex.valueAt(row) * simplex.cost(simplex.variableAt(row)))
                            .sum())
                    .isCloseTo(optimum, within(1e-6));
            assertThat(Vectors.dot(simplex.duals(), rightSides)).isCloseTo(optimum, within(1e-6));
        }
    }
}
