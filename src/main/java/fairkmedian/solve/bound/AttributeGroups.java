package fairkmedian.solve.bound;

import fairkmedian.problem.Bounds;
import fairkmedian.problem.Fairness;
import fairkmedian.problem.Groups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;

/** One protected attribute's groups that have rows. The rows that lack a group count as one more, with no bounds. */
final class AttributeGroups {
    private final Bounds[] bounds;
    private final int[] sizes;
    private final int[] groupOfType;

    private AttributeGroups(Fairness fairness, int[] sharedGroupOfType) {
        Groups groups = fairness.groups();
        int[] renumbered = new int[groups.groupCount() + 1];
        Arrays.fill(renumbered, -1);
        List<Bounds> found = new ArrayList<>();
        groupOfType = new int[groups.typeCount()];
        for (int type = 0; type < groupOfType.length; type++) {
            int group = sharedGroupOfType[type];
            int slot = group == Groups.NONE ? groups.groupCount() : group;
            if (renumbered[slot] < 0) {
                renumbered[slot] = found.size();
                found.add(
                        group == Groups.NONE ? new Bounds(BigFraction.ZERO, BigFraction.ONE) : fairness.bounds(group));
            }
            groupOfType[type] = renumbered[slot];
        }
        bounds = found.toArray(new Bounds[0]);
        sizes = new int[bounds.length];
        for (int type = 0; type < groupOfType.length; type++) {
            sizes[groupOfType[type]] += groups.rowsOf(type).length;
        }
    }

    /** Every protected attribute. Where there is none, a single one that every row lacks. */
    static AttributeGroups[] allOf(Fairness fairness) {
        Groups groups = fairness.groups();
        AttributeGroups[] attributes = new AttributeGroups[Math.max(1, groups.attributeCount())];
        for (int attribute = 0; attribute < attributes.length; attribute++) {
            int[] groupOfType = new int[groups.typeCount()];
            for (int type = 0; type < groupOfType.length; type++) {
                groupOfType[type] = groups.attributeCount() == 0 ? Groups.NONE : groups.groupsOf(type)[attribute];
            }
            attributes[attribute] = new AttributeGroups(fairness, groupOfType);
        }
        return attributes;
    }

    int groupCount() {
        return sizes.length;
    }

    int groupOf(int type) {
        return groupOfType[type];
    }

    int sizeOf(int group) {
        return sizes[group];
    }

    Bounds bounds(int group) {
        return bounds[group];
    }

    /**
     * At most the mean of the groups' values over the rows of any fair cluster, rounding included.
     *
     * <p>For any pivot z the mean is z + Σ share·(value − z), and each term is least at one of the share's bounds. The
     * search for the best pivot therefore cannot make the result invalid.
     */
    double leastMean(double[] values) {
        double[] pivots = values.clone();
        Arrays.sort(pivots);
        int low = 0;
        int high = pivots.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sharesAround(pivots[middle], values) < 1) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        double mean = pivots[low];
        double magnitude = Math.abs(mean);
        for (int group = 0; group < values.length; group++) {
            double term = shareAround(pivots[low], values[group], group) * (values[group] - pivots[low]);
            mean += term;
            magnitude += Math.abs(term);
        }
        return mean - FloatingPointError.error(values.length, magnitude);
    }

    private double sharesAround(double pivot, double[] values) {
        double total = 0;
        for (int group = 0; group < values.length; group++) {
            total += shareAround(pivot, values[group], group);
        }
        return total;
    }

    private double shareAround(double pivot, double value, int group) {
        return value > pivot ? bounds[group].roughLower() : bounds[group].roughUpper();
    }
}
