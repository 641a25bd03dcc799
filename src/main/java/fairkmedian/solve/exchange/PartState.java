package fairkmedian.solve.exchange;

import fairkmedian.problem.CurrentSites;
import fairkmedian.problem.RowSets;
import fairkmedian.solve.parts.ClusterRules;
import fairkmedian.solve.parts.Plan;
import fairkmedian.solve.parts.SizeRange;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Budget;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** The clusters of a part while rows and centers move. Every cluster knows what it would cost at every candidate. */
final class PartState {
    private static final double WORK_PER_MOVE = 40;
    private static final double WORK_PER_MOVE_AND_CANDIDATE = 0.5;
    private static final double WORK_PER_TRANSPOSED_CELL = 2;

    private final PartCosts costs;
    private final ClusterRules rules;
    private final Budget budget;

    // By row.
    private final int[] types;
    private final long[] weights;
    private final long[][] amountsOfRow;
    private final int[] clusterOf;
    private final int[] positions;
    private final double[][] costsOfRow;

    // By cluster.
    private final int[] centers;
    private final SizeRange[] sizeRanges;
    private final int[][] members;
    private final int[] rowCounts;
    private final long[] sizes;
    private final long[][] amounts;
    private final double[][] costAtCandidate;
    private final long[] changedAt;

    private final RowSets apart;
    private final boolean hasSideRules;
    private long clock;

    /** The centers and the assignment at one time. */
    record Snapshot(int[] centers, int[] assignment, long clock) {}

    PartState(PartCosts costs, Budget budget) {
        this.costs = costs;
        this.budget = budget;
        rules = costs.rules();
        centers = costs.firstCenters();
        clusterOf = costs.firstAssignment();
        types = new int[clusterOf.length];
        weights = new long[clusterOf.length];
        amountsOfRow = new long[clusterOf.length][];
        positions = new int[clusterOf.length];
        costsOfRow = new double[clusterOf.length][];
        sizeRanges = new SizeRange[centers.length];
        members = new int[centers.length][1];
        rowCounts = new int[centers.length];
        sizes = new long[centers.length];
        amounts = new long[centers.length][rules.groupCount()];
        costAtCandidate = new double[centers.length][costs.candidateCount()];
        changedAt = new long[centers.length];
        for (int cluster = 0; cluster < centers.length; cluster++) {
            setCenter(cluster, centers[cluster]);
        }
        for (int row = 0; row < clusterOf.length; row++) {
            types[row] = rules.problem().groups().typeOf(costs.row(row));
            weights[row] = rules.problem().groups().weights().of(costs.row(row));
            amountsOfRow[row] = rules.amountsOf(costs.row(row));
            costsOfRow[row] = costsOf(row);
            enter(row, clusterOf[row]);
            budget.spend(WORK_PER_MOVE + WORK_PER_TRANSPOSED_CELL * costs.candidateCount());
        }
        apart = rules.problem().links().apart().among(costs.rows());
        hasSideRules = !apart.isEmpty()
                || rules.problem().links().current().areLimited()
                || Arrays.stream(weights).anyMatch(weight -> weight == 0);
    }

    private double[] costsOf(int row) {
        double[] ofRow = new double[costs.candidateCount()];
        for (int candidate = 0; candidate < ofRow.length; candidate++) {
            ofRow[candidate] = costs.at(candidate)[row];
        }
        return ofRow;
    }

    PartCosts costs() {
        return costs;
    }

    ClusterRules rules() {
        return rules;
    }

    Budget budget() {
        return budget;
    }

    int clusterCount() {
        return centers.length;
    }

    int typeOf(int row) {
        return types[row];
    }

    long weightOf(int row) {
        return weights[row];
    }

    /** By slot. */
    long[] amountsOf(int row) {
        return amountsOfRow[row];
    }

    int clusterOf(int row) {
        return clusterOf[row];
    }

    int center(int cluster) {
        return centers[cluster];
    }

    int rowCount(int cluster) {
        return rowCounts[cluster];
    }

    /** The cluster's rows are the first {@link #rowCount} entries. A move reorders them. */
    int[] members(int cluster) {
        return members[cluster];
    }

    long size(int cluster) {
        return sizes[cluster];
    }

    /** The amount of each group. */
    long[] amounts(int cluster) {
        return amounts[cluster];
    }

    SizeRange sizeRange(int cluster) {
        return sizeRanges[cluster];
    }

    /** Each row's cost at the cluster's center. */
    double[] costsAt(int cluster) {
        return costs.at(centers[cluster]);
    }

    /** What the cluster's rows cost at each candidate. */
    double[] costAtCandidates(int cluster) {
        return costAtCandidate[cluster];
    }

    /** A count of changes, by which a search knows what it has looked at since. */
    long clock() {
        return clock;
    }

    long changedAt(int cluster) {
        return changedAt[cluster];
    }

    boolean isFixed(int cluster) {
        return rules.isRequired(costs.point(centers[cluster]));
    }

    /** Whether the cluster takes part in exchanges. Any other is spare, and its center is free. */
    boolean isOpen(int cluster) {
        return rowCounts[cluster] > 0 || (!sizeRanges[cluster].mayBeEmpty() && isFixed(cluster));
    }

    boolean isFree(int candidate) {
        if (costs.isCentroid(candidate)) {
            return false;
        }
        for (int cluster = 0; cluster < centers.length; cluster++) {
            if (centers[cluster] == candidate && isOpen(cluster)) {
                return false;
            }
        }
        return true;
    }

    double violation(int cluster) {
        return rules.violation(sizeRanges[cluster], amounts[cluster], sizes[cluster]);
    }

    /**
     * How far the part breaks the rules that are no limits on one cluster's amounts, which the exchanges do not see.
     */
    double sideViolation() {
        if (!hasSideRules) {
            return 0;
        }
        long moved = 0;
        int broken = apart.clashes(clusterOf);
        for (int cluster = 0; cluster < centers.length; cluster++) {
            moved += moved(cluster);
            broken += rowCounts[cluster] > 0 && rules.isHollow(costs.point(centers[cluster]), sizes[cluster]) ? 1 : 0;
        }
        budget.spend(clusterOf.length);
        return broken + ClusterRules.violationBy((double) (moved - costs.mostMoved()), rules.meanWeight());
    }

    /** The amount in a cluster that has left its current site, where that is limited. */
    long moved(int cluster) {
        CurrentSites current = rules.problem().links().current();
        long moved = 0;
        for (int i = 0; i < rowCounts[cluster] && current.areLimited(); i++) {
            moved += current.moved(
                    costs.row(members[cluster][i]),
                    costs.point(centers[cluster]) - rules.problem().firstFacility());
        }
        return moved;
    }

    /**
     * Makes a change, and takes it back if it adds to the {@link #sideViolation}. It tells whether anything changed.
     */
    boolean attempt(BooleanSupplier change) {
        if (!hasSideRules) {
            return change.getAsBoolean();
        }
        Snapshot before = snapshot();
        boolean isChanged = change.getAsBoolean();
        if (isChanged) {
            Snapshot after = snapshot();
            double violation = sideViolation();
            if (violation > 0) {
                restore(before);
                if (sideViolation() < violation) {
                    return false;
                }
                restore(after);
            }
        }
        return isChanged;
    }

    double violation() {
        double violation = sideViolation();
        for (int cluster = 0; cluster < centers.length; cluster++) {
            violation += violation(cluster);
        }
        return violation;
    }

    double cost() {
        double cost = 0;
        for (int cluster = 0; cluster < centers.length; cluster++) {
            cost += cost(cluster);
        }
        return cost;
    }

    double cost(int cluster) {
        return rowCounts[cluster] == 0 ? 0 : costAtCandidate[cluster][centers[cluster]];
    }

    /** The cost, with the penalty for what is violated. */
    double score() {
        return cost() + costs.penalty() * violation();
    }

    void setCenter(int cluster, int candidate) {
        centers[cluster] = candidate;
        sizeRanges[cluster] = rules.sizesAt(costs.point(candidate));
        changedAt[cluster] = ++clock;
    }

    /** Moves a center to the free candidate that serves its rows best, and tells whether there was a better one. */
    boolean recenter(int cluster) {
        if (rowCounts[cluster] == 0 || isFixed(cluster)) {
            return false;
        }
        if (costs.hasCentroids()) {
            return moveToCentroid(cluster);
        }
        double[] at = costAtCandidate[cluster];
        int best = centers[cluster];
        double least = at[best] + sizePenalty(cluster, best);
        least -= costs.tolerance() * (1 + least / costs.penalty());
        for (int candidate = 0; candidate < at.length; candidate++) {
            if (at[candidate] < least && isFree(candidate) && at[candidate] + sizePenalty(cluster, candidate) < least) {
                least = at[candidate] + sizePenalty(cluster, candidate);
                best = candidate;
            }
        }
        budget.spend(WORK_PER_MOVE + at.length);
        if (best == centers[cluster]) {
            return false;
        }
        setCenter(cluster, best);
        return true;
    }

    private boolean moveToCentroid(int cluster) {
        double before = cost(cluster);
        int candidate = costs.placeCentroid(cluster, members[cluster], rowCounts[cluster], budget);
        for (double[] ofCluster : costAtCandidate) {
            ofCluster[candidate] = 0;
        }
        for (int row = 0; row < clusterOf.length; row++) {
            costsOfRow[row][candidate] = costs.at(candidate)[row];
            costAtCandidate[clusterOf[row]][candidate] += costsOfRow[row][candidate];
        }
        boolean gains = costAtCandidate[cluster][candidate] < before - costs.tolerance();
        if (gains || centers[cluster] != candidate) {
            setCenter(cluster, candidate);
        }
        return gains;
    }

    private double sizePenalty(int cluster, int candidate) {
        return !rules.problem().fairness().limits().differBySite()
                ? 0
                : costs.penalty()
                        * rules.violation(rules.sizesAt(costs.point(candidate)), amounts[cluster], sizes[cluster]);
    }

    void move(int row, int to) {
        if (clusterOf[row] != to) {
            leave(row, clusterOf[row]);
            enter(row, to);
            budget.spend(WORK_PER_MOVE + WORK_PER_MOVE_AND_CANDIDATE * costs.candidateCount());
        }
    }

    private void leave(int row, int cluster) {
        int last = members[cluster][--rowCounts[cluster]];
        members[cluster][positions[row]] = last;
        positions[last] = positions[row];
        count(row, cluster, -1);
    }

    private void enter(int row, int cluster) {
        if (rowCounts[cluster] == members[cluster].length) {
            members[cluster] = Arrays.copyOf(members[cluster], 2 * rowCounts[cluster]);
        }
        clusterOf[row] = cluster;
        positions[row] = rowCounts[cluster];
        members[cluster][rowCounts[cluster]++] = row;
        count(row, cluster, 1);
    }

    private void count(int row, int cluster, int sign) {
        sizes[cluster] += sign * weights[row];
        int[] groups = rules.groupsOf(types[row]);
        for (int slot = 0; slot < groups.length; slot++) {
            amounts[cluster][groups[slot]] += sign * amountsOfRow[row][slot];
        }
        addTimes(sign, costsOfRow[row], costAtCandidate[cluster]);
        changedAt[cluster] = ++clock;
    }

    private static void addTimes(double factor, double[] terms, double[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * terms[i];
        }
    }

    Snapshot snapshot() {
        return new Snapshot(centers.clone(), clusterOf.clone(), clock);
    }

    void restore(Snapshot snapshot) {
        for (int row = 0; row < clusterOf.length; row++) {
            move(row, snapshot.assignment()[row]);
        }
        for (int cluster = 0; cluster < centers.length; cluster++) {
            if (centers[cluster] != snapshot.centers()[cluster]) {
                setCenter(cluster, snapshot.centers()[cluster]);
            }
            if (costs.hasCentroids() && changedAt[cluster] > snapshot.clock()) {
                recenter(cluster);
            }
        }
        budget.spend(clusterOf.length);
    }

    /** It ends the use of this state. */
    Plan toPlan() {
        if (costs.hasCentroids()) {
            // In a plan, a centroid goes by the name of a row near it.
            for (int cluster = 0; cluster < centers.length; cluster++) {
                int[] order = Order.ascending(costAtCandidate[cluster]);
                for (int rank = 0; costs.isCentroid(centers[cluster]) && rank < order.length; rank++) {
                    centers[cluster] = isFree(order[rank]) ? order[rank] : centers[cluster];
                }
            }
        }
        return costs.toPlan(centers, clusterOf);
    }
}
