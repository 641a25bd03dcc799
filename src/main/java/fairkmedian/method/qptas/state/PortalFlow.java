package fairkmedian.method.qptas.state;

import fairkmedian.method.qptas.pruning.LeaverPenalties;

/**
 * One type's part of a state: the paper's Q^L and Q^E.
 *
 * @param leaving the rows inside a region that a center outside serves
 * @param entering the rows outside that a center inside serves
 * @param leavingValue the leavers' share of the lower bound
 * @param enteringValue the entrants' share
 * @param penalty the leavers' {@link LeaverPenalties}, which unlike the values do not add up over regions
 */
public record PortalFlow(
        PortalCounts leaving, PortalCounts entering, double leavingValue, double enteringValue, double penalty) {
    public double value() {
        return leavingValue + enteringValue;
    }

    /** Within one region, the values and the penalty follow from the counts. */
    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof PortalFlow flow && leaving.equals(flow.leaving) && entering.equals(flow.entering));
    }

    @Override
    public int hashCode() {
        return PortalCounts.mix(PortalCounts.mix(1, leaving.hashCode()), entering.hashCode());
    }
}
