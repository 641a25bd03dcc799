package fairkmedian.method.hst;

import fairkmedian.problem.Fairness;
import fairkmedian.solve.assign.FairAssignment;
import fairkmedian.solve.assign.LinearConstraints;
import fairkmedian.solve.assign.PriceSolver;
import fairkmedian.solve.assign.WeightedPoints;
import fairkmedian.support.run.Budget;
import java.util.Arrays;

/**
 * What the dynamic program takes from the tree problem's LP.
 *
 * @param problem with the LP's prices, which give the lower bound and prune the tables
 * @param rounded fair counts {@code [place][type]} near the LP's, to center the first window on
 */
record TreeRelaxation(TreeProblem problem, int[][] rounded) {
    private static final int COOLINGS = 7;
    private static final double COOLING = 3;
    private static final int FEWEST_STEPS = 8;
    private static final int MOST_STEPS = 40;
    private static final double TOLERANCE = 1e-8;

    // In estimated nanoseconds: for the LP and for each rounding, and for an LP so small that two roundings pay.
    private static final double WORK = 1e10;
    private static final double SMALL_WORK = 2e8;

    /** One Newton step, for each type and each pair of a place with a place or a group. */
    private static final double WORK_PER_STEP = 15;

    private record Fractional(TreeProblem problem, double[][] masses) {}

    static TreeRelaxation of(Tree tree, MovedRows places, Fairness fairness, double effort) {
        if (Arrays.stream(places.rows()).allMatch(fairness::isFair)) {
            double[][] noPrices =
                    new double[tree.placeCount()][fairness.groups().typeCount()];
            return new TreeRelaxation(new TreeProblem(tree, fairness, places.rows(), noPrices), places.rows());
        }
        double[][] distances = new double[tree.placeCount()][];
        double[][] rows = new double[distances.length][];
        for (int place = 0; place < rows.length; place++) {
            distances[place] = tree.distancesFrom(place);
            rows[place] = Arrays.stream(places.rows()[place]).asDoubleStream().toArray();
        }
        Weights atHome = Weights.of(rows);
        double[][] costs = atHome.costs(distances, 0);
        Budget budget = new Budget(WORK * effort);
        Fractional lp = solve(tree, places, fairness, atHome.demand(), costs, budget);

        // A toll of the tree's diameter on every move keeps the counts near the LP's masses. Rounding afresh is
        // usually worse, but better where the LP splits a rare group finely.
        Weights masses = Weights.of(lp.masses());
        double toll = 2 * distances[0][tree.root()];
        int[][] nearby = FairAssignment.roundedCounts(
                fairness, masses.demand(), masses.costs(distances, toll), new Budget(WORK * effort));
        if (budget.spent() > SMALL_WORK * effort) {
            return new TreeRelaxation(lp.problem(), nearby);
        }
        int[][] afresh = FairAssignment.roundedCounts(fairness, atHome.demand(), costs, new Budget(WORK * effort));
        return new TreeRelaxation(
                lp.problem(), lp.problem().cost(nearby) <= lp.problem().cost(afresh) ? nearby : afresh);
    }

    /** Solves the smoothed dual at falling temperatures. Its prices give a valid bound wherever the budget stops it. */
    private static Fractional solve(
            Tree tree, MovedRows places, Fairness fairness, WeightedPoints demand, double[][] costs, Budget budget) {
        LinearConstraints constraints = LinearConstraints.ofBounds(fairness, costs.length);
        double[][] multipliers = constraints.zeroMultipliers();
        double scale = demand.typicalCost(costs);
        double tolerance = TOLERANCE * scale * fairness.groups().rowCount();
        for (int left = COOLINGS; ; left--) {
            PriceSolver solver =
                    new PriceSolver(demand, fairness.groups().typeCount(), costs.length, scale, false, budget);
            solver.solve(
                    constraints, costs, multipliers, tolerance, stepsWithin(budget.left() / left, costs, fairness));
            if (left == 1 || budget.isSpent()) {
                constraints.releaseSizeCaps(multipliers);
                double[][] prices = constraints.prices(multipliers);
                return new Fractional(new TreeProblem(tree, fairness, places.rows(), prices), solver.masses());
            }
            scale /= COOLING;
        }
    }

    private static int stepsWithin(double work, double[][] costs, Fairness fairness) {
        double perPlace = fairness.groups().typeCount()
                * (double) (costs.length + fairness.groups().groupCount());
        return (int) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, work / (WORK_PER_STEP * costs.length * perPlace)));
    }

    /** One weighted point for each place and type that has any weight. */
    private record Weights(WeightedPoints demand, int[] places) {
        static Weights of(double[][] weightOfPlaceAndType) {
            int[] places = new int[weightOfPlaceAndType.length * weightOfPlaceAndType[0].length];
            int[] types = new int[places.length];
            double[] weights = new double[places.length];
            int points = 0;
            for (int type = 0; type < weightOfPlaceAndType[0].length; type++) {
                for (int place = 0; place < weightOfPlaceAndType.length; place++) {
                    if (weightOfPlaceAndType[place][type] > 0) {
                        places[points] = place;
                        types[points] = type;
                        weights[points++] = weightOfPlaceAndType[place][type];
                    }
                }
            }
            WeightedPoints demand = new WeightedPoints(Arrays.copyOf(types, points), Arrays.copyOf(weights, points));
            return new Weights(demand, Arrays.copyOf(places, points));
        }

        /** The costs {@code [place][point]}: the distance, and the toll for any move at all. */
        double[][] costs(double[][] distances, double toll) {
            double[][] costs = new double[distances.length][places.length];
            for (int place = 0; place < costs.length; place++) {
                for (int point = 0; point < places.length; point++) {
                    costs[place][point] = places[point] == place ? 0 : distances[place][places[point]] + toll;
                }
            }
            return costs;
        }
    }
}
