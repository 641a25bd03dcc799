package fairkmedian.solve.anneal;

import fairkmedian.metric.Targets;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.solve.assign.LinearConstraints;
import fairkmedian.solve.assign.PriceSolver;
import fairkmedian.solve.assign.WeightedPoints;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Budget;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Some rows at fixed centers, under the prices of the relaxed problem. Rows and clusters are numbered as they were
 * given, and weights are in mean rows.
 */
public final class RelaxedAssignment {
    private static final double PRECISION = 1e-4;
    private static final int MOST_PRICE_STEPS = 60;
    /** In the regret of a move that is just among the easy ones. */
    private static final double FIRST_TEMPERATURE = 0.6;

    private static final double WORK_PER_CELL = 10;

    private final WeightedPoints rows;
    private final double[][] distances;
    private final double forbidden;
    private final double typicalCost;
    private final LinearConstraints constraints;
    private final double[][] multipliers;
    private final double cost;
    private final Budget budget;

    /** Solves the relaxed problem. */
    public RelaxedAssignment(Problem problem, int[] centers, int[] rowNumbers, Budget budget) {
        this.budget = budget;
        Groups groups = problem.groups();
        rows = new WeightedPoints(new int[rowNumbers.length], new double[rowNumbers.length]);
        for (int row = 0; row < rowNumbers.length; row++) {
            rows.types()[row] = groups.typeOf(rowNumbers[row]);
            rows.weights()[row] = groups.weights().inMeanRows(groups.weights().of(rowNumbers[row]));
        }
        Targets targets = problem.metric().targets(rowNumbers);
        distances = new double[centers.length][rowNumbers.length];
        for (int cluster = 0; cluster < centers.length; cluster++) {
            targets.distancesFrom(centers[cluster], distances[cluster]);
            budget.spend(rowNumbers.length * problem.metric().workPerDistance());
        }
        forbidden = problem.metric().forbiddenDistance();
        typicalCost = rows.typicalCost(distances, forbidden);
        constraints = LinearConstraints.atCenters(problem, centers).yieldingUnder(problem.metric());
        multipliers = constraints.zeroMultipliers();
        double value = new PriceSolver(rows, groups.typeCount(), centers.length, typicalCost, false, budget)
                .solve(
                        constraints.holding(Vectors.sum(rows.weights())),
                        distances,
                        multipliers,
                        PRECISION * typicalCost * rowNumbers.length,
                        MOST_PRICE_STEPS);
        cost = value * groups.weights().total() / groups.rowCount();
    }

    /** About the least that an allowed assignment can cost, with weights in their units. */
    public double cost() {
        return cost;
    }

    /**
     * Each row's cluster: the cheapest allowed assignment that an annealing meets, or its last if it meets none.
     *
     * @param doubts how many moves of a row from where the prices send it are tried, for each cluster
     */
    public int[] anneal(int doubts, int sweeps, SplittableRandom random) {
        int clusters = distances.length;
        double[][] prices = constraints.prices(multipliers);
        int[] assignment = new int[rows.types().length];
        double[] regrets = new double[assignment.length * clusters];
        for (int row = 0; row < assignment.length; row++) {
            assignment[row] = priced(row, prices, regrets);
        }
        budget.spend(WORK_PER_CELL * regrets.length);
        int[] cells = Order.least(regrets, regrets.length, doubts * clusters);
        int count = 0;
        BitSet arcs = new BitSet();
        while (count < cells.length && regrets[cells[count]] < Double.POSITIVE_INFINITY) {
            int cell = cells[count++];
            arcs.set(cell);
            arcs.set(cell - cell % clusters + assignment[cell / clusters]);
        }
        if (count > 0) {
            double regret = regrets[cells[Math.min(count - 1, (int) (Annealing.EASY_MOVES * doubts * clusters))]];
            double hottest = Math.max(PRECISION * typicalCost, FIRST_TEMPERATURE * regret);
            Fines fines = new Fines(constraints, multipliers, rows, assignment, hottest);
            new Annealing(distances, rows.weights(), arcs, fines, assignment).run(hottest, sweeps, random, budget);
        }
        return assignment;
    }

    /** The cluster that the prices choose for a row. It writes what each other would cost more. */
    private int priced(int row, double[][] prices, double[] regrets) {
        int type = rows.types()[row];
        int best = 0;
        for (int cluster = 1; cluster < distances.length; cluster++) {
            best = distances[cluster][row] + prices[cluster][type] < distances[best][row] + prices[best][type]
                    ? cluster
                    : best;
        }
        double paid = distances[best][row] + prices[best][type];
        for (int cluster = 0; cluster < distances.length; cluster++) {
            regrets[row * distances.length + cluster] = cluster == best || distances[cluster][row] >= forbidden
                    ? Double.POSITIVE_INFINITY
                    : rows.weights()[row] * (distances[cluster][row] + prices[cluster][type] - paid);
        }
        return best;
    }
}
