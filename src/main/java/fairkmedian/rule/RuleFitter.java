package fairkmedian.rule;

import fairkmedian.metric.Distance;
import fairkmedian.metric.Points;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Solution;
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
 * are sorted by key and cut into runs of the solution's counts, and only the cuts are kept.
 */
public final class RuleFitter {
    private static final double RELATIVE_TOLERANCE = 1e-10;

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

    private RuleFitter(Groups groups, Solution solution, PricedCenters prices) {
        this.groups = groups;
        this.solution = solution;
        this.prices = prices;
        keys = new long[groups.rowCount()];
        ties = new long[keys.length];
        firstCheapest = new int[keys.length];
        solved = AssignedRows.unmeasured(solution.assignment());
    }

    /** Takes the points and the distance of the solved problem's metric. */
    public static Fit fit(Points points, Distance distance, Groups groups, Solution solution) {
        RuleFitter fitter = new RuleFitter(groups, solution, pricesOf(points, distance, groups, solution));
        int block = fitter.prices.blockRows();
        for (int from = 0; from < groups.rowCount(); from += block) {
            Run.checkpoint();
            fitter.survey(points, from, Math.min(groups.rowCount(), from + block));
        }
        fitter.fillTables();
        return fitter.replay(points);
    }

    private static PricedCenters pricesOf(Points points, Distance distance, Groups groups, Solution solution) {
        double[][] centers = new double[solution.centers().length][];
        double[][] byType = new double[groups.typeCount()][centers.length];
        for (int cluster = 0; cluster < centers.length; cluster++) {
            centers[cluster] = points.point(solution.centers()[cluster]);
            for (int type = 0; type < byType.length; type++) {
                byType[type][cluster] = solution.prices()[cluster][type];
            }
        }
        double people = groups.weights().total() * groups.weights().unit().doubleValue();
        return new PricedCenters(distance, centers, byType, RELATIVE_TOLERANCE * solution.cost() / people);
    }

    private void survey(Points points, int from, int to) {
        double[][] columns = new double[points.features()][];
        for (int feature = 0; feature < columns.length; feature++) {
            columns[feature] = Arrays.copyOfRange(points.columns()[feature], from, to);
        }
        EncodedRows block = new EncodedRows(
                new Points(columns, points.nominal(), to - from), new int[to - from], new long[to - from]);
        for (int i = 0; i < block.size(); i++) {
            block.types()[i] = groups.typeOf(from + i);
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
        ties[row] =
                count > 1 ? RowKeys.ofTie(groups.typeOf(row), groups.weights().of(row), cheapest, count) : 0;
        if (cheapest[0] != cluster && Arrays.binarySearch(cheapest, 0, count, cluster) < 0) {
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
            if (ties[row] != 0 || isMisplaced(row)) {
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
                exceptions.put(keys[rows[0]], rotationOf(counts));
            } else if (counts[firstCheapest[rows[0]]] < rows.length) {
                splitTie(rows, rotationOf(counts));
            }
        }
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

    /** Users get the rule's assignment and not the solver's, so it must have the amounts that were checked as fair. */
    private Fit replay(Points points) {
        Rule rule = new Rule(prices, splits, exceptions, trainingKey);
        CopyCounter counter = new CopyCounter();
        int[] assignment = new int[keys.length];
        for (int row = 0; row < assignment.length; row++) {
            assignment[row] = rule.clusterOf(keys[row], ties[row], firstCheapest[row], counter);
        }
        int clusters = rule.clusterCount();
        if (!Arrays.deepEquals(groups.amounts(assignment, clusters), groups.amounts(solution.assignment(), clusters))) {
            throw new IllegalStateException("The fitted rule does not reproduce the fair counts");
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
