package fairkmedian.qptas;

import fairkmedian.problem.Budget;

/** What the parts of one run of the dynamic program share. */
record Pass(
        RoutedProblem routed,
        ReducedCosts costs,
        FacilityValues facilities,
        Frontier frontier,
        Tolls tolls,
        Pruning pruning) {
    static Pass start(RoutedProblem routed, ReducedCosts costs, FacilityValues facilities, Pruning pruning) {
        Frontier frontier = new Frontier(routed, costs);
        Tolls tolls = new Tolls(routed, frontier, facilities, pruning.budget());
        return new Pass(routed, costs, facilities, frontier, tolls, pruning);
    }

    Budget budget() {
        return pruning.budget();
    }
}
