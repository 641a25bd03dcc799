package fairkmedian.method.qptas.tree;

import fairkmedian.metric.Metric;
import fairkmedian.metric.Targets;
import fairkmedian.problem.Problem;
import fairkmedian.support.run.Run;
import java.util.Arrays;

/**
 * The aspect-ratio reduction: rows and facilities that lie very close together move to one place.
 *
 * <p>A place holds any number of rows. It needs only one of its facilities, since the union of fair clusters is fair.
 */
public final class Locations {
    public static final int NO_FACILITY = -1;

    private final int[] placeOfPoint;
    private final int[] facilityAt;
    private final double[][] distances;

    /** Moves each point to an earlier place within {@code reach}, or founds a place on it. */
    public Locations(Problem problem, double reach) {
        Metric metric = problem.metric();
        placeOfPoint = new int[metric.size()];
        int[] founders = new int[metric.size()];
        double[][] toEarlier = new double[metric.size()][];
        double[] fromPoint = new double[metric.size()];
        int count = 0;
        for (int point = 0; point < metric.size(); point++) {
            Run.checkpoint();
            Targets earlier = metric.firstTargets(point);
            earlier.distancesFrom(point, fromPoint);
            double[] toPlaces = new double[count];
            Arrays.setAll(toPlaces, place -> fromPoint[founders[place]]);
            int place = 0;
            while (place < count && toPlaces[place] > reach) {
                place++;
            }
            placeOfPoint[point] = place;
            if (place == count) {
                founders[count] = point;
                toEarlier[count++] = toPlaces;
            }
        }
        distances = Arrays.copyOf(toEarlier, count);
        facilityAt = new int[count];
        Arrays.fill(facilityAt, NO_FACILITY);
        for (int point = metric.size() - 1; point >= problem.firstFacility(); point--) {
            facilityAt[placeOfPoint[point]] = point;
        }
    }

    /** The paper's reach, ε·cost / n⁴, for the cost of some fair clustering. */
    public static Locations reduce(Problem problem, double epsilon, double fairCost) {
        return new Locations(
                problem, epsilon * fairCost / Math.pow(problem.metric().size(), 4));
    }

    public int count() {
        return distances.length;
    }

    /** The place of a row or facility. */
    public int of(int point) {
        return placeOfPoint[point];
    }

    /** A facility at this place, as a point of the problem's metric, or {@link #NO_FACILITY}. */
    public int facilityAt(int place) {
        return facilityAt[place];
    }

    public double distance(int first, int second) {
        return first == second ? 0 : distances[Math.max(first, second)][Math.min(first, second)];
    }

    /** The position among the candidates of the first that is nearest to a place. */
    public int nearest(int place, int[] candidates) {
        int nearest = 0;
        for (int i = 1; i < candidates.length; i++) {
            if (distance(place, candidates[i]) < distance(place, candidates[nearest])) {
                nearest = i;
            }
        }
        return nearest;
    }
}
