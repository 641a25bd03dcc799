package fairkmedian.weka.data;

import fairkmedian.metric.Distance;
import fairkmedian.metric.Norm;
import fairkmedian.metric.Points;
import fairkmedian.support.run.Refusal;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.DistanceFunction;
import weka.core.Instance;
import weka.core.Instances;

/** Chooses the features of the training data, fills and scales them as Weka does, and encodes rows and facilities. */
public final class Encoder {
    /** Beyond this, sums and squares of distances lose all meaning or overflow. */
    private static final double LONGEST_DISTANCE = 1e30;

    private final Instances rows;
    private final @Nullable Instances facilities;
    private final DistanceFunction function;
    private final OptionalDouble order;
    private final boolean scales;
    private final List<Column> candidates = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();

    /**
     * Chooses the columns, reading only the header.
     *
     * @param hidden the positions of the protected attributes
     */
    public Encoder(Instances rows, @Nullable Instances facilities, DistanceFunction function, int[] hidden) {
        this.rows = rows;
        this.facilities = facilities;
        this.function = function;
        order = Distances.order(function);
        if (!(order.orElse(1) > 0)) {
            throw new Refusal("The Minkowski order -P must be above 0, but is " + order.orElse(1) + ".");
        }
        scales = Distances.scales(function);
        boolean[] selected = Distances.selection(function, rows.numAttributes());
        boolean[] isHidden = new boolean[selected.length];
        for (int position : hidden) {
            isHidden[position] = true;
        }
        for (int position = 0; position < selected.length; position++) {
            if (!isHidden[position]) {
                consider(rows.attribute(position), selected[position]);
            }
        }
        if (candidates.isEmpty()) {
            throw new Refusal("No features are left to measure distance on. Clustering needs a numeric or nominal"
                    + " attribute that is not protected"
                    + (leftOut.isEmpty() ? "" : ", and these are left out: " + Names.list(leftOut))
                    + ". Add or convert an attribute, or check -G and the distance's -R.");
        }
    }

    /** Roughly the bytes that the encoded points will take. */
    public long bytes() {
        long perPoint = 8L * candidates.size();
        return pointCount() * (order.isPresent() ? perPoint : 2 * perPoint + 8L * rows.numAttributes() + 80);
    }

    /** Reads the rows, of which there must be one. Call it once. */
    public Encoding encode(Notes notes) {
        double[][] values = readRows();
        List<Feature> features = new ArrayList<>();
        List<double[]> columns = new ArrayList<>();
        long filled = 0;
        for (int i = 0; i < values.length; i++) {
            Run.checkpoint();
            Column column = candidates.get(i);
            ColumnSummary summary = ColumnSummary.of(column, values[i], rows.size());
            if (summary.missing() == rows.size()) {
                leaveOut(column.name(), "all missing");
            } else if (summary.isConstant() && constantAddsNothing(column)) {
                leaveOut(column.name(), "constant");
            } else {
                DataWarnings.checkRowId(column, values[i], rows.size(), summary, notes);
                filled += summary.missing();
                if (facilities != null) {
                    column = withFacilityLabels(column, facilities);
                    filled += readFacilities(column, facilities, values[i]);
                }
                features.add(encodeInPlace(column, summary, values[i]));
                columns.add(values[i]);
            }
        }
        if (filled > 0) {
            notes.remarks().add("Missing feature values (" + filled + ") were replaced by the mean or mode.");
        }
        Points points = new Points(columns.toArray(new double[0][]), Feature.nominalFlags(features), pointCount());
        return new Encoding(features, distanceOn(features, points), points, leftOut);
    }

    private int pointCount() {
        return rows.size() + (facilities == null ? 0 : facilities.size());
    }

    private void consider(Attribute attribute, boolean selected) {
        if (attribute.index() == rows.classIndex()) {
            leaveOut(attribute.name(), "class");
        } else if (!selected) {
            leaveOut(attribute.name(), "not in the distance's range");
        } else if (attribute.type() == Attribute.NUMERIC) {
            candidates.add(new Column(attribute.name(), attribute.index(), Column.Kind.NUMBERS, List.of(), new int[0]));
        } else if (attribute.isNominal()) {
            List<String> labels = new ArrayList<>();
            int[] codes = new int[attribute.numValues()];
            for (int code = 0; code < codes.length; code++) {
                labels.add(attribute.value(code));
                codes[code] = code;
            }
            candidates.add(new Column(attribute.name(), attribute.index(), Column.Kind.NOMINAL, labels, codes));
        } else {
            leaveOut(attribute.name(), Attribute.typeToString(attribute));
        }
    }

    private void leaveOut(String name, String reason) {
        leftOut.add(Names.trim(name) + " (" + reason + ")");
    }

    /** Facilities may differ where the rows do not, and another function may weigh a constant, as a cosine does. */
    private boolean constantAddsNothing(Column column) {
        return order.isPresent() && (facilities == null || (scales && !column.isCoded()));
    }

    private double[][] readRows() {
        Column[] columns = candidates.toArray(new Column[0]);
        double[][] values = new double[columns.length][pointCount()];
        for (int row = 0; row < rows.size(); row++) {
            if ((row & 0xFF) == 0) {
                Run.checkpoint();
            }
            readRow(rows.get(row), row, columns, values);
        }
        return values;
    }

    private static void readRow(Instance instance, int row, Column[] columns, double[][] values) {
        for (int i = 0; i < columns.length; i++) {
            double value = instance.value(columns[i].position());
            Feature.requireUsable(value, columns[i], "Row", row);
            values[i][row] = value;
        }
    }

    private static Column withFacilityLabels(Column column, Instances facilities) {
        if (!column.isCoded()) {
            return column;
        }
        ColumnReader reader = ColumnReader.of(column, facilities, "The facilities");
        Set<String> labels = new LinkedHashSet<>(column.labels());
        for (Instance facility : facilities) {
            if (reader.read(facility) == column.unknownCode()) {
                labels.add(
                        facilities.attribute(reader.position()).isNumeric()
                                ? Double.toString(facility.value(reader.position()))
                                : facility.stringValue(reader.position()));
            }
        }
        return new Column(column.name(), column.position(), column.kind(), List.copyOf(labels), column.declaredCodes());
    }

    /** Writes the facilities' values after the rows', and returns how many are missing. */
    private int readFacilities(Column column, Instances source, double[] values) {
        ColumnReader reader = ColumnReader.of(column, source, "The facilities");
        int missing = 0;
        for (int facility = 0; facility < source.size(); facility++) {
            double value = reader.read(source.get(facility));
            Feature.requireUsable(value, column, "Facility", facility);
            missing += Double.isNaN(value) ? 1 : 0;
            values[rows.size() + facility] = value;
        }
        return missing;
    }

    private Feature encodeInPlace(Column column, ColumnSummary summary, double[] values) {
        Feature feature = scales && !column.isCoded()
                ? new Feature(column, summary.typical(), summary.least(), summary.greatest() - summary.least())
                : new Feature(column, summary.typical(), 0, 1);
        for (int point = 0; point < values.length; point++) {
            values[point] = feature.encode(values[point]);
        }
        return feature;
    }

    private Distance distanceOn(List<Feature> features, Points points) {
        if (order.isEmpty()) {
            return WekaDistance.fit(function, rows, features, points);
        }
        Norm norm = new Norm(order.getAsDouble(), points.nominal());
        if (!scales || facilities != null || order.getAsDouble() < 1) {
            requireMeasurable(norm, features, points);
        }
        return norm;
    }

    private static void requireMeasurable(Norm norm, List<Feature> features, Points points) {
        double[] spans = new double[features.size()];
        int widest = 0;
        for (int feature = 0; feature < spans.length; feature++) {
            ColumnSummary summary =
                    ColumnSummary.of(features.get(feature).column(), points.columns()[feature], points.size());
            spans[feature] = summary.greatest() - summary.least();
            widest = spans[feature] > spans[widest] ? feature : widest;
        }
        if (!(norm.between(new double[spans.length], spans) <= LONGEST_DISTANCE)) {
            throw new Refusal("Distances would exceed 1e30, which is too huge to compute with. The widest attribute is "
                    + Names.quote(features.get(widest).column().name()) + ", spanning "
                    + Numbers.brief(spans[widest], 3)
                    + ". Rescale it, or drop the distance's -D or -P.");
        }
    }
}
