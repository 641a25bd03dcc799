package fairkmedian.solve.feasible;

import fairkmedian.problem.CurrentSites;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Weights;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.run.Run;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Quick proofs that no clustering keeps the limits. They need no distances, and finding none proves nothing. */
public final class Obstacles {
    private final Problem problem;
    private final SizeLimits limits;
    private final Weights weights;

    /** The facilities that hold most together: the required ones, and then the largest. */
    private final int[] roomiest;

    private final long least;
    private final long most;

    private Obstacles(Problem problem) {
        this.problem = problem;
        limits = problem.fairness().limits();
        weights = problem.groups().weights();
        roomiest = roomiest(problem);
        least = Math.max(1, limits.least());
        long largest = 0;
        for (int facility = 0; facility < problem.facilityCount(); facility++) {
            largest = Math.max(largest, seatsAt(facility));
        }
        most = largest;
    }

    /** Takes a problem whose rows that must be together are merged. */
    public static Optional<Obstacle> find(Problem problem) {
        if (problem.mayMerge()) {
            return Optional.empty();
        }
        Obstacles obstacles = new Obstacles(problem);
        return obstacles
                .inRows()
                .or(obstacles::inLinks)
                .or(obstacles::inNumbers)
                .or(obstacles::inRequiredSites)
                .or(obstacles::inWholeCounts);
    }

    /** Up to k facilities: the required ones, and then the largest. */
    public static int[] roomiest(Problem problem) {
        SizeLimits limits = problem.fairness().limits();
        double[] keys = new double[problem.facilityCount()];
        for (int facility = 0; facility < keys.length; facility++) {
            keys[facility] = limits.requires(facility) ? Double.NEGATIVE_INFINITY : -(double) limits.mostAt(facility);
        }
        return Order.least(keys, keys.length, problem.k());
    }

    private long seatsAt(int facility) {
        return Math.min(weights.total(), limits.mostAt(facility));
    }

    private Optional<Obstacle> inRows() {
        for (int row = 0; row < problem.rowCount(); row++) {
            if (!isReachable(row)) {
                return Optional.of(new Obstacle.UnreachableRow(row));
            }
            if (problem.groups().areUnits()) {
                continue;
            }
            if (weights.of(row) > most) {
                return Optional.of(new Obstacle.HeavyRow(row, Groups.NONE));
            }
            long[] amounts = problem.groups().amountsIn(row);
            for (int group = 0; group < amounts.length; group++) {
                if (amounts[group] > problem.fairness().most(group, most)) {
                    return Optional.of(new Obstacle.HeavyRow(row, group));
                }
            }
        }
        return Optional.empty();
    }

    private boolean isReachable(int row) {
        Run.checkpoint();
        for (int center = problem.firstFacility(); center < problem.metric().size(); center++) {
            if (problem.metric().allows(center, row)) {
                return true;
            }
        }
        return false;
    }

    private Optional<Obstacle> inLinks() {
        for (int[] set : problem.links().apart().sets()) {
            if (set.length > roomiest.length) {
                return Optional.of(new Obstacle.TooManyApart(set));
            }
        }
        CurrentSites current = problem.links().current();
        long forced = 0;
        for (int row = 0; row < problem.rowCount() && current.areLimited(); row++) {
            long fewest = current.moved(row, problem.facilityCount());
            for (int site : current.sites()[row]) {
                boolean mayStay =
                        site != CurrentSites.CLOSED && problem.metric().allows(problem.firstFacility() + site, row);
                fewest = mayStay ? Math.min(fewest, current.moved(row, site)) : fewest;
            }
            forced += fewest;
        }
        return forced > current.mostMoved() ? Optional.of(new Obstacle.TooManyMustMove(forced)) : Optional.empty();
    }

    private Optional<Obstacle> inNumbers() {
        if (limits.required().length > problem.k()) {
            return Optional.of(new Obstacle.TooManyRequired(limits.required().length));
        }
        int possible = Math.min(problem.facilityCount(), problem.rowCount());
        if (limits.usesAllCenters() && possible < problem.k()) {
            return Optional.of(new Obstacle.TooFewCenters(possible));
        }
        int needed = sitesNeeded(this::seatsAt);
        if (needed > roomiest.length) {
            return Optional.of(new Obstacle.TooFewSeats(roomiest.length, seats(this::seatsAt), false));
        }
        return needed > Math.min(problem.rowCount(), weights.total() / least)
                ? Optional.of(new Obstacle.TooFewRows(needed))
                : Optional.empty();
    }

    /** The fewest clusters of any solution, which is more than there may be if the seats do not suffice. */
    private int sitesNeeded(IntToLongFunction seatsAt) {
        int sites = 0;
        long seats = 0;
        while (seats < weights.total() && sites < roomiest.length) {
            seats += seatsAt.applyAsLong(roomiest[sites++]);
        }
        return seats < weights.total()
                ? sites + 1
                : Math.max(sites, limits.usesAllCenters() ? problem.k() : limits.required().length);
    }

    private long seats(IntToLongFunction seatsAt) {
        return Arrays.stream(roomiest).mapToLong(seatsAt).sum();
    }

    private Optional<Obstacle> inRequiredSites() {
        for (int facility : limits.required()) {
            int center = problem.firstFacility() + facility;
            boolean isReached = IntStream.range(0, problem.rowCount())
                    .anyMatch(row -> problem.metric().allows(center, row));
            if (!isReached
                    || seatsAt(facility)
                            < Math.max(
                                    limits.leastAt(facility), problem.fairness().smallestCluster())) {
                return Optional.of(new Obstacle.UnusableSite(facility));
            }
        }
        return Optional.empty();
    }

    private Optional<Obstacle> inWholeCounts() {
        if (!problem.groups().areUnits()) {
            return inRowsOfGroups();
        }
        FairSizes sizes = new FairSizes(problem.fairness(), (int) least, (int) most);
        if (sizes.isEmpty()) {
            return Optional.of(new Obstacle.NoFairSize(least, most, sizes.groupThatFitsNone()));
        }
        IntToLongFunction fairSeats = facility -> sizes.largestUpTo((int) seatsAt(facility));
        int needed = sitesNeeded(fairSeats);
        if (needed > roomiest.length) {
            return Optional.of(new Obstacle.TooFewSeats(roomiest.length, seats(fairSeats), true));
        }
        return sizes.obstacleToDividing(needed, roomiest.length);
    }

    /** Whatever the weights, every cluster needs a row of each group that has a lower bound. */
    private Optional<Obstacle> inRowsOfGroups() {
        Groups groups = problem.groups();
        int needed = sitesNeeded(this::seatsAt);
        for (int group = 0; group < groups.groupCount(); group++) {
            if (problem.fairness().bounds(group).fewest(least) > 0 && groups.rowsWith(group) < needed) {
                return Optional.of(new Obstacle.GroupDoesNotDivide(least, most, group, true));
            }
        }
        return Optional.empty();
    }
}
