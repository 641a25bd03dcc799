package fairkmedian.method.qptas.matching;

import fairkmedian.method.qptas.state.PortalCounts;
import fairkmedian.method.qptas.tree.RoutedProblem;
import fairkmedian.method.qptas.tuning.Step;
import fairkmedian.solve.flow.CountFlow;
import fairkmedian.solve.flow.Placement;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;
import java.util.Arrays;

/**
 * The cheapest way to give each portal its number of entrants from distinct rows: a minimum-weight matching, solved as
 * a transportation problem. Rows that are left over cost nothing.
 *
 * @param prices per portal; a row is used only where its cost plus the price is least and not positive
 */
public record Transport(double cost, double[] prices) {
    /** Takes {@code costs[portal][row]}, infinite where a row may not go. The portals must be fillable. */
    public static Transport solve(double[][] costs, PortalCounts entering, Budget budget) {
        int portals = costs.length;
        int rows = costs[0].length;
        budget.spend(portals * (Step.MATCH_ROWS.work(rows) + Step.MATCH_PORTALS.work(portals)));
        double[][] withSpare = Arrays.copyOf(costs, portals + 1);
        withSpare[portals] = new double[rows];
        int[] counts = new int[portals + 1];
        Arrays.setAll(counts, at -> at < portals ? entering.count(at) : rows - entering.total());
        Placement placement = new Placement(withSpare, Order.identity(rows), new double[portals + 1]);
        CountFlow.meet(placement, counts, budget);
        int[] portalOfRow = new int[rows];
        placement.writeAssignment(portalOfRow);
        double cost = 0;
        for (int row = 0; row < rows; row++) {
            cost += withSpare[portalOfRow[row]][row];
        }
        double[] prices = new double[portals];
        Arrays.setAll(prices, portal -> placement.price(portal) - placement.price(portals));
        return new Transport(cost, prices);
    }

    /** The paper's τ for one type: the least weight of a perfect matching of leavers with as many entrants. */
    public static double tau(RoutedProblem routed, PortalCounts leaving, PortalCounts entering, Budget budget) {
        if (leaving.size() <= 1 || entering.size() <= 1) {
            double cost = 0;
            for (int from = 0; from < leaving.size(); from++) {
                for (int to = 0; to < entering.size(); to++) {
                    int rows = Math.min(leaving.count(from), entering.count(to));
                    cost += rows * routed.distance(leaving.portal(from), entering.portal(to));
                }
            }
            return cost;
        }
        double[][] costs = new double[entering.size()][leaving.total()];
        for (int to = 0; to < costs.length; to++) {
            int row = 0;
            for (int from = 0; from < leaving.size(); from++) {
                double distance = routed.distance(leaving.portal(from), entering.portal(to));
                Arrays.fill(costs[to], row, row + leaving.count(from), distance);
                row += leaving.count(from);
            }
        }
        return solve(costs, entering, budget).cost();
    }
}
