package fairkmedian.method.hst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.metric.Metric;
import fairkmedian.metric.Points;
import fairkmedian.testing.RandomProblems;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RandomTreeTest {
    private static final int SEEDS = 300;

    enum Shape {
        EUCLIDEAN,
        MANHATTAN,
        CHEBYSHEV,
        /** No single tree keeps a cycle's neighbours close. */
        CYCLE,
        HYPERCUBE,
        /** Shortest paths in a graph whose edges span twelve orders of magnitude. */
        GRAPH
    }

    @Property(seed = "1", tries = 120)
    void treeDistancesDominateAndAreTheLengthsOfPaths(
            @ForAll long seed, @ForAll Shape shape, @ForAll @IntRange(min = 1, max = 30) int centers) {
        double[][] distances = distances(shape, centers, new Random(seed));

        Tree tree = RandomTree.over(distances, new SplittableRandom(seed));

        for (int first = 0; first < centers; first++) {
            double[] inTree = tree.distancesFrom(first);
            for (int second = 0; second < centers; second++) {
                assertThat(inTree[second])
                        .isGreaterThanOrEqualTo(distances[first][second])
                        .isCloseTo(pathLength(tree, first, second), within(1e-12 * inTree[second]));
            }
        }
    }

    @Test
    void treeDistancesDominateEvenWithoutTheTriangleInequality() {
        double[][] squares = matrix(20, (first, second) -> Math.pow(first - second, 4));

        Tree tree = RandomTree.over(squares, new SplittableRandom(1));

        for (int first = 0; first < squares.length; first++) {
            for (int second = 0; second < squares.length; second++) {
                assertThat(tree.distancesFrom(first)[second]).isGreaterThanOrEqualTo(squares[first][second]);
            }
        }
    }

    /** A pair cut at radius r is at most 4r apart, and the i-th nearest ball is the one to cut with chance 1/i. */
    @Test
    void everyPairsMeanStretchIsWithinTheLogarithmicBound() {
        for (Shape shape : Shape.values()) {
            for (int centers : new int[] {8, 128}) {
                double harmonic = IntStream.rangeClosed(1, centers)
                        .mapToDouble(i -> 1.0 / i)
                        .sum();

                assertThat(worstMeanStretch(distances(shape, centers, new Random(centers))))
                        .as("%s on %d centers", shape, centers)
                        .isBetween(1.0, 4 / Math.log(2) * harmonic);
            }
        }
    }

    private static double worstMeanStretch(double[][] distances) {
        double[][] sums = new double[distances.length][distances.length];
        double worst = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Tree tree = RandomTree.over(distances, new SplittableRandom(seed));
            for (int first = 0; first < sums.length; first++) {
                double[] inTree = tree.distancesFrom(first);
                for (int second = 0; second < first; second++) {
                    sums[first][second] += inTree[second] / distances[first][second];
                    worst = Math.max(worst, sums[first][second] / SEEDS);
                }
            }
        }
        return worst;
    }

    private static double pathLength(Tree tree, int first, int second) {
        int lower = Math.min(first, second);
        return first == second
                ? 0
                : tree.edgeAbove(lower) + pathLength(tree, tree.parent(lower), Math.max(first, second));
    }

    private static double[][] distances(Shape shape, int centers, Random random) {
        return switch (shape) {
            case EUCLIDEAN -> norm(2, centers, random);
            case MANHATTAN -> norm(1, centers, random);
            case CHEBYSHEV -> norm(Double.POSITIVE_INFINITY, centers, random);
            case CYCLE -> matrix(centers, (first, second) -> Math.min(first - second, centers - first + second));
            case HYPERCUBE -> matrix(centers, (first, second) -> Integer.bitCount(first ^ second));
            case GRAPH -> shortestPaths(matrix(centers, (first, second) -> Math.pow(10, 12 * random.nextDouble())));
        };
    }

    private static double[][] norm(double order, int centers, Random random) {
        double[][] columns = {
            random.doubles(centers).toArray(), random.doubles(centers).toArray()
        };
        Metric metric = RandomProblems.metric(new Points(columns, new boolean[2], centers), order);
        return matrix(centers, metric::distance);
    }

    private static double[][] matrix(int centers, ToDoubleBiFunction<Integer, Integer> laterToEarlier) {
        double[][] distances = new double[centers][centers];
        for (int first = 0; first < centers; first++) {
            for (int second = 0; second < first; second++) {
                distances[first][second] = laterToEarlier.applyAsDouble(first, second);
                distances[second][first] = distances[first][second];
            }
        }
        return distances;
    }

    private static double[][] shortestPaths(double[][] lengths) {
        for (int via = 0; via < lengths.length; via++) {
            for (double[] from : lengths) {
                for (int to = 0; to < lengths.length; to++) {
                    from[to] = Math.min(from[to], from[via] + lengths[via][to]);
                }
            }
        }
        return lengths;
    }
}
