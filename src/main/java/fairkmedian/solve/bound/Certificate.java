package fairkmedian.solve.bound;

import fairkmedian.problem.Solution;

/** What could be proved about the optimum. */
public sealed interface Certificate {
    /** How a proof ended. */
    enum Ending {
        /** Only the allowance for floating point keeps the bound below the cost. */
        OPTIMAL,
        /** The gap was small, or the bound had stopped rising. */
        SETTLED,
        BUDGET_SPENT
    }

    /**
     * A lower bound.
     *
     * @param solution the cheapest clustering met, which is the given one unless the proof found a cheaper
     * @param lowerBound no fair clustering costs less; round it down to print it
     */
    record Bound(Solution solution, double lowerBound, Ending ending) implements Certificate {}

    /** No bound, because a few passes over all pairs of a row and a facility would need this effort. */
    record TooManyRows(int rows, int facilities, long neededEffort) implements Certificate {}

    /** No bound, because each facility needs a linear program over the groups and their combinations. */
    record TooManyGroups(int groups, int facilities) implements Certificate {}
}
