package fairkmedian.solve.exchange;

import fairkmedian.solve.parts.SizeRange;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Run;
import fairkmedian.support.run.Step;
import java.util.SplittableRandom;

/** Random changes that take a part out of its local optimum. They may leave it unfair, for the descent to repair. */
final class Kicks {

    // In an unfair opening, a row of violation costs a random multiple of a row's mean cost: the least, and its span.
    private static final double LEAST_SOFT_PENALTY = 0.3;
    private static final double SOFT_PENALTY_SPAN = 30;

    /** A center is closed, or opened, at the most promising of so many random choices. */
    private static final int DRAWS = 6;

    /** Chance stretches the cost of merging with a neighbour by up to this factor. */
    private static final double SCATTER = 4;

    /** Under limits on size, fewer clusters can be cheaper, so this share of relocations only closes one. */
    private static final double CLOSINGS = 0.2;

    private static final double WORK_PER_ROW = 2;
    private static final double WORK_PER_KICK = 300;

    private final PartState state;
    private final PartDescent descent;
    private final SplittableRandom random;
    private final Run run;

    Kicks(PartState state, PartDescent descent, SplittableRandom random, Run run) {
        this.run = run;
        this.state = state;
        this.descent = descent;
        this.random = random;
    }

    void kick() {
        state.budget().spend(WORK_PER_KICK);
        int spare = spare();
        int cluster = anyWithRows();
        if (spare >= 0 && random.nextBoolean()) {
            open(spare);
        } else if (neighbourOf(cluster) >= 0 && random.nextInt(3) == 0 && run.takes(Step.RELOCATION)) {
            relocate();
        } else if (run.takes(Step.CENTER_STEPS)) {
            stepCenter(cluster);
        }
    }

    /** Merges a cluster that is cheap to lose with a neighbour, and opens its center elsewhere. */
    private void relocate() {
        int closed = -1;
        int heir = -1;
        for (int draw = 0; draw < DRAWS; draw++) {
            int cluster = anyWithRows();
            int neighbour = neighbourOf(cluster);
            if (!state.isFixed(cluster) && (closed < 0 || mergeCost(cluster, neighbour) < mergeCost(closed, heir))) {
                closed = cluster;
                heir = neighbour;
            }
        }
        if (closed >= 0) {
            while (state.rowCount(closed) > 0) {
                state.move(state.members(closed)[0], heir);
            }
            if (state.rules().problem().fairness().limits().isNone() || random.nextDouble() >= CLOSINGS) {
                open(closed);
            }
        }
    }

    /** Gives a spare cluster a center, and rows from the first cluster that can spare a fair set of them. */
    private void open(int spare) {
        int best = PartCosts.NO_CANDIDATE;
        double[] bestChanges = {};
        double least = Double.POSITIVE_INFINITY;
        for (int draw = 0; draw < DRAWS; draw++) {
            int candidate = random.nextInt(state.costs().candidateCount());
            double[] changes = changesAt(candidate);
            double change = Vectors.sum(changes) * random.nextDouble();
            if (change < least && state.isFree(candidate)) {
                least = change;
                best = candidate;
                bestChanges = changes;
            }
        }
        if (best == PartCosts.NO_CANDIDATE) {
            return;
        }
        state.setCenter(spare, best);
        // A cluster on its bounds may have no fair halves until its neighbours help.
        if (random.nextBoolean() && run.takes(Step.UNFAIR_OPENINGS)) {
            int donor = Order.least(bestChanges, bestChanges.length, 1)[0];
            if (state.rowCount(donor) > 0) {
                descent.pairs().improve(spare, filled(spare), donor, filled(donor), softPenalty(donor));
                state.recenter(spare);
                state.recenter(donor);
                descent.settle(spare, donor);
                return;
            }
        }
        for (int donor : Order.ascending(bestChanges)) {
            if (state.rowCount(donor) > 0
                    && (descent.pairs().improve(spare, donor) || descent.pairs().force(spare, donor))) {
                return;
            }
        }
    }

    /** What each cluster would save, as a negative number, if its rows were free to go to a candidate. */
    private double[] changesAt(int candidate) {
        double[] changes = new double[state.clusterCount()];
        double[] there = state.costs().at(candidate);
        for (int row = 0; row < there.length; row++) {
            int cluster = state.clusterOf(row);
            changes[cluster] += Math.min(0, there[row] - state.costsAt(cluster)[row]);
        }
        state.budget().spend(WORK_PER_ROW * there.length);
        return changes;
    }

    /** Moves a center to the best of a few random candidates, and lets the rows follow before it may move back. */
    private void stepCenter(int cluster) {
        double[] costs = state.costAtCandidates(cluster);
        int best = PartCosts.NO_CANDIDATE;
        for (int draws = 1 + costs.length / state.clusterCount(); draws > 0; draws--) {
            int candidate = random.nextInt(costs.length);
            if ((best < 0 || costs[candidate] < costs[best]) && state.isFree(candidate)) {
                best = candidate;
            }
        }
        if (best >= 0 && !state.isFixed(cluster)) {
            state.setCenter(cluster, best);
            descent.exchangeWithNeighbours(cluster, false);
        }
    }

    private SizeRange filled(int cluster) {
        SizeRange range = state.sizeRange(cluster);
        return new SizeRange(
                Math.max(range.least(), state.rules().problem().fairness().smallestCluster()), range.most(), false);
    }

    private double softPenalty(int cluster) {
        return state.cost(cluster)
                / state.rowCount(cluster)
                * LEAST_SOFT_PENALTY
                * StrictMath.pow(SOFT_PENALTY_SPAN, random.nextDouble());
    }

    private int spare() {
        for (int cluster = 0; cluster < state.clusterCount(); cluster++) {
            if (!state.isOpen(cluster)) {
                return cluster;
            }
        }
        return -1;
    }

    private int anyWithRows() {
        int cluster = random.nextInt(state.clusterCount());
        while (state.rowCount(cluster) == 0) {
            cluster = random.nextInt(state.clusterCount());
        }
        return cluster;
    }

    /** An open cluster whose center would suit these rows, or −1 if there is no other. */
    private int neighbourOf(int cluster) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int other = 0; other < state.clusterCount(); other++) {
            if (other != cluster && state.isOpen(other)) {
                double cost = (mergeCost(cluster, other) + state.costs().tolerance()) * random.nextDouble(1, SCATTER);
                if (cost < least) {
                    least = cost;
                    best = other;
                }
            }
        }
        return best;
    }

    private double mergeCost(int cluster, int heir) {
        double[] costs = state.costAtCandidates(cluster);
        return costs[state.center(heir)] - costs[state.center(cluster)];
    }
}
