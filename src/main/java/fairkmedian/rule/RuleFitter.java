package fairkmedian.rule;

import fairkmedian.metric.Points;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.problem.Spread;
import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.run.Run;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Turns a solution into a {@link Rule} that gives the training rows the same counts at the same cost.
 *
 * <p>Nominal data, or a single feature, can put most rows on a tie, and listing those would make the model grow with
 * the data. But rows of one type and weight that are tied between the same clusters can trade places for free. So they
 * are sorted by key and cut into runs of the solution's counts, and only the cuts are kept. Rows that rules link cannot
 * trade places, so each of those is listed unless the prices place it.
 */
public final class RuleFitter {

    private final Problem problem;
    private final Groups groups;
    private final Solution solution;
    private final PricedCenters prices;
    private final long[] keys;
    private final long[] ties;
    private final int[] firstCheapest;
    private final AssignedRows solved;
    private final Set<Long> misplaced = new HashSet<>();
    private final Map<Long, TieSplit> splits = new HashMap<>();
    private final Map<Long, CopyRotation> exceptions = new HashMap<>();

    private long trainingKey;

    /**
     * A rule, and what was learnt about the training rows on the way.
     *
     * @param rows what the rule gives the training rows as a batch
     */
    public record Fit(Rule rule, AssignedRows rows) {}

    private RuleFitter(Problem problem, Solution solution, PricedCenters prices) {
        this.problem = problem;
        groups = problem.groups();
        this.solution = solution;
        this.prices = prices;
        keys = new long[groups.rowCount()];
        ties = new long[keys.length];
        firstCheapest = new int[keys.length];
        solved = AssignedRows.unmeasured(solution.assignment());
    }

    /** Takes points whose first are the problem's rows. */
    public static Fit fit(
            Problem problem, Solution solution, PricedCenters prices, Points points, Particulars particulars) {
        Groups groups = problem.groups();
        RuleFitter fitter = new RuleFitter(problem, solution, prices);
        int block = fitter.prices.blockRows();
        for (int from = 0; from < groups.rowCount(); from += block) {
            Run.checkpoint();
            int to = Math.min(groups.rowCount(), from + block);
            fitter.survey(points, particulars.between(from, to), from, to);
        }
        fitter.fillTables();
        return fitter.replay(points);
    }

    private void survey(Points points, Particulars particulars, int from, int to) {
        double[][] columns = new double[points.features()][];
        for (int feature = 0; feature < columns.length; feature++) {
            columns[feature] = Arrays.copyOfRange(points.columns()[feature], from, to);
        }
        EncodedRows block = new EncodedRows(
                new Points(columns, points.nominal(), to - from), new int[to - from], new long[to - from], particulars);
        for (int i = 0; i < block.size(); i++) {
            block.types()[i] = typeOf(from + i);
            block.units()[i] = groups.weights().of(from + i);
        }
        System.arraycopy(prices.keysOf(block), 0, keys, from, block.size());
        double[][] toCenters = prices.distancesTo(block.points());
        solved.measure(from, toCenters);
        int[] cheapest = new int[toCenters.length];
        for (int row = from; row < to; row++) {
            surveyRow(row, cheapest, prices.cheapest(toCenters, block, row - from, cheapest));
        }
    }

    private void surveyRow(int row, int[] cheapest, int count) {
        int cluster = solution.assignment()[row];

        firstCheapest[row] = cheapest[0];
        ties[row] = count > 1 ? RowKeys.ofTie(typeOf(row), groups.weights().of(row), cheapest, count, false) : 0;
        if (problem.objective() instanceof Spread && count == prices.centers().length) {
            splits.computeIfAbsent(ties[row], tie -> TieSplit.evenly(count));
        }
        TieSplit split = splits.isEmpty() ? null : splits.get(ties[row]);
        boolean isPlaced = problem.rowsMayTrade()
                ? Arrays.binarySearch(cheapest, 0, count, cluster) >= 0
                : cluster == (split == null ? cheapest[0] : split.clusterOf(keys[row]));
        if (!isPlaced) {
            misplaced.add(keys[row]);
        }

        trainingKey += keys[row];
    }

    /** Gathers the copies of each misplaced row, and the other rows of each tie, and makes their entries. */
    private void fillTables() {
        Map<Long, Integer> numbers = new HashMap<>();
        int[] numberOfRow = new int[keys.length];
        for (int row = 0; row < keys.length; row++) {
            numberOfRow[row] = -1;
            if ((ties[row] != 0 && problem.rowsMayTrade()) || isMisplaced(row)) {
                Long shared = isMisplaced(row) ? keys[row] : ties[row];
                numbers.putIfAbsent(shared, numbers.size());
                numberOfRow[row] = numbers.getOrDefault(shared, -1);
            }
        }
        for (int[] rows : Buckets.of(numberOfRow, numbers.size())) {
            Run.checkpoint();
            int[] counts = new int[prices.centers().length];
            for (int row : rows) {
                counts[solution.assignment()[row]]++;
            }
            if (isMisplaced(rows[0])) {
                CopyRotation rotation = rotationOf(counts);
                exceptions.put(
                        keys[rows[0]],
                        problem.rowsMayTrade() || rotation.clusters().length == 1
                                ? rotation
                                : CopyRotation.inOrder(Arrays.stream(rows)
                                        .map(row -> solution.assignment()[row])
                                        .toArray()));
            } else if (counts[firstCheapest[rows[0]]] < rows.length) {
                splitTie(rows, rotationOf(counts));
            }
        }
    }

    private int typeOf(int row) {
        return groups.areMixed() ? 0 : groups.typeOf(row);
    }

    private boolean isMisplaced(int row) {
        return !misplaced.isEmpty() && misplaced.contains(keys[row]);
    }

    private void splitTie(int[] rows, CopyRotation shares) {
        long[] sorted = new long[rows.length];
        for (int i = 0; i < rows.length; i++) {
            sorted[i] = keys[rows[i]];
        }
        Arrays.sort(sorted);
        long[] lastKeys = new long[shares.clusters().length - 1];
        int cut = 0;
        for (int index = 0; index < lastKeys.length; index++) {
            cut += shares.counts()[index];
            lastKeys[index] = sorted[cut - 1];
            if (sorted[cut] == lastKeys[index]) {
                exceptions.put(sorted[cut], rotationOfCopies(sorted[cut], sorted, shares));
            }
        }
        splits.put(ties[rows[0]], new TieSplit(shares.clusters(), lastKeys));
    }

    /** The rotation of a row whose copies lie on both sides of a cut. */
    private CopyRotation rotationOfCopies(long key, long[] sorted, CopyRotation shares) {
        int[] counts = new int[prices.centers().length];
        int next = 0;
        for (int index = 0; index < shares.clusters().length; index++) {
            for (int i = 0; i < shares.counts()[index]; i++) {
                counts[shares.clusters()[index]] += sorted[next++] == key ? 1 : 0;
            }
        }
        return rotationOf(counts);
    }

    private static CopyRotation rotationOf(int[] countOfCluster) {
        int[] clusters = new int[countOfCluster.length];
        int[] counts = new int[countOfCluster.length];
        int used = 0;
        for (int cluster = 0; cluster < countOfCluster.length; cluster++) {
            if (countOfCluster[cluster] > 0) {
                clusters[used] = cluster;
                counts[used++] = countOfCluster[cluster];
            }
        }
        return new CopyRotation(Arrays.copyOf(clusters, used), Arrays.copyOf(counts, used));
    }

    /** Users get the rule's assignment and not the solver's, so it too must pass the check. */
    private Fit replay(Points points) {
        Rule rule = new Rule(prices, splits, exceptions, trainingKey, false);
        CopyCounter counter = new CopyCounter();
        int[] assignment = new int[keys.length];
        for (int row = 0; row < assignment.length; row++) {
            assignment[row] = rule.clusterOf(keys[row], ties[row], firstCheapest[row], counter);
        }
        if (!Solution.isAllowed(problem, solution.centers(), assignment)) {
            throw new IllegalStateException("The fitted rule does not keep the rules");
        }
        return new Fit(rule, remeasured(assignment, points));
    }

    /** Only tied rows and copies can have traded places, so only those are measured again. */
    private AssignedRows remeasured(int[] assignment, Points points) {
        double[] distances = solved.distances();
        int[] nearest = solved.nearest();
        for (int row = 0; row < assignment.length; row++) {
            if (assignment[row] != solved.clusters()[row]) {
                double[] point = points.point(row);
                distances[row] = prices.distance().between(prices.centers()[assignment[row]], point);
                if (distances[row] <= prices.distance().between(prices.centers()[nearest[row]], point)) {
                    nearest[row] = assignment[row];
                }
            }
        }
        return new AssignedRows(assignment, distances, nearest);
    }
}
