package fairkmedian.benchmark;

import fairkmedian.metric.ListedDistance;
import fairkmedian.metric.Metric;
import fairkmedian.metric.PairTable;
import fairkmedian.metric.Points;
import fairkmedian.metric.SquaredMetric;
import fairkmedian.problem.Bounds;
import fairkmedian.problem.Centroids;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Links;
import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Spread;
import fairkmedian.problem.Weights;
import fairkmedian.support.arrays.Order;
import fairkmedian.testing.RandomProblems;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/** Synthetic problems of the shapes that users bring. A seed fixes each one's size, its rules and its rows. */
public enum Shapes {
    /** Thousands of rows with skewed features in a few large clusters. */
    LARGE_CLUSTERS,
    /** The same features in clusters of 8 to 40 rows. */
    SMALL_CLUSTERS,
    /** Two or three protected attributes. */
    OVERLAPPING,
    /** Places on a map, with no rules. */
    PLAIN,
    /** Demands that fill capacities to 80 or 90%, and do not multiply the distances. */
    CAPACITATED,
    /** Blocks of people, sites that are 95% full, and only each block's nearest eight allowed. */
    FULL_SITES,
    /** 15 to 60 weighted rows under mixed limits, half of them on a table. There may be no plan. */
    FEW_WEIGHTED,
    /** Up to 20 features, half of them nominal, and a group of under 1%. */
    MIXED_FEATURES,
    /** More clusters than the relaxed problem takes. */
    MANY_CLUSTERS,
    /** Small clusters, tight bounds, and a group that is too rare for each to have a row of it. */
    RARE_GROUP,
    /** Full sites in a city of segregated districts, with some very large blocks. There may be no plan. */
    SEGREGATED,
    /** No rules, and places that lie in tight clumps far apart. */
    CLUMPS,
    /** Small clusters under tight bounds, on a feature of few levels and a very skewed one. */
    TIES,
    /** Mixed blocks in clusters of about equal size. */
    BLOCKS,
    /** Mixed blocks at schools, with a longest trip and a limit on moves. There may be no plan. */
    REZONING,
    /** Mixed blocks in contiguous zones of about equal size. There may be no plan. */
    ZONES,
    /** The rezoning, in contiguous zones. */
    SCHOOL_ZONES,
    /** Even teams with like means. */
    TEAMS,
    /** Large or small clusters under squared distances to their centroids. */
    MEANS,
    /** Small clusters that differ in size by one row at most. */
    EQUAL_SIZES,
    /** 20 to 200 rows in a few clusters. */
    FEW_ROWS;

    public Problem draw(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong() + ordinal());
        return switch (this) {
            case LARGE_CLUSTERS -> segments(random, random.nextInt(3000, 20_000), random.nextInt(4, 22), 1);
            case SMALL_CLUSTERS -> {
                int k = random.nextInt(30, 130);
                yield segments(random, k * random.nextInt(8, 40), k, 1);
            }
            case OVERLAPPING ->
                segments(random, random.nextInt(300, 2000), random.nextInt(8, 16), random.nextInt(2, 4));
            case PLAIN -> {
                int rows = random.nextInt(1000, 3500);
                yield new Problem(
                        RandomProblems.metric(map(random, rows), 2),
                        new Fairness(RandomProblems.noGroups(rows), List.of()),
                        rows / (int) Math.pow(2, random.nextDouble(2, 7)));
            }
            case CAPACITATED -> capacitated(random);
            case FULL_SITES -> fullSites(random, false);
            case SEGREGATED -> fullSites(random, true);
            case TIES -> ties(random);
            case BLOCKS, ZONES ->
                new Town(random, random.nextInt(12, 26))
                        .divided(random.nextInt(4, this == ZONES ? 13 : 22), this == ZONES);
            case REZONING, SCHOOL_ZONES ->
                new Town(random, random.nextInt(18, 32)).rezoned(random.nextInt(4, 12), this == SCHOOL_ZONES);
            case TEAMS ->
                teams(
                        random,
                        random.nextInt(2, 12),
                        (int) Math.pow(2, random.nextDouble(4.5, 10)),
                        random.nextInt(1, 9));
            case MEANS ->
                means(segments(random, (int) Math.pow(2, random.nextDouble(7.5, 14)), random.nextInt(4, 16), 1));
            case EQUAL_SIZES -> equalSizes(random);
            case FEW_ROWS -> segments(random, random.nextInt(20, 200), random.nextInt(3, 12), random.nextInt(1, 3));
            case CLUMPS -> clumps(random);
            case FEW_WEIGHTED -> fewWeighted(random);
            case RARE_GROUP -> rareGroup(random);
            case MIXED_FEATURES -> mixedFeatures(random);
            case MANY_CLUSTERS -> {
                int k = random.nextInt(200, 400);
                yield segments(random, k * random.nextInt(8, 30), k, 1);
            }
        };
    }

    private static Problem segments(Random random, int rows, int k, int attributes) {
        double[][] columns = new double[random.nextInt(2, 7)][];
        double[] hidden = random.doubles(rows).toArray();
        for (int feature = 0; feature < columns.length; feature++) {
            double skew = random.nextDouble(0.1, 1);
            double levels = feature % 3 == 1 ? 16 : 1000;
            double[] raw = Arrays.stream(hidden)
                    .map(level -> Math.exp(skew * (level + random.nextGaussian())))
                    .toArray();
            double most = Arrays.stream(raw).max().orElseThrow();
            columns[feature] = Arrays.stream(raw)
                    .map(value -> Math.rint(levels * value / most) / levels)
                    .toArray();
        }
        int[] groupCounts = random.ints(attributes, 2, attributes == 1 ? 5 : 4).toArray();
        int[][] values = new int[attributes][];
        for (int attribute = 0; attribute < attributes; attribute++) {
            double[] leaning = columns[attribute % columns.length];
            double[] scores = Arrays.stream(leaning)
                    .map(value -> Math.log(value + 0.02) + 0.7 * random.nextGaussian())
                    .toArray();
            int[] order = Order.ascending(scores);
            double unevenness = random.nextDouble(1, 2.5);
            values[attribute] = new int[rows];
            for (int rank = 0; rank < rows; rank++) {
                values[attribute][order[rank]] =
                        (int) (groupCounts[attribute] * Math.pow((double) rank / rows, unevenness));
            }
        }
        Points points = new Points(columns, new boolean[columns.length], rows);
        return new Problem(
                RandomProblems.metric(points, 2),
                fairness(new Groups(Weights.ofOne(rows), values, groupCounts), 5 << random.nextInt(3), SizeLimits.NONE),
                k);
    }

    static Problem teams(Random random, int k, int rows, int features) {
        double[][] columns = new double[features][];
        Arrays.setAll(
                columns,
                feature -> random.doubles(rows)
                        .map(odds -> Math.rint(100 * Math.pow(odds, 1 + feature % 3)))
                        .toArray());
        Spread spread = Spread.of(new Points(columns, new boolean[features], rows), rows);
        Groups groups = new Groups(
                Weights.ofOne(rows), new int[][] {random.ints(rows, 0, 2).toArray()}, new int[] {2});
        return new Problem(spread.teams(k), RandomProblems.even(groups, k), k, Links.NONE, spread);
    }

    private static Problem equalSizes(Random random) {
        int k = random.nextInt(6, 50);
        int size = random.nextInt(15, 50);
        Problem free = segments(random, k * size + random.nextInt(k), k, 1);
        return free.with(fairness(free.groups(), 30, new SizeLimits(size, size + 1, new long[0], new int[0], true)));
    }

    private static Problem means(Problem median) {
        Centroids centroids = new Centroids(
                median.metric().coordinates().orElseThrow().points(),
                median.groups().weights(),
                null);
        return new Problem(new SquaredMetric(median.metric()), median.fairness(), median.k(), Links.NONE, centroids);
    }

    private static Problem mixedFeatures(Random random) {
        int rows = random.nextInt(500, 8000);
        int[] kinds = random.ints(rows, 0, 6).toArray();
        double[][] columns = new double[random.nextInt(8, 21)][];
        boolean[] isNominal = new boolean[columns.length];
        for (int feature = 0; feature < columns.length; feature++) {
            double[] usual = random.doubles(6).toArray();
            int levels = random.nextInt(2, 9);
            isNominal[feature] = feature % 2 == 0;
            DoubleStream values =
                    Arrays.stream(kinds).mapToDouble(kind -> random.nextBoolean() ? usual[kind] : random.nextDouble());
            columns[feature] =
                    (isNominal[feature] ? values.map(value -> Math.floor(levels * value)) : values).toArray();
        }
        int[] values = Arrays.stream(kinds)
                .map(kind -> random.nextInt(200) == 0 ? 2 : random.nextInt(8) < 1 + kind ? 1 : 0)
                .toArray();
        values[0] = 2;
        return new Problem(
                RandomProblems.metric(new Points(columns, isNominal, rows), 2),
                fairness(new Groups(Weights.ofOne(rows), new int[][] {values}, new int[] {3}), 20, SizeLimits.NONE),
                random.nextInt(4, 16));
    }

    private static Problem rareGroup(Random random) {
        int k = random.nextInt(60, 130);
        Problem common = segments(random, k * random.nextInt(10, 20), k, 1);
        Groups groups = common.groups();
        int odds = random.nextInt(15, 45);
        // Most rows take the group of any other, so that fairness is cheap and the rare group alone limits the
        // clusters.
        int[] values = IntStream.range(0, groups.rowCount())
                .map(row -> random.nextInt(4) == 0 ? row : random.nextInt(groups.rowCount()))
                .map(row -> random.nextInt(odds) == 0 ? groups.groupCount() : groups.groupsOf(groups.typeOf(row))[0])
                .toArray();
        Groups withRare =
                new Groups(Weights.ofOne(values.length), new int[][] {values}, new int[] {groups.groupCount() + 1});
        return new Problem(common.metric(), fairness(withRare, 5 * random.nextInt(2, 4), SizeLimits.NONE), k);
    }

    private static Problem ties(Random random) {
        int k = random.nextInt(40, 120);
        int rows = k * random.nextInt(12, 35);
        double[] levels = random.doubles(rows)
                .map(level -> Math.min(1, Math.floor(2 * random.nextExponential()) / 10))
                .toArray();
        double[] amounts = random.doubles(rows)
                .map(odds -> odds < 0.2 ? 0 : Math.min(1, Math.exp(1.3 * random.nextGaussian()) / 100))
                .toArray();
        double lean = random.nextDouble(0.5);
        int[] values = Arrays.stream(levels)
                .mapToInt(level -> random.nextDouble() < 0.3 + lean * level ? 1 : 0)
                .toArray();
        return new Problem(
                RandomProblems.metric(new Points(new double[][] {levels, amounts}, new boolean[2], rows), 2),
                fairness(new Groups(Weights.ofOne(rows), new int[][] {values}, new int[] {2}), 5, SizeLimits.NONE),
                k);
    }

    /** Towns of unlike sizes and spreads. */
    private static Points map(Random random, int size) {
        double[][] towns = new double[random.nextInt(3, 15)][];
        Arrays.setAll(
                towns, town -> new double[] {random.nextDouble(), random.nextDouble(), random.nextDouble(0.03, 0.2)});
        double[][] columns = new double[2][size];
        for (int point = 0; point < size; point++) {
            double[] town = towns[(int) (towns.length * Math.pow(random.nextDouble(), 1.5))];
            columns[0][point] = town[0] + town[2] * random.nextGaussian();
            columns[1][point] = town[1] + town[2] * random.nextGaussian();
        }
        return new Points(columns, new boolean[2], size);
    }

    private static Problem capacitated(Random random) {
        int rows = random.nextInt(300, 1000);
        int k = rows / (int) Math.pow(2, random.nextDouble(2.3, 4.7));
        Weights demands = Weights.of(random.ints(rows, 1, 100).asDoubleStream().toArray());
        Metric plane = RandomProblems.metric(map(random, rows), 2);
        SizeLimits limits = new SizeLimits(
                0, (long) (demands.total() / random.nextDouble(0.8, 0.9) / k), new long[0], new int[0], false);
        return new Problem(
                table(rows, rows, rows, (row, site) -> plane.distance(row, site) / demands.of(row)),
                fairness(new Groups(demands, new int[0][], new int[0]), 0, limits),
                k);
    }

    private static Problem fullSites(Random random, boolean isSegregated) {
        int sites = random.nextInt(12, 50);
        int k = random.nextInt(3) == 0 ? sites : sites * 4 / 5;
        int rows = sites * random.nextInt(13, 45);
        double[][] columns = {
            random.doubles(rows + sites).toArray(), random.doubles(rows + sites).toArray()
        };
        Points points = new Points(columns, new boolean[2], rows + sites);
        Groups groups = isSegregated
                ? districts(random, points, rows)
                : neighbourhoods(
                        random,
                        points,
                        Weights.of(random.ints(rows, 1, 20).asDoubleStream().toArray()),
                        3);
        double[] seats = random.doubles(sites, 0.6, 1.4).toArray();
        double needed = groups.weights().total()
                / (k == sites ? 0.95 : 0.97)
                / (Arrays.stream(seats).sum() * k / sites);
        SizeLimits limits = new SizeLimits(
                0,
                SizeLimits.UNLIMITED,
                Arrays.stream(seats).mapToLong(own -> (long) (own * needed)).toArray(),
                Order.identity(k == sites ? 0 : sites / 5),
                false);
        Metric plane = RandomProblems.metric(points, 2);
        Metric trips = table(
                rows,
                sites,
                8,
                (row, site) -> Math.rint(300 * plane.distance(row, rows + site) * random.nextDouble(1, 1.5)) / 10);
        return new Problem(trips, fairness(groups, random.nextInt(2, 4) * 10, limits), k);
    }

    private static Problem fewWeighted(Random random) {
        int rows = random.nextInt(15, 61);
        int k = random.nextInt(2, 6);
        int sites = random.nextInt(3) == 0 ? 0 : k + random.nextInt(8);
        Points points = map(random, rows + sites);
        Weights weights = Weights.of(random.ints(rows, 1, random.nextBoolean() ? 10 : 100)
                .asDoubleStream()
                .toArray());
        Groups groups = random.nextInt(4) == 0
                ? new Groups(weights, new int[0][], new int[0])
                : neighbourhoods(random, points, weights, random.nextInt(2, 4));
        double mean = (double) weights.total() / k;
        long[] seats = random.doubles(sites, 0.7, 1.6)
                .mapToLong(own -> (long) (own * mean))
                .toArray();
        SizeLimits limits = switch (random.nextInt(5)) {
            case 0 -> new SizeLimits((long) mean, (long) Math.ceil(mean), new long[0], new int[0], true);
            case 1 -> new SizeLimits((long) (0.7 * mean), (long) (1.15 * mean), new long[0], new int[0], false);
            case 2 -> new SizeLimits(0, (long) (1.1 * mean), new long[0], new int[0], false);
            case 3 ->
                new SizeLimits(0, SizeLimits.UNLIMITED, seats, new int[sites == 0 ? 0 : random.nextInt(2)], false);
            default -> SizeLimits.NONE;
        };
        Metric plane = RandomProblems.metric(points, 2);
        Metric metric = sites == 0 || random.nextInt(4) == 0
                ? plane
                : table(
                        rows,
                        sites,
                        sites - random.nextInt(2),
                        (row, site) -> plane.distance(row, rows + site) * random.nextDouble(1, 2));
        return new Problem(metric, fairness(groups, 5 << random.nextInt(3), limits), k);
    }

    private static Groups districts(Random random, Points points, int rows) {
        double[][][] mixes = new double[4][4][];
        for (double[][] strip : mixes) {
            Arrays.setAll(
                    strip,
                    district ->
                            random.doubles(3).map(odds -> 0.15 + odds * odds).toArray());
        }
        int[] values = new int[rows];
        for (int row = 0; row < rows; row++) {
            double[] mix = mixes[(int) (4 * points.point(row)[0])][(int) (4 * points.point(row)[1])];
            values[row] = Order.ascending(Arrays.stream(mix)
                    .map(odds -> random.nextExponential() / odds)
                    .toArray())[0];
        }
        double[] people = DoubleStream.generate(() -> Math.ceil(8 * Math.exp(0.7 * random.nextGaussian())))
                .limit(rows)
                .toArray();
        return new Groups(Weights.of(people), new int[][] {values}, new int[] {3});
    }

    private static Problem clumps(Random random) {
        int rows = random.nextInt(1100, 2500);
        double[][] places = new double[random.nextInt(8, 40)][];
        Arrays.setAll(places, place -> new double[] {
            random.nextDouble(), random.nextDouble(), random.nextDouble(0.002, 0.03), random.nextDouble(0.002, 0.03)
        });
        double[][] columns = new double[2][rows];
        for (int row = 0; row < rows; row++) {
            double[] place = places[(int) (places.length * Math.pow(random.nextDouble(), 2))];
            for (int axis = 0; axis < 2; axis++) {
                columns[axis][row] = place[axis] + place[2 + axis] * random.nextDouble();
            }
        }
        return new Problem(
                RandomProblems.metric(new Points(columns, new boolean[2], rows), 2),
                new Fairness(RandomProblems.noGroups(rows), List.of()),
                rows / random.nextInt(3, 20));
    }

    /** Groups whose odds rise and fall across the map. */
    private static Groups neighbourhoods(Random random, Points points, Weights weights, int groups) {
        double[] phases = random.doubles(2 * groups, 0, 2 * Math.PI).toArray();
        int[] values = new int[weights.rowCount()];
        for (int row = 0; row < values.length; row++) {
            double[] point = points.point(row);
            double[] draws = IntStream.range(0, groups)
                    .mapToDouble(group -> random.nextExponential()
                            * (1 + 0.5 * group)
                            / (1.6
                                    + Math.sin(7 * point[0] + phases[group])
                                            * Math.sin(7 * point[1] + phases[groups + group])))
                    .toArray();
            values[row] = Order.ascending(draws)[0];
        }
        return new Groups(weights, new int[][] {values}, new int[] {groups});
    }

    static Fairness fairness(Groups groups, int deltaPercent, SizeLimits limits) {
        return new Fairness(
                groups,
                IntStream.range(0, groups.groupCount())
                        .mapToObj(group -> Bounds.around(
                                new BigFraction(
                                        groups.totals()[group], groups.weights().total()),
                                new BigFraction(deltaPercent, 100)))
                        .toList(),
                limits);
    }

    /** A table that lists each row's nearest few sites. */
    private static Metric table(int rows, int sites, int listed, ToDoubleBiFunction<Integer, Integer> distance) {
        PairTable pairs = new PairTable(new int[rows][], new double[rows][], sites);
        double[] points = new double[rows + sites];
        Arrays.setAll(points, point -> point < rows ? point : ListedDistance.pointOfCenter(point - rows));
        for (int row = 0; row < rows; row++) {
            double[] all = new double[sites];
            for (int site = 0; site < sites; site++) {
                all[site] = distance.applyAsDouble(row, site);
            }
            pairs.centersOfRow()[row] =
                    Arrays.stream(Order.least(all, sites, listed)).sorted().toArray();
            pairs.distancesOfRow()[row] = Arrays.stream(pairs.centersOfRow()[row])
                    .mapToDouble(site -> all[site])
                    .toArray();
        }
        ListedDistance table = () -> pairs;
        return table.over(new Points(new double[][] {points}, new boolean[1], points.length));
    }
}
