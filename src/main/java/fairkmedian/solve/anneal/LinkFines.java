package fairkmedian.solve.anneal;

import fairkmedian.problem.Links;
import fairkmedian.problem.RowSets;
import java.util.Arrays;

/**
 * As {@link Fines}, for each pair of rows that is wrongly joined or parted, and for moving too many from their sites.
 */
final class LinkFines {
    private final Scope scope;
    private final int[] assignment;
    private final double firstSurcharge;
    private final Pairs apart;
    private final Pairs together;
    private final boolean limitsMoves;
    private final boolean exist;
    private final double toll;
    private double moveSurcharge;
    private long moved;

    /** It reads the assignment as that changes. */
    LinkFines(Scope scope, double toll, int[] assignment, double firstSurcharge) {
        this.scope = scope;
        this.toll = toll;
        this.assignment = assignment;
        this.firstSurcharge = firstSurcharge;
        Links links = scope.problem().links();
        apart = new Pairs(links.apart().among(scope.rows()), 1);
        together = new Pairs(links.together().among(scope.rows()), -1);
        limitsMoves = links.current().areLimited();
        exist = limitsMoves || !apart.sets.isEmpty() || !together.sets.isEmpty();
        moveSurcharge = firstSurcharge;
        moved = scope.moved(assignment);
    }

    boolean areNone() {
        return moved <= scope.mostMoved() && apart.wrong == 0 && together.wrong == 0;
    }

    /** What it adds to the fines if a row moves, and any heir takes its place. */
    double added(int row, int to, int heir) {
        if (!exist) {
            return 0;
        }
        int from = assignment[row];
        double added = apart.added(row, to) + together.added(row, to);
        long after = moved + addedMoves(row, to);
        if (heir != Fines.NOBODY) {
            assignment[row] = to;
            added += apart.added(heir, from) + together.added(heir, from);
            after += addedMoves(heir, from);
            assignment[row] = from;
        }
        return added + fineFor(after) - fineFor(moved);
    }

    private long addedMoves(int row, int to) {
        return limitsMoves ? scope.moved(row, to) - scope.moved(row, assignment[row]) : 0;
    }

    /** Below the limit a move is free, as a seat is in a cluster with room. */
    private double fineFor(long amount) {
        double over = scope.inMeanRows(amount - scope.mostMoved());
        return over > 0 ? toll * over + moveSurcharge * (over + 1) : 0;
    }

    /** Call it before the assignment changes. */
    void move(int row, int to) {
        moved += addedMoves(row, to);
        apart.move(row, to);
        together.move(row, to);
    }

    void adapt(boolean wereAllKept) {
        moveSurcharge = Fines.adapted(moveSurcharge, firstSurcharge, moved > scope.mostMoved(), wereAllKept);
        apart.adapt(wereAllKept);
        together.adapt(wereAllKept);
    }

    /** The pairs of rows within some sets. */
    private final class Pairs {
        private final RowSets sets;

        /** 1 if a pair in one cluster is wrong, and −1 if a pair in two is. */
        private final int sign;

        private final double[] surcharges;
        private final long[] wrongInSet;
        private long wrong;

        Pairs(RowSets sets, int sign) {
            this.sets = sets;
            this.sign = sign;
            surcharges = new double[sets.sets().size()];
            wrongInSet = new long[surcharges.length];
            Arrays.fill(surcharges, firstSurcharge);
            for (int set = 0; set < surcharges.length; set++) {
                int[] rows = sets.sets().get(set);
                for (int first = 0; first < rows.length; first++) {
                    for (int second = 0; second < first; second++) {
                        wrongInSet[set] += (assignment[rows[first]] == assignment[rows[second]]) == sign > 0 ? 1 : 0;
                    }
                }
                wrong += wrongInSet[set];
            }
        }

        double added(int row, int to) {
            double added = 0;
            for (int set : sets.of(row)) {
                added += surcharges[set] * addedPairs(set, row, to);
            }
            return added;
        }

        private int addedPairs(int set, int row, int to) {
            int joined = 0;
            for (int other : sets.sets().get(set)) {
                if (other != row) {
                    joined += (assignment[other] == to ? 1 : 0) - (assignment[other] == assignment[row] ? 1 : 0);
                }
            }
            return sign * joined;
        }

        void move(int row, int to) {
            for (int set : sets.of(row)) {
                int added = addedPairs(set, row, to);
                wrongInSet[set] += added;
                wrong += added;
            }
        }

        void adapt(boolean wereAllKept) {
            for (int set = 0; set < surcharges.length; set++) {
                surcharges[set] = Fines.adapted(surcharges[set], firstSurcharge, wrongInSet[set] > 0, wereAllKept);
            }
        }
    }
}
