package fairkmedian.benchmark;

import fairkmedian.files.DataFiles;
import fairkmedian.testing.Roster;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import weka.clusterers.FairKMedianClusterer;
import weka.clusterers.SimpleKMeans;
import weka.core.Attribute;
import weka.core.Instances;

/** Teams beside a descent by swaps, and plain k-means beside SimpleKMeans. Each rival gets ten random starts. */
final class Rivals {
    private static final int STARTS = 10;

    private Rivals() {}

    static void teams() throws Exception {
        System.out.println("| Rows | Features | Teams | Gaps | Swaps, median of ten | Swaps, best of ten |");
        System.out.println("| ---: | ---: | ---: | ---: | ---: | ---: |");
        for (int[] shape :
                new int[][] {{24, 1, 4}, {30, 3, 6}, {60, 5, 12}, {120, 8, 5}, {200, 4, 40}, {400, 10, 20}}) {
            Random random = new Random(shape[0]);
            Roster roster = new Roster(random, shape[0], 1, shape[1]);
            int k = shape[2];
            double[] swaps = IntStream.range(0, STARTS)
                    .mapToDouble(start -> roster.gaps(roster.afterSwaps(k, random), k))
                    .sorted()
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "| %d | %d | %d | %.3g | %.3g | %.3g |%n",
                    shape[0],
                    shape[1],
                    k,
                    roster.gaps(roster.teams(k), k),
                    swaps[STARTS / 2],
                    swaps[0]);
        }
    }

    /** Takes files of numbers. With none, it draws synthetic rows. */
    static void means(List<String> files) throws Exception {
        System.out.println("| Data | k | Squared errors | SimpleKMeans, best of ten | Ratio |");
        System.out.println("| --- | ---: | ---: | ---: | ---: |");
        List<Instances> tables = files.isEmpty()
                ? List.of(Blobs.generate(300, 2, 2), Blobs.generate(3000, 4, 2), Blobs.generate(20_000, 10, 2))
                : files.stream()
                        .map(file -> DataFiles.read(new File(file), null, note -> {}))
                        .toList();
        for (Instances rows : tables) {
            rows.deleteAttributeType(Attribute.NOMINAL);
            for (int k : new int[] {5, 20}) {
                means(rows, k);
            }
        }
    }

    private static void means(Instances rows, int k) throws Exception {
        double best = Double.POSITIVE_INFINITY;
        for (int seed = 1; seed <= STARTS; seed++) {
            SimpleKMeans rival = new SimpleKMeans();
            rival.setNumClusters(k);
            rival.setSeed(seed);
            rival.buildClusterer(rows);
            best = Math.min(best, rival.getSquaredError());
        }
        FairKMedianClusterer ours = new FairKMedianClusterer();
        ours.setOptions(("-G none -objective means -features first-last -N " + k).split(" "));
        ours.buildClusterer(rows);
        double cost = ours.clustering().cost();
        System.out.printf(
                Locale.ROOT,
                "| %s, %,d × %d | %d | %.4f | %.4f | %.4f |%n",
                rows.relationName(),
                rows.size(),
                rows.numAttributes(),
                k,
                cost,
                best,
                cost / best);
    }
}
