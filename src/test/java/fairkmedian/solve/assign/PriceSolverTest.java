package fairkmedian.solve.assign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;
import fairkmedian.testing.RandomProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

class PriceSolverTest {
    private static final int ROWS = 24;
    private static final int K = 3;

    @Property(seed = "4", tries = 40)
    void reachesTheSimplexMethodsOptimumAsItCools(@ForAll long seed, @ForAll boolean overlapping) {
        Problem problem =
                RandomProblems.of(new Random(seed), ROWS, 0, K, overlapping ? new int[] {2, 2} : new int[] {3});
        double[][] costs = problem.distancesFrom(Order.identity(K));
        WeightedPoints demand = WeightedPoints.ofRows(problem.groups());
        LinearConstraints constraints = LinearConstraints.ofBounds(problem.fairness(), K);
        double[][] multipliers = constraints.zeroMultipliers();

        double value = 0;
        for (double scale = demand.typicalCost(costs, Double.POSITIVE_INFINITY); scale > 1e-3; scale /= 3) {
            value = new PriceSolver(demand, problem.groups().typeCount(), K, scale, false, Budget.unlimited())
                    .solve(constraints, costs, multipliers, 1e-8, 100);
        }

        double optimum = simplexOptimum(problem, costs);
        assertThat(value).isCloseTo(optimum, within(2e-3 * optimum));
    }

    private static double simplexOptimum(Problem problem, double[][] costs) {
        Groups groups = problem.groups();
        List<LinearConstraint> constraints = new ArrayList<>();
        double[] objective = new double[K * ROWS];
        for (int row = 0; row < ROWS; row++) {
            double[] servedOnce = new double[objective.length];
            for (int center = 0; center < K; center++) {
                servedOnce[center * ROWS + row] = 1;
                objective[center * ROWS + row] = costs[center][row];
            }
            constraints.add(new LinearConstraint(servedOnce, Relationship.EQ, 1));
        }
        for (int center = 0; center < K; center++) {
            for (int group = 0; group < groups.groupCount(); group++) {
                double[] aboveLower = new double[objective.length];
                double[] belowUpper = new double[objective.length];
                for (int row = 0; row < ROWS; row++) {
                    int wanted = group;
                    int isIn = IntStream.of(groups.groupsOf(groups.typeOf(row))).anyMatch(g -> g == wanted) ? 1 : 0;
                    aboveLower[center * ROWS + row] =
                            problem.fairness().bounds(group).roughLower() - isIn;
                    belowUpper[center * ROWS + row] =
                            isIn - problem.fairness().bounds(group).roughUpper();
                }
                constraints.add(new LinearConstraint(aboveLower, Relationship.LEQ, 1e-7));
                constraints.add(new LinearConstraint(belowUpper, Relationship.LEQ, 1e-7));
            }
        }
        return new SimplexSolver(1e-6, 10, 1e-9)
                .optimize(
                        new LinearObjectiveFunction(objective, 0),
                        new LinearConstraintSet(constraints),
                        new NonNegativeConstraint(true))
                .getValue();
    }
}
