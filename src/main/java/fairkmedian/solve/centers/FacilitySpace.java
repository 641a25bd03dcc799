package fairkmedian.solve.centers;

import fairkmedian.metric.Coordinates;
import fairkmedian.metric.Metric;
import fairkmedian.metric.Norm;
import fairkmedian.metric.Points;
import fairkmedian.metric.Targets;
import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Weights;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Centers on facilities, under any metric. A center moves to the best medoid among a few likely ones. */
public final class FacilitySpace implements CenterSpace<Integer> {
    /** A new center is one of so many nearest free facilities. */
    private static final int NEAREST_CHOICES = 4;

    /** A medoid that is cheaper by a smaller share may be so only by rounding. */
    private static final double LEAST_GAIN = 1e-12;

    // In estimated nanoseconds, beside the distances.
    private static final double WORK_PER_CENTER = 50;
    private static final double WORK_PER_MEMBER = 0.7;
    private static final double WORK_PER_RANK = 100;

    /** With so few facilities, trying them all is as quick as choosing among them. */
    private static final int FEW_FACILITIES = 64;

    private static final int NEAR_MEDIAN = 10;
    private static final int NEAR_CENTER = 12;
    private static final int SCATTERED = 20;

    private final Problem problem;
    private final Metric metric;
    private final Sample sample;
    private final Targets points;
    private final int[] pool;
    private final Targets poolTargets;

    /** The pool's coordinates, if the metric has any. */
    private final @Nullable Points poolPoints;

    private FacilitySpace(Problem problem, Sample sample, int[] pool) {
        this.problem = problem;
        this.sample = sample;
        this.pool = pool;
        metric = problem.metric();
        points = metric.targets(sample.rows());
        Points data = metric.coordinates().map(Coordinates::points).orElse(null);
        // A pool of all the points is read in place, since a copy would double the data.
        boolean isEveryPoint = pool.length == metric.size();
        poolTargets = isEveryPoint ? metric.firstTargets(pool.length) : metric.targets(pool);
        poolPoints = data == null || isEveryPoint ? data : data.select(pool);
    }

    /** All the problem's facilities, serving a sample. */
    public static FacilitySpace of(Problem problem, Sample sample) {
        return new FacilitySpace(problem, sample, problem.facilities());
    }

    /** A space that is as cheap as its sample is small: where the rows are the facilities, it has only the sample's. */
    public static FacilitySpace within(Problem problem, Sample sample) {
        if (problem.firstFacility() > 0) {
            return of(problem, sample);
        }
        int[] pool = sample.rows().clone();
        Arrays.sort(pool);
        return new FacilitySpace(problem, sample, pool);
    }

    @Override
    public Sample sample() {
        return sample;
    }

    @Override
    public boolean isContinuous() {
        return false;
    }

    @Override
    public double seats(Integer center) {
        SizeLimits limits = problem.fairness().limits();
        Weights weights = problem.groups().weights();
        return limits.differBySite()
                ? weights.inMeanRows(Math.min(weights.total(), limits.mostAt(center - problem.firstFacility())))
                : Double.NaN;
    }

    @Override
    public boolean isRequired(Integer center) {
        return problem.fairness().limits().requires(center - problem.firstFacility());
    }

    /** The facilities of this space. */
    int[] pool() {
        return pool;
    }

    @Override
    public Integer near(int point, List<Integer> taken, SplittableRandom random, Budget budget) {
        if (problem.firstFacility() == 0) {
            return sample.rows()[point];
        }
        int skipped = random.nextInt(NEAREST_CHOICES);
        int place = taken.get(0);
        for (int facility : nearestTo(sample.rows()[point], taken.size() + NEAREST_CHOICES, budget)) {
            if (!taken.contains(facility) && skipped-- >= 0) {
                place = facility;
            }
        }
        return place;
    }

    @Override
    public void distances(Integer center, double[] out, Budget budget) {
        points.distancesFrom(center, out);
        budget.spend(WORK_PER_CENTER + sample.size() * metric.workPerDistance());
    }

    @Override
    public Integer improve(Integer center, Members members, double[] distances, Budget budget) {
        double least = members.sum(members.weights(), distances);
        if (least == 0) {
            return center;
        }
        int[] rows = new int[members.size()];
        for (int member = 0; member < rows.length; member++) {
            rows[member] = sample.rows()[members.point(member)];
        }
        Targets targets = metric.targets(rows);
        double[] out = new double[rows.length];
        int best = center;
        least *= 1 - LEAST_GAIN;
        for (int candidate : candidates(center, rows, members.weights(), budget)) {
            targets.distancesFrom(candidate, out);
            double cost = Vectors.dot(out, members.weights());
            budget.spend(WORK_PER_CENTER + rows.length * (WORK_PER_MEMBER + metric.workPerDistance()));
            if (cost < least) {
                least = cost;
                best = candidate;
            }
        }
        return best;
    }

    /** Improves each center for the points that are nearest to it. */
    public int[] medoids(int[] centers, Budget budget) {
        double[] distances = new double[sample.size()];
        double[] least = new double[distances.length];
        int[] nearest = new int[distances.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int center = 0; center < centers.length; center++) {
            distances(centers[center], distances, budget);
            keepNearer(center, distances, least, nearest);
        }
        Memberships memberships = sample.memberships(nearest, centers.length);
        int[] medoids = new int[centers.length];
        for (int center = 0; center < centers.length; center++) {
            distances(centers[center], distances, budget);
            medoids[center] = improve(centers[center], memberships.of(center), distances, budget);
        }
        return medoids;
    }

    private static void keepNearer(int center, double[] distances, double[] least, int[] nearest) {
        for (int point = 0; point < least.length; point++) {
            if (distances[point] < least[point]) {
                least[point] = distances[point];
                nearest[point] = center;
            }
        }
    }

    /** The facility closest to a point of the metric. */
    int closestTo(int point, Budget budget) {
        return nearestTo(point, 1, budget)[0];
    }

    /** The facility closest to a place of a {@link FreeSpace} on the same problem. */
    public int closestTo(double[] place, Budget budget) {
        Points facilities = Objects.requireNonNull(poolPoints);
        double[] distances = new double[pool.length];
        double[] coordinates = Arrays.copyOf(place, facilities.features());
        new Norm(2, facilities.nominal()).distances(coordinates, facilities, pool.length, distances);
        return nearest(distances, 1, budget)[0];
    }

    private int[] candidates(int center, int[] rows, double[] weights, Budget budget) {
        if (pool.length <= FEW_FACILITIES) {
            return pool;
        }
        Coordinates data = metric.coordinates().orElse(null);
        if (data != null && poolPoints != null) {
            double[] start = data.points().point(center);
            double[] scores = MedoidGuess.scores(data.select(rows), weights, start, poolPoints, budget);
            return nearest(scores, data.isEuclidean() ? NEAR_MEDIAN : 2 * NEAR_MEDIAN, budget);
        }
        if (problem.firstFacility() > 0) {
            return nearestTo(center, NEAR_CENTER + SCATTERED, budget);
        }
        // The medoid need not be next to the center, so members are tried too.
        int[] nearest = nearestTo(center, NEAR_CENTER, budget);
        int scattered = Math.min(SCATTERED, rows.length);
        int[] candidates = Arrays.copyOf(nearest, nearest.length + scattered);
        for (int i = 0; i < scattered; i++) {
            candidates[nearest.length + i] = rows[(int) ((center + (long) i * rows.length / scattered) % rows.length)];
        }
        return candidates;
    }

    private int[] nearestTo(int point, int count, Budget budget) {
        double[] distances = new double[pool.length];
        poolTargets.distancesFrom(point, distances);
        return nearest(distances, count, budget);
    }

    private int[] nearest(double[] distances, int count, Budget budget) {
        int[] nearest = Order.least(distances, pool.length, count);
        for (int i = 0; i < nearest.length; i++) {
            nearest[i] = pool[nearest[i]];
        }
        budget.spend(WORK_PER_RANK * count + pool.length * (1 + metric.workPerDistance()));
        return nearest;
    }
}
