package fairkmedian.app.chart;

import fairkmedian.files.rows.Headers;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.NameHints;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import weka.core.Instances;

/** Where the rows of a table lie on a map. A coordinate is NaN if its value or its whole column is missing. */
record Places(double[] xs, double[] ys) {
    private static final double FULL_TURN = 360;

    /** Under a half, so that a row stays nearest to its own value. */
    private static final double SPREAD = 0.4;

    private static final double WIDEST_SPREAD_RANGE = 150;
    private static final double CROWDED_ROWS_PER_VALUE = 20;

    /** The table is the rows themselves or their sites, whose columns are matched by name. */
    static Places of(Instances table, Instances rows, MapAxes axes) {
        List<String> names = Headers.names(table);
        List<String> place = axes.areDegrees() ? NameHints.placeAmong(names) : List.of();
        boolean hasOwnNames =
                !place.isEmpty() && Names.positionOf(rows.attribute(axes.up()).name(), names) < 0;
        return new Places(
                column(
                        table,
                        hasOwnNames
                                ? place.get(1)
                                : rows.attribute(axes.across()).name()),
                column(
                        table,
                        hasOwnNames ? place.get(0) : rows.attribute(axes.up()).name()));
    }

    /** The middle of each cluster's people. */
    Places meansOf(int[] clusterOfRow, int clusters, IntToDoubleFunction peopleOfRow) {
        Places means = new Places(new double[clusters], new double[clusters]);
        double[] people = new double[clusters];
        for (int row = 0; row < size(); row++) {
            if (isKnown(row)) {
                people[clusterOfRow[row]] += peopleOfRow.applyAsDouble(row);
                means.xs[clusterOfRow[row]] += peopleOfRow.applyAsDouble(row) * xs[row];
                means.ys[clusterOfRow[row]] += peopleOfRow.applyAsDouble(row) * ys[row];
            }
        }
        Arrays.setAll(means.xs, cluster -> means.xs[cluster] / people[cluster]);
        Arrays.setAll(means.ys, cluster -> means.ys[cluster] / people[cluster]);
        return means;
    }

    private static double[] column(Instances table, String name) {
        int position = Names.positionOf(name, Headers.names(table));
        if (position >= 0 && table.attribute(position).isNumeric()) {
            return table.attributeToDoubleArray(position);
        }
        double[] unknown = new double[table.size()];
        Arrays.fill(unknown, Double.NaN);
        return unknown;
    }

    int size() {
        return xs.length;
    }

    boolean isKnown(int index) {
        return Double.isFinite(xs[index]) && Double.isFinite(ys[index]);
    }

    /** The same places, with small whole numbers spread a little so that equal rows do not hide each other. */
    Places spread() {
        SplittableRandom random = new SplittableRandom(1);
        return new Places(spread(xs, random), spread(ys, random));
    }

    boolean isCrowded() {
        return isCrowded(xs) || isCrowded(ys);
    }

    private static double[] spread(double[] values, SplittableRandom random) {
        return isCrowded(values)
                ? Arrays.stream(values)
                        .map(value -> value + random.nextDouble(-SPREAD, SPREAD))
                        .toArray()
                : values;
    }

    private static boolean isCrowded(double[] values) {
        return Style.rangeOf(values).getLength() < Math.min(WIDEST_SPREAD_RANGE, values.length / CROWDED_ROWS_PER_VALUE)
                && Arrays.stream(values).allMatch(value -> Double.isNaN(value) || value == Math.rint(value));
    }

    /** The same places with longitudes from 0 to 360, in which those around the date line lie together. */
    Places eastward() {
        return new Places(Arrays.stream(xs).map(Places::eastward).toArray(), ys);
    }

    static double eastward(double longitude) {
        return longitude < 0 ? longitude + FULL_TURN : longitude;
    }

    boolean straddlesDateLine() {
        return Style.rangeOf(xs).getLength() > FULL_TURN / 2
                && Style.rangeOf(eastward().xs).getLength() < FULL_TURN / 2;
    }
}
