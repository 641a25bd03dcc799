package fairkmedian.solve.exchange;

import fairkmedian.problem.Problem;
import fairkmedian.solve.parts.Part;
import fairkmedian.solve.parts.PartSolver;
import fairkmedian.solve.parts.Plan;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Run;
import fairkmedian.support.run.Step;
import java.util.SplittableRandom;

/**
 * Iterated local search on a part: kick it, descend, and go on from there if it is about as cheap. A violation costs
 * more than any assignment, so the same search repairs a part that is unfair.
 */
public final class ExchangeSearch implements PartSolver {
    private static final int FEWEST_CLUSTERS = 4;
    private static final int MOST_CLUSTERS = 20;

    /** A part of large clusters has fewer, so that its costs fit the memory and its descent the budget. */
    private static final double MOST_ROWS = 200_000;

    private static final int MOST_CANDIDATES = 150;
    private static final int FEWEST_CANDIDATES = 12;
    private static final int MOST_CELLS = 400_000;
    private static final int KICKS_PER_CLUSTER = 3;

    // The shares of the kicks that are chains among equal rows, and fresh assignments among unequal ones.
    private static final double CHAINS = 0.08;
    private static final double REASSIGNMENTS = 0.3;

    /** The share of the fresh assignments that follow another kick. */
    private static final double AFTER_A_KICK = 0.7;

    /** At full heat, a kick that adds this share of the part's scale is kept one time in e. */
    private static final double FIRST_TEMPERATURE = 0.21;

    private final Run run;

    public ExchangeSearch(Run run) {
        this.run = run;
    }

    @Override
    public int clustersPerPart(double meanRows, SplittableRandom random) {
        return (int) Math.max(
                FEWEST_CLUSTERS, Math.min(MOST_ROWS / meanRows, random.nextInt(FEWEST_CLUSTERS, MOST_CLUSTERS + 1)));
    }

    @Override
    public Plan solve(Part part, double heat, SplittableRandom random, Budget budget) {
        int candidates =
                Math.max(FEWEST_CANDIDATES, Math.min(MOST_CANDIDATES, MOST_CELLS / Math.max(1, part.rows().length)));
        PartState state = new PartState(new PartCosts(part, candidates, random, budget), budget);
        if (state.costs().rowCount() == 0) {
            return part.plan();
        }
        PartDescent descent = new PartDescent(state);
        descent.descend();
        Kicks kicks = new Kicks(state, descent, random, run);
        boolean wasUnfair = !part.plan().isAllowed();
        double hottest = FIRST_TEMPERATURE * heat * heat * state.costs().temperatureScale();
        PartState.Snapshot kept = state.snapshot();
        double score = state.score();
        for (int kick = 0; kick < KICKS_PER_CLUSTER * state.clusterCount() && !budget.isSpent(); kick++) {
            if (wasUnfair && score < state.costs().penalty() / 2) {
                break;
            }
            double toBeat = score - hottest * (1 - budget.fractionSpent()) * StrictMath.log(1 - random.nextDouble());
            int open = openClusters(state);
            perturb(state, descent, kicks, toBeat, random);
            // A cluster is lost far more easily than it is made, so heat alone never gives one up.
            if (state.score() <= (openClusters(state) < open ? score : toBeat)) {
                kept = state.snapshot();
                score = state.score();
            } else {
                state.restore(kept);
            }
            descent.settleAll();
        }
        return state.toPlan();
    }

    private static int openClusters(PartState state) {
        int open = 0;
        for (int cluster = 0; cluster < state.clusterCount(); cluster++) {
            open += state.rowCount(cluster) > 0 ? 1 : 0;
        }
        return open;
    }

    private void perturb(PartState state, PartDescent descent, Kicks kicks, double toBeat, SplittableRandom random) {
        Problem problem = state.rules().problem();
        boolean areEqual = problem.groups().areUnits() && problem.links().isNone();
        double cost = state.cost();
        long clock = state.clock();
        double kind = random.nextDouble();
        if (areEqual && kind < CHAINS && run.takes(Step.CHAINS)) {
            descent.tryChain(random);
            return;
        }
        boolean reassigns = !areEqual
                && (kind < REASSIGNMENTS || problem.links().current().areLimited())
                && run.takes(Step.REANNEALING);
        if (!reassigns || random.nextDouble() < AFTER_A_KICK) {
            kicks.kick();
        }
        if (reassigns) {
            Reassignment.around(state, clock, toBeat, random);
        }
        descent.descend(cost, toBeat);
    }
}
