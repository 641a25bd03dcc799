package fairkmedian.app.analysis;

import fairkmedian.files.write.Answers;
import fairkmedian.options.Options;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.columns.Cells;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * Clusters that the data already holds in a column.
 *
 * @param names of the clusters: the column's values, as numbers ascend or else as its labels are declared
 * @param clusters of each row; -1 where the value is missing
 */
record ClusterColumn(List<String> names, int[] clusters) {
    private static final int ALL_DIGITS = 17;

    static ClusterColumn read(Instances rows, int position) {
        Attribute attribute = rows.attribute(position);
        double[] values = rows.attributeToDoubleArray(position);
        double[] distinct = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .map(value -> value + 0.0)
                .sorted()
                .distinct()
                .toArray();
        boolean isQuantity =
                attribute.isNumeric() && Arrays.stream(distinct).anyMatch(value -> value != Math.rint(value));
        if (distinct.length == 0
                || distinct.length > Options.MOST_CLUSTERS
                || isQuantity
                || attribute.isRelationValued()) {
            throw new Refusal("-clusters needs a column of labels or whole numbers with 1 to " + Options.MOST_CLUSTERS
                    + " values, but " + Names.quote(attribute.name())
                    + (isQuantity ? " holds fractions" : " has " + distinct.length) + ". Name the column of clusters.");
        }
        return new ClusterColumn(
                Arrays.stream(distinct)
                        .mapToObj(value -> attribute.isNumeric()
                                ? Numbers.brief(value, ALL_DIGITS)
                                : Names.trim(attribute.value((int) value)))
                        .toList(),
                Arrays.stream(values)
                        .mapToInt(value -> Double.isNaN(value) ? -1 : Arrays.binarySearch(distinct, value + 0.0))
                        .toArray());
    }

    /** What another column says of each cluster, in that cluster's first row. */
    List<String> valuesIn(Instances rows, int position) {
        String[] values = new String[names.size()];
        for (int row = clusters.length - 1; row >= 0; row--) {
            if (clusters[row] >= 0) {
                values[clusters[row]] = Cells.text(rows.get(row), position);
            }
        }
        return List.of(values);
    }

    /** The column's position, and those of the other answers if it stands among them. */
    static Set<Integer> withAnswers(Instances rows, int position) {
        Set<Integer> positions = new HashSet<>(Answers.around(position, rows));
        positions.add(position);
        return positions;
    }
}
