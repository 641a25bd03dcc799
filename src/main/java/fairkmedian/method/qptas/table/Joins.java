package fairkmedian.method.qptas.table;

import fairkmedian.method.qptas.state.PortalCounts;
import fairkmedian.method.qptas.state.PortalFlow;
import fairkmedian.method.qptas.table.Crossings.Crossing;
import fairkmedian.method.qptas.tuning.Bytes;
import fairkmedian.method.qptas.tuning.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The ways to join one type's flows of two siblings into a flow of their union. They are kept for the length of a
 * merge, since many pairs of entries have the same two flows.
 */
final class Joins {

    private final Pass pass;
    private final Region union;
    private final Map<Key, Choices> known = new HashMap<>();
    private double bytes;

    private record Key(int type, PortalFlow left, PortalFlow right) {
        @Override
        public int hashCode() {
            return PortalCounts.mix(PortalCounts.mix(type, left.hashCode()), right.hashCode());
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Key key && type == key.type && left.equals(key.left) && right.equals(key.right);
        }
    }

    /**
     * A flow of the union, reached at a cost of τ.
     *
     * @param rise what it adds to the bound of the pair of entries
     */
    record Join(PortalFlow flow, double tau, double rise) {}

    /**
     * The joins that rise by no more than the slack, lowest first.
     *
     * @param leastCut at most the rise of any that was cut; infinite if none was
     */
    record Choices(List<Join> joins, double slack, double leastCut) {}

    Joins(Pass pass, Region union) {
        this.pass = pass;
        this.union = union;
    }

    double bytes() {
        return bytes;
    }

    Choices of(int type, PortalFlow left, PortalFlow right, double slack) {
        pass.budget().spend(Step.FIND_JOINS.work());
        Key key = new Key(type, left, right);
        Choices choices = known.get(key);
        if (choices == null || choices.slack() < slack) {
            choices = find(type, left, right, slack);
            known.put(key, choices);
            bytes += Bytes.LIST_OF_JOINS + Bytes.JOIN * choices.joins().size();
        }
        return choices;
    }

    PortalFlow flow(int type, Crossing rightward, Crossing leftward) {
        return union.flow(
                type,
                rightward.leaving().plus(leftward.leaving()),
                leftward.entering().plus(rightward.entering()));
    }

    private Choices find(int type, PortalFlow left, PortalFlow right, double slack) {
        pass.budget().spend(Step.MAKE_JOINS.work());
        double rightwardValue = left.leavingValue() + right.enteringValue();
        double leftwardValue = right.leavingValue() + left.enteringValue();
        Crossings rightward =
                Crossings.find(pass, union, type, left.leaving(), right.entering(), rightwardValue + slack);
        Crossings leftward = Crossings.find(pass, union, type, right.leaving(), left.entering(), leftwardValue + slack);
        double leastCut = Math.min(rightward.leastCut() - rightwardValue, leftward.leastCut() - leftwardValue);
        double[] rightwardRises = rises(type, rightward, rightwardValue);
        double[] leftwardRises = rises(type, leftward, leftwardValue);
        List<Join> joins = new ArrayList<>();
        for (int i = 0; i < rightwardRises.length; i++) {
            pass.budget().spend(Step.PAIR_CROSSINGS.work(leftwardRises.length));
            for (int j = 0; j < leftwardRises.length; j++) {
                double least = rightwardRises[i] + leftwardRises[j];
                Crossing first = rightward.ways().get(i);
                Crossing second = leftward.ways().get(j);
                if (least > slack
                        || first.entering().total() + second.entering().total() > union.rowsOutside(type)) {
                    continue;
                }
                if (!pass.pruning().allowsGrowth(bytes + union.bytes() + Bytes.JOIN * joins.size())) {
                    return new Choices(List.of(), slack, 0);
                }
                PortalFlow flow = flow(type, first, second);
                double tau = first.tau() + second.tau();
                double rise = Math.max(least, tau + flow.value() + flow.penalty() - rightwardValue - leftwardValue);
                if (rise <= slack) {
                    joins.add(new Join(flow, tau, rise));
                }
            }
        }
        joins.sort(Comparator.comparingDouble(Join::rise));
        return new Choices(joins, slack, Math.max(0, leastCut));
    }

    /** What each way adds to the bound if the other direction adds nothing. */
    private double[] rises(int type, Crossings crossings, double valueBefore) {
        double[] rises = new double[crossings.ways().size()];
        for (int i = 0; i < rises.length; i++) {
            Crossing way = crossings.ways().get(i);
            if (way.entering().total() > union.rowsOutside(type)) {
                rises[i] = Double.POSITIVE_INFINITY;
            } else {
                double value = pass.frontier().credit(type, way.leaving()) + union.enteringValue(type, way.entering());
                rises[i] = Math.max(0, way.tau() + value - valueBefore)
                        + pass.penalties().of(union::holds, type, way.leaving());
            }
        }
        return rises;
    }
}
