package fairkmedian.solve.exchange;

import fairkmedian.solve.parts.SizeRange;

/**
 * Divides the rows of two clusters again. It walks from the present size in both directions, a row at a time, and fits
 * the counts at each size. So it crosses the sizes at which no division is fair, and needs no penalty to do it.
 */
final class PairExchange {
    /** A walk ends when it has gone this many rows, and the widest gap between fair sizes, without a gain. */
    private static final int SPARE_STEPS = 3;

    /** Between fair clusters it ends after this many. A kick crosses the wider gaps that a rare group makes. */
    private static final int MOST_STEPS = 8;

    private static final double WORK_PER_ROW = 2;
    private static final double WORK_PER_PAIR = 150;

    private final PartState state;
    private final PairRanking ranking;
    private final PairCut cut;
    private final int patience;
    private final int[] startCuts;
    private final int[] bestCuts;

    private SizeRange firstSizes;
    private SizeRange secondSizes;

    /** Whether unfair divisions count, at the penalty. They do while the present one is unfair. */
    private boolean isRepair;

    private double penalty;
    private double bestScore;
    private boolean isFound;

    PairExchange(PartState state) {
        this.state = state;
        ranking = new PairRanking(state);
        cut = new PairCut(state, ranking);
        patience = state.rules().widestGap() + SPARE_STEPS;
        startCuts = new int[state.rules().problem().groups().typeCount()];
        bestCuts = new int[startCuts.length];
        firstSizes = state.sizeRange(0);
        secondSizes = firstSizes;
    }

    /** Makes the best division found, if that is better than the present one. */
    boolean improve(int first, int second) {
        return improve(first, state.sizeRange(first), second, state.sizeRange(second));
    }

    /** The same under other limits on the two sizes. */
    boolean improve(int first, SizeRange firstRange, int second, SizeRange secondRange) {
        return improve(first, firstRange, second, secondRange, state.costs().penalty());
    }

    /** The same at a penalty of its own for each row of violation. Below the part's, a saving may pay for one. */
    boolean improve(int first, SizeRange firstRange, int second, SizeRange secondRange, double rowPenalty) {
        penalty = rowPenalty;
        double violation = state.rules().violation(firstRange, state.amounts(first), state.size(first))
                + state.rules().violation(secondRange, state.amounts(second), state.size(second));
        state.budget().spend(WORK_PER_ROW * (state.rowCount(first) + state.rowCount(second)));
        if (violation == 0 && !prefersOther(first, second) && !prefersOther(second, first)) {
            return false;
        }
        begin(first, firstRange, second, secondRange);
        isRepair = violation > 0 || penalty < state.costs().penalty();
        bestScore =
                extraCost(first, second) + penalty * violation - state.costs().tolerance() * (1 + violation);
        keepIfBest(cut.fit());
        cut.copyCuts(startCuts);
        walk(1);
        cut.cutAt(startCuts);
        walk(-1);
        return finish(first, second);
    }

    /** Makes the nearest fair division that gives the first more rows and leaves the second some, whatever it costs. */
    boolean force(int first, int second) {
        begin(first, state.sizeRange(first), second, state.sizeRange(second));
        while (!isFound && cut.step(1)) {
            if (cut.size() > 0 && cut.rest() > 0 && cut.sizeSuitsEachAttribute() && cut.fit()) {
                isFound = true;
                cut.copyCuts(bestCuts);
            }
        }
        return finish(first, second);
    }

    private void begin(int first, SizeRange firstRange, int second, SizeRange secondRange) {
        ranking.rank(first, second);
        cut.begin(state, first, second);
        firstSizes = firstRange;
        secondSizes = secondRange;
        isFound = false;
    }

    private void walk(int direction) {
        int steps = isRepair ? patience : Math.min(patience, MOST_STEPS);
        int left = steps;
        while (left-- > 0 && cut.step(direction)) {
            boolean isWorthFitting = isRepair || (keepsSizes() && cut.sizeSuitsEachAttribute());
            if (isWorthFitting && keepIfBest(cut.fit())) {
                left = steps;
            }
            boolean isBeyondLimits = direction > 0 ? cut.size() > firstSizes.most() : cut.rest() > secondSizes.most();
            if (isBeyondLimits && !isRepair) {
                return;
            }
        }
    }

    private boolean keepsSizes() {
        return firstSizes.excess(cut.size()) == 0 && secondSizes.excess(cut.rest()) == 0;
    }

    private boolean keepIfBest(boolean isFair) {
        double score = cut.cost();
        if (!isFair || !keepsSizes()) {
            score += isRepair ? penalty * cut.violation(firstSizes, secondSizes) : Double.POSITIVE_INFINITY;
        }
        if (score >= bestScore) {
            return false;
        }
        bestScore = score;
        isFound = true;
        cut.copyCuts(bestCuts);
        return true;
    }

    private boolean finish(int first, int second) {
        state.budget().spend(WORK_PER_PAIR + cut.takeWork());
        for (int run = 0; isFound && run < ranking.runs(); run++) {
            for (int position = ranking.start(run); position < ranking.start(run + 1); position++) {
                state.move(ranking.row(position), position < bestCuts[run] ? first : second);
            }
        }
        return isFound;
    }

    private boolean prefersOther(int cluster, int other) {
        double[] here = state.costsAt(cluster);
        double[] there = state.costsAt(other);
        int[] members = state.members(cluster);
        for (int i = state.rowCount(cluster) - 1; i >= 0; i--) {
            if (there[members[i]] < here[members[i]]) {
                return true;
            }
        }
        return false;
    }

    /** What the first cluster's rows cost more than they would in the second. */
    private double extraCost(int first, int second) {
        double[] here = state.costsAt(first);
        double[] there = state.costsAt(second);
        int[] members = state.members(first);
        double extra = 0;
        for (int i = state.rowCount(first) - 1; i >= 0; i--) {
            extra += here[members[i]] - there[members[i]];
        }
        return extra;
    }
}
