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
 * @param rounded fair counts {@code [center][type]} near the LP's, where the first window starts
 */
record TreeRelaxation(TreeProblem problem, int[][] rounded, double work) {

    private record Fractional(TreeProblem problem, double[][] masses) {}

    static TreeRelaxation of(Tree tree, MovedRows moved, Fairness fairness, double effort) {
        if (Arrays.stream(moved.rows()).allMatch(fairness::isFair)) {
            double[][] noPrices =
                    new double[tree.centerCount()][fairness.groups().typeCount()];
            return new TreeRelaxation(new TreeProblem(tree, fairness, moved.rows(), noPrices), moved.rows(), 0);
        }
        double[][] distances = new double[tree.centerCount()][];
        double[][] rows = new double[distances.length][];
        for (int center = 0; center < rows.length; center++) {
            distances[center] = tree.distancesFrom(center);
            rows[center] = Arrays.stream(moved.rows()[center]).asDoubleStream().toArray();
        }
        Piles atHome = Piles.of(rows);
        double[][] costs = atHome.costs(distances, 0);
        Budget budget = new Budget(HstTuning.RELAXATION_WORK * effort);
        Fractional lp = solve(tree, moved, fairness, atHome.demand(), costs, budget);

        // A surcharge of the tree's diameter on every move keeps the counts near the LP's masses. Rounding afresh is
        // usually worse, but better where the LP splits a rare group finely.
        Piles masses = Piles.of(lp.masses());
        double surcharge = 2 * distances[0][tree.root()];
        Budget ofNearby = new Budget(HstTuning.RELAXATION_WORK * effort);
        int[][] nearby =
                FairAssignment.roundedCounts(fairness, masses.demand(), masses.costs(distances, surcharge), ofNearby);
        if (budget.spent() > HstTuning.SMALL_RELAXATION_WORK * effort) {
            return new TreeRelaxation(lp.problem(), nearby, budget.spent() + ofNearby.spent());
        }
        Budget ofAfresh = new Budget(HstTuning.RELAXATION_WORK * effort);
        int[][] afresh = FairAssignment.roundedCounts(fairness, atHome.demand(), costs, ofAfresh);
        int[][] cheaper = lp.problem().cost(nearby) <= lp.problem().cost(afresh) ? nearby : afresh;
        return new TreeRelaxation(lp.problem(), cheaper, budget.spent() + ofNearby.spent() + ofAfresh.spent());
    }

    /** Solves the smoothed dual at falling temperatures. Its prices give a valid bound wherever the budget stops it. */
    private static Fractional solve(
            Tree tree, MovedRows moved, Fairness fairness, WeightedPoints demand, double[][] costs, Budget budget) {
        LinearConstraints constraints = LinearConstraints.ofBounds(fairness, costs.length);
        double[][] multipliers = constraints.zeroMultipliers();
        double scale = demand.typicalCost(costs, Double.POSITIVE_INFINITY);
        double tolerance =
                HstTuning.RELAXATION_TOLERANCE * scale * fairness.groups().rowCount();
        for (int left = HstTuning.COOLINGS; ; left--) {
            PriceSolver solver =
                    new PriceSolver(demand, fairness.groups().typeCount(), costs.length, scale, false, budget);
            solver.solve(
                    constraints, costs, multipliers, tolerance, stepsWithin(budget.left() / left, costs, fairness));
            if (left == 1 || budget.isSpent()) {
                constraints.releaseSizeCaps(multipliers);
                double[][] prices = constraints.prices(multipliers);
                return new Fractional(new TreeProblem(tree, fairness, moved.rows(), prices), solver.masses());
            }
            scale /= HstTuning.COOLING;
        }
    }

    private static int stepsWithin(double work, double[][] costs, Fairness fairness) {
        double perCenter = fairness.groups().typeCount()
                * (double) (costs.length + fairness.groups().groupCount());
        return (int) Math.max(
                HstTuning.FEWEST_NEWTON_STEPS,
                Math.min(
                        HstTuning.MOST_NEWTON_STEPS,
                        work / (HstTuning.WORK_PER_NEWTON_CELL * costs.length * perCenter)));
    }

    /** One weighted point for each center and type that has any weight. */
    private record Piles(WeightedPoints demand, int[] centers) {
        static Piles of(double[][] weightOfCenterAndType) {
            int[] centers = new int[weightOfCenterAndType.length * weightOfCenterAndType[0].length];
            int[] types = new int[centers.length];
            double[] weights = new double[centers.length];
            int points = 0;
            for (int type = 0; type < weightOfCenterAndType[0].length; type++) {
                for (int center = 0; center < weightOfCenterAndType.length; center++) {
                    if (weightOfCenterAndType[center][type] > 0) {
                        centers[points] = center;
                        types[points] = type;
                        weights[points++] = weightOfCenterAndType[center][type];
                    }
                }
            }
            WeightedPoints demand = new WeightedPoints(Arrays.copyOf(types, points), Arrays.copyOf(weights, points));
            return new Piles(demand, Arrays.copyOf(centers, points));
        }

        /** The costs {@code [center][point]}: the distance, and the surcharge for any move at all. */
        double[][] costs(double[][] distances, double surcharge) {
            double[][] costs = new double[distances.length][centers.length];
            for (int center = 0; center < costs.length; center++) {
                for (int point = 0; point < centers.length; point++) {
                    costs[center][point] = centers[point] == center ? 0 : distances[center][centers[point]] + surcharge;
                }
            }
            return costs;
        }
    }
}
