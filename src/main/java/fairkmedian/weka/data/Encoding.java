package fairkmedian.weka.data;

import fairkmedian.metric.Distance;
import fairkmedian.metric.Metric;
import fairkmedian.metric.Points;
import java.util.List;
import weka.core.Instances;

/**
 * The training data as points with a distance. {@link Encoder} makes one.
 *
 * @param points the rows, and then the facilities if there are any
 * @param leftOut each attribute that is neither protected nor a feature, with the reason in brackets
 */
public record Encoding(List<Feature> features, Distance distance, Points points, List<String> leftOut) {
    public Metric metric() {
        return distance.over(points);
    }

    /** Other rows, scaled and filled as the training rows were. Attributes are matched by name. */
    public Points encode(Instances rows) {
        return new RowReader(features, List.of(), rows).points(rows, 0, rows.size());
    }

    /** The features of one row or facility in the data's own units, with missing values filled. */
    public double[] ownUnits(Instances source, int row) {
        double[] values = new double[features.size()];
        for (int feature = 0; feature < values.length; feature++) {
            ColumnReader reader = ColumnReader.of(features.get(feature).column(), source, "The rows");
            values[feature] = features.get(feature).filled(reader.read(source.get(row)));
        }
        return values;
    }
}
