package fairkmedian.method.search;

import fairkmedian.solve.assign.LinearConstraints;
import fairkmedian.solve.assign.PriceSolver;
import fairkmedian.solve.assign.WeightedPoints;
import fairkmedian.solve.centers.CenterSpace;
import fairkmedian.solve.centers.Members;
import fairkmedian.solve.centers.SwapCosts;
import fairkmedian.support.run.Budget;
import java.util.ArrayList;
import java.util.List;

/** Lloyd's alternation under the fair objective: price the centers, move each to suit its members, and repeat. */
final class Descent<C> {
    /** A descent ends only after a round whose prices were within so many tolerances. */
    private static final double FINAL_PRICE_SLACK = 3;

    private static final int MOST_ROUNDS = 60;
    private static final int MOST_PRICE_STEPS = 12;

    /** Reached only with hundreds of clusters or groups. */
    private static final double MOST_WORK = 1e9;

    /** A guess at the share of the cost that the first round gains. */
    private static final double FIRST_GAIN = 0.004;

    /** Prices need be no more exact than this share of what the centers last gained. */
    private static final double PRICE_SLACK = 0.3;

    /** A descent is given up when this many more of its last gain would still not reach the value to beat. */
    private static final double GAINS_STILL_EXPECTED = 6;

    private final CenterSpace<C> space;
    private final Budget budget;
    private final double[][] costs;
    private final PriceSolver solver;
    private final double roughCost;

    /** The centers whose distances are in {@code costs}. */
    private final List<C> measured;

    /**
     * Prepares to descend from layouts with as many centers as the given one.
     *
     * @param scale a row's typical cost. It sets the smoothing, so only values found with the same one compare.
     */
    Descent(CenterSpace<C> space, Layout<C> like, double scale, Budget budget) {
        this.space = space;
        this.budget = budget;
        measured = new ArrayList<>(like.centers());
        costs = new double[measured.size()][space.sample().size()];
        for (int center = 0; center < costs.length; center++) {
            space.distances(measured.get(center), costs[center], budget);
        }
        WeightedPoints demand =
                new WeightedPoints(space.sample().types(), space.sample().weights());
        roughCost = scale * like.constraints().fairness().groups().rowCount();
        solver = new PriceSolver(
                demand, like.constraints().fairness().groups().typeCount(), costs.length, scale, true, budget);
    }

    CenterSpace<C> space() {
        return space;
    }

    /** Descends until a round gains less than the given share of the cost. */
    Layout<C> from(Layout<C> start, double precision) {
        return from(start, precision, Double.POSITIVE_INFINITY);
    }

    /** As above, but stops early when it is unlikely to get below {@code toBeat}. */
    Layout<C> from(Layout<C> start, double precision, double toBeat) {
        List<C> centers = new ArrayList<>(start.centers());
        double[][] multipliers = start.copyOfMultipliers();
        LinearConstraints constraints = start.constraints();
        double tolerance = precision * roughCost;
        double value = Double.POSITIVE_INFINITY;
        double gain = FIRST_GAIN * roughCost;
        double end = budget.spent() + MOST_WORK;
        solver.resetDamping();
        measure(centers);
        for (int round = 0; ; round++) {
            double priceTolerance = Math.max(tolerance, PRICE_SLACK * gain);
            double reached = solver.solve(constraints, costs, multipliers, priceTolerance, MOST_PRICE_STEPS);
            gain = round == 0 ? gain : Math.max(0, value - reached);
            value = reached;
            boolean isHopeless = round >= 2 && value - GAINS_STILL_EXPECTED * gain > toBeat;
            boolean isSettled =
                    gain < tolerance && priceTolerance <= FINAL_PRICE_SLACK * tolerance && solver.hasConverged();
            if (isHopeless || isSettled || round == MOST_ROUNDS || budget.spent() > end) {
                break;
            }
            constraints = moveCenters(centers, constraints);
            if (measure(centers)) {
                solver.follow(constraints, costs, multipliers);
            } else {
                gain = 0;
            }
        }
        return new Layout<>(centers, constraints, multipliers, value);
    }

    /** A layout's swaps under its present prices, and each point's odds of being tried as a center. */
    record Swaps(SwapCosts costs, double[] odds) {}

    /** The swaps from a layout, on costs of their own, so that they outlast later descents. */
    Swaps swapsFrom(Layout<C> layout) {
        measure(layout.centers());
        double[][] prices = layout.constraints().prices(layout.multipliers());
        double[][] priced = new double[costs.length][];
        for (int center = 0; center < priced.length; center++) {
            priced[center] = space.sample().weigh(costs[center].clone(), prices[center]);
        }
        SwapCosts swaps = new SwapCosts(priced, budget);
        double[] odds = new double[space.sample().size()];
        for (int point = 0; point < odds.length; point++) {
            odds[point] = space.sample().weights()[point] * costs[swaps.assignment()[point]][point];
        }
        return new Swaps(swaps, odds);
    }

    /** A site with limits of its own takes a cluster over only if it is free and has the seats. */
    private LinearConstraints moveCenters(List<C> centers, LinearConstraints given) {
        LinearConstraints constraints = given;
        for (int center = 0; center < costs.length; center++) {
            if (solver.isSettled(center) && !space.isRequired(centers.get(center))) {
                Members members = solver.memberships().of(center);
                C moved = space.improve(centers.get(center), members, costs[center], budget);
                double seats = space.seats(moved);
                if (Double.isNaN(seats)) {
                    centers.set(center, moved);
                } else if (!centers.contains(moved) && seats >= Math.min(members.weight(), constraints.seats(center))) {
                    centers.set(center, moved);
                    constraints = constraints.withSeats(center, seats);
                }
            }
        }
        return constraints;
    }

    /** Brings the costs up to date, and tells whether any center had moved. */
    private boolean measure(List<C> centers) {
        boolean moved = false;
        for (int center = 0; center < costs.length; center++) {
            if (!centers.get(center).equals(measured.get(center))) {
                measured.set(center, centers.get(center));
                space.distances(centers.get(center), costs[center], budget);
                moved = true;
            }
        }
        return moved;
    }
}
