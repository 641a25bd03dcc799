package fairkmedian.method.qptas;

import fairkmedian.method.qptas.tree.Block;
import fairkmedian.method.qptas.tree.Locations;
import fairkmedian.method.qptas.tree.Nets;
import fairkmedian.method.qptas.tree.RoutedProblem;
import fairkmedian.method.qptas.tree.SplitTree;
import fairkmedian.metric.Norm;
import fairkmedian.metric.Points;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.assign.Assignments;
import fairkmedian.testing.BruteForce;
import fairkmedian.testing.RandomProblems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Problems, trees and an oracle for routed distances that works from their definition, one pair at a time. */
public final class Fixtures {

    /** The kinds of small problem that every property of the dynamic program is tried on. */
    public enum Shape {
        PLAIN,
        ONE_ATTRIBUTE,
        TWO_ATTRIBUTES,
        SEPARATE_FACILITIES,
        NO_TRIANGLE_INEQUALITY;

        /** Half of the problems get wide bounds, since tight ones leave so few rows little to choose from. */
        public Problem draw(Random random, int mostRows) {
            Problem drawn = withAnyBounds(random, mostRows);
            return random.nextBoolean()
                    ? drawn
                    : new Problem(drawn.metric(), RandomProblems.fairness(drawn.groups(), 60), drawn.k() + 1);
        }

        /** Coinciding rows and missing groups occur in every shape. */
        private Problem withAnyBounds(Random random, int mostRows) {
            int rows = random.nextInt(4) == 0 ? 1 + random.nextInt(mostRows) : mostRows;
            int k = 1 + random.nextInt(4);
            return switch (this) {
                case PLAIN -> RandomProblems.of(random, rows, 0, k);
                case ONE_ATTRIBUTE -> RandomProblems.of(random, rows, 0, k, 2 + random.nextInt(2));
                case TWO_ATTRIBUTES -> RandomProblems.of(random, rows, 0, k, 2, 2);
                case SEPARATE_FACILITIES -> RandomProblems.of(random, rows, 1 + random.nextInt(6), k, 2);
                case NO_TRIANGLE_INEQUALITY ->
                    new Problem(
                            RandomProblems.metric(RandomProblems.points(random, rows, 2), 0.5),
                            RandomProblems.of(random, rows, 0, k, 2).fairness(),
                            k);
            };
        }
    }

    private Fixtures() {}

    /** The poorest bounding solution: everything at the first facility. */
    public static Solution oneCluster(Problem problem) {
        int[][] counts = {problem.groups().typeSizes()};
        return Assignments.fromCounts(problem, new int[] {problem.firstFacility()}, counts);
    }

    /** Synthetic rows, uniform in the unit square, whose groups lean on the first coordinate. */
    public static Problem uniform(long seed, int rows, int k, int groups) {
        Random random = new Random(seed);
        double[][] columns = {
            random.doubles(rows).toArray(), random.doubles(rows).toArray()
        };
        Points points = new Points(columns, new boolean[2], rows);
        return new Problem(
                new Norm(2, points.nominal()).over(points),
                RandomProblems.fairness(RandomProblems.groups(random, rows, points, groups), 20),
                k);
    }

    public static RoutedProblem route(Problem problem, double rho, long seed) {
        Locations locations = new Locations(problem, 0);
        return new RoutedProblem(
                problem, locations, SplitTree.draw(locations, new Nets(locations), rho, new SplittableRandom(seed)));
    }

    /** Brute force under the portal-routed distances. */
    public static double routedOptimum(RoutedProblem routed) {
        Problem problem = routed.problem();
        Locations locations = routed.locations();
        double[][] costs = new double[problem.facilityCount()][problem.rowCount()];
        for (int facility = 0; facility < costs.length; facility++) {
            int center = locations.of(problem.firstFacility() + facility);
            Arrays.setAll(costs[facility], row -> routeLength(locations, routed.root(), center, locations.of(row)));
        }
        return BruteForce.optimum(problem.fairness(), costs, problem.k());
    }

    public static double routeLength(Locations locations, Block block, int first, int second) {
        if (first == second) {
            return 0;
        }
        Block ofFirst = childWith(block, first);
        Block ofSecond = childWith(block, second);
        if (contains(ofFirst.locations(), second)) {
            return routeLength(locations, ofFirst, first, second);
        }
        List<Integer> route = climb(locations, ofFirst, first);
        List<Integer> descent = climb(locations, ofSecond, second);
        Collections.reverse(descent);
        route.addAll(descent);
        double length = 0;
        for (int stop = 1; stop < route.size(); stop++) {
            length += locations.distance(route.get(stop - 1), route.get(stop));
        }
        return length;
    }

    public static Block childWith(Block block, int location) {
        return block.children().stream()
                .filter(child -> contains(child.locations(), location))
                .findFirst()
                .orElseThrow();
    }

    public static boolean contains(int[] values, int wanted) {
        return Arrays.stream(values).anyMatch(value -> value == wanted);
    }

    private static List<Integer> climb(Locations locations, Block block, int location) {
        if (block.isLeaf()) {
            return new ArrayList<>(List.of(location));
        }
        List<Integer> stops = climb(locations, childWith(block, location), location);
        int last = stops.get(stops.size() - 1);
        stops.add(Arrays.stream(block.portals())
                .boxed()
                .min(Comparator.comparingDouble(portal -> locations.distance(last, portal)))
                .orElseThrow());
        return stops;
    }
}
