package fairkmedian.solve.teams;

import fairkmedian.problem.Spread;
import fairkmedian.solve.anneal.Prices;
import fairkmedian.solve.anneal.Scope;
import fairkmedian.solve.anneal.Walk;
import fairkmedian.solve.parts.Part;
import fairkmedian.solve.parts.PartSolver;
import fairkmedian.solve.parts.Plan;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;
import java.util.SplittableRandom;

/** Anneals swaps of rows among a few teams, as in anticlustering (Papenberg and Klau), and ends in a descent. */
public final class TeamSearch implements PartSolver {
    /** A part has teams of about so many rows in all, and in a sweep each row meets at most so many others. */
    private static final int ROWS = 300;

    private static final int FEWEST_TEAMS = 3;

    /** A part is annealed for about so many trials, and for no fewer and no more sweeps than these. */
    private static final double TRIALS = 2e5;

    private static final int FEWEST_SWEEPS = 2;
    private static final int MOST_SWEEPS = 200;

    /**
     * The first temperature is 1 to so many times what a team costs in one column. Each order of magnitude is as
     * likely.
     */
    private static final double HEAT_SPAN = 60;

    /** In typical swaps. A repair has a surcharge beside which the cost is nothing. */
    private static final double REPAIR_SURCHARGE = 100;

    /** The temperature of a repair, as a share of that surcharge. */
    private static final double REPAIR_HEAT = 0.2;

    private static final double WORK_PER_TRIAL = 10;

    @Override
    public int clustersPerPart(double meanRows, SplittableRandom random) {
        return (int) Math.max(FEWEST_TEAMS, ROWS / meanRows);
    }

    @Override
    public Plan solve(Part part, double heat, SplittableRandom random, Budget budget) {
        Plan given = part.plan();
        Scope scope = new Scope(part.rules().problem(), part.rows(), part.centers(), given.mostMoved());
        int[] assignment = part.assignment();
        int teams = scope.centers().length;
        int columns = ((Spread) scope.problem().objective()).sums()[0].length;
        SpreadChanges costs = new SpreadChanges(scope, assignment);
        double surcharge = costs.typicalSwap() * (given.isAllowed() ? 1 : REPAIR_SURCHARGE);
        double hottest = given.isAllowed()
                ? heat * StrictMath.pow(HEAT_SPAN, random.nextDouble()) * given.cost() / teams / Math.max(1, columns)
                : REPAIR_HEAT * surcharge;
        int partners = Math.min(ROWS, assignment.length / 2);
        double trials = (double) assignment.length * (1 + partners);
        int sweeps = (int)
                Math.max(given.isAllowed() ? FEWEST_SWEEPS : MOST_SWEEPS / 10, Math.min(MOST_SWEEPS, TRIALS / trials));
        Walk.Moves swaps = (walk, temperature) -> {
            sweep(walk, temperature, assignment, partners, teams, random);
            budget.spend(trials * (WORK_PER_TRIAL + columns));
        };
        new Walk(scope, Prices.none(scope), costs, assignment, surcharge).anneal(swaps, hottest, 0, sweeps, budget);
        Plan found = part.toPlan(scope.centers(), assignment);
        return found.inUse().size() < teams || given.isBetterThan(found) ? given : found;
    }

    /** Each row tries one other team alone, and then a swap with each of the next rows in a random ring. */
    private static void sweep(
            Walk walk, double temperature, int[] assignment, int partners, int teams, SplittableRandom random) {
        int[] ring = Order.shuffled(assignment.length, random);
        for (int place = 0; place < ring.length; place++) {
            int row = ring[place];
            int team = random.nextInt(teams);
            if (team != assignment[row]) {
                walk.tryMove(row, team, temperature * Walk.luck(random.nextLong()));
            }
            for (int next = place + 1; next <= place + partners; next++) {
                int heir = ring[next < ring.length ? next : next - ring.length];
                if (assignment[heir] != assignment[row]) {
                    walk.tryExchange(row, assignment[heir], heir, temperature * Walk.luck(random.nextLong()));
                }
            }
        }
    }
}
