package fairkmedian.weka.data.features;

import fairkmedian.support.message.Message;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.Column;
import java.util.ArrayList;
import java.util.List;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/**
 * A column that the distance uses, and how its values are encoded.
 *
 * @param fill what stands in for a missing value: the training mean or mode
 * @param offset subtracted from a value; 0 if the column is not scaled
 * @param width what the rest is divided by; 1 if the column is not scaled
 * @param clips whether the result is then held to [0, 1]
 */
public record Feature(Column column, double fill, double offset, double width, boolean clips) {
    /** Squares of larger values overflow. */
    private static final double HUGE = 1e150;

    public double filled(double value) {
        return Double.isNaN(value) ? fill : value;
    }

    public double encode(double value) {
        double scaled = (filled(value) - offset) / width;
        return clips ? Math.max(0, Math.min(1, scaled)) : scaled;
    }

    /** An encoded number in the data's own units. */
    public double decode(double encoded) {
        return offset + encoded * width;
    }

    /** A new Weka attribute whose values are this feature's numbers or codes. */
    public Attribute toAttribute() {
        if (column.kind() == Column.Kind.DATES) {
            return new Attribute(column.name(), (String) null);
        }
        return column.isCoded()
                ? new Attribute(column.name(), new ArrayList<>(column.labels()))
                : new Attribute(column.name());
    }

    /** Rows of values in the data's own units, under new attributes. */
    public static Instances table(List<Feature> features, double[][] values) {
        ArrayList<Attribute> attributes = new ArrayList<>();
        for (Feature feature : features) {
            attributes.add(feature.toAttribute());
        }
        Instances table = new Instances("centers", attributes, values.length);
        for (double[] row : values) {
            table.add(new DenseInstance(1, row.clone()));
        }
        return table;
    }

    public static boolean[] nominalFlags(List<Feature> features) {
        boolean[] nominal = new boolean[features.size()];
        for (int feature = 0; feature < nominal.length; feature++) {
            nominal[feature] = features.get(feature).column().isCoded();
        }
        return nominal;
    }

    /** Refuses a value that no distance can be measured on. */
    public static void requireUsable(double value, Column column, boolean isFacility, int row) {
        String fault = column.holdsDegrees() ? GeoColumns.fault(value, column).orElse(null) : null;
        if (fault == null && Math.abs(value) > HUGE) {
            fault = (Double.isInfinite(value) ? "an infinite value" : "the huge value " + value) + " for attribute "
                    + Names.quote(column.name()) + ". Values must lie between -1e150 and 1e150. Correct it,"
                    + " or write ? for a missing value.";
        }
        if (fault != null) {
            Message message = Message.of((isFacility ? "Facility " : "Row ") + (row + 1) + " has " + fault);
            throw new Refusal(isFacility ? message : message.aboutRows(row));
        }
    }
}
