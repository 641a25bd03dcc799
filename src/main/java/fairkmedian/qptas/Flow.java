package fairkmedian.qptas;

/**
 * One type's part of a state: the paper's Q^L and Q^E.
 *
 * @param leaving the rows inside a region that a center outside serves
 * @param entering the rows outside that a center inside serves
 * @param leavingValue the leavers' share of the lower bound; see {@link Region}
 * @param enteringValue the entrants' share
 * @param toll the leavers' {@link Tolls}, which unlike the values do not add up over regions
 */
record Flow(Tally leaving, Tally entering, double leavingValue, double enteringValue, double toll) {
    double value() {
        return leavingValue + enteringValue;
    }

    /** The rest follows from the tallies. */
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
