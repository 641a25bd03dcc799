package fairkmedian.weka.report;

import fairkmedian.problem.Weights;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.arrays.Vectors;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.columns.RawLabels;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * What each cluster's rows hold in one column, by the values that were given. The last cluster of every array is all
 * rows.
 *
 * @param label empty for a column of numbers
 * @param sums the people with the label, or the sum of the people's numbers
 * @param people all of them for a label, and otherwise those who have a number
 */
public record Profile(Attribute attribute, String label, double[] sums, double[] people) {
    /** A column with more labels has only its commonest so many. */
    public static final int MOST_LABELS = 12;

    /**
     * One for a column of numbers, and one for each label of another. A label that only one row of many has is none.
     */
    public static List<Profile> of(Instances rows, int position, int[] clusterOfRow, int clusters, Weights weights) {
        Run.checkpoint();
        Attribute attribute = rows.attribute(position);
        double[] values = rows.attributeToDoubleArray(position);
        if (attribute.isNumeric()) {
            return List.of(sum(attribute, "", row -> values[row], clusterOfRow, clusters, weights));
        }
        double[] scarcity = new double[attribute.numValues()];
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).forEach(value -> scarcity[(int) value]--);
        return Arrays.stream(Order.least(scarcity, scarcity.length, MOST_LABELS))
                .filter(label -> scarcity[label] < (scarcity.length > MOST_LABELS ? -1 : 0)
                        && !RawLabels.isMissing(attribute.value(label)))
                .sorted()
                .mapToObj(label -> sum(
                        attribute,
                        Names.trim(attribute.value(label)),
                        row -> values[row] == label ? 1 : 0,
                        clusterOfRow,
                        clusters,
                        weights))
                .toList();
    }

    private static Profile sum(
            Attribute attribute,
            String label,
            IntToDoubleFunction values,
            int[] clusterOfRow,
            int clusters,
            Weights weights) {
        Profile profile = new Profile(attribute, label, new double[clusters + 1], new double[clusters + 1]);
        for (int row = 0; row < clusterOfRow.length; row++) {
            double value = values.applyAsDouble(row);
            if (!Double.isNaN(value)) {
                profile.sums[clusterOfRow[row]] += weights.people(row) * value;
                profile.people[clusterOfRow[row]] += weights.people(row);
            }
        }
        profile.sums[clusters] = Vectors.sum(profile.sums);
        profile.people[clusters] = Vectors.sum(profile.people);
        return profile;
    }

    /** As in "mean age" and "job = cook". */
    public String name() {
        return label.isEmpty() ? "mean " + Names.trim(attribute.name()) : Names.trim(attribute.name()) + " = " + label;
    }

    /** The means, or the shares of a label. NaN where no number was given. */
    public double[] means() {
        return IntStream.range(0, sums.length)
                .mapToDouble(cluster -> sums[cluster] / people[cluster])
                .toArray();
    }

    /** The means or the shares, all with the same digits. */
    public List<String> cells() {
        double[] means = means();
        int decimals = Numbers.decimalsFor(means);
        return Arrays.stream(means)
                .mapToObj(mean -> Double.isNaN(mean)
                        ? "-"
                        : attribute.isDate()
                                ? Column.of(attribute).text(mean).substring(0, "yyyy-mm-dd".length())
                                : label.isEmpty() ? Numbers.fixed(mean, decimals) : Numbers.fixed(100 * mean, 1) + "%")
                .toList();
    }
}
