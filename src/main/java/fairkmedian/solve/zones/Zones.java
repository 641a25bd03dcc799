package fairkmedian.solve.zones;

import fairkmedian.metric.Targets;
import fairkmedian.problem.Borders;
import fairkmedian.problem.Problem;
import fairkmedian.solve.anneal.CostChanges;
import fairkmedian.solve.anneal.Prices;
import fairkmedian.solve.anneal.RelaxedAssignment;
import fairkmedian.solve.anneal.Scope;
import fairkmedian.solve.parts.Part;
import fairkmedian.solve.parts.Plan;
import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The zones of a part while their borders and centers move. Rows and candidates are numbered within the part. */
final class Zones implements CostChanges {
    private final Part part;
    private final Problem problem;
    private final int[] rows;
    private final Borders borders;
    private final double[] weights;
    private final Budget budget;
    // By candidate: its point, the row that its zone must hold or −1, and its distances once they are asked for.
    private final int[] candidates;
    private final int[] anchors;
    private final double[][] distances;
    private final Targets targets;

    /** Each zone's candidate. */
    private int[] centers;

    private int[] assignment;

    /** Takes the part's centers in order, and then any other candidates. */
    Zones(Part part, int[] candidates, Budget budget) {
        this.part = part;
        this.candidates = candidates;
        this.budget = budget;
        problem = part.rules().problem();
        rows = part.rows();
        borders = problem.links().borders().among(rows);
        centers = Order.identity(part.centers().length);
        assignment = part.assignment();
        weights = scope().weights();
        targets = problem.metric().targets(rows);
        anchors = Arrays.stream(candidates)
                .map(point -> borders.anchorOf(point - problem.firstFacility()))
                .toArray();
        distances = new double[candidates.length][0];
    }

    Scope scope() {
        return new Scope(
                problem,
                rows,
                Arrays.stream(centers).map(center -> candidates[center]).toArray(),
                part.plan().mostMoved());
    }

    Borders borders() {
        return borders;
    }

    int[] assignment() {
        return assignment;
    }

    int anchorOf(int zone) {
        return anchors[centers[zone]];
    }

    boolean weighs(int row) {
        return weights[row] > 0;
    }

    private double[] distancesFrom(int candidate) {
        if (distances[candidate].length == 0) {
            distances[candidate] = new double[rows.length];
            targets.distancesFrom(candidates[candidate], distances[candidate]);
            budget.spend(rows.length * problem.metric().workPerDistance());
        }
        return distances[candidate];
    }

    /** Whether every zone is one piece around its center, which the moves keep and cannot bring about. */
    boolean areWhole() {
        int[] pieces = borders.pieceCounts(assignment, centers.length);
        return IntStream.range(0, centers.length)
                .allMatch(zone -> pieces[zone] == 1 && anchorOf(zone) >= 0 && assignment[anchorOf(zone)] == zone);
    }

    boolean mayMove(int row, int to) {
        return row != anchorOf(assignment[row])
                && distancesFrom(centers[to])[row] < problem.metric().forbiddenDistance();
    }

    @Override
    public double ofMove(int row, int from, int to) {
        return cost(row, distancesFrom(centers[to])[row]) - cost(row, distancesFrom(centers[from])[row]);
    }

    /** A forbidden pair costs much even if the row weighs nothing. */
    private double cost(int row, double distance) {
        return distance < problem.metric().forbiddenDistance() ? weights[row] * distance : distance;
    }

    /** The pairs of bordering rows that a move parts, less those that it joins. */
    int addedBorders(int row, int from, int to) {
        int added = 0;
        for (int other : borders.neighbours()[row]) {
            added += (assignment[other] == from ? 1 : 0) - (assignment[other] == to ? 1 : 0);
        }
        return added;
    }

    /** The pairs of bordering rows that are in different zones, and the mean change in cost if one joined the other. */
    DoubleSummaryStatistics crossings() {
        DoubleSummaryStatistics changes = new DoubleSummaryStatistics();
        for (int row = 0; row < rows.length; row++) {
            for (int other : borders.neighbours()[row]) {
                if (assignment[other] != assignment[row]) {
                    changes.accept(
                            mayMove(row, assignment[other]) && mayMove(row, assignment[row])
                                    ? Math.abs(ofMove(row, assignment[row], assignment[other]))
                                    : 0);
                }
            }
        }
        return changes;
    }

    /** Whether a center can change with no regard to anything but its zone's cost. */
    boolean centersAreFree() {
        return !problem.fairness().limits().differBySite()
                && !problem.links().current().areLimited();
    }

    /** Moves each center to the cheapest candidate within its zone, and returns what that adds to the cost. */
    double recenter() {
        int[][] members = Buckets.of(assignment, centers.length);
        double[] least = new double[centers.length];
        for (int zone = 0; zone < least.length; zone++) {
            least[zone] = costAt(centers[zone], members[zone]);
        }
        double before = Vectors.sum(least);
        for (int zone = 0; zone < least.length; zone++) {
            least[zone] = assignment[anchorOf(zone)] == zone ? least[zone] : Double.POSITIVE_INFINITY;
        }
        for (int candidate = 0; candidate < candidates.length; candidate++) {
            int zone = anchors[candidate] < 0 ? -1 : assignment[anchors[candidate]];
            double cost = zone < 0 ? 0 : costAt(candidate, members[zone]);
            if (zone >= 0 && cost < least[zone]) {
                least[zone] = cost;
                centers[zone] = candidate;
            }
        }
        return Vectors.sum(least) - before;
    }

    private double costAt(int candidate, int[] members) {
        double[] own = distancesFrom(candidate);
        double cost = 0;
        for (int row : members) {
            cost += cost(row, own[row]);
        }
        budget.spend(2.0 * members.length);
        return cost;
    }

    /** Closes a random center, opens one, or both, as far as the part has room and the sites allow. */
    void changeCenters(SplittableRandom random) {
        List<Integer> open = new ArrayList<>(Arrays.stream(centers).boxed().toList());
        int closed = random.nextInt(centers.length);
        boolean hasRoom = centers.length < part.plan().clusters().size();
        if (!part.rules().isRequired(candidates[centers[closed]]) && (!hasRoom || random.nextBoolean())) {
            open.remove(closed);
        }
        int opened = random.nextInt(candidates.length);
        if (open.size() < part.plan().clusters().size() && !open.contains(opened) && anchors[opened] >= 0) {
            open.add(opened);
        }
        centers = open.isEmpty()
                ? centers
                : open.stream().mapToInt(center -> center).toArray();
    }

    /** Draws all zones afresh, and returns the prices that guided it. */
    Prices regrow() {
        Scope scope = scope();
        RelaxedAssignment relaxed = new RelaxedAssignment(
                scope, Arrays.stream(centers).mapToObj(this::distancesFrom).toArray(double[][]::new), budget);
        assignment = Growth.zones(scope, borders, relaxed);
        return relaxed.prices();
    }

    Plan toPlan() {
        return part.toPlan(scope().centers(), assignment);
    }
}
