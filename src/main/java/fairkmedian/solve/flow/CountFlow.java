package fairkmedian.solve.flow;

import fairkmedian.support.arrays.IntHeap;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;
import java.util.Arrays;

/**
 * Moves rows between centers, at the least cost, until every center meets its {@link Quota}.
 *
 * <p>This is min-cost flow by successive shortest paths. There is a <em>cell</em> for each type and center, and a
 * <em>hub</em> for each center. An arc between two cells of a type is the cheapest row to move. A cell passes rows to
 * its hub within the quota's range, and the hub takes the quota's total. The cells' potentials are the prices.
 */
public final class CountFlow {
    /** Prices closer than this, relative to their size, differ only by rounding. */
    private static final double SAME_PRICE = 1e-12;

    private final Placement[] types;
    private final Budget budget;
    private final int k;
    private final int cells;

    // Nodes are type * k + center, and then the hubs.
    private final Quota[] quotas;
    private final double[] hubPrices;
    private final int[] passed;
    private final int[] excess;

    private final double[] distances;
    private final int[] previous;
    private final boolean[] settled;
    private final int[] reached;
    private final IntHeap frontier = new IntHeap(64);
    private int reachedCount;

    private int[] moveLog = new int[48];
    private int logLength;
    private boolean logging;
    private double addedCost;

    /** Takes a quota for each center. The placements change only in {@link #settle} and {@link #tryQuotas}. */
    public CountFlow(Placement[] types, Quota[] quotas, Budget budget) {
        this.types = types;
        this.budget = budget;
        this.quotas = quotas.clone();
        k = quotas.length;
        cells = types.length * k;
        hubPrices = new double[k];
        passed = new int[cells];
        excess = new int[cells + k];
        distances = new double[cells + k];
        previous = new int[cells + k];
        settled = new boolean[cells + k];
        reached = new int[cells + k];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int center = 0; center < k; center++) {
            impose(center, quotas[center]);
        }
    }

    /** Meets the quotas, which must be possible. */
    public void settle() {
        if (!settleBelow(Double.POSITIVE_INFINITY)) {
            throw new IllegalStateException("No assignment meets the quotas");
        }
    }

    /** Gives two centers new quotas if that lowers the cost by more than {@code gain}; otherwise changes nothing. */
    public boolean tryQuotas(int first, Quota firstQuota, int second, Quota secondQuota, double gain) {
        double[] oldPrices = new double[excess.length];
        for (int node = 0; node < oldPrices.length; node++) {
            oldPrices[node] = price(node);
        }
        int[] oldPassed = passed.clone();
        Quota[] oldQuotas = quotas.clone();
        logging = true;
        logLength = 0;
        impose(first, firstQuota);
        impose(second, secondQuota);
        boolean isCheaper = settleBelow(-gain);
        if (!isCheaper) {
            for (int entry = logLength - 3; entry >= 0; entry -= 3) {
                types[moveLog[entry]].move(moveLog[entry + 1], moveLog[entry + 2]);
            }
            for (int node = 0; node < oldPrices.length; node++) {
                setPrice(node, oldPrices[node]);
            }
            System.arraycopy(oldPassed, 0, passed, 0, cells);
            System.arraycopy(oldQuotas, 0, quotas, 0, k);
            Arrays.fill(excess, 0);
        }
        budget.spend(200 + 10 * excess.length + 3.0 * k * logLength);
        return isCheaper;
    }

    public Quota quota(int center) {
        return quotas[center];
    }

    /** One center's price for each type. */
    public double[] prices(int center) {
        double[] prices = new double[types.length];
        for (int type = 0; type < prices.length; type++) {
            prices[type] = types[type].price(center);
        }
        return prices;
    }

    /** The types in order of falling price. */
    public static int[] dearestFirst(double[] prices) {
        double[] negated = new double[prices.length];
        for (int type = 0; type < prices.length; type++) {
            negated[type] = -prices[type];
        }
        return Order.ascending(negated);
    }

    /** Prices the hub so that no arc has a negative reduced cost, and leaves what is unmet as excess. */
    private void impose(int center, Quota quota) {
        double[] prices = prices(center);
        double hubPrice = prices[quota.marginalType(dearestFirst(prices))];
        quotas[center] = quota;
        hubPrices[center] = hubPrice;
        excess[cells + center] = -quota.total();
        for (int type = 0; type < types.length; type++) {
            int count = types[type].count(center);
            int wanted = count;
            if (Math.abs(prices[type] - hubPrice) > SAME_PRICE * Math.abs(hubPrice)) {
                wanted = prices[type] > hubPrice ? Integer.MAX_VALUE : 0;
            }
            int cell = type * k + center;
            passed[cell] = Math.max(quota.fewest()[type], Math.min(quota.most()[type], wanted));
            excess[cell] = count - passed[cell];
            excess[cells + center] += passed[cell];
        }
    }

    /** Removes all excess, but gives up once the dual objective proves that the added cost will reach the limit. */
    private boolean settleBelow(double limit) {
        addedCost = 0;
        for (int source = 0; source < excess.length; source++) {
            while (excess[source] > 0) {
                double reach = limit == Double.POSITIVE_INFINITY ? limit : limit - leastAddedCost();
                int sink = nearestDeficit(source, reach);
                if (sink < 0) {
                    return false;
                }
                push(source, sink);
            }
        }
        return addedCost < limit;
    }

    private double leastAddedCost() {
        double bound = addedCost;
        for (int node = 0; node < excess.length; node++) {
            if (excess[node] != 0) {
                bound += excess[node] * price(node);
            }
        }
        return bound;
    }

    /** Dijkstra's search on reduced costs. It reprices what it settled, so that the path found costs nothing. */
    private int nearestDeficit(int source, double reach) {
        for (int i = 0; i < reachedCount; i++) {
            distances[reached[i]] = Double.POSITIVE_INFINITY;
            settled[reached[i]] = false;
        }
        reachedCount = 0;
        frontier.clear();
        relax(source, source, 0);
        while (!frontier.isEmpty() && distances[frontier.first()] < reach) {
            int node = frontier.first();
            frontier.removeFirst();
            if (excess[node] < 0) {
                reprice(distances[node]);
                return node;
            }
            if (!settled[node]) {
                settled[node] = true;
                budget.spend(60 + 4 * k);
                if (node < cells) {
                    leaveCell(node);
                } else {
                    leaveHub(node);
                }
            }
        }
        return -1;
    }

    private void reprice(double pathLength) {
        for (int i = 0; i < reachedCount; i++) {
            int node = reached[i];
            if (settled[node]) {
                setPrice(node, price(node) + (pathLength - distances[node]));
            }
        }
    }

    private void leaveCell(int cell) {
        int type = cell / k;
        int from = cell - type * k;
        Placement rows = types[type];
        double base = distances[cell] - rows.price(from);
        if (passed[cell] < quotas[from].most()[type]) {
            relax(cell, cells + from, base + hubPrices[from]);
        }
        for (int to = 0; to < k; to++) {
            relax(cell, type * k + to, base + rows.moveCost(from, to) + rows.price(to));
        }
    }

    private void leaveHub(int hub) {
        int center = hub - cells;
        for (int type = 0; type < types.length; type++) {
            int cell = type * k + center;
            if (passed[cell] > quotas[center].fewest()[type]) {
                relax(hub, cell, distances[hub] - hubPrices[center] + types[type].price(center));
            }
        }
    }

    private void relax(int from, int to, double distance) {
        if (distance < distances[to] && !settled[to]) {
            if (distances[to] == Double.POSITIVE_INFINITY) {
                reached[reachedCount++] = to;
            }
            distances[to] = distance;
            previous[to] = from;
            // A deficit goes before the nodes that tie with it, which can be most of the graph.
            frontier.add(to, excess[to] < 0 ? Math.nextDown(distance) : distance);
        }
    }

    /** Sends rows along the path for as long as they cost the same, which with identical rows is long. */
    private void push(int source, int sink) {
        boolean isStillShortest = true;
        while (isStillShortest && excess[source] > 0 && excess[sink] < 0) {
            // From the far end, so that no row is moved twice.
            for (int node = sink; node != source; node = previous[node]) {
                isStillShortest &= cross(previous[node], node);
            }
            excess[source]--;
            excess[sink]++;
        }
    }

    /** Sends one row over an arc, and tells whether another could follow at the same cost. */
    private boolean cross(int from, int to) {
        if (to >= cells) {
            return ++passed[from] < quotas[to - cells].most()[from / k];
        }
        int type = to / k;
        if (from >= cells) {
            return --passed[to] > quotas[from - cells].fewest()[type];
        }
        Placement rows = types[type];
        double cost = rows.moveCost(from % k, to % k);
        int row = rows.cheapestRow(from % k, to % k);
        rows.move(row, to % k);
        addedCost += cost;
        budget.spend(6 * k);
        if (logging) {
            log(type, row, from % k);
        }
        return rows.moveCost(from % k, to % k) == cost;
    }

    private void log(int type, int row, int from) {
        if (logLength == moveLog.length) {
            moveLog = Arrays.copyOf(moveLog, 2 * logLength);
        }
        moveLog[logLength++] = type;
        moveLog[logLength++] = row;
        moveLog[logLength++] = from;
    }

    private double price(int node) {
        return node < cells ? types[node / k].price(node % k) : hubPrices[node - cells];
    }

    private void setPrice(int node, double price) {
        if (node < cells) {
            types[node / k].setPrice(node % k, price);
        } else {
            hubPrices[node - cells] = price;
        }
    }
}
