package fairkmedian.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/** Decides which columns of a CSV file hold numbers, and in which style, and makes the rows. */
final class CsvTypes {
    /** Text in at most one cell in this many, or in two cells, is taken for a mistake among numbers. */
    private static final int RARE = 20;

    private final List<CsvColumn> columns;
    private final int[] lineOfRow;
    private final char separator;
    private final NoteSink notes;
    private final double[][] rows;
    private final Set<NumberStyle> stylesSeen = EnumSet.noneOf(NumberStyle.class);
    private final List<Ambiguity> ambiguities = new ArrayList<>();

    /**
     * A column such as 1.234, which both styles can read, and a row on which they differ.
     *
     * @param hasHundreds whether it also has a number such as 950, beside which 1.234 is more likely a thousand
     */
    private record Ambiguity(int column, int row, boolean hasHundreds) {}

    CsvTypes(List<CsvColumn> columns, int[] lineOfRow, char separator, NoteSink notes) {
        this.columns = columns;
        this.lineOfRow = lineOfRow;
        this.separator = separator;
        this.notes = notes;
        rows = new double[lineOfRow.length][columns.size()];
    }

    /** A column that the template also has takes its type from there. */
    Instances toInstances(String relation, @Nullable Instances template) throws IOException {
        ArrayList<Attribute> attributes = new ArrayList<>();
        for (int index = 0; index < columns.size(); index++) {
            CsvColumn column = columns.get(index);
            Attribute known = template == null ? null : Alignment.named(column.name(), template);
            boolean isNumeric =
                    (known == null || known.type() == Attribute.NUMERIC) && readNumbers(index, known != null);
            attributes.add(isNumeric ? new Attribute(column.name()) : column.asLabels(rows, index, notes));
        }
        if (!ambiguities.isEmpty()) {
            settleAmbiguities();
        }
        Instances data = new Instances(relation, attributes, rows.length);
        for (double[] row : rows) {
            data.add(new DenseInstance(1, row));
        }
        return data;
    }

    private boolean readNumbers(int index, boolean mustBeNumeric) throws IOException {
        CsvColumn column = columns.get(index);
        NumberReading point = new NumberReading(column, NumberStyle.DECIMAL_POINT);
        NumberReading comma = column.hasPointOrComma() ? new NumberReading(column, NumberStyle.DECIMAL_COMMA) : point;
        NumberReading best = comma.strays() < point.strays() ? comma : point;
        if (best.strays() > 0) {
            reportStrays(column, best, mustBeNumeric);
            return false;
        }
        if (comma.strays() != point.strays()) {
            stylesSeen.add(comma.strays() == 0 ? NumberStyle.DECIMAL_COMMA : NumberStyle.DECIMAL_POINT);
        } else if (point.firstDifference(comma) >= 0) {
            ambiguities.add(new Ambiguity(index, point.firstDifference(comma), point.agreesOnHundreds(comma)));
        }
        store(index, best);
        return true;
    }

    private void reportStrays(CsvColumn column, NumberReading reading, boolean mustBeNumeric) throws IOException {
        String stray = "line " + lineOfRow[reading.firstStray()] + " has "
                + Cells.shown(column.cell(reading.firstStray())) + " in column " + Cells.shown(column.name());
        boolean isMostlyNumbers = reading.numbers() > reading.strays();
        if (mustBeNumeric || (isMostlyNumbers && reading.strays() <= Math.max(2, reading.numbers() / RARE))) {
            throw new IOException(stray + ", which holds numbers. Correct the cell or leave it empty, or delete the"
                    + " line if it is not a row of data");
        }
        if (isMostlyNumbers) {
            notes.add(stray + ", and " + (reading.strays() - 1) + " more of its cells are not numbers, so the whole"
                    + " column is read as labels.");
        }
    }

    /** The file's other columns decide. Failing that, the guess is announced unless it is plain CSV's decimal point. */
    private void settleAmbiguities() {
        for (Ambiguity ambiguity : ambiguities) {
            CsvColumn column = columns.get(ambiguity.column());
            String cell = column.cell(ambiguity.row());
            boolean hasComma = cell.indexOf(',') >= 0;
            NumberStyle style = NumberStyle.DECIMAL_POINT;
            if (stylesSeen.size() == 1) {
                style = stylesSeen.iterator().next();
            } else if (hasComma || separator != ',') {
                boolean marksThousands =
                        separator == ',' || ambiguities.stream().anyMatch(Ambiguity::hasHundreds);
                style = hasComma == marksThousands ? NumberStyle.DECIMAL_POINT : NumberStyle.DECIMAL_COMMA;
                notes.add("the mark in " + Cells.shown(cell) + " (line " + lineOfRow[ambiguity.row()] + ", column "
                        + Cells.shown(column.name()) + ") is read as " + (marksThousands ? "a thousands" : "a decimal")
                        + " mark. If that is wrong, save the file with commas between cells, decimal points and no"
                        + " thousands marks.");
            }
            if (style == NumberStyle.DECIMAL_COMMA) {
                store(ambiguity.column(), new NumberReading(column, style));
            }
        }
    }

    private void store(int index, NumberReading reading) {
        for (int row = 0; row < rows.length; row++) {
            rows[row][index] = reading.value(row);
        }
    }
}
