package fairkmedian.method.qptas.state;

import fairkmedian.support.run.Run;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;

/**
 * An entry of the paper's table DP[B, k_B, Q^E, Q^L]. Entries are equal when their states are: centers and flows.
 *
 * @param centers the number opened in the region
 * @param flows one per type
 * @param cost the length of all routes as far as they lie within the region
 * @param bound at most the cost of any whole clustering that extends this entry
 */
public record Entry(int centers, PortalFlow[] flows, double cost, double bound, Openings openings) {
    /** The cost plus the flows' values: the part of the bound that adds up over disjoint regions. */
    public double score() {
        return score(cost, flows);
    }

    public static double score(double cost, PortalFlow[] flows) {
        double score = cost;
        for (PortalFlow flow : flows) {
            score += flow.value();
        }
        return score;
    }

    /** Rising order of a key. Sorting a million entries takes too long to go without a checkpoint. */
    public static Comparator<Entry> by(ToDoubleFunction<Entry> key) {
        return (first, second) -> {
            Run.checkpoint();
            return Double.compare(key.applyAsDouble(first), key.applyAsDouble(second));
        };
    }

    /** Per type, the leavers minus the entrants. */
    public static int[] netOutflow(PortalFlow[] flows) {
        int[] net = new int[flows.length];
        Arrays.setAll(
                net,
                type -> flows[type].leaving().total() - flows[type].entering().total());
        return net;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Entry entry && centers == entry.centers && Arrays.equals(flows, entry.flows);
    }

    @Override
    public int hashCode() {
        int hash = centers;
        for (PortalFlow flow : flows) {
            hash = PortalCounts.mix(hash, flow.hashCode());
        }
        return hash;
    }
}
