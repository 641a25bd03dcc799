package fairkmedian.solve.exchange;

import fairkmedian.metric.Metric;
import fairkmedian.metric.Targets;
import fairkmedian.problem.Centroids;
import fairkmedian.problem.Objective;
import fairkmedian.solve.parts.Cluster;
import fairkmedian.solve.parts.ClusterRules;
import fairkmedian.solve.parts.Part;
import fairkmedian.solve.parts.Plan;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Budget;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * What each row of a part costs at each of its candidate centers. Rows and candidates are numbered within the part.
 * Under an objective of centroids, each cluster has one more candidate after all others, which follows its rows.
 */
final class PartCosts {
    static final int NO_CANDIDATE = -1;

    /** As a share of the dearest conceivable cost: far more than the rounding errors of running sums. */
    private static final double LEAST_GAIN = 1e-11;

    /** Beyond so many rows, good clusterings differ by an ever smaller share of a cluster's cost. */
    private static final double SMALL_CLUSTER = 10;

    private static final double WORK_PER_CELL = 1.5;
    private static final double WORK_PER_CANDIDATE = 60;

    private final Part part;
    private final int[] rows;
    private final int[] candidates;
    private final double[][] ofCandidate;
    private final double[] weights;
    private final double penalty;

    /** Each centroid's squared distances, and how to measure them. */
    private final double[][] toCentroids;

    private final UnaryOperator<double[]> fromPlace;

    PartCosts(Part part, int mostCandidates, SplittableRandom random, Budget budget) {
        this.part = part;
        rows = part.rows();
        candidates = part.candidates(mostCandidates, random, budget);
        Metric metric = part.rules().problem().metric();
        Targets targets = metric.targets(rows);
        weights = new double[rows.length];
        for (int row = 0; row < rows.length; row++) {
            weights[row] = part.rules().problem().groups().weights().of(rows[row]);
        }
        Objective objective = part.rules().problem().objective();
        toCentroids = new double
                [objective instanceof Centroids ? part.plan().clusters().size() : 0][rows.length];
        fromPlace = objective instanceof Centroids centroids ? centroids.distancesTo(rows) : UnaryOperator.identity();
        ofCandidate = new double[candidates.length + toCentroids.length][rows.length];
        double[] dearest = new double[rows.length];
        for (int candidate = 0; candidate < candidates.length; candidate++) {
            targets.distancesFrom(candidates[candidate], ofCandidate[candidate]);
            priceForbidden(candidate, 0);
            weigh(ofCandidate[candidate], weights, dearest);
            budget.spend(WORK_PER_CANDIDATE + rows.length * (WORK_PER_CELL + metric.workPerDistance()));
        }
        double total = Vectors.sum(dearest);
        penalty = total > 0 ? 2 * total : 1;
        for (int candidate = 0; candidate < candidates.length; candidate++) {
            priceForbidden(candidate, penalty);
        }
    }

    private void priceForbidden(int candidate, double cost) {
        Metric metric = part.rules().problem().metric();
        if (metric.forbidsPairs()) {
            for (int row = 0; row < rows.length; row++) {
                ofCandidate[candidate][row] =
                        metric.allows(candidates[candidate], rows[row]) ? ofCandidate[candidate][row] : cost;
            }
        }
    }

    private static void weigh(double[] costs, double[] weights, double[] dearest) {
        for (int row = 0; row < costs.length; row++) {
            costs[row] *= weights[row];
            dearest[row] = Math.max(dearest[row], costs[row]);
        }
    }

    ClusterRules rules() {
        return part.rules();
    }

    int rowCount() {
        return rows.length;
    }

    int candidateCount() {
        return ofCandidate.length;
    }

    boolean hasCentroids() {
        return toCentroids.length > 0;
    }

    boolean isCentroid(int candidate) {
        return candidate >= candidates.length;
    }

    /** Puts a cluster's own candidate at the centroid of the first so many rows, and returns it. */
    int placeCentroid(int cluster, int[] members, int count, Budget budget) {
        int[] own = new int[count];
        for (int i = 0; i < count; i++) {
            own[i] = rows[members[i]];
        }
        toCentroids[cluster] = fromPlace.apply(((Centroids) rules().problem().objective()).of(own));
        double[] costs = ofCandidate[candidates.length + cluster];
        for (int row = 0; row < rows.length; row++) {
            costs[row] = weights[row] * toCentroids[cluster][row];
        }
        budget.spend(
                rows.length * (2 * WORK_PER_CELL + rules().problem().metric().workPerDistance()));
        return candidates.length + cluster;
    }

    /** The distances from a candidate to some rows. */
    double[] distances(int candidate, int[] chosen) {
        Metric metric = rules().problem().metric();
        double[] distances = new double[chosen.length];
        for (int i = 0; i < chosen.length; i++) {
            int row = chosen[i];
            if (isCentroid(candidate)) {
                distances[i] = toCentroids[candidate - candidates.length][row];
            } else {
                boolean isKnown = weights[row] > 0 && ofCandidate[candidate][row] < penalty;
                distances[i] = isKnown
                        ? ofCandidate[candidate][row] / weights[row]
                        : metric.distance(candidates[candidate], rows[row]);
            }
        }
        return distances;
    }

    /** The amount in the part that may leave its current site. */
    long mostMoved() {
        return part.plan().mostMoved();
    }

    /** The rows' numbers in the problem. */
    int[] rows() {
        return rows;
    }

    /** The row's number in the problem. */
    int row(int row) {
        return rows[row];
    }

    /**
     * The candidate's point in the problem's metric, or no center for no candidate. Any point stands for a centroid.
     */
    int point(int candidate) {
        return candidate == NO_CANDIDATE ? Cluster.NO_CENTER : candidates[isCentroid(candidate) ? 0 : candidate];
    }

    /** Each row's cost at a candidate. A forbidden pair costs the penalty. */
    double[] at(int candidate) {
        return ofCandidate[candidate];
    }

    /** The cost of one row of violation: more than any assignment costs, so that no saving pays for it. */
    double penalty() {
        return penalty;
    }

    /** What an annealing's temperature is measured in: one cluster's cost, scaled down where clusters are large. */
    double temperatureScale() {
        double clusters = part.plan().clusters().size();
        return part.plan().cost() / clusters / Math.sqrt(1 + rows.length / (SMALL_CLUSTER * clusters));
    }

    /** A smaller gain may be rounding. */
    double tolerance() {
        return LEAST_GAIN * penalty;
    }

    /** The candidate that is each cluster's center at the start. */
    int[] firstCenters() {
        int[] centers = new int[part.plan().clusters().size()];
        int next = 0;
        for (int cluster = 0; cluster < centers.length; cluster++) {
            centers[cluster] =
                    part.plan().clusters().get(cluster).center() == Cluster.NO_CENTER ? NO_CANDIDATE : next++;
        }
        return centers;
    }

    /** Each row's cluster at the start. */
    int[] firstAssignment() {
        int[] assignment = new int[rows.length];
        int from = 0;
        for (int cluster = 0; cluster < part.plan().clusters().size(); cluster++) {
            int to = from + part.plan().clusters().get(cluster).rows().length;
            Arrays.fill(assignment, from, to, cluster);
            from = to;
        }
        return assignment;
    }

    /** Centers and an assignment in the problem's own numbers. */
    Plan toPlan(int[] centers, int[] assignment) {
        return part.toPlan(Arrays.stream(centers).map(this::point).toArray(), assignment);
    }
}
