package fairkmedian.weka.data.columns;

import fairkmedian.support.message.Notes;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import java.util.Optional;
import weka.core.Attribute;
import weka.core.Instances;

/** Signs that a file was misread. */
public final class MisreadFiles {
    /** With fewer rows or labels than this, the patterns below arise by chance. */
    private static final int ENOUGH = 10;

    /** A column of whole numbers may be a list of codes, unless it has this many. */
    private static final int MANY_WHOLE_NUMBERS = 50;

    /** No list of codes has this many fractions. */
    private static final int FEW_FRACTIONS = 3;

    private static final double MOSTLY = 0.8;
    private static final int LABELS_SAMPLED = 200;

    private static final String RELOAD = "Load the file again with the right field separator (in the Explorer, tick"
            + " \"Invoke options dialog\" when opening it), or give it to this clusterer's command line, which finds"
            + " the separator itself.";

    private MisreadFiles() {}

    /** Refuses a file whose columns were read as one, and warns of lesser signs of misreading. */
    public static void checkReading(Instances rows, Notes notes) {
        int numberedNames = 0;
        for (int position = 0; position < rows.numAttributes(); position++) {
            Attribute attribute = rows.attribute(position);
            checkSeparators(attribute, rows.numAttributes() == 1, notes);
            // A string attribute is text on purpose, as an ID is.
            Optional<String> numbers = attribute.isString() ? Optional.empty() : numbersAsLabels(attribute);
            if (numbers.isPresent()) {
                notes.warn(numbers.get());
            }
            double number = Names.numberIn(attribute.name());
            numberedNames += !Double.isNaN(number) && number != Math.rint(number) ? 1 : 0;
        }
        if (2 * numberedNames >= rows.numAttributes() && numberedNames > 0) {
            notes.warn("The attribute names are numbers, so the file may have no header and its first row may have"
                    + " been taken for one. If so, add a line of names.");
        }
    }

    /** A warning if an attribute's labels are mostly numbers, and are not just a few codes. */
    public static Optional<String> numbersAsLabels(Attribute attribute) {
        int sampled = Math.min(attribute.isRelationValued() ? 0 : attribute.numValues(), LABELS_SAMPLED);
        int numbers = 0;
        int fractions = 0;
        String culprit = "";
        for (int value = 0; value < sampled; value++) {
            String label = attribute.value(value);
            double number = Names.numberIn(
                    label.indexOf(',') < 0 ? label : label.replace(".", "").replace(',', '.'));
            if (!Double.isNaN(number)) {
                numbers++;
                fractions += number == Math.rint(number) ? 0 : 1;
            }
            if (culprit.isEmpty() && Double.isNaN(Names.numberIn(label))) {
                culprit = ", perhaps because of " + Names.quote(label);
            }
        }
        int needed = culprit.isEmpty() && fractions == 0
                ? MANY_WHOLE_NUMBERS
                : fractions >= FEW_FRACTIONS ? FEW_FRACTIONS : ENOUGH;
        if (numbers < needed || numbers < MOSTLY * sampled) {
            return Optional.empty();
        }
        return Optional.of("Attribute " + Names.quote(attribute.name()) + " holds numbers that were loaded as labels"
                + culprit + ", so their size is ignored. If they are quantities, write them with a decimal point,"
                + " write ? for a missing value, and load the file again.");
    }

    private static void checkSeparators(Attribute attribute, boolean isOnlyColumn, Notes notes) {
        String[] separatorNames = {"semicolons", "tabs", "vertical bars", "commas"};
        String separators = isOnlyColumn ? ";\t|," : ";\t";
        String name = attribute.name();
        for (int i = 0; i < separators.length(); i++) {
            int first = name.indexOf(separators.charAt(i));
            if (first >= 0 && isOnlyColumn && !attribute.isNumeric()) {
                throw new Refusal("The file seems misread: its only column, " + Names.quote(name) + ", is full of "
                        + separatorNames[i] + ". " + RELOAD);
            }
            if (first != name.lastIndexOf(separators.charAt(i))) {
                notes.warn("The file may be misread: the attribute name " + Names.quote(name) + " is full of "
                        + separatorNames[i] + ". " + RELOAD);
            }
        }
    }
}
