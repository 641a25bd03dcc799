package fairkmedian.method.qptas.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairkmedian.method.qptas.Arrangement;
import fairkmedian.method.qptas.Fixtures;
import fairkmedian.metric.Points;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Problem;
import fairkmedian.testing.RandomProblems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SplitTreeTest {
    private static final double[] NORMS = {1, 2, Double.POSITIVE_INFINITY};

    @Property(seed = "1", tries = 60)
    void childrenPartitionTheirBlockDownToSingleLocations(@ForAll long seed) {
        RoutedProblem routed = Fixtures.route(problem(new Random(seed)), 0.1, seed);
        assertThat(routed.root().locations()).containsExactlyInAnyOrder(all(routed.locations()));
        for (Block block : blocks(routed.root())) {
            if (block.isLeaf()) {
                assertThat(block.locations()).hasSize(1);
            } else {
                assertThat(block.children()).hasSizeGreaterThan(1).allMatch(c -> c.scale() <= block.scale() / 2);
                assertThat(block.children().stream().flatMapToInt(child -> Arrays.stream(child.locations())))
                        .containsExactlyElementsOf(
                                Arrays.stream(block.locations()).boxed().toList());
            }
        }
    }

    @Property(seed = "2", tries = 60)
    void aBlocksDiameterIsAtMostTwiceItsScale(@ForAll long seed) {
        RoutedProblem routed = Fixtures.route(problem(new Random(seed)), 0.1, seed);
        for (Block block : blocks(routed.root())) {
            for (int first : block.locations()) {
                assertThat(farthest(routed.locations(), first, block)).isLessThanOrEqualTo(2 * block.scale());
            }
        }
    }

    @Property(seed = "3", tries = 60)
    void netsCoverPackAndNest(@ForAll long seed) {
        Locations locations = new Locations(problem(new Random(seed)), 0);
        Nets nets = new Nets(locations);
        int[] coarser = {};
        for (int level = 0; level < 8; level++) {
            double radius = Math.scalb(nets.diameter(), -level);
            int[] net = Arrays.stream(all(locations))
                    .filter(location -> nets.contains(radius, location))
                    .toArray();
            assertIsNet(locations, net, all(locations), radius);
            assertThat(coarser)
                    .matches(old -> Arrays.stream(old).allMatch(location -> Fixtures.contains(net, location)));
            coarser = net;
        }
    }

    @Property(seed = "4", tries = 60)
    void portalsCoverPackAndComeFromTheChildren(@ForAll long seed) {
        Random random = new Random(seed);
        double rho = random.nextDouble(0.01, 0.5);
        RoutedProblem routed = Fixtures.route(problem(random), rho, seed);
        List<Block> blocks = blocks(routed.root());
        assertThat(routed.root().portals()).isEmpty();
        for (Block block : blocks.subList(1, blocks.size())) {
            assertIsNet(routed.locations(), block.portals(), block.locations(), 2 * rho * block.scale());
            for (int portal : block.portals()) {
                Block below = block.isLeaf() ? block : Fixtures.childWith(block, portal);
                assertThat(below.portals()).contains(portal);
            }
        }
    }

    @Property(seed = "5", tries = 40)
    void routesFollowTheNearestPortalsAndAreNeverShortcuts(@ForAll long seed) {
        RoutedProblem routed = Fixtures.route(problem(new Random(seed)), 0.2, seed);
        for (int location : all(routed.locations())) {
            int other = (7 * location + 1) % routed.locations().count();
            assertThat(routed.distance(location, other))
                    .isCloseTo(Fixtures.routeLength(routed.locations(), routed.root(), location, other), within(1e-12))
                    .isGreaterThanOrEqualTo(routed.locations().distance(location, other) - 1e-12);
        }
    }

    /** In the plane the constant of O(d)·distance / scale stays below 4. A tree without chance would fail. */
    @Test
    void closeLocationsAreSeldomSeparatedAtCoarseLevels() {
        Locations locations = new Locations(Fixtures.uniform(6, 60, 1, 1), 0);
        Nets nets = new Nets(locations);
        int draws = 300;
        int levels = 3;
        int[][][] separated = new int[levels][locations.count()][locations.count()];
        SplittableRandom random = new SplittableRandom(6);
        for (int draw = 0; draw < draws; draw++) {
            Block root = SplitTree.draw(locations, nets, 0.5, random);
            for (int level = 0; level < levels; level++) {
                countSeparated(root, Math.scalb(nets.diameter(), -1 - level), separated[level]);
            }
        }
        double worst = 0;
        for (int level = 0; level < levels; level++) {
            for (int first : all(locations)) {
                for (int second = 0; second < first; second++) {
                    double relative = locations.distance(first, second) / Math.scalb(nets.diameter(), -1 - level);
                    worst = Math.max(worst, separated[level][first][second] / (draws * relative));
                }
            }
        }
        assertThat(worst).isBetween(0.5, 4.0);
    }

    @Test
    void addedPortalsBringEveryRouteWithinTheStretch() {
        int tooLongBefore = 0;
        for (Arrangement arrangement : Arrangement.values()) {
            Problem problem = new Problem(
                    RandomProblems.metric(arrangement.points(36, new Random(7)), 2),
                    new Fairness(RandomProblems.noGroups(36), List.of()),
                    1);
            Locations locations = new Locations(problem, 0);
            Nets nets = new Nets(locations);
            SplittableRandom random = new SplittableRandom(7);
            for (int draw = 0; draw < 12; draw++) {
                double epsilon = Math.scalb(1.0, -draw % 4);
                Block drawn = SplitTree.draw(locations, nets, SplitTree.rho(epsilon, locations, nets), random);

                Block shortened = Detours.shorten(problem, locations, drawn, 1 + epsilon);

                assertThat(worstStretch(locations, shortened)).isLessThanOrEqualTo(1 + epsilon + 1e-12);
                assertThat(shortened.portals()).isEmpty();
                tooLongBefore += worstStretch(locations, drawn) > 1 + epsilon ? 1 : 0;
            }
        }
        assertThat(tooLongBefore).isGreaterThan(10);
    }

    private static double worstStretch(Locations locations, Block root) {
        double worst = 1;
        for (int first : all(locations)) {
            for (int second = 0; second < first; second++) {
                worst = Math.max(
                        worst,
                        Fixtures.routeLength(locations, root, first, second) / locations.distance(first, second));
            }
        }
        return worst;
    }

    @Test
    void aSmallerEpsilonGivesMorePortals() {
        Locations locations = new Locations(Fixtures.uniform(8, 200, 1, 1), 0);
        Nets nets = new Nets(locations);
        List<Integer> portals = new ArrayList<>();
        for (double epsilon : new double[] {4, 2, 1, 0.5, 0.1}) {
            double rho = SplitTree.rho(epsilon, locations, nets);
            portals.add(SplitTree.draw(locations, nets, rho, new SplittableRandom(8))
                    .totalPortals());
        }
        assertThat(portals).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void theReductionMergesOnlyPointsWithinItsReach() {
        double[][] line = {{0, 1e-9, 0.5, 0.5, 0.501, 1}};
        Problem problem = new Problem(
                RandomProblems.metric(new Points(line, new boolean[1], 6), 2),
                new Fairness(RandomProblems.noGroups(6), List.of()),
                2);
        Locations locations = Locations.reduce(problem, 0.5, 1);
        assertThat(IntStream.range(0, 6).map(locations::of)).containsExactly(0, 0, 1, 1, 2, 3);
        assertThat(IntStream.range(0, 4).map(locations::facilityAt)).containsExactly(0, 2, 4, 5);
    }

    private static Problem problem(Random random) {
        int rows = 1 + random.nextInt(40);
        Points points = RandomProblems.points(random, rows, 1 + random.nextInt(4));
        return new Problem(
                RandomProblems.metric(points, NORMS[random.nextInt(NORMS.length)]),
                new Fairness(RandomProblems.noGroups(rows), List.of()),
                1);
    }

    private static void assertIsNet(Locations locations, int[] net, int[] members, double radius) {
        assertThat(net).doesNotHaveDuplicates();
        for (int member : members) {
            long near = Arrays.stream(net)
                    .filter(point -> locations.distance(member, point) <= radius)
                    .count();
            assertThat(near).isBetween(1L, Fixtures.contains(net, member) ? 1L : net.length);
        }
    }

    /** Counts the pairs that are in different blocks at the level of the given scale. */
    private static void countSeparated(Block block, double scale, int[][] separated) {
        if (block.scale() <= scale) {
            return;
        }
        for (Block child : block.children()) {
            for (int other : block.locations()) {
                if (!Fixtures.contains(child.locations(), other)) {
                    Arrays.stream(child.locations()).forEach(location -> separated[location][other]++);
                }
            }
            countSeparated(child, scale, separated);
        }
    }

    private static double farthest(Locations locations, int from, Block block) {
        return Arrays.stream(block.locations())
                .mapToDouble(location -> locations.distance(from, location))
                .max()
                .orElseThrow();
    }

    private static List<Block> blocks(Block root) {
        List<Block> blocks = new ArrayList<>(List.of(root));
        root.children().forEach(child -> blocks.addAll(blocks(child)));
        return blocks;
    }

    private static int[] all(Locations locations) {
        return IntStream.range(0, locations.count()).toArray();
    }
}
