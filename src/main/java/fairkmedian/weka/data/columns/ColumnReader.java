package fairkmedian.weka.data.columns;

import fairkmedian.files.rows.Headers;
import fairkmedian.problem.Groups;
import fairkmedian.support.message.NoteSink;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Labels;
import fairkmedian.support.text.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** Reads a training column from rows whose header may order, label or type it differently. */
public final class ColumnReader {
    private final Column column;
    private final int position;
    private final @Nullable Attribute source;
    private final boolean readsAsIs;
    private final Labels labels;

    /** What a missing value is read as: NaN, unless the model was fitted with a loader's label for it. */
    private final double missing;

    /** What each label of a nominal source is read as, where that is worked out for all at once. */
    private final double[] ofLabels;

    private ColumnReader(Column column, int position, @Nullable Attribute source) {
        this.column = column;
        this.position = position;
        this.source = source;
        readsAsIs = column.isCoded() ? hasSameLabels(column, source) : source == null || source.isNumeric();
        labels = new Labels(readsAsIs ? List.of() : column.labels());
        missing = source == null ? Double.NaN : codeOfMissing(column, source);
        ofLabels = source == null || !source.isNominal() ? new double[0] : ofAllLabels(source);
    }

    private double[] ofAllLabels(Attribute labelled) {
        if (column.kind() == Column.Kind.DATES) {
            // Only the labels together tell whether the day or the month comes first.
            double[] dates = RawLabels.asDates(labelled, NoteSink.STANDARD_ERROR);
            return dates == null ? new double[0] : dates;
        }
        double[] codes = new double[column.isLabelled() ? labelled.numValues() : 0];
        for (int value = 0; value < codes.length; value++) {
            codes[value] = readsAsIs ? value : ofLabel(labelled.value(value));
        }
        return codes;
    }

    /**
     * Finds the column in a header by name. Rows without a header are taken to be laid out as the training rows were.
     *
     * @param what names the rows in a message, as in "The facilities"
     */
    public static ColumnReader of(Column column, @Nullable Instances header, String what) {
        int position = positionIn(header, column, what);
        return new ColumnReader(column, position, header == null ? null : header.attribute(position));
    }

    /** Only finds the column, for a caller that reads its {@link Cells} itself. */
    public static ColumnReader ofCells(Column column, @Nullable Instances header) {
        int position = positionIn(header, column, "The rows");
        Column untranslated = column.declared(Column.Kind.NUMBERS, new int[0]);
        return new ColumnReader(untranslated, position, header == null ? null : header.attribute(position));
    }

    private static int positionIn(@Nullable Instances header, Column column, String what) {
        if (header == null) {
            if (column.needsHeader()) {
                throw new Refusal("The row belongs to no dataset, so the text in its attribute "
                        + Names.quote(column.name()) + " cannot be read. Call setDataset on it.");
            }
            return column.position();
        }
        boolean inPlace = column.position() < header.numAttributes()
                && header.attribute(column.position()).name().equals(column.name());
        int position = inPlace ? column.position() : Headers.positionOf(column.name(), header);
        if (position < 0 || header.attribute(position).isRelationValued()) {
            throw new Refusal(what + " have no attribute " + Names.quote(column.name())
                    + ", which the clustering uses. Add it, or rename one of these: " + Headers.list(header)
                    + "." + FilterTraces.remedyFor(column.name(), header));
        }
        return position;
    }

    /** Whether this reader was made for this header, or for one that shares the attribute. */
    @SuppressWarnings("ReferenceEquality") // Weka replaces an attribute to change it, and equals compares every label.
    public boolean fits(@Nullable Instances header) {
        return header == null
                ? source == null
                : position < header.numAttributes() && header.attribute(position) == source;
    }

    public int position() {
        return position;
    }

    /** The row's number or code, or NaN if it is missing. */
    public double read(Instance row) {
        double value = row.value(position);
        if (Double.isNaN(value)) {
            return missing;
        }
        return readsAsIs ? value : translate(value);
    }

    /** What a value of the source that is not missing is read as. */
    public double translate(double value) {
        if (source != null && !source.isNumeric()) {
            return value < ofLabels.length ? ofLabels[(int) value] : ofLabel(source.value((int) value));
        }
        int[] declared = column.declaredCodes();
        if (source == null && column.kind() == Column.Kind.NOMINAL) {
            int code = value >= 0 && value < declared.length ? declared[(int) value] : column.unknownCode();
            return code == Column.MISSING ? Double.NaN : code;
        }
        return ofNumber(value);
    }

    /** The number or code that a label is read as, or NaN if it stands for a missing value. */
    private double ofLabel(String label) {
        return column.isLabelled() ? codeOfLabel(label) : ofQuantity(label);
    }

    private double codeOfLabel(String label) {
        int code = labels.codeOf(label);
        if (code < column.unknownCode()) {
            return code;
        }
        double number = Names.numberIn(label);
        if (!Double.isNaN(number)) {
            return ofNumber(number);
        }
        return RawLabels.isMissing(label)
                ? missing
                : column.codeOfOther(Names.fold(label).hashCode());
    }

    private double ofQuantity(String label) {
        double number = column.kind() == Column.Kind.DATES ? Double.NaN : Names.numberIn(label);
        if (Double.isNaN(number) && (column.kind() == Column.Kind.DATES || column.kind() == Column.Kind.BANDS)) {
            number = RawLabels.asDate(label);
        }
        if (!Double.isNaN(number)) {
            return ofNumber(number);
        }
        if (RawLabels.isMissingNumber(label)) {
            return Double.NaN;
        }
        if (column.kind() == Column.Kind.WHOLE_NUMBERS) {
            return column.unknownCode();
        }
        boolean isDate = column.kind() == Column.Kind.DATES;
        throw new Refusal("Attribute " + Names.quote(column.name()) + (isDate ? " held dates" : " was numeric")
                + " in training, but here it holds " + Names.quote(label) + ". Write "
                + (isDate ? "a date as 2024-12-31" : "a number")
                + ", or ? for a missing value.");
    }

    private double ofNumber(double number) {
        if (!column.isCoded()) {
            return number;
        }
        if (column.kind() == Column.Kind.BANDS) {
            return column.bandOf(number);
        }
        int code = labels.codeOf(number);
        return code < column.unknownCode() ? code : column.codeOfOther(Double.hashCode(number + 0.0));
    }

    /**
     * A model can have a label such as " ?", or "NA" among numbers, from Weka's CSV loader. Where another loader read
     * those cells as missing, they must still get that label's code.
     */
    private static double codeOfMissing(Column column, Attribute source) {
        for (int code = 0; column.isLabelled() && code < column.labels().size(); code++) {
            String label = column.labels().get(code);
            if (source.isNumeric()
                    ? RawLabels.isMissingNumber(label)
                    : RawLabels.isMissing(label) && !declaresMissing(source)) {
                return code;
            }
        }
        return Double.NaN;
    }

    private static boolean declaresMissing(Attribute source) {
        for (int value = 0; value < source.numValues(); value++) {
            if (RawLabels.isMissing(source.value(value))) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasSameLabels(Column column, @Nullable Attribute source) {
        if (source == null
                || !source.isNominal()
                || !column.isLabelled()
                || source.numValues() > column.labels().size()) {
            return false;
        }
        for (int value = 0; value < source.numValues(); value++) {
            if (!source.value(value).equals(column.labels().get(value))) {
                return false;
            }
        }
        return true;
    }

    /** The column with the codes by which a row without a dataset is read, if it is laid out as under this header. */
    public static Column declaredAs(Column column, Instances header) {
        Attribute declared = header.attribute(column.position());
        if (declared.isNumeric()) {
            return column;
        }
        if (!column.isLabelled()) {
            // Every value would have to be kept, so such a row is refused instead.
            return column.declared(column.kind(), new int[] {Column.MISSING});
        }
        int[] codes = new int[declared.isNominal() ? declared.numValues() : 0];
        ColumnReader reader = of(column, header, "The rows");
        for (int value = 0; value < codes.length; value++) {
            double code = reader.translate(value);
            codes[value] = Double.isNaN(code) ? Column.MISSING : (int) code;
        }
        return column.declared(declared.isNominal() ? Column.Kind.NOMINAL : Column.Kind.STRINGS, codes);
    }

    /** The code of each row from {@code from} up to {@code to}, or {@link Groups#NONE} where it is missing. */
    public int[] codes(List<Instance> rows, int from, int to) {
        int[] codes = new int[to - from];
        for (int row = from; row < to; row++) {
            double code = read(rows.get(row));
            codes[row - from] = Double.isNaN(code) ? Groups.NONE : (int) code;
        }
        return codes;
    }
}
