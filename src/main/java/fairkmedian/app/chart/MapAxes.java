package fairkmedian.app.chart;

import fairkmedian.files.rows.ShapeColumns;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.ColumnList;
import fairkmedian.weka.data.columns.NameHints;
import fairkmedian.weka.data.features.Feature;
import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.report.Trait;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * The two numeric columns that a map is drawn on.
 *
 * @param across the position of the column that runs from left to right
 * @param up the position of the other
 * @param areDegrees whether they are a longitude and a latitude
 * @param areCentroids whether they are those of the rows' shapes, which can then be drawn
 */
public record MapAxes(int across, int up, boolean areDegrees, boolean areCentroids) {
    private static final double POLE = 90;

    /** The positions of the columns that can be an axis. */
    public static List<Integer> choices(Instances rows) {
        return IntStream.range(0, rows.numAttributes())
                .filter(position -> rows.attribute(position).type() == Attribute.NUMERIC)
                .boxed()
                .toList();
    }

    public static MapAxes of(FittedModel model, Instances rows, int across, int up) {
        return new MapAxes(
                across,
                up,
                degrees(model, rows).equals(List.of(across, up)),
                centroid(rows).equals(List.of(across, up)));
    }

    /** Whether a unit is as long across as it is up. */
    public boolean areGeographic() {
        return areDegrees || areCentroids;
    }

    private static List<Integer> centroid(Instances rows) {
        List<Integer> shape = ShapeColumns.positionsIn(rows);
        return shape.isEmpty() ? shape : List.of(shape.get(2), shape.get(1));
    }

    /** The {@link #usual} ones, if the rows have two numeric columns. */
    public static @Nullable MapAxes ifAny(FittedModel model, Instances rows) {
        return choices(rows).size() < 2 ? null : usual(model, rows);
    }

    /** Takes two columns with a comma between them, or blank text for the {@link #usual} ones. */
    public static MapAxes parse(FittedModel model, Instances rows, String columns) {
        if (columns.isBlank()) {
            return usual(model, rows);
        }
        int[] named = ColumnList.positions("-map-axes", columns, rows);
        if (named.length != 2 || !choices(rows).containsAll(List.of(named[0], named[1]))) {
            throw new Refusal("-map-axes takes two numeric columns, as in -map-axes age,income, but got "
                    + Names.quote(columns) + ".");
        }
        return of(model, rows, named[0], named[1]);
    }

    /** Longitude and latitude if the rows have them, or else the two features in which the clusters differ most. */
    public static MapAxes usual(FittedModel model, Instances rows) {
        List<Integer> best = centroid(rows).isEmpty() ? degrees(model, rows) : centroid(rows);
        if (best.isEmpty()) {
            double[] strengths = strengths(model, rows);
            best = choices(rows).stream()
                    .sorted(Comparator.comparingDouble(position -> -strengths[position]))
                    .limit(2)
                    .sorted()
                    .toList();
        }
        if (best.size() < 2) {
            throw new Refusal("A map needs two numeric columns, and the rows have " + best.size() + ".");
        }
        return of(model, rows, best.get(0), best.get(1));
    }

    /** Per column: 0 if it is no feature, and otherwise 1 and more for every row whose cluster stands out in it. */
    private static double[] strengths(FittedModel model, Instances rows) {
        double[] strengths = new double[rows.numAttributes()];
        List<Feature> features = model.assigner().features();
        features.forEach(feature -> strengths[feature.column().position()] = 1);
        List<List<Trait>> traits = model.summary().explanation().traits();
        for (int cluster = 0; cluster < traits.size(); cluster++) {
            for (Trait trait : traits.get(cluster)) {
                strengths[features.get(trait.feature()).column().position()] +=
                        model.statistics().clusterSize(cluster) * Math.abs(trait.effect());
            }
        }
        return strengths;
    }

    /** The positions of the longitude and the latitude, by {@code -geo} or else by their names; or none. */
    private static List<Integer> degrees(FittedModel model, Instances rows) {
        List<String> geo = ShapeColumns.centroidIn(rows).equals(ShapeColumns.ON_EARTH)
                        && model.geoColumns().isEmpty()
                ? ShapeColumns.ON_EARTH
                : model.geoColumns();
        int latitude = -1;
        int longitude = -1;
        for (int position : choices(rows)) {
            String name = rows.attribute(position).name();
            NameHints hints = new NameHints(name);
            boolean isLatitude = geo.isEmpty() ? hints.saysLatitude() : Names.positionOf(name, geo) == 0;
            boolean isLongitude = geo.isEmpty() ? hints.saysLongitude() : Names.positionOf(name, geo) == 1;
            if (latitude < 0
                    && isLatitude
                    && Arrays.stream(rows.attributeToDoubleArray(position))
                            .noneMatch(value -> Math.abs(value) > POLE)) {
                latitude = position;
            } else if (longitude < 0 && isLongitude) {
                longitude = position;
            }
        }
        return latitude < 0 || longitude < 0 ? List.of() : List.of(longitude, latitude);
    }
}
