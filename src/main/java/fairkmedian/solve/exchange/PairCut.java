package fairkmedian.solve.exchange;

import fairkmedian.problem.SizeLimits;
import fairkmedian.solve.parts.ClusterRules;
import fairkmedian.solve.parts.SizeRange;
import java.util.Arrays;

/**
 * A division of two clusters' rows: one cut in each run of a {@link PairRanking}, with the rows before it in the first
 * cluster. For a given size, both clusters are fair exactly when each group's amount in the first is within a range.
 */
final class PairCut {
    private static final double WORK_PER_RANGE = 7;
    private static final double WORK_PER_EXCHANGE = 2.5;
    private static final double WORK_PER_GROUP_OF_RUN = 6;

    private final PairRanking ranking;
    private final ClusterRules rules;
    private final double tolerance;
    private final int[] cuts;
    private final double[] nextCosts;

    // By group.
    private final long[] totals;
    private final long[] amounts;
    private final long[] others;
    private final long[] fewest;
    private final long[] most;

    private long total;
    private long size;
    private long sizeOfRanges;
    private boolean rangesCanBeMet;
    private double cost;
    private double work;

    PairCut(PartState state, PairRanking ranking) {
        this.ranking = ranking;
        rules = state.rules();
        tolerance = state.costs().tolerance();
        cuts = new int[rules.problem().groups().typeCount()];
        nextCosts = new double[cuts.length];
        totals = new long[rules.groupCount()];
        amounts = new long[totals.length];
        others = new long[totals.length];
        fewest = new long[totals.length];
        most = new long[totals.length];
        Arrays.fill(most, SizeLimits.UNLIMITED);
    }

    /** Starts on two clusters that have just been ranked, at their present counts. */
    void begin(PartState state, int first, int second) {
        for (int group = 0; group < totals.length; group++) {
            totals[group] = state.amounts(first)[group] + state.amounts(second)[group];
            amounts[group] = 0;
        }
        total = state.size(first) + state.size(second);
        size = 0;
        cost = 0;
        sizeOfRanges = -1;
        for (int run = 0; run < ranking.runs(); run++) {
            cuts[run] = ranking.start(run);
            cutAt(run, ranking.presentCut(run));
        }
    }

    /** The first cluster's size. */
    long size() {
        return size;
    }

    /** The second cluster's size. */
    long rest() {
        return total - size;
    }

    /** The cost above that of giving all rows to the second cluster. */
    double cost() {
        return cost;
    }

    /** The work since the last call. */
    double takeWork() {
        double taken = work;
        work = 0;
        return taken;
    }

    void copyCuts(int[] into) {
        System.arraycopy(cuts, 0, into, 0, ranking.runs());
    }

    void cutAt(int[] positions) {
        for (int run = 0; run < ranking.runs(); run++) {
            cutAt(run, positions[run]);
        }
    }

    private void cutAt(int run, int position) {
        while (cuts[run] < position) {
            count(run, cuts[run]++, 1);
        }
        while (cuts[run] > position) {
            count(run, --cuts[run], -1);
        }
    }

    private void count(int run, int position, int sign) {
        cost += sign * ranking.cost(position);
        size += sign * ranking.weight(position);
        int[] groups = ranking.groups(run);
        long[] own = ranking.amounts(position);
        for (int slot = 0; slot < groups.length; slot++) {
            amounts[groups[slot]] += sign * own[slot];
        }
    }

    double violation(SizeRange first, SizeRange second) {
        for (int group = 0; group < totals.length; group++) {
            others[group] = totals[group] - amounts[group];
        }
        work += 2 * WORK_PER_RANGE * totals.length;
        return rules.violation(first, amounts, size) + rules.violation(second, others, total - size);
    }

    /** Gives the first cluster one more row (1) or one fewer (−1): the cheapest of those that suit the ranges best. */
    boolean step(int direction) {
        findRanges(Math.max(0, Math.min(total, size + direction * Math.round(rules.meanWeight()))));
        int best = -1;
        double leastExcess = Double.POSITIVE_INFINITY;
        double leastCost = 0;
        int runs = ranking.runs();
        for (int run = 0; run < runs; run++) {
            if (cuts[run] != ranking.start(direction > 0 ? run + 1 : run)) {
                int position = direction > 0 ? cuts[run] : cuts[run] - 1;
                int[] groups = ranking.groups(run);
                double excess = 0;
                for (int slot = 0; slot < groups.length; slot++) {
                    excess += (double) addedExcess(groups[slot], direction * ranking.amounts(position)[slot]);
                }
                excess /= (double) Math.max(1, ranking.weight(position));
                double unitCost = direction * ranking.unitCost(position);
                if (excess < leastExcess || (excess == leastExcess && unitCost < leastCost)) {
                    best = run;
                    leastExcess = excess;
                    leastCost = unitCost;
                }
            }
        }
        work += WORK_PER_GROUP_OF_RUN * ranking.runs() * (1 + rules.groupsOf(0).length);
        if (best >= 0) {
            cutAt(best, cuts[best] + direction);
        }
        return best >= 0;
    }

    /** Whether each attribute, taken alone, can be fair in both clusters at the present size. */
    boolean sizeSuitsEachAttribute() {
        findRanges(size);
        return rangesCanBeMet;
    }

    /**
     * Exchanges rows of different types, first to meet the ranges and then to lower the cost, and tells whether they
     * are met. With one attribute and no weights, the result is the cheapest division of this size.
     */
    boolean fit() {
        // Rows of unequal weight move the ranges as they are exchanged, and could do so in a circle.
        int left = rules.problem().groups().areUnits() ? ranking.start(ranking.runs()) : ranking.runs();
        boolean isFair = meetsRanges();
        while (left-- > 0 && exchange(isFair)) {
            isFair = meetsRanges();
        }
        return isFair;
    }

    private boolean exchange(boolean isFair) {
        int bestOut = -1;
        int bestIn = -1;
        double least = isFair ? -tolerance : Double.POSITIVE_INFINITY;
        int runs = ranking.runs();
        for (int run = 0; run < runs; run++) {
            nextCosts[run] = canAdd(run) ? ranking.cost(cuts[run]) : Double.POSITIVE_INFINITY;
        }
        for (int out = 0; out < runs; out++) {
            double saved = canDrop(out) ? ranking.cost(cuts[out] - 1) : Double.NEGATIVE_INFINITY;
            for (int in = 0; in < runs; in++) {
                if (nextCosts[in] - saved < least && in != out && addedExcess(out, in) < (isFair ? 1 : 0)) {
                    least = nextCosts[in] - saved;
                    bestOut = out;
                    bestIn = in;
                }
            }
        }
        work += WORK_PER_EXCHANGE * ranking.runs() * ranking.runs();
        if (bestOut >= 0) {
            cutAt(bestOut, cuts[bestOut] - 1);
            cutAt(bestIn, cuts[bestIn] + 1);
        }
        return bestOut >= 0;
    }

    private boolean canAdd(int run) {
        return cuts[run] < ranking.start(run + 1);
    }

    private boolean canDrop(int run) {
        return cuts[run] > ranking.start(run);
    }

    private long addedExcess(int out, int in) {
        int[] losing = ranking.groups(out);
        int[] gaining = ranking.groups(in);
        long[] lost = ranking.amounts(cuts[out] - 1);
        long[] gained = ranking.amounts(cuts[in]);
        long excess = 0;
        for (int slot = 0; slot < losing.length; slot++) {
            excess += losing[slot] == gaining[slot]
                    ? addedExcess(losing[slot], gained[slot] - lost[slot])
                    : addedExcess(losing[slot], -lost[slot]) + addedExcess(gaining[slot], gained[slot]);
        }
        work += WORK_PER_GROUP_OF_RUN * losing.length;
        return excess;
    }

    /** Without calls, since this is the hottest code while Java is still profiling it. */
    private long addedExcess(int group, long change) {
        long lack = fewest[group] - amounts[group];
        long surplus = amounts[group] - most[group];
        long before = (lack > 0 ? lack : 0) + (surplus > 0 ? surplus : 0);
        return (lack > change ? lack - change : 0) + (surplus > -change ? surplus + change : 0) - before;
    }

    private boolean meetsRanges() {
        findRanges(size);
        for (int group = 0; group < totals.length; group++) {
            if (amounts[group] < fewest[group] || amounts[group] > most[group]) {
                return false;
            }
        }
        return true;
    }

    private void findRanges(long atSize) {
        if (atSize == sizeOfRanges) {
            return;
        }
        sizeOfRanges = atSize;
        rangesCanBeMet = rules.problem().fairness().findRanges(atSize, total - atSize, totals, fewest, most);
        work += WORK_PER_RANGE * totals.length;
    }
}
