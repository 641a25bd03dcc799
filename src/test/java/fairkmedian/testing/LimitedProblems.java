package fairkmedian.testing;

import fairkmedian.problem.Bounds;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Solution;
import fairkmedian.problem.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Tiny problems with any mix of weights, size limits and forbidden pairs, on tables that are no metric. Their optima
 * come from trying every assignment, with checks of their own.
 */
public final class LimitedProblems {

    private static final double[] WEIGHTS = {0, 0.5, 1, 1, 2.25, 3, 7};

    /**
     * What trying every assignment finds.
     *
     * @param optimum infinite if no clustering is allowed
     * @param dearest the worst clustering that is allowed
     */
    public record Extremes(double optimum, Optional<Solution> dearest) {}

    private LimitedProblems() {}

    /** It may have no solution. */
    public static Problem draw(Random random) {
        int rows = random.nextInt(3, 8);
        int facilities = random.nextInt(2, 5);
        double[] people = new double[rows];
        double equalWeight = random.nextBoolean() ? 1 : 2.5;
        boolean areEqual = random.nextBoolean();
        Arrays.setAll(people, row -> areEqual || row == 0 ? equalWeight : WEIGHTS[random.nextInt(WEIGHTS.length)]);
        int[][] values = new int[random.nextInt(4)][];
        Arrays.setAll(values, attribute -> random.ints(rows, 0, 2).toArray());
        Groups groups = new Groups(
                Weights.of(people),
                values,
                IntStream.range(0, values.length).map(attribute -> 2).toArray());
        List<Bounds> bounds = new ArrayList<>();
        BigFraction delta = new BigFraction(random.nextInt(2, 10), 10);
        for (int group = 0; group < groups.groupCount(); group++) {
            bounds.add(Bounds.around(
                    new BigFraction(groups.totals()[group], groups.weights().total()), delta));
        }
        Fairness fairness =
                new Fairness(groups, bounds, limits(random, groups.weights().total(), facilities));
        return new Problem(
                RandomTable.of(random, rows, facilities, random.nextInt(3) == 0 ? 0.2 : 0),
                fairness,
                random.nextInt(1, facilities + 1));
    }

    private static SizeLimits limits(Random random, long total, int facilities) {
        return new SizeLimits(
                random.nextInt(3) == 0 ? random.nextLong(total / 2 + 1) : 0,
                random.nextInt(3) == 0 ? random.nextLong(total / 3, total + 1) : SizeLimits.UNLIMITED,
                random.nextInt(3) == 0 ? random.longs(facilities, 0, total + 1).toArray() : new long[0],
                random.nextInt(3) == 0
                        ? random.ints(2, 0, facilities).distinct().sorted().toArray()
                        : new int[0],
                random.nextInt(4) == 0);
    }

    /** The flag says whether rows of weight 0 may make a cluster by themselves, as the exact check lets them. */
    public static Extremes solve(Problem problem, boolean allowsWeightless) {
        double[] people = IntStream.range(0, problem.rowCount())
                .mapToDouble(problem.groups().weights()::people)
                .toArray();
        double least = Double.POSITIVE_INFINITY;
        double most = -1;
        int[] dearest = {};
        for (int code = 0; code < Math.pow(problem.facilityCount(), people.length); code++) {
            int[] centerOfRow = new int[people.length];
            double cost = 0;
            boolean isReachable = true;
            for (int row = 0, rest = code; row < people.length; row++, rest /= problem.facilityCount()) {
                centerOfRow[row] = people.length + rest % problem.facilityCount();
                cost += people[row] * problem.metric().distance(centerOfRow[row], row);
                isReachable &= problem.metric().allows(centerOfRow[row], row);
            }
            if (isReachable
                    && (cost < least || cost > most)
                    && isAllowed(problem, centerOfRow)
                    && (allowsWeightless || allWeigh(centerOfRow, people))) {
                least = Math.min(least, cost);
                dearest = cost > most ? centerOfRow : dearest;
                most = Math.max(most, cost);
            }
        }
        if (most < 0) {
            return new Extremes(least, Optional.empty());
        }
        int[] centers = Arrays.stream(dearest).distinct().sorted().toArray();
        int[] assignment = Arrays.stream(dearest)
                .map(center -> Arrays.binarySearch(centers, center))
                .toArray();
        double[][] prices = new double[centers.length][problem.groups().typeCount()];
        return new Extremes(least, Optional.of(new Solution(problem, centers, assignment, prices)));
    }

    private static boolean allWeigh(int[] centerOfRow, double[] people) {
        return Arrays.stream(centerOfRow)
                .allMatch(center -> IntStream.range(0, people.length)
                        .anyMatch(row -> centerOfRow[row] == center && people[row] > 0));
    }

    private static boolean isAllowed(Problem problem, int[] centerOfRow) {
        SizeLimits limits = problem.fairness().limits();
        int[] open = Arrays.stream(centerOfRow)
                .map(center -> center - centerOfRow.length)
                .distinct()
                .toArray();
        int[] serving = IntStream.range(0, centerOfRow.length)
                .filter(row -> problem.groups().weights().of(row) > 0)
                .map(row -> centerOfRow[row] - centerOfRow.length)
                .distinct()
                .toArray();
        return open.length <= problem.k()
                && (serving.length == problem.k() || !limits.usesAllCenters())
                && Arrays.stream(limits.required())
                        .allMatch(needed -> Arrays.stream(serving).anyMatch(used -> used == needed))
                && Arrays.stream(open).allMatch(facility -> isAllowed(problem.fairness(), centerOfRow, facility));
    }

    private static boolean isAllowed(Fairness fairness, int[] centerOfRow, int facility) {
        Groups groups = fairness.groups();
        long size = 0;
        long[] amounts = new long[groups.groupCount()];
        for (int row = 0; row < centerOfRow.length; row++) {
            long units = centerOfRow[row] == centerOfRow.length + facility
                    ? groups.weights().of(row)
                    : 0;
            size += units;
            for (int group : groups.groupsOf(groups.typeOf(row))) {
                amounts[group] += units;
            }
        }
        SizeLimits limits = fairness.limits();
        boolean isAllowed = limits.least() <= size
                && size <= limits.most()
                && (limits.capacities().length == 0 || size <= limits.capacities()[facility]);
        for (int group = 0; isAllowed && size > 0 && group < amounts.length; group++) {
            BigFraction share = new BigFraction(amounts[group], size);
            isAllowed = share.compareTo(fairness.bounds(group).lower()) >= 0
                    && share.compareTo(fairness.bounds(group).upper()) <= 0;
        }
        return isAllowed;
    }
}
