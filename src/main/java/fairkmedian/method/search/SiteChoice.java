package fairkmedian.method.search;

import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Changes centers that were placed with no regard to the sites' own limits, as little as it takes to suit them. */
final class SiteChoice {
    private final Problem problem;
    private final SizeLimits limits;
    private final List<Integer> centers = new ArrayList<>();
    private final BitSet isOpen = new BitSet();

    private SiteChoice(Problem problem) {
        this.problem = problem;
        limits = problem.fairness().limits();
    }

    /**
     * One center in the place of each given one, and perhaps more. All differ, the required ones are among them, and
     * they have seats for all rows if that can be reached.
     */
    static int[] adjust(Problem problem, int[] given) {
        SiteChoice choice = new SiteChoice(problem);
        for (int center : given) {
            choice.centers.add(center);
            choice.isOpen.set(center);
        }
        choice.partTwins();
        choice.openRequired();
        choice.addSeats();
        int[] adjusted = new int[choice.centers.size()];
        for (int position = 0; position < adjusted.length; position++) {
            adjusted[position] = choice.centers.get(position);
        }
        return adjusted;
    }

    private void partTwins() {
        BitSet seen = new BitSet();
        for (int position = 0; position < centers.size(); position++) {
            if (seen.get(centers.get(position))) {
                double[] distances = toFreeFacilities(centers.get(position));
                centers.set(position, problem.firstFacility() + Order.least(distances, distances.length, 1)[0]);
                isOpen.set(centers.get(position));
            }
            seen.set(centers.get(position));
        }
    }

    private void openRequired() {
        for (int facility : limits.required()) {
            int center = problem.firstFacility() + facility;
            if (isOpen.get(center)) {
                continue;
            }
            if (centers.size() < problem.usableCenters()) {
                centers.add(center);
                isOpen.set(center);
                continue;
            }
            double[] distances = new double[centers.size()];
            for (int position = 0; position < distances.length; position++) {
                distances[position] = isRequired(position)
                        ? Double.POSITIVE_INFINITY
                        : problem.metric().distance(center, centers.get(position));
            }
            move(Order.least(distances, distances.length, 1)[0], center);
        }
    }

    /** The smallest sites go first, each to the larger one that adds most seats for its distance. */
    private void addSeats() {
        long lacking =
                limits.capacities().length == 0 ? 0 : problem.groups().weights().total();
        double[] seats = new double[centers.size()];
        for (int position = 0; position < seats.length && lacking > 0; position++) {
            lacking -= seatsAt(centers.get(position));
        }
        for (long before = Long.MAX_VALUE; lacking > 0 && lacking < before; ) {
            before = lacking;
            Arrays.setAll(seats, position -> (double) seatsAt(centers.get(position)));
            for (int position : Order.ascending(seats)) {
                lacking -= lacking > 0 && !isRequired(position) ? enlarge(position) : 0;
            }
        }
    }

    private long enlarge(int position) {
        long present = seatsAt(centers.get(position));
        double[] distancePerSeat = toFreeFacilities(centers.get(position));
        for (int facility = 0; facility < distancePerSeat.length; facility++) {
            long added = seatsAt(problem.firstFacility() + facility) - present;
            distancePerSeat[facility] = added > 0 ? distancePerSeat[facility] / added : Double.POSITIVE_INFINITY;
        }
        int best = Order.least(distancePerSeat, distancePerSeat.length, 1)[0];
        if (distancePerSeat[best] < Double.POSITIVE_INFINITY) {
            move(position, problem.firstFacility() + best);
        }
        return seatsAt(centers.get(position)) - present;
    }

    private double[] toFreeFacilities(int center) {
        Run.checkpoint();
        double[] distances = new double[problem.metric().size()];
        problem.metric().firstTargets(distances.length).distancesFrom(center, distances);
        for (int open = isOpen.nextSetBit(0); open >= 0; open = isOpen.nextSetBit(open + 1)) {
            distances[open] = Double.POSITIVE_INFINITY;
        }
        return Arrays.copyOfRange(distances, problem.firstFacility(), distances.length);
    }

    private void move(int position, int center) {
        isOpen.clear(centers.set(position, center));
        isOpen.set(center);
    }

    private boolean isRequired(int position) {
        return limits.requires(centers.get(position) - problem.firstFacility());
    }

    private long seatsAt(int center) {
        return Math.min(problem.groups().weights().total(), limits.mostAt(center - problem.firstFacility()));
    }
}
