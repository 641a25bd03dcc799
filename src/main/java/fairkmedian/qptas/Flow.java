package fairkmedian.qptas;

/**
 * One type's part of a state: the paper's Q^L and Q^E.
 *
 * @param leaving the rows inside a region that a center outside serves
 * @param entering the rows outside that a center inside serves
 * @param leavingValue the leavers' share of the lower bound; see {@link Region}
 * @param enteringValue the entrants' share
 */
record Flow(Tally leaving, Tally entering, double leavingValue, double enteringValue) {
    double value() {
        return leavingValue + enteringValue;
    }

    /** The values follow from the tallies. */
    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Flow flow && leaving.equals(flow.leaving) && entering.equals(flow.entering));
    }

    @Override
    public int hashCode() {
        return Tally.mix(Tally.mix(1, leaving.hashCode()), entering.hashCode());
    }
}
