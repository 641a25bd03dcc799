package fairkmedian.method.qptas.table;

import fairkmedian.method.qptas.matching.CheapestSelections;
import fairkmedian.method.qptas.matching.Transport;
import fairkmedian.method.qptas.state.PortalCounts;
import fairkmedian.method.qptas.tuning.Bytes;
import fairkmedian.method.qptas.tuning.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The ways in which one region's leavers of a type can become its sibling's entrants.
 *
 * <p>Each entrant is either a leaver of the sibling or a row outside both. Prices on the entrants' portals turn the
 * choice into taking cheap items from piles, one pile of leavers or of rows outside per portal, with a sum that bounds
 * τ plus the values of what still leaves and enters.
 *
 * @param ways the most promising, or all that the ceiling allows
 * @param leastCut at most τ plus the values of any way that was cut; infinite if none was
 */
record Crossings(List<Crossing> ways, double leastCut) {
    /** What still leaves and enters after some rows have crossed, at a cost of τ. */
    record Crossing(PortalCounts leaving, PortalCounts entering, double tau) {
        static Crossing of(
                Pass pass,
                PortalCounts leaving,
                PortalCounts entering,
                PortalCounts crossingFrom,
                PortalCounts crossingTo) {
            pass.budget().spend(Step.MAKE_CROSSING.work(leaving.size() + entering.size()));
            double tau = Transport.tau(pass.routed(), crossingFrom, crossingTo, pass.budget());
            return new Crossing(leaving.minus(crossingFrom), entering.minus(crossingTo), tau);
        }
    }

    /** Leaves out the ways whose τ and values are bound to exceed the ceiling, or that need too many rows outside. */
    static Crossings find(
            Pass pass, Region union, int type, PortalCounts leaving, PortalCounts entering, double ceiling) {
        if (entering.total() > leaving.total() + union.rowsOutside(type)) {
            return new Crossings(List.of(), Double.POSITIVE_INFINITY);
        }
        if (leaving.total() == 0 || entering.total() == 0) {
            return new Crossings(List.of(new Crossing(leaving, entering, 0)), Double.POSITIVE_INFINITY);
        }
        Items items = items(pass, union, type, leaving, entering);
        double[] prices = entering.size() == 1
                ? new double[1]
                : Transport.solve(items.costs(), entering, pass.budget()).prices();
        double fixed = pass.frontier().credit(type, leaving);
        double[] priced = new double[items.piles().length];
        Arrays.fill(priced, Double.POSITIVE_INFINITY);
        for (int to = 0; to < prices.length; to++) {
            fixed -= prices[to] * entering.count(to);
            for (int item = 0; item < priced.length; item++) {
                priced[item] = Math.min(priced[item], items.costs()[to][item] + prices[to]);
            }
        }
        int pileCount = leaving.size() + entering.size();
        CheapestSelections selections = new CheapestSelections(
                priced, items.piles(), pileCount, entering.total(), ceiling - fixed, pass.budget());
        List<Crossing> ways = new ArrayList<>();
        double bytes = 0;
        while (ways.size() < pass.pruning().crossings() && pass.pruning().allowsGrowth(bytes)) {
            int[] counts = selections.next();
            if (counts == null) {
                break;
            }
            PortalCounts crossingTo = entering.minus(entering.withCounts(counts, leaving.size()));
            ways.add(Crossing.of(pass, leaving, entering, leaving.withCounts(counts, 0), crossingTo));
            bytes += Bytes.CROSSING + Bytes.PORTAL * pileCount + Bytes.CROSSING_PER_ENTRANT * entering.total();
        }
        return new Crossings(ways, fixed + selections.leastUnlisted());
    }

    /** The leavers and then the rows outside, with their reduced costs {@code [entrants' portal][item]}. */
    private record Items(double[][] costs, int[] piles) {}

    private static Items items(Pass pass, Region union, int type, PortalCounts leaving, PortalCounts entering) {
        int[][] outside = new int[entering.size()][];
        Arrays.setAll(outside, to -> union.cheapestOutside(entering.portal(to), type, entering.count(to)));
        int count = leaving.total()
                + Arrays.stream(outside).mapToInt(rows -> rows.length).sum();
        pass.budget().spend(Step.PRICE_CROSSINGS.work((double) count * entering.size()));
        double[][] costs = new double[entering.size()][count];
        int[] piles = new int[count];
        int item = 0;
        for (int from = 0; from < leaving.size(); from++) {
            for (int rank = 0; rank < leaving.count(from); rank++) {
                double credit = pass.frontier().credit(leaving.portal(from), type, rank);
                for (int to = 0; to < costs.length; to++) {
                    costs[to][item] = pass.routed().distance(leaving.portal(from), entering.portal(to)) - credit;
                }
                piles[item++] = from;
            }
        }
        for (int to = 0; to < costs.length; to++) {
            Arrays.fill(costs[to], leaving.total(), count, Double.POSITIVE_INFINITY);
            for (int row : outside[to]) {
                costs[to][item] = pass.costs().of(entering.portal(to), row);
                piles[item++] = leaving.size() + to;
            }
        }
        return new Items(costs, piles);
    }
}
