package fairkmedian.solve.zones;

import fairkmedian.solve.anneal.CostChanges;
import fairkmedian.solve.anneal.Prices;
import fairkmedian.solve.anneal.Walk;
import fairkmedian.solve.parts.ClusterRules;
import fairkmedian.solve.parts.Part;
import fairkmedian.solve.parts.PartSolver;
import fairkmedian.solve.parts.Plan;
import fairkmedian.support.run.Budget;
import java.util.SplittableRandom;

/**
 * Anneals the borders of a few zones, as they are or grown afresh from other centers. The centers follow their zones.
 */
public final class ZoneSearch implements PartSolver {
    private static final int FEWEST_ZONES = 3;
    private static final int MOST_ZONES = 10;
    private static final double MOST_ROWS = 3000;
    private static final int CANDIDATES = 150;

    /** The share of the parts that are grown afresh. */
    private static final double REGROWN = 0.3;

    private static final int SWEEPS = 400;
    private static final int SWEEPS_PER_RECENTERING = 10;

    // The first temperature, in the mean change of a move: the least, and the span of its random factor.
    private static final double LEAST_HEAT = 0.1;
    private static final double HEAT_SPAN = 20;

    /** The last temperature, as a share of the first. */
    private static final double COLDEST = 0.05;

    /** At full heat, a part that costs this share more is taken one time in e. */
    private static final double SETBACK = 0.003;

    /** The share of the cost that shorter borders may take. */
    private static final double PRICE_OF_TIDINESS = 0.0015;

    /** Borders are first charged at so many times the rate that is sure to keep within that price. */
    private static final double BOLDEST_RATE = 64;

    private static final int TIDYING_SWEEPS = 60;

    @Override
    public int clustersPerPart(double meanRows, SplittableRandom random) {
        return (int)
                Math.max(FEWEST_ZONES, Math.min(MOST_ROWS / meanRows, random.nextInt(FEWEST_ZONES, MOST_ZONES + 1)));
    }

    @Override
    public Plan solve(Part part, double heat, SplittableRandom random, Budget budget) {
        if (part.rows().length == 0) {
            return part.plan();
        }
        Zones zones = new Zones(part, part.candidates(CANDIDATES, random, budget), budget);
        Prices prices = Prices.none(zones.scope());
        if (!zones.areWhole() || random.nextDouble() < REGROWN) {
            if (random.nextInt(4) > 0) {
                zones.changeCenters(random);
            }
            prices = zones.regrow();
        }
        if (zones.areWhole()) {
            anneal(zones, prices, random, budget);
        }
        Plan found = zones.toPlan();
        double toBeat = part.plan().cost() * (1 + SETBACK * heat * heat * Walk.luck(random.nextLong()));
        return found.isBetterThan(part.plan()) || (found.isAllowed() && found.cost() < toBeat) ? found : part.plan();
    }

    private static void anneal(Zones zones, Prices prices, SplittableRandom random, Budget budget) {
        double typical = zones.crossings().getAverage();
        double hottest = (typical > 0 ? typical : 1) * LEAST_HEAT * StrictMath.pow(HEAT_SPAN, random.nextDouble());
        BorderMoves borders = new BorderMoves(zones, random, budget);
        Walk.Moves moves = (walk, temperature) -> {
            borders.sweep(walk, temperature);
            if (zones.centersAreFree() && random.nextInt(SWEEPS_PER_RECENTERING) == 0) {
                walk.charge(zones.recenter());
            }
        };
        new Walk(zones.scope(), prices, zones, zones.assignment(), hottest)
                .anneal(moves, hottest, COLDEST * hottest, SWEEPS, budget);
        if (zones.centersAreFree()) {
            zones.recenter();
        }
    }

    /** An allowed plan with shorter borders, counted in pairs of rows, at a slightly higher cost. */
    public static Plan tidied(ClusterRules rules, Plan plan, SplittableRandom random) {
        Part whole = new Part(rules, plan, plan.centers());
        double spare = PRICE_OF_TIDINESS * plan.cost() / rules.meanWeight();
        for (double boldness = BOLDEST_RATE; boldness >= 1; boldness /= 2) {
            Budget budget = Budget.unlimited();
            Zones zones = new Zones(whole, whole.centers(), budget);
            double rate =
                    spare > 0 ? boldness * spare * 2 / (1 + zones.crossings().getCount()) : Double.MIN_NORMAL;
            CostChanges costs =
                    (row, from, to) -> zones.ofMove(row, from, to) + rate * zones.addedBorders(row, from, to);
            new Walk(zones.scope(), Prices.none(zones.scope()), costs, zones.assignment(), BOLDEST_RATE * rate)
                    .anneal(new BorderMoves(zones, random, budget), rate / 2, 0, TIDYING_SWEEPS, budget);
            Plan tidy = zones.toPlan();
            if (tidy.isAllowed() && tidy.cost() <= plan.cost() * (1 + PRICE_OF_TIDINESS)) {
                return tidy;
            }
        }
        return plan;
    }
}
