package fairkmedian.method.qptas.table;

import fairkmedian.method.qptas.pruning.FacilityValues;
import fairkmedian.method.qptas.pruning.Frontier;
import fairkmedian.method.qptas.pruning.LeaverPenalties;
import fairkmedian.method.qptas.pruning.Pruning;
import fairkmedian.method.qptas.pruning.ReducedCosts;
import fairkmedian.method.qptas.tree.RoutedProblem;
import fairkmedian.support.run.Budget;

/** What the parts of one run of the dynamic program share. */
record Pass(
        RoutedProblem routed,
        ReducedCosts costs,
        FacilityValues facilities,
        Frontier frontier,
        LeaverPenalties penalties,
        Pruning pruning) {
    static Pass start(RoutedProblem routed, ReducedCosts costs, FacilityValues facilities, Pruning pruning) {
        Frontier frontier = new Frontier(routed, costs);
        LeaverPenalties penalties = new LeaverPenalties(routed, frontier, facilities, pruning.budget());
        return new Pass(routed, costs, facilities, frontier, penalties, pruning);
    }

    Budget budget() {
        return pruning.budget();
    }
}
