package fairkmedian.method.qptas.table;

import fairkmedian.method.qptas.pruning.Pruning;
import fairkmedian.method.qptas.pruning.ReducedCosts;
import fairkmedian.method.qptas.state.Entry;
import fairkmedian.method.qptas.state.PortalCounts;
import fairkmedian.method.qptas.state.PortalFlow;
import fairkmedian.method.qptas.tree.Block;
import fairkmedian.method.qptas.tree.Locations;
import fairkmedian.method.qptas.tree.RoutedProblem;
import fairkmedian.method.qptas.tuning.Step;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One pass of the paper's dynamic program, from the leaves of the split tree to its root.
 *
 * <p>A block's table merges those of its children one at a time. Then whatever still leaves or enters moves from the
 * children's portals to the block's own, and states that have become equal collapse into one.
 */
public final class DynamicProgram {
    private final Pass pass;
    private final Leaves leaves;
    private final @Nullable Incumbent incumbent;
    private long states;

    /**
     * What a pass found.
     *
     * @param best the root's cheapest entry; absent only without an incumbent
     * @param states the entries of all tables together
     */
    public record Result(Optional<Entry> best, long states) {}

    private DynamicProgram(RoutedProblem routed, ReducedCosts costs, Pruning pruning, @Nullable Incumbent incumbent) {
        this.incumbent = incumbent;
        leaves = new Leaves(routed, costs, pruning, incumbent);
        pass = Pass.start(routed, costs, leaves.facilityValues(), pruning);
    }

    public static Result run(RoutedProblem routed, ReducedCosts costs, Pruning pruning, @Nullable Incumbent incumbent) {
        DynamicProgram program = new DynamicProgram(routed, costs, pruning, incumbent);
        Table root = program.tableOf(routed.root());
        return new Result(root.entries().stream().min(Entry.by(Entry::cost)), program.states);
    }

    private Table tableOf(Block block) {
        if (block.isLeaf()) {
            int location = block.locations()[0];
            return merge(counted(leaves.facility(pass, location)), counted(leaves.rows(pass, location)));
        }
        Table table = tableOf(block.children().get(0));
        for (Block child : block.children().subList(1, block.children().size())) {
            pass.pruning().hold(table.bytes());
            Table next = tableOf(child);
            pass.pruning().hold(-table.bytes());
            table = merge(table, next);
        }
        return block.portals().length > 0 && pass.frontier().climb(block) ? counted(climb(table)) : table;
    }

    private Table merge(Table left, Table right) {
        double bytes = left.bytes() + right.bytes();
        pass.pruning().hold(bytes);
        Table union = Merge.of(pass, left, right, incumbent);
        pass.pruning().hold(-bytes);
        return counted(union);
    }

    private Table climb(Table below) {
        Pruning pruning = pass.pruning();
        Table above = new Table(below.region().through(below.region()), pruning);
        pruning.hold(below.bytes());
        for (Entry entry : below.entries()) {
            if (pruning.allowsGrowth(above.bytes())) {
                above.offer(climb(entry, above.region()));
            } else {
                pruning.cut(entry.bound());
            }
        }
        pruning.hold(-below.bytes());
        Entry pinned = below.pinned();
        if (pinned != null) {
            above.pin(climb(pinned, above.region()));
        }
        return above;
    }

    private Entry climb(Entry entry, Region region) {
        int[] reached = pass.frontier().reached();
        PortalFlow[] flows = new PortalFlow[entry.flows().length];
        double cost = entry.cost();
        for (int type = 0; type < flows.length; type++) {
            PortalCounts leaving = entry.flows()[type].leaving();
            PortalCounts entering = entry.flows()[type].entering();
            pass.budget().spend(Step.CLIMB_FLOW.work(leaving.size() + entering.size()));
            flows[type] = region.flow(type, leaving.movedTo(reached), entering.movedTo(reached));
            cost += length(leaving, reached) + length(entering, reached);
        }
        return region.entry(entry.centers(), flows, cost, entry.openings());
    }

    private double length(PortalCounts counts, int[] reached) {
        Locations locations = pass.routed().locations();
        double length = 0;
        for (int index = 0; index < counts.size(); index++) {
            length += counts.count(index) * locations.distance(counts.portal(index), reached[counts.portal(index)]);
        }
        return length;
    }

    private Table counted(Table table) {
        states += table.size();
        return table;
    }
}
