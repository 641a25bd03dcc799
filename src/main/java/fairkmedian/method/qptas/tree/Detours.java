package fairkmedian.method.qptas.tree;

import fairkmedian.method.qptas.tuning.QptasTuning;
import fairkmedian.metric.Targets;
import fairkmedian.problem.Problem;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Run;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Makes a tree's routes close enough to the true distances, and measures what is left.
 *
 * <p>The paper bounds a route's <em>expected</em> detour, with a constant that it leaves open. Here every route from a
 * row to a facility is checked instead. If it is too long, both its ends become portals of all the blocks that it
 * leaves, which makes it exact. The same is done if it is too short, which needs a distance that is no metric.
 */
public final class Detours {
    private final Locations locations;
    private final double stretch;
    private final boolean[] hasRows;
    /** Per location, the size of the largest block whose portal it must be. */
    private final int[] portalUpTo;

    private Detours(Problem problem, Locations locations, double stretch) {
        this.locations = locations;
        this.stretch = stretch;
        hasRows = new boolean[locations.count()];
        portalUpTo = new int[locations.count()];
        for (int row = 0; row < problem.rowCount(); row++) {
            hasRows[locations.of(row)] = true;
        }
    }

    /** The same blocks, with portals added until no route to a facility is stretched by more than the given factor. */
    public static Block shorten(Problem problem, Locations locations, Block root, double stretch) {
        Detours detours = new Detours(problem, locations, stretch);
        Block tree = root;
        // A new portal changes its neighbours' routes too. Each round adds one at least, so the rounds end.
        while (detours.markEnds(tree, new Routes(locations, tree))) {
            tree = detours.withMarkedPortals(tree);
        }
        return tree;
    }

    /**
     * The most by which any clustering's routed cost exceeds the stretch times its true cost. After {@link #shorten},
     * only points that the reduction moved add to it.
     */
    public static double excess(Problem problem, RoutedProblem routed, double stretch) {
        Targets rows = problem.metric().firstTargets(problem.rowCount());
        double[] distances = new double[problem.rowCount()];
        double[] excess = new double[problem.rowCount()];
        for (int facility = problem.firstFacility(); facility < problem.metric().size(); facility++) {
            Run.checkpoint();
            rows.distancesFrom(facility, distances);
            for (int row = 0; row < excess.length; row++) {
                excess[row] = Math.max(
                        excess[row], routed.problem().metric().distance(facility, row) - stretch * distances[row]);
            }
        }
        return Vectors.sum(excess);
    }

    /** Marks the ends of the wrong routes within a block, and tells whether there were any. */
    private boolean markEnds(Block block, Routes routes) {
        boolean hasMarked = false;
        for (Block child : block.children()) {
            hasMarked |= markEnds(child, routes);
            for (Block sibling : block.children()) {
                boolean isOther = sibling.locations()[0] != child.locations()[0];
                hasMarked |= isOther && markEnds(child, sibling, routes);
            }
        }
        return hasMarked;
    }

    private boolean markEnds(Block withRows, Block withFacilities, Routes routes) {
        boolean hasMarked = false;
        for (int from : withRows.locations()) {
            Run.checkpoint();
            for (int to : withFacilities.locations()) {
                double direct = locations.distance(from, to);
                double routed = routes.distance(from, to);
                boolean isWrong = routed > stretch * direct || routed < (1 - QptasTuning.SAME_DISTANCE) * direct;
                if (isWrong && hasRows[from] && locations.facilityAt(to) != Locations.NO_FACILITY) {
                    portalUpTo[from] = Math.max(portalUpTo[from], withRows.locations().length);
                    portalUpTo[to] = Math.max(portalUpTo[to], withFacilities.locations().length);
                    hasMarked = true;
                }
            }
        }
        return hasMarked;
    }

    private Block withMarkedPortals(Block block) {
        IntStream marked =
                Arrays.stream(block.locations()).filter(location -> portalUpTo[location] >= block.locations().length);
        int[] portals = IntStream.concat(Arrays.stream(block.portals()), marked)
                .distinct()
                .toArray();
        return new Block(
                block.scale(),
                block.locations(),
                portals,
                block.children().stream().map(this::withMarkedPortals).toList());
    }
}
