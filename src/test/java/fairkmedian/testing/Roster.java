package fairkmedian.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import weka.clusterers.FairKMedianClusterer;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/**
 * Invented pupils with one or two labels and some scores, and a measure of their teams that shares no code with the
 * product.
 */
public final class Roster {
    private final int[][] labels;
    private final double[][] scores;

    /** The scores in standard deviations from their mean. */
    private final double[][] standard;

    public Roster(Random random, int pupils, int attributes, int features) {
        labels = new int[attributes][];
        Arrays.setAll(labels, attribute -> {
            int groups = random.nextInt(2, 3 + 3 * attribute);
            return random.doubles(pupils)
                    .mapToInt(odds -> (int) (groups * Math.pow(odds, 1.5)))
                    .toArray();
        });
        scores = new double[features][];
        Arrays.setAll(
                scores,
                feature -> random.doubles(pupils)
                        .map(odds -> Math.rint(1000 * Math.pow(odds, 1 + feature % 3)) / 10)
                        .toArray());
        standard = Arrays.stream(scores).map(Roster::standardised).toArray(double[][]::new);
    }

    private static double[] standardised(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double deviation = Math.sqrt(Arrays.stream(values)
                .map(value -> Math.pow(value - mean, 2))
                .average()
                .orElseThrow());
        return Arrays.stream(values).map(value -> (value - mean) / deviation).toArray();
    }

    /** Each pupil's team, as the product deals them. */
    public int[] teams(int k, String... options) {
        ArrayList<Attribute> columns = new ArrayList<>();
        IntStream.range(0, labels.length)
                .forEach(attribute -> columns.add(new Attribute("g" + attribute, List.of("a", "b", "c", "d", "e"))));
        IntStream.range(0, scores.length).forEach(feature -> columns.add(new Attribute("x" + feature)));
        Instances rows = new Instances("synthetic", columns, 0);
        IntStream.range(0, labels[0].length)
                .forEach(pupil -> rows.add(new DenseInstance(
                        1,
                        DoubleStream.concat(
                                        Arrays.stream(labels).mapToDouble(column -> column[pupil]),
                                        Arrays.stream(scores).mapToDouble(column -> column[pupil]))
                                .toArray())));
        FairKMedianClusterer clusterer = new FairKMedianClusterer();
        clusterer.setOptions(options);
        clusterer.setTeams(true);
        clusterer.setNumClusters(k);
        clusterer.setProtectedAttributes(labels.length == 1 ? "g0" : "g0,g1");
        try {
            clusterer.buildClusterer(rows);
        } catch (InterruptedException stopped) {
            throw new IllegalStateException(stopped);
        }
        return clusterer.clustering().assignment();
    }

    /** Whether the teams' sizes differ by at most one, and so do their counts of every group. */
    public boolean areEven(int[] teams, int k) {
        return isEven(teams, k, pupil -> true)
                && Arrays.stream(labels)
                        .allMatch(column -> Arrays.stream(column)
                                .distinct()
                                .allMatch(group -> isEven(teams, k, pupil -> column[pupil] == group)));
    }

    private static boolean isEven(int[] teams, int k, IntPredicate counts) {
        int[] members = new int[k];
        IntStream.range(0, teams.length).filter(counts).forEach(pupil -> members[teams[pupil]]++);
        IntSummaryStatistics range = Arrays.stream(members).summaryStatistics();
        return range.getMax() - range.getMin() <= 1;
    }

    /** The sum of the squared gaps between the teams' means and everyone's. */
    public double gaps(int[] teams, int k) {
        double sum = 0;
        for (double[] column : standard) {
            double[] totals = new double[k];
            int[] sizes = new int[k];
            for (int pupil = 0; pupil < teams.length; pupil++) {
                totals[teams[pupil]] += column[pupil];
                sizes[teams[pupil]]++;
            }
            for (int team = 0; team < k; team++) {
                sum += Math.pow(totals[team] / sizes[team], 2);
            }
        }
        return sum;
    }

    /**
     * Deals each group of the first label round the teams, and makes every swap that helps and keeps them even, until
     * none does.
     */
    public int[] afterSwaps(int k, Random random) {
        List<Integer> order =
                IntStream.range(0, labels[0].length).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(order, random);
        order.sort(Comparator.comparingInt(pupil -> labels[0][pupil]));
        int[] teams = new int[order.size()];
        IntStream.range(0, teams.length).forEach(turn -> teams[order.get(turn)] = turn % k);
        double gaps = gaps(teams, k);
        for (double before = Double.POSITIVE_INFINITY; gaps < before; ) {
            before = gaps;
            for (int one = 0; one < teams.length; one++) {
                for (int other = 0; other < one; other++) {
                    gaps = swapIfBetter(teams, k, one, other, gaps);
                }
            }
        }
        return teams;
    }

    private double swapIfBetter(int[] teams, int k, int one, int other, double gaps) {
        int[] swapped = teams.clone();
        swapped[one] = teams[other];
        swapped[other] = teams[one];
        double after = gaps(swapped, k);
        if (after >= gaps || !areEven(swapped, k)) {
            return gaps;
        }
        System.arraycopy(swapped, 0, teams, 0, teams.length);
        return after;
    }
}
