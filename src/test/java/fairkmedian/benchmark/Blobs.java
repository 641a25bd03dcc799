package fairkmedian.benchmark;

import java.util.ArrayList;
import java.util.Random;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/** Synthetic data: overlapping Gaussian blobs, each of which favours one group, so that plain clusters are unfair. */
final class Blobs {
    private static final int BLOBS = 12;
    private static final double BLOB_SPREAD = 1.5;
    private static final double FAVOURED = 0.3;

    private Blobs() {}

    /** The features, and last the nominal attribute {@code group}. Fewer rows are a prefix of more. */
    static Instances generate(int rows, int features, int groups) {
        ArrayList<Attribute> attributes = new ArrayList<>();
        for (int feature = 0; feature < features; feature++) {
            attributes.add(new Attribute("x" + feature));
        }
        attributes.add(new Attribute(
                "group",
                IntStream.range(0, groups).mapToObj(group -> "g" + group).toList()));
        Instances data = new Instances("synthetic-blobs", attributes, rows);

        Random random = new Random(1);
        double[][] means = new double[BLOBS][features];
        for (double[] mean : means) {
            for (int feature = 0; feature < features; feature++) {
                mean[feature] = BLOB_SPREAD * random.nextGaussian();
            }
        }
        for (int row = 0; row < rows; row++) {
            int blob = random.nextInt(BLOBS);
            double[] values = new double[features + 1];
            for (int feature = 0; feature < features; feature++) {
                values[feature] = Math.rint(1e4 * (means[blob][feature] + random.nextGaussian())) / 1e4;
            }
            values[features] = random.nextDouble() < FAVOURED ? blob % groups : random.nextInt(groups);
            data.add(new DenseInstance(1, values));
        }
        return data;
    }
}
