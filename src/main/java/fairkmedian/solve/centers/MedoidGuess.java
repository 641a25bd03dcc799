package fairkmedian.solve.centers;

import fairkmedian.metric.Coordinates;
import fairkmedian.metric.Norm;
import fairkmedian.metric.Points;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Run;
import java.util.Arrays;

/**
 * Ranks facilities as medoids of a cluster for the price of one distance each, where there are coordinates.
 *
 * <p>A good medoid is close to the cluster's median in its numeric features, and has labels that are common in it.
 */
final class MedoidGuess {
    // In estimated nanoseconds, of one step.
    private static final double WORK_PER_MEMBER = 5;
    private static final double WORK_PER_MANHATTAN_VALUE = 5;
    private static final double WORK_PER_VALUE = 1.2;

    private static final int MEDIAN_STEPS = 4;

    private final Points members;
    private final double[] weights;
    private final boolean isManhattan;
    private final Norm norm;
    private final double[] median;

    /** What each member counts for in the median, in all 1. */
    private final double[] pulls;

    private MedoidGuess(Coordinates members, double[] weights, double[] center) {
        this.members = members.points();
        this.weights = weights;
        isManhattan = members.order() <= 1;
        norm = new Norm(isManhattan ? 1 : 2, this.members.nominal());
        median = center.clone();
        pulls = new double[this.members.size()];
    }

    /** A score for each facility; the lower, the likelier. The search for the median starts at the center. */
    static double[] scores(Coordinates members, double[] weights, double[] center, Points facilities, Budget budget) {
        MedoidGuess guess = new MedoidGuess(members, weights, center);
        for (int step = 0; step < MEDIAN_STEPS; step++) {
            guess.step();
            budget.spend(guess.pulls.length
                    * (WORK_PER_MEMBER
                            + (guess.isManhattan ? WORK_PER_MANHATTAN_VALUE : WORK_PER_VALUE) * center.length));
        }
        double[] scores = new double[facilities.size()];
        for (int feature = 0; feature < center.length; feature++) {
            Run.checkpoint();
            double[] column = facilities.columns()[feature];
            if (facilities.nominal()[feature]) {
                subtractShares(guess.labelShares(feature), column, scores);
            } else {
                guess.norm.addFeature(feature, guess.median[feature], column, scores, 0, scores.length);
            }
        }
        return scores;
    }

    /** Weiszfeld's step. The Manhattan median is each feature's own, and Euclid's will do for the other orders. */
    private void step() {
        if (!isManhattan) {
            norm.distances(median, members, pulls.length, pulls);
            Weiszfeld.toPulls(pulls, weights);
        }
        for (int feature = 0; feature < median.length; feature++) {
            if (!members.nominal()[feature]) {
                double[] column = members.columns()[feature];
                if (isManhattan) {
                    Arrays.fill(pulls, 0);
                    norm.addFeature(feature, median[feature], column, pulls, 0, pulls.length);
                    Weiszfeld.toPulls(pulls, weights);
                }
                median[feature] += Weiszfeld.STRIDE * (Vectors.dot(pulls, column) - median[feature]);
            }
        }
    }

    private double[] labelShares(int feature) {
        if (isManhattan) {
            Arrays.fill(pulls, 1);
            Weiszfeld.toPulls(pulls, weights);
        }
        double[] column = members.columns()[feature];
        double[] shares = new double[0];
        for (int member = 0; member < pulls.length; member++) {
            int label = (int) column[member];
            shares = label < shares.length ? shares : Arrays.copyOf(shares, 2 * label + 1);
            shares[label] += pulls[member];
        }
        return shares;
    }

    private static void subtractShares(double[] shares, double[] column, double[] scores) {
        for (int i = 0; i < scores.length; i++) {
            int label = (int) column[i];
            scores[i] -= label < shares.length ? shares[label] : 0;
        }
    }
}
