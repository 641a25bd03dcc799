package fairkmedian.method.qptas.table;

import fairkmedian.method.qptas.matching.Transport;
import fairkmedian.method.qptas.state.Entry;
import fairkmedian.method.qptas.state.Openings;
import fairkmedian.method.qptas.state.PortalCounts;
import fairkmedian.method.qptas.state.PortalFlow;
import fairkmedian.method.qptas.tree.RoutedProblem;
import fairkmedian.method.qptas.tuning.Bytes;
import fairkmedian.method.qptas.tuning.Step;
import fairkmedian.problem.Groups;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * An interval of slots (a block, or its first few children), with a lower bound on what its entries have yet to pay.
 *
 * <p>The bound relaxes "each row is served once". It is the sum of the multipliers of the rows outside, the credits and
 * penalties of the leavers, the least reduced cost of distinct rows outside for the entrants, and the least values of
 * the centers that may still open outside. It holds for any multipliers, and needs no triangle inequality.
 */
public final class Region {

    private final Pass pass;
    private final RoutedProblem routed;
    private final int firstSlot;
    private final int endSlot;
    private final int[] rowsOutside;
    private final double multipliersOutside;
    private final double[] leastValuesOutside;
    private final Map<EnteringKey, Double> enteringValues = new HashMap<>();
    private final Map<FlowKey, PortalFlow> flows = new HashMap<>();
    private double bytes;

    private record EnteringKey(int type, PortalCounts counts) {}

    private record FlowKey(int type, PortalCounts leaving, PortalCounts entering) {}

    private Region(Pass pass, int firstSlot, int endSlot) {
        this.pass = pass;
        this.firstSlot = firstSlot;
        this.endSlot = endSlot;
        routed = pass.routed();
        rowsOutside = new int[routed.typeCount()];
        double sum = 0;
        for (int row = 0; row < routed.problem().rowCount(); row++) {
            if (!holds(routed.slotOfRow(row))) {
                rowsOutside[routed.groups().typeOf(row)]++;
                sum += pass.costs().multiplier(row);
            }
        }
        multipliersOutside = sum;
        leastValuesOutside =
                pass.facilities().leastSums(routed.mostCenters(), location -> !holds(routed.facilitySlot(location)));
        pass.budget().spend(Step.MAKE_REGION.work(routed.problem().rowCount()));
    }

    static Region ofSlot(Pass pass, int slot) {
        return new Region(pass, slot, slot + 1);
    }

    /** This region up to the end of a later one, or of itself. The new one knows no flows yet. */
    Region through(Region last) {
        return new Region(pass, firstSlot, last.endSlot);
    }

    public boolean holds(int slot) {
        return firstSlot <= slot && slot < endSlot;
    }

    int typeCount() {
        return rowsOutside.length;
    }

    int rowsOutside(int type) {
        return rowsOutside[type];
    }

    double bytes() {
        return bytes;
    }

    /** The one flow with these counts, which entries share. No more rows may enter than there are outside. */
    PortalFlow flow(int type, PortalCounts leaving, PortalCounts entering) {
        pass.budget().spend(Step.FIND_FLOW.work(leaving.size()));
        return flows.computeIfAbsent(new FlowKey(type, leaving, entering), key -> {
            pass.budget().spend(Step.MAKE_FLOW.work(leaving.total()));
            bytes += Bytes.FLOW + Bytes.PORTAL * (leaving.size() + entering.size());
            double credit = pass.frontier().credit(type, leaving);
            double penalty = pass.penalties().of(this::holds, type, leaving);
            return new PortalFlow(leaving, entering, credit, enteringValue(type, entering), penalty);
        });
    }

    /** The least reduced cost of distinct rows outside for the entrants. There must be enough. */
    double enteringValue(int type, PortalCounts entering) {
        pass.budget().spend(Step.FIND_ENTERING_VALUE.work());
        return enteringValues.computeIfAbsent(new EnteringKey(type, entering), key -> matchEntrants(type, entering));
    }

    /** The entry with these flows. Its bound is infinite if no fair clustering extends it. */
    Entry entry(int centers, PortalFlow[] entryFlows, double cost, Openings openings) {
        double bound = Entry.score(cost, entryFlows) + outside(centers, Entry.netOutflow(entryFlows));
        for (PortalFlow flow : entryFlows) {
            bound += flow.penalty();
        }
        return new Entry(centers, entryFlows, cost, bound, openings);
    }

    /** At most {@link #outside(int, int[])}, whatever the outflow. */
    double outside(int centers) {
        return multipliersOutside + leastValuesOutside[routed.mostCenters() - centers];
    }

    /** The bound of an entry minus its score; infinite if the centers outside cannot serve the other rows fairly. */
    double outside(int centers, int[] netOutflow) {
        pass.budget().spend(Step.CHECK_REMAINDER.work(netOutflow.length));
        int[] unserved = new int[netOutflow.length];
        for (int type = 0; type < unserved.length; type++) {
            unserved[type] = rowsOutside[type] + netOutflow[type];
            if (unserved[type] < 0) {
                return Double.POSITIVE_INFINITY;
            }
        }
        if (Groups.size(unserved) == 0) {
            return multipliersOutside;
        }
        int centersLeft = routed.mostCenters() - centers;
        // The union of fair clusters is fair.
        if (centersLeft == 0 || !routed.problem().fairness().isFair(unserved)) {
            return Double.POSITIVE_INFINITY;
        }
        boolean isWholeTree = endSlot - firstSlot == 2 * routed.locations().count();
        return centersLeft == 1 || isWholeTree ? multipliersOutside + lastCluster(unserved) : outside(centers);
    }

    /** The rows of a type outside with the least reduced costs from a portal, cheapest first; fewer if they run out. */
    int[] cheapestOutside(int portal, int type, int count) {
        int[] rows = new int[Math.min(count, rowsOutside[type])];
        int rank = 0;
        for (int found = 0; found < rows.length; rank++) {
            int row = pass.costs().row(portal, type, rank);
            if (!holds(routed.slotOfRow(row))) {
                rows[found++] = row;
            }
        }
        pass.budget().spend(Step.SCAN_OUTSIDE.work(rank));
        return rows;
    }

    /** The least reduced cost of one cluster with these counts at a facility outside. */
    private double lastCluster(int[] counts) {
        double least = Double.POSITIVE_INFINITY;
        for (int location : pass.facilities().lowestFirst()) {
            if (pass.facilities().of(location) >= least) {
                break;
            }
            if (!holds(routed.facilitySlot(location))) {
                pass.budget().spend(Step.TRY_LAST_CENTER.work(counts.length));
                least = Math.min(least, pass.costs().ofCheapest(location, counts));
            }
        }
        return least;
    }

    private double matchEntrants(int type, PortalCounts entering) {
        bytes += Bytes.ENTERING_VALUE + Bytes.PORTAL * entering.size();
        BitSet wanted = new BitSet();
        double eachAlone = 0;
        for (int index = 0; index < entering.size(); index++) {
            for (int row : cheapestOutside(entering.portal(index), type, entering.count(index))) {
                wanted.set(row);
                eachAlone += pass.costs().of(entering.portal(index), row);
            }
        }
        // Letting portals share rows only weakens the bound.
        if (wanted.cardinality() == entering.total() || pass.budget().isSpent()) {
            return eachAlone;
        }
        for (int index = 0; index < entering.size(); index++) {
            Arrays.stream(cheapestOutside(entering.portal(index), type, entering.total()))
                    .forEach(wanted::set);
        }
        int[] rows = wanted.stream().toArray();
        double[][] costs = new double[entering.size()][rows.length];
        for (int index = 0; index < costs.length; index++) {
            int portal = entering.portal(index);
            Arrays.setAll(costs[index], i -> pass.costs().of(portal, rows[i]));
        }
        return Transport.solve(costs, entering, pass.budget()).cost();
    }
}
