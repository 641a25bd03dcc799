package fairkmedian.solve.exchange;

import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.solve.parts.Cluster;
import fairkmedian.solve.parts.ClusterRules;
import fairkmedian.solve.parts.Part;
import fairkmedian.solve.parts.Plan;
import fairkmedian.solve.parts.SizeRange;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;

/** Grows a plan of few clusters to as many as may be used, by splitting in two the cluster that gains most. */
public final class Splitting {

    private static final int CANDIDATES = 24;
    private static final int TRIES = 3;
    private static final int ROUNDS_PER_TRY = 3;

    private final ClusterRules rules;

    private final SplittableRandom random;
    private final BitSet taken;
    private final double finalSize;

    /** A cluster above this size is split first, and in proportion to the clusters that it must become. */
    private final double oversize;

    /** A cluster with its best two halves, if it has any. Those furthest above the size limit are split first. */
    private record Split(Cluster whole, List<Cluster> halves, double excess, double gain) implements Comparable<Split> {
        @Override
        public int compareTo(Split other) {
            return excess == other.excess ? Double.compare(other.gain, gain) : Double.compare(other.excess, excess);
        }
    }

    private Splitting(ClusterRules rules, BitSet taken, SplittableRandom random) {
        Problem problem = rules.problem();
        this.rules = rules;
        this.taken = taken;
        this.random = random;

        finalSize = (double) problem.groups().weights().total() / problem.usableCenters();
        oversize = Math.max(Math.ceil(finalSize), (double) problem.fairness()
                .limits()
                .typicalMost(problem.groups().weights().total()));
    }

    /** The grown plan. It is fair if the given one is, but may break the limits on size. */
    public static Plan grow(ClusterRules rules, Plan coarse, SplittableRandom random) {
        Splitting splitting = new Splitting(rules, coarse.centers(), random);
        PriorityQueue<Split> bestFirst = new PriorityQueue<>();
        for (Cluster cluster : coarse.inUse()) {
            bestFirst.add(splitting.split(cluster));
        }
        int wanted = rules.problem().usableCenters();
        while (bestFirst.size() < wanted && !bestFirst.element().halves().isEmpty()) {
            Split best = bestFirst.remove();
            splitting.taken.clear(best.whole().center());
            if (splitting.taken.intersects(new Plan(best.halves()).centers())) {
                // Another cluster has taken one of its facilities since.
                splitting.taken.set(best.whole().center());
                bestFirst.add(splitting.split(best.whole()));
            } else {
                splitting.taken.or(new Plan(best.halves()).centers());
                for (Cluster half : best.halves()) {
                    bestFirst.add(splitting.split(half));
                }
            }
        }
        List<Cluster> clusters = new ArrayList<>();
        for (Split split : bestFirst) {
            clusters.add(rules.cluster(split.whole().center(), split.whole().rows()));
        }
        return Plan.withSpares(rules, clusters);
    }

    private Split split(Cluster whole) {
        long size = 0;
        for (int row : whole.rows()) {
            size += rules.problem().groups().weights().of(row);
        }

        Budget budget = Budget.unlimited();
        Part part = new Part(rules, new Plan(List.of(whole, rules.spare())), taken);
        PartState state = new PartState(new PartCosts(part, CANDIDATES, random, budget), budget);
        if (state.costs().hasCentroids()) {
            state.recenter(0);
        }
        PairExchange pairs = new PairExchange(state);
        SizeRange sizes = sizesOfHalves(size);
        PartState.Snapshot unsplit = state.snapshot();
        PartState.Snapshot best = null;
        double wholeCost = state.cost();
        double mostViolation = size > oversize ? Double.POSITIVE_INFINITY : shareViolation(state, 0);
        double least = Double.POSITIVE_INFINITY;
        int[] promising = mostSaving(state);
        for (int attempt = 0; attempt < promising.length; attempt++) {
            state.restore(unsplit);
            state.setCenter(1, promising[attempt]);
            for (int round = 0; round < ROUNDS_PER_TRY && pairs.improve(1, sizes, 0, sizes); round++) {
                state.recenter(0);
                state.recenter(1);
            }
            double violation = shareViolation(state, 0) + shareViolation(state, 1);
            double score = state.cost() + state.costs().penalty() * violation;
            if (state.rowCount(0) > 0 && state.rowCount(1) > 0 && violation <= mostViolation && score < least) {
                least = score;
                best = state.snapshot();
            }
        }
        if (best == null) {
            return new Split(whole, List.of(), 0, Double.NEGATIVE_INFINITY);
        }
        state.restore(best);
        double gain = wholeCost - state.cost();
        return new Split(whole, state.toPlan().clusters(), Math.max(0, size - oversize), gain);
    }

    /** The candidates for a second center that would save most if rows were free to choose. */
    private static int[] mostSaving(PartState state) {
        double[] changes = new double[state.costs().candidateCount()];
        double[] here = state.costsAt(0);
        for (int candidate = 0; candidate < changes.length; candidate++) {
            double[] there = state.costs().at(candidate);
            for (int row = 0; row < here.length; row++) {
                changes[candidate] += Math.min(0, there[row] - here[row]);
            }
        }
        return Arrays.stream(Order.ascending(changes))
                .filter(state::isFree)
                .limit(TRIES)
                .toArray();
    }

    private static double shareViolation(PartState state, int cluster) {
        return state.rules()
                .violation(new SizeRange(0, SizeLimits.UNLIMITED, true), state.amounts(cluster), state.size(cluster));
    }

    private SizeRange sizesOfHalves(long size) {
        if (size <= oversize) {
            return new SizeRange(Math.max(1, rules.problem().fairness().limits().least()), size, false);
        }
        long clusters = Math.max(2, Math.round(size / finalSize));
        long fewer = clusters / 2;
        long smaller = (long) ((double) size * fewer / clusters);
        // Each half may stray by as much as the limit leaves one cluster.
        long least = Math.max(1, smaller - (long) Math.min(oversize - finalSize, smaller / 2.0));
        return new SizeRange(least, size - least, false);
    }
}
