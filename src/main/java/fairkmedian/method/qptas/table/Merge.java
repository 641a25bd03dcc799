package fairkmedian.method.qptas.table;

import fairkmedian.method.qptas.pruning.Pruning;
import fairkmedian.method.qptas.state.Entry;
import fairkmedian.method.qptas.state.Openings;
import fairkmedian.method.qptas.state.PortalFlow;
import fairkmedian.method.qptas.table.Crossings.Crossing;
import fairkmedian.method.qptas.table.EntryPairs.Pair;
import fairkmedian.method.qptas.table.Joins.Choices;
import fairkmedian.method.qptas.table.Joins.Join;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The paper's recurrence, for two siblings at a time: an entry of their union costs an entry of each, plus τ for the
 * leavers of one that are matched with entrants of the other.
 */
final class Merge {
    private final Pass pass;
    private final Pruning pruning;
    private final Table table;
    private final EntryPairs pairs;
    private final Joins joins;
    private long stepsLeft;

    private Merge(Pass pass, Table left, Table right) {
        this.pass = pass;
        pruning = pass.pruning();
        Region union = left.region().through(right.region());
        table = new Table(union, pruning);
        pairs = new EntryPairs(left, right, union, pruning);
        joins = new Joins(pass, union);
    }

    /** The table of the union. If both tables have a pinned entry, the incumbent says how those two join. */
    static Table of(Pass pass, Table left, Table right, @Nullable Incumbent incumbent) {
        Merge merge = new Merge(pass, left, right);
        for (int centers : merge.pairs.centerCounts(pass.routed().mostCenters())) {
            merge.fill(centers);
        }
        Entry leftPinned = left.pinned();
        Entry rightPinned = right.pinned();
        if (incumbent != null && leftPinned != null && rightPinned != null) {
            Crossing[] rightward = incumbent.cross(pass, left.region(), leftPinned, right.region(), rightPinned);
            Crossing[] leftward = incumbent.cross(pass, right.region(), rightPinned, left.region(), leftPinned);
            merge.pin(leftPinned, rightPinned, rightward, leftward);
        }
        return merge.table;
    }

    private void fill(int centers) {
        stepsLeft = pruning.steps();
        pairs.start(centers);
        for (Pair pair = pairs.next(table.ceiling(centers)); pair != null; pair = pairs.next(table.ceiling(centers))) {
            if (!takeStep(pair.bound())) {
                return;
            }
            join(pair, centers);
        }
    }

    /** Whether there is room for one more candidate. If not, it is cut. */
    private boolean takeStep(double bound) {
        boolean isAllowed = --stepsLeft >= 0 && pruning.allowsGrowth(table.bytes() + pairs.bytes() + joins.bytes());
        if (!isAllowed) {
            pruning.cut(bound);
        }
        return isAllowed;
    }

    private void join(Pair pair, int centers) {
        PortalFlow[] left = pair.left().flows();
        PortalFlow[] right = pair.right().flows();
        Choices[] choices = new Choices[left.length];
        double least = pair.bound();
        for (int type = 0; type < choices.length; type++) {
            choices[type] = joins.of(type, left[type], right[type], table.ceiling(centers) - pair.bound());
            pruning.cut(least + choices[type].leastCut());
            if (choices[type].joins().isEmpty()) {
                return;
            }
            least += choices[type].joins().get(0).rise();
            if (least > table.ceiling(centers)) {
                return;
            }
        }
        combine(pair, choices, new int[choices.length], 0, least);
    }

    /** Offers the entry of the chosen joins, then all that differ from it by dearer joins from one type on. */
    private void combine(Pair pair, Choices[] choices, int[] chosen, int firstType, double bound) {
        int centers = pair.left().centers() + pair.right().centers();
        PortalFlow[] flows = new PortalFlow[chosen.length];
        double cost = pair.left().cost() + pair.right().cost();
        for (int type = 0; type < flows.length; type++) {
            Join join = choices[type].joins().get(chosen[type]);
            flows[type] = join.flow();
            cost += join.tau();
        }
        table.offer(new Entry(centers, flows, cost, bound, openings(pair.left(), pair.right())));
        for (int type = firstType; type < chosen.length; type++) {
            double leastRise = choices[type].joins().get(0).rise();
            for (chosen[type] = 1; chosen[type] < choices[type].joins().size(); chosen[type]++) {
                double dearer = bound + (choices[type].joins().get(chosen[type]).rise() - leastRise);
                if (dearer > table.ceiling(centers) || !takeStep(dearer)) {
                    break;
                }
                combine(pair, choices, chosen, type + 1, dearer);
            }
            chosen[type] = 0;
        }
    }

    private void pin(Entry left, Entry right, Crossing[] rightward, Crossing[] leftward) {
        PortalFlow[] flows = new PortalFlow[pass.routed().typeCount()];
        Arrays.setAll(flows, type -> joins.flow(type, rightward[type], leftward[type]));
        double cost = left.cost() + right.cost();
        for (int type = 0; type < flows.length; type++) {
            cost += rightward[type].tau() + leftward[type].tau();
        }
        table.pin(table.region().entry(left.centers() + right.centers(), flows, cost, openings(left, right)));
    }

    private static Openings openings(Entry left, Entry right) {
        return left.openings().and(right.openings());
    }
}
