package fairkmedian.solve.zones;

import fairkmedian.metric.Metric;
import fairkmedian.problem.Borders;
import fairkmedian.problem.Problem;
import fairkmedian.solve.anneal.RelaxedAssignment;
import fairkmedian.solve.anneal.Scope;
import fairkmedian.support.arrays.IntHeap;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Run;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Grows zones from their centers. Of the rows that border on a zone, the one that regrets joining it least goes next.
 */
public final class Growth {
    private static final int UNCLAIMED = -1;

    private final Borders borders;
    private final Regret regret;
    private final int[] assignment;
    private final IntHeap offers = new IntHeap(16);
    // By offer.
    private final List<int[]> offered = new ArrayList<>();

    /** What a row pays more in a zone than it need. */
    @FunctionalInterface
    private interface Regret {
        double of(int row, int zone);
    }

    private Growth(Borders borders, Regret regret) {
        this.borders = borders;
        this.regret = regret;
        assignment = new int[borders.neighbours().length];
        Arrays.fill(assignment, UNCLAIMED);
    }

    /** Each row's zone in a whole problem, by the prices where it is small enough to have them. */
    public static int[] zones(Problem problem, int[] centers) {
        Scope scope = Scope.of(problem, centers);
        if (RelaxedAssignment.suits(problem, centers.length)) {
            return zones(
                    scope,
                    problem.links().borders(),
                    new RelaxedAssignment(scope, scope.distances(Budget.unlimited()), Budget.unlimited()));
        }
        return new Growth(
                        problem.links().borders(),
                        (row, zone) -> problem.metric().distance(centers[zone], row))
                .grow(scope);
    }

    /** Takes the borders among the scope's rows. A row that no zone can reach joins the first. */
    static int[] zones(Scope scope, Borders borders, RelaxedAssignment relaxed) {
        int[] cheapest = relaxed.byPrices();
        return new Growth(borders, (row, zone) -> relaxed.paid(row, zone) - relaxed.paid(row, cheapest[row]))
                .grow(scope);
    }

    private int[] grow(Scope scope) {
        int[] anchors = new int[scope.centers().length];
        for (int zone = 0; zone < anchors.length; zone++) {
            anchors[zone] =
                    borders.anchorOf(scope.centers()[zone] - scope.problem().firstFacility());
            if (anchors[zone] >= 0 && assignment[anchors[zone]] == UNCLAIMED) {
                claim(anchors[zone], zone);
            }
        }
        layCorridors(scope);
        while (!offers.isEmpty()) {
            int[] offer = offered.get(offers.first());
            offers.removeFirst();
            if (assignment[offer[0]] == UNCLAIMED) {
                claim(offer[0], offer[1]);
            }
        }
        Arrays.setAll(assignment, row -> Math.max(0, assignment[row]));
        return assignment;
    }

    /** A row that has no choice of zone may lie beyond other zones, and no later move would lead there. */
    private void layCorridors(Scope scope) {
        Metric metric = scope.problem().metric();
        for (int row = 0; row < assignment.length && metric.forbidsPairs(); row++) {
            int own = scope.rows()[row];
            int[] allowed = IntStream.range(0, scope.centers().length)
                    .filter(zone -> metric.allows(scope.centers()[zone], own))
                    .limit(2)
                    .toArray();
            if (allowed.length == 1) {
                connect(row, allowed[0], scope);
            }
        }
        for (int[] set : scope.problem().links().together().among(scope.rows()).sets()) {
            int zone = IntStream.range(0, scope.centers().length)
                    .boxed()
                    .min(Comparator.comparingDouble(other -> Arrays.stream(set)
                            .mapToDouble(row -> assignment[row] == other ? -Float.MAX_VALUE : regret.of(row, other))
                            .sum()))
                    .orElseThrow();
            Arrays.stream(set).forEach(row -> connect(row, zone, scope));
        }
    }

    /** Claims the fewest free rows that join a row to a zone, if there are any. */
    private void connect(int start, int zone, Scope scope) {
        Run.checkpoint();
        Map<Integer, Integer> previous = new HashMap<>(Map.of(start, start));
        Deque<Integer> reached = new ArrayDeque<>(assignment[start] == UNCLAIMED ? List.of(start) : List.of());
        while (!reached.isEmpty()) {
            int row = reached.remove();
            for (int other : borders.neighbours()[row]) {
                if (assignment[other] == zone) {
                    for (int step = row; assignment[step] == UNCLAIMED; step = previous.getOrDefault(step, start)) {
                        claim(step, zone);
                    }
                    return;
                }
                if (assignment[other] == UNCLAIMED
                        && scope.problem().metric().allows(scope.centers()[zone], scope.rows()[other])
                        && previous.putIfAbsent(other, row) == null) {
                    reached.add(other);
                }
            }
        }
    }

    private void claim(int row, int zone) {
        assignment[row] = zone;
        for (int other : borders.neighbours()[row]) {
            if (assignment[other] == UNCLAIMED) {
                offers.add(offered.size(), regret.of(other, zone));
                offered.add(new int[] {other, zone});
            }
        }
    }
}
