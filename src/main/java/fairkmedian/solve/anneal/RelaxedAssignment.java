package fairkmedian.solve.anneal;

import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.RowSets;
import fairkmedian.solve.assign.DenseLimits;
import fairkmedian.solve.assign.LinearConstraints;
import fairkmedian.solve.assign.PriceSolver;
import fairkmedian.solve.assign.WeightedPoints;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Budget;
import java.util.BitSet;
import java.util.SplittableRandom;

/** Some rows at fixed centers, under the prices of the relaxed problem. Weights are in mean rows. */
public final class RelaxedAssignment {
    /** The distances and the regrets of so many pairs of a row and a center take 400 MB. */
    private static final double MOST_CELLS = 2.5e7;

    private static final double PRECISION = 1e-4;
    private static final int MOST_PRICE_STEPS = 60;

    /** The toll is sought between two powers of this, as multiples of a typical cost, and then by halving. */
    private static final double TOLL_STEP = 4;

    private static final int TOLL_STEPS = 6;

    // The first temperature is a share of the regret that a share of the arcs are within. The last is a share of that.
    private static final double EASY_MOVES = 0.1;
    private static final double HOTTEST = 0.6;
    private static final double COLDEST = 0.2;

    private static final double WORK_PER_CELL = 10;

    private final Scope scope;
    private final Groups groups;
    private final double[] weights;
    private final double[][] distances;
    private final double forbidden;
    private final double typicalCost;
    private final LinearConstraints constraints;
    private final double[][] multipliers;
    private final PriceSolver solver;
    private final Budget budget;
    private double[][] rowPrices = {};
    private double toll;
    private double cost;

    /** Solves the relaxed problem, given the distances {@code [cluster][row]}. */
    public RelaxedAssignment(Scope scope, double[][] distances, Budget budget) {
        this.scope = scope;
        this.distances = distances;
        this.budget = budget;
        Problem problem = scope.problem();
        groups = problem.groups();
        weights = scope.weights();
        WeightedPoints rows = new WeightedPoints(new int[weights.length], weights);
        for (int row = 0; row < weights.length; row++) {
            rows.types()[row] = groups.typeOf(scope.rows()[row]);
        }
        forbidden = problem.metric().forbiddenDistance();
        typicalCost = rows.typicalCost(distances, forbidden);
        constraints = LinearConstraints.atCenters(problem, scope.centers()).yieldingUnder(problem.metric());
        multipliers = constraints.zeroMultipliers();
        solver = new PriceSolver(rows, groups.typeCount(), distances.length, typicalCost, false, budget);
        solveAt(0);
        if (movesTooMany()) {
            findToll();
        }
    }

    /** Whether all of a problem's rows can be priced at once, at so many centers. */
    public static boolean suits(Problem problem, int centers) {
        return centers <= DenseLimits.mostClusters(problem.groups().typeCount())
                && (double) centers * problem.rowCount() <= MOST_CELLS;
    }

    private void solveAt(double newToll) {
        toll = newToll;
        double[][] tolled = toll == 0 ? distances : new double[distances.length][weights.length];
        for (int cluster = 0; cluster < distances.length && toll > 0; cluster++) {
            for (int row = 0; row < weights.length; row++) {
                tolled[cluster][row] = distances[cluster][row] + tollAt(row, cluster);
            }
        }
        double value = solver.solve(
                constraints.holding(Vectors.sum(weights)),
                tolled,
                multipliers,
                PRECISION * typicalCost * weights.length,
                MOST_PRICE_STEPS);
        cost = (value - toll * scope.inMeanRows(scope.mostMoved())) / scope.inMeanRows(1);
        rowPrices = constraints.rowPrices(multipliers);
    }

    private double tollAt(int row, int cluster) {
        return toll == 0 || weights[row] == 0 ? 0 : toll * scope.inMeanRows(scope.moved(row, cluster)) / weights[row];
    }

    private boolean movesTooMany() {
        return scope.problem().links().current().areLimited() && scope.moved(byPrices()) > scope.mostMoved();
    }

    /** About the least toll at which few enough rows move. */
    private void findToll() {
        double low = 0;
        double high = typicalCost / TOLL_STEP;
        solveAt(high);
        for (int step = 0; step < TOLL_STEPS && movesTooMany(); step++) {
            low = high;
            high *= TOLL_STEP;
            solveAt(high);
        }
        for (int step = 0; step < TOLL_STEPS; step++) {
            solveAt((low + high) / 2);
            if (movesTooMany()) {
                low = toll;
            } else {
                high = toll;
            }
        }
    }

    /** About the least that an allowed assignment can cost, with weights in their units. */
    public double cost() {
        return cost;
    }

    public Prices prices() {
        return new Prices(constraints, multipliers, toll);
    }

    /** What one mean row of a row pays in a cluster: its distance, its price and any toll. */
    public double paid(int row, int cluster) {
        return distances[cluster][row] + groups.priceOf(scope.rows()[row], rowPrices[cluster]) + tollAt(row, cluster);
    }

    /** The cluster where each row pays least. */
    public int[] byPrices() {
        int[] assignment = new int[weights.length];
        for (int row = 0; row < assignment.length; row++) {
            double least = Double.POSITIVE_INFINITY;
            for (int cluster = 0; cluster < distances.length; cluster++) {
                double paid = distances[cluster][row] < forbidden ? paid(row, cluster) : Double.MAX_VALUE;
                if (paid < least) {
                    least = paid;
                    assignment[row] = cluster;
                }
            }
        }
        budget.spend(WORK_PER_CELL / 2 * assignment.length * distances.length);
        return assignment;
    }

    /**
     * Each row's cluster: the cheapest allowed assignment that an annealing meets, or its last if it meets none.
     *
     * @param doubts how many moves of a row from where the prices send it are tried, for each cluster
     * @param heat a factor on the usual temperatures
     */
    public int[] anneal(int doubts, int sweeps, double heat, SplittableRandom random) {
        int clusters = distances.length;
        int[] assignment = byPrices();
        double[] regrets = regrets(assignment);
        int[] cells = Order.least(regrets, regrets.length, doubts * clusters);
        BitSet arcs = new BitSet();
        int count = 0;
        while (count < cells.length && regrets[cells[count]] < Double.POSITIVE_INFINITY) {
            arcs.set(cells[count++]);
        }
        double regret = count == 0 ? 0 : regrets[cells[Math.min(count - 1, (int) (EASY_MOVES * doubts * clusters))]];
        addArcsOfRowsApart(assignment, arcs);
        for (int cell : arcs.stream().toArray()) {
            arcs.set(cell - cell % clusters + assignment[cell / clusters]);
        }
        double hottest = Math.max(PRECISION * typicalCost, HOTTEST * heat * regret);
        CostChanges costs = (row, from, to) -> weights[row] * (distances[to][row] - distances[from][row]);
        new Walk(scope, prices(), costs, assignment, hottest)
                .anneal(
                        new Arcs(arcs, clusters, assignment, random, budget),
                        hottest,
                        COLDEST * hottest,
                        sweeps,
                        budget);
        return assignment;
    }

    /** By cell, what a row would pay more than it does. It is infinite where the move is none, forbidden or idle. */
    private double[] regrets(int[] assignment) {
        double[] regrets = new double[assignment.length * distances.length];
        for (int row = 0; row < assignment.length; row++) {
            double paid = paid(row, assignment[row]);
            for (int cluster = 0; cluster < distances.length; cluster++) {
                boolean isOfUse = cluster != assignment[row] && distances[cluster][row] < forbidden && weights[row] > 0;
                regrets[row * distances.length + cluster] =
                        isOfUse ? weights[row] * (paid(row, cluster) - paid) : Double.POSITIVE_INFINITY;
            }
        }
        budget.spend(WORK_PER_CELL / 2 * regrets.length);
        return regrets;
    }

    /** The prices know nothing of rows that must be apart, so each of those may go to as many clusters as they are. */
    private void addArcsOfRowsApart(int[] assignment, BitSet arcs) {
        RowSets apart = scope.problem().links().apart().among(scope.rows());
        double[] paid = new double[distances.length];
        for (int row = 0; row < assignment.length && !apart.isEmpty(); row++) {
            int wanted = 0;
            for (int set : apart.of(row)) {
                wanted += apart.sets().get(set).length;
            }
            for (int cluster = 0; cluster < paid.length && wanted > 0; cluster++) {
                paid[cluster] = paid(row, cluster);
            }
            for (int cluster : Order.least(paid, paid.length, wanted)) {
                arcs.set(row * paid.length + cluster, distances[cluster][row] < forbidden);
            }
        }
    }
}
