package fairkmedian.weka.data.encoding;

import fairkmedian.metric.Distance;
import fairkmedian.metric.Metric;
import fairkmedian.metric.Points;
import fairkmedian.weka.data.columns.ColumnReader;
import fairkmedian.weka.data.features.ColumnChoice;
import fairkmedian.weka.data.features.Feature;
import fairkmedian.weka.data.groups.Weighting;
import java.util.List;
import weka.core.Instances;

/**
 * The training data as points with a distance. {@link Encoder} makes one.
 *
 * @param points the rows, and then the facilities if there are any
 */
public record Encoding(List<Feature> features, Distance distance, Points points, ColumnChoice choice) {
    public Metric metric() {
        return distance.over(points);
    }

    /** Other rows, scaled and filled as the training rows were. Attributes are matched by name. */
    public Points encode(Instances rows) {
        return new RowReader(features, List.of(), Weighting.NONE, distance, rows).points(rows, 0, rows.size());
    }

    /**
     * The features {@code [row][feature]} of some rows or facilities in the data's own units, with missing values
     * filled.
     */
    public double[][] ownUnits(Instances source, int[] rows) {
        double[][] values = new double[rows.length][features.size()];
        for (int feature = 0; feature < features.size(); feature++) {
            ColumnReader reader = ColumnReader.of(features.get(feature).column(), source, "The rows");
            for (int i = 0; i < rows.length; i++) {
                values[i][feature] = features.get(feature).filled(reader.read(source.get(rows[i])));
            }
        }
        return values;
    }

    /** The same, with these places as points after all others. */
    public Encoding withMore(double[][] places) {
        return new Encoding(features, distance, points.withMore(places), choice);
    }

    /** Some points in the data's own units. */
    public double[][] decoded(int[] chosen) {
        double[][] values = new double[chosen.length][features.size()];
        for (int i = 0; i < chosen.length; i++) {
            for (int feature = 0; feature < features.size(); feature++) {
                values[i][feature] = features.get(feature).decode(points.columns()[feature][chosen[i]]);
            }
        }
        return values;
    }
}
