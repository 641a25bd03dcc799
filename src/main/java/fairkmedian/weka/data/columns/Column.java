package fairkmedian.weka.data.columns;

import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import weka.core.Attribute;

/**
 * A column of the training data, as the model remembers it.
 *
 * @param position where it stood in the training data
 * @param labels what its codes stand for; empty if it is read as numbers
 * @param declaredCodes if the training attribute was nominal, the code of each label in header order; of numbers that
 *     came as text, a single mark
 * @param cuts of bands: the least value of each but the first
 * @param hashesOthers whether labels beyond its own get a code from their hash, in place of one code for all
 */
public record Column(
        String name,
        int position,
        Kind kind,
        List<String> labels,
        int[] declaredCodes,
        double[] cuts,
        boolean hashesOthers) {
    /** A numeric attribute with more values than this is a quantity, such as an age, and not a code. */
    public static final int MOST_WHOLE_VALUES = 32;

    /** The declared code of a label that stands for a missing value. */
    static final int MISSING = -1;

    /**
     * Enough to tell most rows apart, and too few to show whether a given name was in the data. Models depend on it.
     */
    private static final int HASH_BITS = 10;

    private static final int DIGITS_SHOWN = 8;

    private static final int GOLDEN_MULTIPLIER = 0x9E3779B9;

    /** How a column's values are read. Saved models hold these names. */
    public enum Kind {
        /** As numbers. */
        NUMBERS,
        /** As codes, from a nominal attribute. */
        NOMINAL,
        /** As codes, from a string attribute. */
        STRINGS,
        /** As codes, from a numeric attribute. */
        WHOLE_NUMBERS,
        /** As milliseconds. */
        DATES,
        /** As codes, by cutting a numeric attribute. */
        BANDS,
        /** As degrees north. */
        LATITUDES,
        /** As degrees east. */
        LONGITUDES
    }

    public Column(String name, int position, Kind kind, List<String> labels, int[] declaredCodes) {
        this(name, position, kind, labels, declaredCodes, new double[0], false);
    }

    /** An attribute as it is declared. It must not be relational. */
    public static Column of(Attribute attribute) {
        List<String> labels = new ArrayList<>();
        int[] codes = new int[attribute.isNominal() ? attribute.numValues() : 0];
        for (int code = 0; code < attribute.numValues(); code++) {
            labels.add(attribute.value(code));
        }
        for (int code = 0; code < codes.length; code++) {
            codes[code] = code;
        }
        Kind ofNumbers = attribute.isDate() ? Kind.DATES : Kind.NUMBERS;
        Kind ofLabels = attribute.isNominal() ? Kind.NOMINAL : Kind.STRINGS;
        return new Column(
                attribute.name(), attribute.index(), attribute.isNumeric() ? ofNumbers : ofLabels, labels, codes);
    }

    /** An attribute whose cells are read as they stand, such as IDs, so that none of its labels need be kept. */
    public static Column ofCells(Attribute attribute) {
        int[] textMark = new int[attribute.isNumeric() ? 0 : 1];
        return new Column(
                attribute.name(),
                attribute.index(),
                attribute.isString() ? Kind.STRINGS : Kind.NUMBERS,
                List.of(),
                textMark);
    }

    public Column withLabels(List<String> newLabels, boolean hashes) {
        return new Column(name, position, kind, newLabels, declaredCodes, cuts, hashes);
    }

    Column declared(Kind newKind, int[] codes) {
        return new Column(name, position, newKind, labels, codes, cuts, hashesOthers);
    }

    public boolean isCoded() {
        return kind != Kind.NUMBERS && kind != Kind.DATES && !holdsDegrees();
    }

    public boolean holdsDegrees() {
        return kind == Kind.LATITUDES || kind == Kind.LONGITUDES;
    }

    /** Whether its values are matched as text, and not as numbers. */
    boolean isLabelled() {
        return kind == Kind.NOMINAL || kind == Kind.STRINGS;
    }

    /**
     * Whether the training attribute held strings, or numbers as text. Only a row's own header can say what those are.
     */
    public boolean needsHeader() {
        return kind == Kind.STRINGS || (!isLabelled() && declaredCodes.length > 0);
    }

    /** The least code of a label that the column does not know. */
    public int unknownCode() {
        return labels.size();
    }

    /** The code of an unknown label, given a hash that is the same however the label is spelled. */
    int codeOfOther(int hash) {
        return unknownCode() + (hashesOthers ? (hash * GOLDEN_MULTIPLIER) >>> (Integer.SIZE - HASH_BITS) : 0);
    }

    int bandOf(double value) {
        int band = 0;
        while (band < cuts.length && value >= cuts[band]) {
            band++;
        }
        return band;
    }

    /** A number, date or code of this column, as the user knows it. */
    public String text(double value) {
        if (isCoded()) {
            return Names.trim(labels.get((int) value));
        }
        return kind == Kind.DATES ? dateText(value) : Numbers.brief(value, DIGITS_SHOWN);
    }

    /** In the local time zone, in which Weka and our reader take dates. */
    private static String dateText(double millis) {
        LocalDateTime time = LocalDateTime.ofInstant(Instant.ofEpochMilli((long) millis), ZoneId.systemDefault())
                .withNano(0);
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }
}
