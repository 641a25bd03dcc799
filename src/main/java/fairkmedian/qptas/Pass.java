package fairkmedian.qptas;

import fairkmedian.problem.Budget;

/** What the parts of one run of the dynamic program share. */
record Pass(RoutedProblem routed, ReducedCosts costs, FacilityValues facilities, Frontier frontier, Pruning pruning) {
    Budget budget() {
        return pruning.budget();
    }
}
