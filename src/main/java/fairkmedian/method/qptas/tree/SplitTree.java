package fairkmedian.method.qptas.tree;

import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Draws Talwar's random split tree, and gives its blocks nested portals. */
public final class SplitTree {
    /** As in the paper: balls of a radius from half the scale to the scale lie around a net of a quarter of it. */
    private static final double LEAST_RADIUS = 0.5;

    private static final double NET_RADIUS = 0.25;

    private final Locations locations;
    private final Nets nets;
    private final double rho;
    private final int[] randomOrder;
    private final double radiusFactor;

    private SplitTree(Locations locations, Nets nets, double rho, SplittableRandom random) {
        this.locations = locations;
        this.nets = nets;
        this.rho = rho;
        randomOrder = Order.shuffled(locations.count(), random);
        radiusFactor = random.nextDouble(LEAST_RADIUS, 1);
    }

    /** The paper's ρ = O(ε / (d log n)), with the constant 1. That is not always enough: see {@link Detours}. */
    public static double rho(double epsilon, Locations locations, Nets nets) {
        return epsilon / (nets.dimension() * Math.max(1, StrictMath.log(locations.count()) / StrictMath.log(2)));
    }

    /** The root of a new tree. */
    public static Block draw(Locations locations, Nets nets, double rho, SplittableRandom random) {
        int[] all = Order.identity(locations.count());
        return new SplitTree(locations, nets, rho, random).block(all, nets.diameter(), new int[0]);
    }

    private Block block(int[] members, double topScale, int[] parentPortals) {
        boolean isRoot = members.length == locations.count();
        if (members.length == 1) {
            return new Block(0, members, isRoot ? new int[0] : members, List.of());
        }
        double scale = topScale;
        List<int[]> parts = split(members, scale / 2);
        while (parts.size() == 1) {
            scale /= 2;
            parts = split(members, scale / 2);
        }
        int[] portals = isRoot ? new int[0] : portals(members, parentPortals, rho * 2 * scale);
        List<Block> children = new ArrayList<>();
        for (int[] part : parts) {
            children.add(block(part, scale / 2, portals));
        }
        int[] inOrder = children.stream()
                .flatMapToInt(child -> Arrays.stream(child.locations()))
                .toArray();
        return new Block(scale, inOrder, portals, children);
    }

    /** Each member joins the first ball that holds it. Balls lie around the locations of the level's net. */
    private List<int[]> split(int[] members, double scale) {
        int[] net = Arrays.stream(randomOrder)
                .filter(location -> nets.contains(NET_RADIUS * scale, location))
                .toArray();
        int[] ballOfMember = new int[members.length];
        for (int i = 0; i < members.length; i++) {
            Run.checkpoint();
            while (locations.distance(members[i], net[ballOfMember[i]]) > radiusFactor * scale) {
                ballOfMember[i]++;
            }
        }
        List<int[]> parts = new ArrayList<>();
        for (int[] ball : Buckets.of(ballOfMember, net.length)) {
            if (ball.length > 0) {
                parts.add(Arrays.stream(ball).map(i -> members[i]).toArray());
            }
        }
        return parts;
    }

    /** Extends the parent's portals among the members, which are ascending, to a net of them. */
    private int[] portals(int[] members, int[] parentPortals, double radius) {
        int[] portals = Arrays.stream(parentPortals)
                .filter(location -> Arrays.binarySearch(members, location) >= 0)
                .toArray();
        for (int member : members) {
            Run.checkpoint();
            if (portals.length == 0
                    || locations.distance(member, portals[locations.nearest(member, portals)]) > radius) {
                portals = Arrays.copyOf(portals, portals.length + 1);
                portals[portals.length - 1] = member;
            }
        }
        return portals;
    }
}
