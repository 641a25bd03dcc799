package fairkmedian.testing;

import fairkmedian.metric.Points;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import java.util.Random;

/** Seeded problems that are hard for their size: one or two attributes, and half of them far-apart blobs. */
public final class SmallProblems {
    private static final int[] TIGHT_PERCENTS = {2, 5, 10, 20};
    private static final int[] ANY_PERCENTS = {5, 10, 20, 30, 50};

    private SmallProblems() {}

    /** A problem of 8 rows or more in the plane, with 2 to 7 clusters. */
    public static Problem of(long seed, int mostRows) {
        Random random = new Random(new Random(seed).nextLong());
        int rows = random.nextInt(8, mostRows + 1);
        boolean inBlobs = seed % 2 == 0;
        Points points = inBlobs ? blobs(random, rows) : RandomProblems.points(random, rows, 2);
        int[] groupCounts = random.ints(1 + Math.floorMod(seed / 2, 2), 2, 4).toArray();
        Groups groups = RandomProblems.groups(random, rows, points, groupCounts);
        int[] percents = inBlobs ? TIGHT_PERCENTS : ANY_PERCENTS;
        return new Problem(
                RandomProblems.metric(points, 2),
                RandomProblems.fairness(groups, percents[random.nextInt(percents.length)]),
                random.nextInt(2, 8));
    }

    /** Two to five blobs in the unit square, from a hundredth to a ten-thousandth wide. */
    private static Points blobs(Random random, int rows) {
        int blobs = random.nextInt(2, 6);
        double width = Math.pow(10, -random.nextInt(2, 5));
        double[][] columns = new double[2][rows];
        for (double[] column : columns) {
            double[] corners = random.doubles(blobs, 0, 1 - width).toArray();
            for (int row = 0; row < rows; row++) {
                column[row] = corners[row % blobs] + width * random.nextDouble();
            }
        }
        return new Points(columns, new boolean[2], rows);
    }
}
