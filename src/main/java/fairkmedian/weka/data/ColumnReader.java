package fairkmedian.weka.data;

import fairkmedian.support.run.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** Reads a training column from rows whose header may order, label or type it differently. */
final class ColumnReader {
    private final Column column;
    private final int position;
    private final @Nullable Attribute source;
    private final boolean readsAsIs;
    private final LabelIndex index;

    /** The code of each of the source's labels, if both sides have labels. */
    private final int[] codes;

    private ColumnReader(Column column, int position, @Nullable Attribute source) {
        this.column = column;
        this.position = position;
        this.source = source;
        readsAsIs = column.isCoded() ? hasSameLabels(column, source) : source == null || source.isNumeric();
        index = new LabelIndex(readsAsIs ? List.of() : column.labels());
        if (source == null) {
            codes = column.declaredCodes();
        } else {
            codes = new int[!readsAsIs && column.isCoded() && source.isNominal() ? source.numValues() : 0];
            for (int value = 0; value < codes.length; value++) {
                codes[value] = index.codeOf(source.value(value));
            }
        }
    }

    /**
     * Finds the column in a header by name. Rows without a header are taken to be laid out as the training rows were.
     *
     * @param what names the rows in a message, as in "The facilities"
     */
    static ColumnReader of(Column column, @Nullable Instances header, String what) {
        if (header == null) {
            if (column.kind() == Column.Kind.STRINGS) {
                throw new Refusal("The row belongs to no dataset, so its string attribute " + Names.quote(column.name())
                        + " cannot be read. Call setDataset on it.");
            }
            return new ColumnReader(column, column.position(), null);
        }
        boolean inPlace = column.position() < header.numAttributes()
                && header.attribute(column.position()).name().equals(column.name());
        int position = inPlace ? column.position() : Names.positionOf(column.name(), header);
        if (position < 0 || header.attribute(position).isRelationValued()) {
            throw new Refusal(what + " have no attribute " + Names.quote(column.name())
                    + ", which the clustering uses. Add it, or rename one of these: " + Names.listAttributes(header)
                    + ".");
        }
        return new ColumnReader(column, position, header.attribute(position));
    }

    /** Whether this reader was made for this header, or for one that shares the attribute. */
    @SuppressWarnings("ReferenceEquality") // Weka replaces an attribute to change it, and equals compares every label.
    boolean fits(@Nullable Instances header) {
        return header == null
                ? source == null
                : position < header.numAttributes() && header.attribute(position) == source;
    }

    int position() {
        return position;
    }

    /** The row's number or code, or NaN if it is missing. */
    double read(Instance row) {
        double value = row.value(position);
        return readsAsIs || Double.isNaN(value) ? value : translate(value);
    }

    private double translate(double value) {
        if (source == null ? column.kind() == Column.Kind.NOMINAL : source.isNominal() && column.isCoded()) {
            return value >= 0 && value < codes.length ? codes[(int) value] : column.unknownCode();
        }
        if (source == null || source.isNumeric()) {
            return index.codeOf(value);
        }
        String label = source.value((int) value);
        if (column.isCoded()) {
            return index.codeOf(label);
        }
        double number = Names.numberIn(label);
        String text = Names.trim(label);
        if (Double.isNaN(number) && !text.isEmpty() && !text.equals("?")) {
            throw new Refusal("Attribute " + Names.quote(column.name()) + " was numeric in training, but here it holds "
                    + Names.quote(label) + ". Write a number, or ? for a missing value.");
        }
        return number;
    }

    private static boolean hasSameLabels(Column column, @Nullable Attribute source) {
        if (source == null
                || !source.isNominal()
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
}
