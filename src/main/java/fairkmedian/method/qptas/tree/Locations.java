package fairkmedian.method.qptas.tree;

import fairkmedian.method.qptas.tuning.QptasTuning;
import fairkmedian.metric.Metric;
import fairkmedian.metric.Targets;
import fairkmedian.problem.Problem;
import fairkmedian.support.run.Run;
import java.util.Arrays;

/**
 * The aspect-ratio reduction: rows and facilities that lie very close together move to one location.
 *
 * <p>A location holds any number of rows. It needs only one of its facilities, since the union of fair clusters is
 * fair.
 */
public final class Locations {
    public static final int NO_FACILITY = -1;

    private static final int REACH_EXPONENT = 4;

    private final int[] locationOfPoint;
    private final int[] facilityAt;
    private final double[][] distances;

    /** Moves each point to an earlier location within {@code reach}, or founds a location on it. */
    public Locations(Problem problem, double reach) {
        Metric metric = problem.metric();
        locationOfPoint = new int[metric.size()];
        int[] founders = new int[metric.size()];
        double[][] toEarlier = new double[metric.size()][];
        double[] fromPoint = new double[metric.size()];
        int count = 0;
        for (int point = 0; point < metric.size(); point++) {
            Run.checkpoint();
            Targets earlier = metric.firstTargets(point);
            earlier.distancesFrom(point, fromPoint);
            double[] toLocations = new double[count];
            Arrays.setAll(toLocations, location -> fromPoint[founders[location]]);
            int location = 0;
            while (location < count
                    && !(toLocations[location] <= reach && areAlike(problem, point, founders[location], reach))) {
                location++;
            }
            locationOfPoint[point] = location;
            if (location == count) {
                founders[count] = point;
                // Locations must be apart, or no tree could separate them.
                Arrays.setAll(toLocations, other -> Math.max(toLocations[other], Double.MIN_NORMAL));
                toEarlier[count++] = toLocations;
            }
        }
        distances = Arrays.copyOf(toEarlier, count);
        facilityAt = new int[count];
        Arrays.fill(facilityAt, NO_FACILITY);
        for (int point = metric.size() - 1; point >= problem.firstFacility(); point--) {
            facilityAt[locationOfPoint[point]] = point;
        }
    }

    /** In a metric, points within reach always are. In a table they may still be served very differently. */
    private static boolean areAlike(Problem problem, int point, int founder, double reach) {
        Metric metric = problem.metric();
        for (int other = 0; other < metric.size(); other++) {
            double ofPoint = metric.distance(Math.max(point, other), Math.min(point, other));
            double ofFounder = metric.distance(Math.max(founder, other), Math.min(founder, other));
            if (Math.abs(ofPoint - ofFounder) > reach + QptasTuning.SAME_DISTANCE * ofPoint) {
                return false;
            }
        }
        return true;
    }

    /** The paper's reach, ε·cost / n⁴, for the cost of some fair clustering. */
    public static Locations reduce(Problem problem, double epsilon, double fairCost) {
        return new Locations(
                problem, epsilon * fairCost / Math.pow(problem.metric().size(), REACH_EXPONENT));
    }

    public int count() {
        return distances.length;
    }

    /** The location of a row or facility. */
    public int of(int point) {
        return locationOfPoint[point];
    }

    /** A facility at this location, as a point of the problem's metric, or {@link #NO_FACILITY}. */
    public int facilityAt(int location) {
        return facilityAt[location];
    }

    public double distance(int first, int second) {
        return first == second ? 0 : distances[Math.max(first, second)][Math.min(first, second)];
    }

    /** The position among the candidates of the first that is nearest to a location. */
    public int nearest(int location, int[] candidates) {
        int nearest = 0;
        for (int i = 1; i < candidates.length; i++) {
            if (distance(location, candidates[i]) < distance(location, candidates[nearest])) {
                nearest = i;
            }
        }
        return nearest;
    }
}
