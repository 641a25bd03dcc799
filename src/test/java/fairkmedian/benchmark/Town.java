package fairkmedian.benchmark;

import fairkmedian.metric.Metric;
import fairkmedian.metric.Points;
import fairkmedian.metric.RestrictedMetric;
import fairkmedian.problem.Borders;
import fairkmedian.problem.CurrentSites;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Links;
import fairkmedian.problem.Objective;
import fairkmedian.problem.Problem;
import fairkmedian.problem.RowSets;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Weights;
import fairkmedian.support.arrays.Order;
import fairkmedian.testing.RandomProblems;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** A synthetic town of blocks on a jittered grid, in which each group's share rises and falls across the map. */
final class Town {
    private final Random random;
    private final int side;
    private final Points blocks;
    private final Groups groups;

    Town(Random random, int side) {
        this(random, side, random.nextInt(1, 4), 7);
    }

    /** The shares go through about a sixth of the waves across the town. */
    Town(Random random, int side, int counts, double waves) {
        this.random = random;
        this.side = side;
        int rows = side * side;
        double[][] places = new double[2][rows];
        double[] people = new double[rows];
        long[][] amounts = new long[rows][counts];
        double[] phases = random.doubles(2 * counts, 0, 2 * Math.PI).toArray();
        for (int row = 0; row < rows; row++) {
            places[0][row] = (row % side + random.nextDouble(0.7)) / side;
            places[1][row] = (Math.floorDiv(row, side) + random.nextDouble(0.7)) / side;
            people[row] =
                    row == 0 ? 1 : random.nextInt(12) == 0 ? 0 : Math.ceil(30 * Math.exp(0.6 * random.nextGaussian()));
            for (int group = 0; group < counts; group++) {
                double wave = Math.sin(waves * places[0][row] + phases[group])
                        * Math.sin(waves * places[1][row] + phases[counts + group]);
                amounts[row][group] = Math.round(
                        people[row] / (1 + Math.exp(1 + 0.4 * group + 2.2 * wave + 0.5 * random.nextGaussian())));
            }
        }
        blocks = new Points(places, new boolean[2], rows);
        groups = new Groups(Weights.of(people), new int[0][], new int[0]).withCounts(amounts);
    }

    /** Clusters around blocks, within a fifth of the mean size. */
    Problem divided(int k, boolean isContiguous) {
        long mean = groups.weights().total() / k;
        Fairness fairness = Shapes.fairness(
                groups,
                10 * random.nextInt(2, 4),
                new SizeLimits(mean * 4 / 5, mean * 6 / 5, new long[0], new int[0], false));
        return problem(RandomProblems.metric(blocks, 2), fairness, k, CurrentSites.NONE, isContiguous);
    }

    /** Today each block is at about its nearest school, and each school has some seats to spare. */
    Problem rezoned(int schools, boolean isContiguous) {
        double[][] places = new double[schools][];
        Arrays.setAll(places, school -> random.doubles(2).toArray());
        Metric plane = RandomProblems.metric(blocks.withMore(places), 2);
        int[] today = new int[blocks.size()];
        long[] seats = new long[schools];
        for (int row = 0; row < today.length; row++) {
            int block = row;
            today[row] = Order.ascending(IntStream.range(0, schools)
                    .mapToDouble(school -> plane.distance(today.length + school, block) * (1 + 0.1 * (school % 3)))
                    .toArray())[0];
            seats[today[row]] += groups.weights().of(row);
        }
        Arrays.setAll(seats, school -> seats[school] * 23 / 20);
        int[] pins = new int[today.length];
        Arrays.fill(pins, RestrictedMetric.UNPINNED);
        Fairness fairness = Shapes.fairness(
                groups, 10 * random.nextInt(2, 4), new SizeLimits(0, SizeLimits.UNLIMITED, seats, new int[0], false));
        CurrentSites current = CurrentSites.of(
                today, groups.weights(), (long) (groups.weights().total() * random.nextDouble(0.12, 0.3)));
        return problem(new RestrictedMetric(plane, pins, 0.8), fairness, schools, current, isContiguous);
    }

    private Problem problem(Metric metric, Fairness fairness, int k, CurrentSites current, boolean isContiguous) {
        int[][] neighbours = new int[blocks.size()][];
        Arrays.setAll(
                neighbours,
                row -> IntStream.of(row - side, row + side, row - 1, row + 1, row + side + 1, row - side - 1)
                        .filter(other ->
                                other >= 0 && other < blocks.size() && Math.abs(other % side - row % side) <= 1)
                        .toArray());
        Borders borders = isContiguous ? Borders.of(neighbours, metric) : Borders.NONE;
        return new Problem(
                metric, fairness, k, new Links(RowSets.NONE, RowSets.NONE, current, borders), Objective.DISTANCES);
    }
}
