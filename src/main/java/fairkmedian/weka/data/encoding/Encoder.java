package fairkmedian.weka.data.encoding;

import fairkmedian.metric.Distance;
import fairkmedian.metric.GreatCircle;
import fairkmedian.metric.Norm;
import fairkmedian.metric.Points;
import fairkmedian.options.Distances;
import fairkmedian.options.Options;
import fairkmedian.problem.Groups;
import fairkmedian.support.message.Notes;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.columns.Cells;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.columns.ColumnReader;
import fairkmedian.weka.data.columns.ColumnSummary;
import fairkmedian.weka.data.columns.ReadColumn;
import fairkmedian.weka.data.features.ColumnOptions;
import fairkmedian.weka.data.features.DistanceKind;
import fairkmedian.weka.data.features.Feature;
import fairkmedian.weka.data.features.FeatureChooser;
import fairkmedian.weka.data.features.GeoColumns;
import fairkmedian.weka.data.features.LeftOut;
import fairkmedian.weka.data.features.Recodings;
import fairkmedian.weka.data.features.Scale;
import fairkmedian.weka.data.features.ScaleWarnings;
import fairkmedian.weka.data.features.WekaDistance;
import fairkmedian.weka.data.groups.Protection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weka.core.DistanceFunction;
import weka.core.Instance;
import weka.core.Instances;

/** Reads the features of the training data, fills and scales them, and encodes rows and facilities. */
public final class Encoder {

    private final Instances rows;
    private final @Nullable Instances facilities;
    private final DistanceFunction function;
    private final DistanceKind kind;
    private final Scale scale;
    private final FeatureChooser chooser;
    private final Protection protection;

    /**
     * Chooses the candidate columns, reading only the header.
     *
     * @param roles the columns that have another job
     * @param hidden the positions of columns that are no features, beside the protected ones
     */
    public Encoder(
            Instances rows,
            @Nullable Instances facilities,
            ColumnOptions options,
            Protection protection,
            Map<Integer, LeftOut.Reason> roles,
            Set<Integer> hidden) {
        this.rows = rows;
        this.facilities = facilities;
        this.protection = protection;
        function = options.settings().get(Options.DISTANCE);
        kind = options.kind();
        if (kind == DistanceKind.NORM && !(order() > 0)) {
            throw new Refusal("The Minkowski order -P must be above 0, but is " + order() + ".");
        }
        scale = options.appliedScale();
        Set<Integer> allHidden = new HashSet<>(hidden);
        for (int position : protection.positions()) {
            allHidden.add(position);
        }
        chooser = new FeatureChooser(rows, options, roles, allHidden);
    }

    private double order() {
        return Distances.order(function).orElseThrow();
    }

    /** For rows that are only dealt into teams. */
    public void allowNoFeatures() {
        chooser.allowNone();
    }

    /** Refuses data in which no column could be a feature. */
    public void requireFeatures() {
        chooser.requireCandidates();
    }

    /** Roughly the bytes that the encoded points will take. */
    public long bytes() {
        long perPoint = 8L * chooser.candidates().size();
        return pointCount() * (kind == DistanceKind.NORM ? perPoint : 2 * perPoint + 8L * rows.numAttributes() + 80);
    }

    /** Reads the rows, of which there must be one. Call it once. Under a table, they have no values yet. */
    public Encoding encode(Groups groups, Notes notes) {
        List<ReadColumn> chosen = chooser.withoutSuspects(usableColumns(), new Recodings(protection, groups), notes);
        if (kind == DistanceKind.GREAT_CIRCLE) {
            GeoColumns.warnIfSwapped(
                    chooser.candidates().get(0), chooser.candidates().get(1), rows, notes);
        } else {
            ScaleWarnings.checkScaling(chosen, scale, rows, notes);
        }
        List<Feature> features = new ArrayList<>();
        List<double[]> columns = new ArrayList<>();
        long filled = 0;
        for (ReadColumn read : chosen) {
            Run.checkpoint();
            filled += read.summary().missing();
            Column column = read.column();
            if (facilities != null) {
                column = withFacilityLabels(column, facilities);
                readFacilities(column, facilities, read.values());
            }
            Feature feature = scale.fit(new ReadColumn(column, read.values(), read.rows(), read.summary()), notes);
            encodeInPlace(feature, read.values());
            features.add(feature);
            columns.add(read.values());
        }
        if (filled > 0) {
            notes.remark("Missing feature values (" + filled + ") were replaced by the mean or mode.");
            notes.remark("Those stand-ins count in the distance and show in the centers. The clusters are described by"
                    + " the values that were given.");
        }
        Points points = new Points(columns.toArray(new double[0][]), Feature.nominalFlags(features), pointCount());
        return new Encoding(features, distanceOn(features, points), points, chooser.choice());
    }

    private int pointCount() {
        return rows.size() + (facilities == null ? 0 : facilities.size());
    }

    private List<ReadColumn> usableColumns() {
        double[][] values = readRows();
        List<ReadColumn> usable = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            Run.checkpoint();
            ReadColumn read = new ReadColumn(chooser.candidates().get(i), values[i], rows.size());
            if (read.present() == 0) {
                chooser.leaveOut(read.column(), LeftOut.Reason.ALL_MISSING);
            } else if (read.summary().isConstant() && constantAddsNothing(read.column())) {
                chooser.leaveOut(read.column(), LeftOut.Reason.CONSTANT);
            } else {
                usable.add(read);
            }
        }
        return usable;
    }

    /** Facilities may differ where the rows do not, and another function may weigh a constant, as a cosine does. */
    private boolean constantAddsNothing(Column column) {
        return kind == DistanceKind.NORM && (facilities == null || (scale != Scale.NONE && !column.isCoded()));
    }

    private double[][] readRows() {
        Column[] columns = chooser.candidates().toArray(new Column[0]);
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
            Feature.requireUsable(value, columns[i], false, row);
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
        return column.withLabels(List.copyOf(labels), false);
    }

    /**
     * Writes the facilities' values after the rows'. A mean in place of a missing one would put a site where none is.
     */
    private void readFacilities(Column column, Instances source, double[] values) {
        ColumnReader reader = ColumnReader.of(column, source, "The facilities");
        for (int facility = 0; facility < source.size(); facility++) {
            double value = reader.read(source.get(facility));
            Feature.requireUsable(value, column, true, facility);
            if (Double.isNaN(value)) {
                throw new Refusal("Facility " + (facility + 1) + nameOf(source.get(facility)) + " has no value in "
                        + Names.quote(Names.trim(column.name()))
                        + ". A site needs every feature, so fill it in, delete the site, or leave the column"
                        + " out with -ignore.");
            }
            values[rows.size() + facility] = value;
        }
    }

    /** Its first cell of text, in brackets, or nothing. */
    private static String nameOf(Instance facility) {
        for (int position = 0; position < facility.numAttributes(); position++) {
            if (!facility.attribute(position).isNumeric()
                    && !Cells.text(facility, position).isEmpty()) {
                return " (" + Names.quote(Cells.text(facility, position)) + ")";
            }
        }
        return "";
    }

    private static void encodeInPlace(Feature feature, double[] values) {
        for (int point = 0; point < values.length; point++) {
            values[point] = feature.encode(values[point]);
        }
    }

    private Distance distanceOn(List<Feature> features, Points points) {
        if (kind == DistanceKind.FUNCTION) {
            return WekaDistance.fit(function, rows, features, points);
        }
        if (kind == DistanceKind.GREAT_CIRCLE) {
            return new GreatCircle();
        }
        Norm norm = new Norm(kind == DistanceKind.NORM ? order() : 1, points.nominal());
        if (!features.isEmpty() && (scale == Scale.NONE || facilities != null || norm.order() < 1)) {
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
            spans[feature] = summary.span();
            widest = spans[feature] > spans[widest] ? feature : widest;
        }
        if (!(norm.between(new double[spans.length], spans) <= Distances.LONGEST)) {
            throw new Refusal("Distances would exceed 1e30, which is too huge to compute with. The widest attribute is "
                    + Names.quote(features.get(widest).column().name()) + ", spanning "
                    + Numbers.brief(spans[widest], 3)
                    + ". Rescale it, or drop -scale none and the distance's -D or -P.");
        }
    }
}
