package fairkmedian.testing;

import fairkmedian.metric.Metric;
import java.util.Random;

/** Symmetric random distances that are no metric. Some are 0, and some pairs of a facility and a row are forbidden. */
public final class RandomTable implements Metric {
    private static final double FORBIDDEN = 1e6;

    private final double[][] distances;
    private final boolean forbidsPairs;

    private RandomTable(double[][] distances, boolean forbidsPairs) {
        this.distances = distances;
        this.forbidsPairs = forbidsPairs;
    }

    /** The first facility may serve every row. */
    public static Metric of(Random random, int rows, int facilities, double forbiddenChance) {
        double[][] distances = new double[rows + facilities][rows + facilities];
        for (int first = 0; first < distances.length; first++) {
            for (int second = 0; second < first; second++) {
                boolean isForbidden = first > rows && second < rows && random.nextDouble() < forbiddenChance;
                distances[first][second] = isForbidden ? FORBIDDEN : Math.max(0, random.nextDouble(-0.1, 1));
                distances[second][first] = distances[first][second];
            }
        }
        return new RandomTable(distances, forbiddenChance > 0);
    }

    @Override
    public int size() {
        return distances.length;
    }

    @Override
    public double distance(int first, int second) {
        return distances[first][second];
    }

    @Override
    public double forbiddenDistance() {
        return forbidsPairs ? FORBIDDEN : Double.POSITIVE_INFINITY;
    }
}
