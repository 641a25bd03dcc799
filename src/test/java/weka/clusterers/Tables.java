package weka.clusterers;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.Utils;

/** Synthetic data for the clusterer's tests, and a fairness check that shares no code with the product. */
final class Tables {
    private Tables() {}

    /** Takes attributes such as {@code "x numeric; sex {F,M}"} and rows separated by semicolons. */
    static Instances table(String attributes, String rows) {
        String header = "@relation test\n@attribute " + attributes.replace("; ", "\n@attribute ");
        try {
            return new Instances(new StringReader(header + "\n@data\n" + rows.replace("; ", "\n") + "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("; "));
    }

    /** Columns x, y, sex and race. The groups lie apart, so that the nearest center is unfair. */
    static Instances people(int count, long seed) {
        Instances rows = table("x numeric; y numeric; sex {F,M}; race {a,b,c}", "");
        Random random = new Random(seed);
        for (int row = 0; row < count; row++) {
            int sex = row % 5 < 2 ? 0 : 1;
            int race = random.nextInt(3);
            double x = 3 * sex + random.nextGaussian();
            rows.add(new DenseInstance(1, new double[] {x, race + random.nextGaussian(), sex, race}));
        }
        return rows;
    }

    /** Two-valued nominal features that mostly follow the group g, so that fairness must split identical rows. */
    static Instances allNominal(int count, int features, long seed) {
        ArrayList<Attribute> attributes = new ArrayList<>();
        for (int feature = 0; feature < features; feature++) {
            attributes.add(new Attribute("f" + feature, List.of("no", "yes")));
        }
        attributes.add(new Attribute("g", List.of("p", "q")));
        Instances rows = new Instances("nominal", attributes, count);
        Random random = new Random(seed);
        for (int row = 0; row < count; row++) {
            double[] values = new double[features + 1];
            values[features] = row % 2;
            for (int feature = 0; feature < features; feature++) {
                values[feature] = random.nextInt(10) < 8 ? row % 2 : 1 - row % 2;
            }
            rows.add(new DenseInstance(1, values));
        }
        return rows;
    }

    static FairKMedianClusterer configured(String options) throws Exception {
        FairKMedianClusterer clusterer = new FairKMedianClusterer();
        clusterer.setOptions(Utils.splitOptions(options));
        return clusterer;
    }

    static FairKMedianClusterer fit(Instances rows, String options) throws Exception {
        FairKMedianClusterer clusterer = configured(options);
        clusterer.buildClusterer(rows);
        return clusterer;
    }

    /** At a low effort unless one is given, for tests that do not need the cheapest clustering of large data. */
    static FairKMedianClusterer fitQuickly(Instances rows, String options) throws Exception {
        return fit(rows, options.contains("-effort") ? options : options + " -effort 0.1");
    }

    /** The report with its wrapped lines joined. */
    static String prose(Clusterer clusterer) {
        return clusterer.toString().replaceAll("\\s+", " ");
    }

    static byte[] saved(Clusterer clusterer) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        SerializationHelper.write(bytes, clusterer);
        return bytes.toByteArray();
    }

    static FairKMedianClusterer loaded(byte[] bytes) throws Exception {
        return (FairKMedianClusterer) SerializationHelper.read(new ByteArrayInputStream(bytes));
    }

    static int[] oneByOne(Clusterer clusterer, Instances rows) throws Exception {
        int[] clusters = new int[rows.size()];
        for (int row = 0; row < clusters.length; row++) {
            clusters[row] = clusterer.clusterInstance(rows.get(row));
        }
        return clusters;
    }

    static int[] asBatch(FairKMedianClusterer clusterer, Instances rows) {
        double[][] distributions = clusterer.distributionsForInstances(rows);
        int[] clusters = new int[distributions.length];
        for (int row = 0; row < clusters.length; row++) {
            clusters[row] = Utils.maxIndex(distributions[row]);
        }
        return clusters;
    }

    static boolean isFair(Instances rows, int[] clusters, int deltaPercent, String... attributes) {
        return isFair(rows, rows, clusters, deltaPercent, attributes);
    }

    /** Whether the rows' clusters keep the bounds that a delta gives on the training data, compared in integers. */
    static boolean isFair(Instances training, Instances rows, int[] clusters, int deltaPercent, String... attributes) {
        long kept = 100 - deltaPercent;
        for (String name : attributes) {
            Map<String, Integer> totals = new HashMap<>();
            training.forEach(row -> totals.merge(row.toString(training.attribute(name)), 1, Integer::sum));
            totals.remove("?");
            Map<Integer, List<String>> members = new HashMap<>();
            for (int row = 0; row < rows.size(); row++) {
                members.computeIfAbsent(clusters[row], cluster -> new ArrayList<>())
                        .add(rows.get(row).toString(rows.attribute(name)));
            }
            for (List<String> labels : members.values()) {
                for (Map.Entry<String, Integer> total : totals.entrySet()) {
                    long count = labels.stream().filter(total.getKey()::equals).count() * training.size();
                    long due = (long) total.getValue() * labels.size();
                    if (100 * count < kept * due || kept * count > 100 * due) {
                        return false;
                    }
                }
            }
        }
        return true;
    }
}
