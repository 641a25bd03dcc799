package fairkmedian.weka.data.encoding;

import fairkmedian.metric.ListedDistance;
import fairkmedian.metric.Norm;
import fairkmedian.metric.Points;
import fairkmedian.support.text.Labels;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.columns.ColumnReader;
import fairkmedian.weka.data.columns.RawLabels;
import fairkmedian.weka.data.features.Feature;
import fairkmedian.weka.data.sites.TableLookup;
import java.util.ArrayList;
import java.util.List;
import weka.core.Instances;

/**
 * Cuts a column down to what a model must remember. A label that no center has is equally far from all of them, so the
 * model need not hold it, which matters where the labels are people's names.
 */
public final class KeptLabels {
    /** So few labels are categories, such as months. They are all kept, so that their codes stay as declared. */
    private static final int FEW_LABELS = 12;

    private KeptLabels() {}

    /**
     * The same points, at the same distances from the given centers, under features that know fewer labels.
     *
     * @param header the training rows' header as the user gave it
     */
    public static Encoding of(Encoding encoding, int[] centers, Instances header) {
        if (encoding.distance() instanceof TableLookup table) {
            return ofTable(encoding, table, centers);
        }
        List<Feature> features = new ArrayList<>();
        double[][] columns = encoding.points().columns().clone();
        for (int i = 0; i < columns.length; i++) {
            Feature feature = encoding.features().get(i);
            Column column = feature.column();
            double fill = feature.fill();
            // Another distance function may look at the text of any label.
            if (column.labels().size() > FEW_LABELS && encoding.distance() instanceof Norm) {
                column = column.withLabels(neededLabels(feature, columns[i], centers), true);
                ColumnReader recoder = ColumnReader.of(
                        column, new Instances("", new ArrayList<>(List.of(feature.toAttribute())), 0), "");
                fill = recoder.translate(fill);
                columns[i] = columns[i].clone();
                for (int point = 0; point < columns[i].length; point++) {
                    columns[i][point] = recoder.translate(columns[i][point]);
                }
            }
            features.add(new Feature(
                    ColumnReader.declaredAs(column, header), fill, feature.offset(), feature.width(), feature.clips()));
        }
        Points points = new Points(
                columns, encoding.points().nominal(), encoding.points().size());
        return new Encoding(features, encoding.distance(), points, encoding.choice());
    }

    /** A table keeps only its distances to the centers. The other sites' points then mean nothing. */
    private static Encoding ofTable(Encoding encoding, TableLookup table, int[] centers) {
        Points all = encoding.points();
        double[] values = all.columns()[0].clone();
        int[] sites = new int[centers.length];
        for (int cluster = 0; cluster < centers.length; cluster++) {
            sites[cluster] = centers[cluster] - (all.size() - table.centerIds().size());
            values[centers[cluster]] = ListedDistance.pointOfCenter(cluster);
        }
        return new Encoding(
                List.of(),
                table.keeping(sites),
                new Points(new double[][] {values}, all.nominal(), all.size()),
                encoding.choice());
    }

    /** The labels of the centers and the mode, and any that a new row's reader would otherwise take for one of them. */
    private static List<String> neededLabels(Feature feature, double[] codes, int[] centers) {
        List<String> all = feature.column().labels();
        List<String> held = new ArrayList<>(List.of(all.get((int) feature.fill())));
        for (int center : centers) {
            held.add(all.get((int) codes[center]));
        }
        Labels lookalikes = new Labels(held);
        List<String> needed = new ArrayList<>();
        for (String label : all) {
            if (lookalikes.codeOf(label) < held.size() || RawLabels.isMissing(label)) {
                needed.add(label);
            }
        }
        return needed;
    }
}
