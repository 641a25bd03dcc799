package fairkmedian.solve.teams;

import fairkmedian.problem.Spread;
import fairkmedian.solve.anneal.CostChanges;
import fairkmedian.solve.anneal.Scope;
import fairkmedian.support.arrays.Vectors;

/** What moves add to the {@link Spread} of some teams. Each takes one pass over the features. */
final class SpreadChanges implements CostChanges {
    private final double[][] ofRows;
    private final double[] weights;
    // By team: the sum of its rows, the square of that sum's length, and its size.
    private final double[][] sums;
    private final double[] squares;
    private final double[] sizes;

    SpreadChanges(Scope scope, int[] assignment) {
        Spread spread = (Spread) scope.problem().objective();
        ofRows = new double[assignment.length][];
        weights = new double[assignment.length];
        sums = new double[scope.centers().length][spread.sums()[0].length];
        squares = new double[sums.length];
        sizes = new double[sums.length];
        for (int row = 0; row < assignment.length; row++) {
            ofRows[row] = spread.sums()[scope.rows()[row]];
            weights[row] = (double) scope.problem().groups().weights().of(scope.rows()[row]);
            add(row, assignment[row], 1);
        }
    }

    /** What a swap of two random rows adds to teams that have everyone's means, and never 0. */
    double typicalSwap() {
        double size = Vectors.sum(sizes) / sizes.length;
        return 4 * Math.max(1, sums[0].length) / (size * size);
    }

    @Override
    public double ofMove(int row, int from, int to) {
        double[] own = ofRows[row];
        double length = Vectors.dot(own, own);
        return change(from, length - 2 * Vectors.dot(own, sums[from]), -weights[row])
                + change(to, length + 2 * Vectors.dot(own, sums[to]), weights[row]);
    }

    /** The heir must come from where the row goes. */
    @Override
    public double ofExchange(int row, int from, int to, int heir, int source) {
        double[] leaving = ofRows[row];
        double[] coming = ofRows[heir];
        double[] here = sums[from];
        double[] there = sums[to];
        double addedHere = 0;
        double addedThere = 0;
        for (int column = 0; column < leaving.length; column++) {
            double gap = coming[column] - leaving[column];
            addedHere += gap * (gap + 2 * here[column]);
            addedThere += gap * (gap - 2 * there[column]);
        }
        return change(from, addedHere, weights[heir] - weights[row])
                + change(to, addedThere, weights[row] - weights[heir]);
    }

    private double change(int team, double addedSquare, double addedSize) {
        if (addedSize == 0) {
            return addedSquare / (sizes[team] * sizes[team]);
        }
        return cost(squares[team] + addedSquare, sizes[team] + addedSize) - cost(squares[team], sizes[team]);
    }

    private static double cost(double square, double size) {
        return size == 0 ? 0 : square / (size * size);
    }

    @Override
    public void moved(int row, int from, int to) {
        add(row, from, -1);
        add(row, to, 1);
    }

    private void add(int row, int team, int sign) {
        for (int column = 0; column < ofRows[row].length; column++) {
            sums[team][column] += sign * ofRows[row][column];
        }
        squares[team] = Vectors.dot(sums[team], sums[team]);
        sizes[team] += sign * weights[row];
    }
}
