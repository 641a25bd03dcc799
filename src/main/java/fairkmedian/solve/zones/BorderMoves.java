package fairkmedian.solve.zones;

import fairkmedian.solve.anneal.Walk;
import fairkmedian.support.run.Budget;
import java.util.SplittableRandom;

/** Moves a row to a zone that it borders on. Any rows that it alone joined to their center go with it. */
final class BorderMoves implements Walk.Moves {
    /** A row that weighs nothing lengthens the borders by one with the odds of a move that adds two temperatures. */
    private static final double LAND_HEAT = 0.5;

    /** No more rows than this go along. */
    private static final int MOST_FOLLOWERS = 30;

    private static final double WORK_PER_ROW = 10;
    private static final double WORK_PER_TRIAL = 40;
    private static final double WORK_PER_VISIT = 15;

    private final Zones zones;
    private final int[][] neighbours;
    private final int[] assignment;
    private final SplittableRandom random;
    private final Budget budget;

    /** The search that last reached each row. Searches for one move are numbered in a run. */
    private final int[] reachedBy;

    private final int[] reached;
    private final int[] moving = new int[MOST_FOLLOWERS + 1];
    private int searches;
    private double work;

    BorderMoves(Zones zones, SplittableRandom random, Budget budget) {
        this.zones = zones;
        this.random = random;
        this.budget = budget;
        neighbours = zones.borders().neighbours();
        assignment = zones.assignment();
        reachedBy = new int[assignment.length];
        reached = new int[assignment.length];
    }

    @Override
    public void sweep(Walk walk, double temperature) {
        work = WORK_PER_ROW * assignment.length;
        for (int row = 0; row < assignment.length; row++) {
            int to = otherZoneBeside(row);
            if (to >= 0 && zones.mayMove(row, to)) {
                work += WORK_PER_TRIAL;
                double luck = Walk.luck(random.nextLong());
                boolean isTidy = zones.weighs(row) || zones.addedBorders(row, assignment[row], to) <= LAND_HEAT * luck;
                if (isTidy && walk.wouldMove(row, to, temperature * luck)) {
                    move(walk, row, to, temperature * luck);
                }
            }
        }
        budget.spend(work);
    }

    /** The first from a random side, or −1. */
    private int otherZoneBeside(int row) {
        int[] beside = neighbours[row];
        int others = 0;
        for (int other : beside) {
            others += assignment[other] == assignment[row] ? 0 : 1;
        }
        int skipped = others < 2 ? 0 : random.nextInt(others);
        for (int other : beside) {
            if (assignment[other] != assignment[row] && skipped-- == 0) {
                return assignment[other];
            }
        }
        return -1;
    }

    private void move(Walk walk, int row, int to, double tolerance) {
        int count = withFollowers(row);
        boolean mayMove = count > 0;
        for (int i = 1; i < count; i++) {
            mayMove &= zones.mayMove(moving[i], to);
        }
        if (mayMove) {
            walk.tryMoves(moving, count, to, tolerance);
            work += WORK_PER_TRIAL * count;
        }
    }

    /** Lists a row and those that would be cut off without it, and returns their number, or 0 if they are too many. */
    private int withFollowers(int row) {
        int firstSearch = searches + 1;
        int count = 1;
        moving[0] = row;
        int unreached = 0;
        for (int other : neighbours[row]) {
            unreached += assignment[other] == assignment[row] ? 1 : 0;
        }
        for (int start : neighbours[row]) {
            if (assignment[start] == assignment[row] && reachedBy[start] < firstSearch) {
                int size = search(start, row, count == 1 && searches < firstSearch ? unreached : -1);
                if (size < 0) {
                    return 1;
                }
                if (reachedBy[zones.anchorOf(assignment[row])] != searches) {
                    if (count + size > moving.length) {
                        return 0;
                    }
                    System.arraycopy(reached, 0, moving, count, size);
                    count += size;
                }
            }
        }
        return count;
    }

    /**
     * Lists the rows of a zone that one reaches around a leaving row, and returns their number. It returns −1 as soon
     * as it has met so many of that row's neighbours.
     */
    private int search(int start, int leaving, int enough) {
        int zone = assignment[leaving];
        int met = 0;
        int size = 1;
        reached[0] = start;
        reachedBy[start] = ++searches;
        for (int next = 0; next < size; next++) {
            work += WORK_PER_VISIT;
            for (int other : neighbours[reached[next]]) {
                if (other == leaving && ++met == enough) {
                    return -1;
                }
                if (other != leaving && assignment[other] == zone && reachedBy[other] != searches) {
                    reachedBy[other] = searches;
                    reached[size++] = other;
                }
            }
        }
        return size;
    }
}
