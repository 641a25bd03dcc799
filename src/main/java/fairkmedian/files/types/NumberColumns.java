package fairkmedian.files.types;

import fairkmedian.files.cells.NumberStyle;
import fairkmedian.files.grid.CellGrid;
import fairkmedian.files.grid.ColumnCells;
import fairkmedian.files.records.Dialect;
import fairkmedian.options.ReadOptions;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.NoteSink;
import fairkmedian.support.message.Unreadable;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which text columns of a table hold numbers, and in which style. */
public final class NumberColumns {
    /** Text in at most one cell in this many, or in two cells, is taken for a mistake among numbers. */
    private static final int RARE = 20;

    /** So many different numbers are amounts and not classes, however many rows hold a word instead. */
    private static final int MANY_NUMBERS = 20;

    private static final int AMOUNTS_BESIDE_A_BOUND = 10;

    private final CellGrid grid;
    private final ReadOptions options;
    private final NoteSink notes;
    private final Set<NumberStyle> stylesSeen = EnumSet.noneOf(NumberStyle.class);
    private final List<Ambiguity> ambiguities = new ArrayList<>();
    private boolean hasHundreds;

    /** A column such as 1.234, which both styles can read, and a cell on which they differ. */
    private record Ambiguity(String name, ColumnCells column, int code, double[] values, double[] withComma) {}

    public NumberColumns(CellGrid grid, ReadOptions options, NoteSink notes) {
        this.grid = grid;
        this.options = options;
        this.notes = notes;
        for (ColumnCells column : grid.columns()) {
            if (column.tally().provesMark()) {
                stylesSeen.add(NumberStyle.withMark(grid.decimalMark()));
            }
        }
    }

    /** The value of each code, which {@link #settleAmbiguities} may yet change; or null if these are no numbers. */
    public double @Nullable [] read(String name, ColumnCells column, boolean mustBeNumbers) throws IOException {
        boolean isStated = options.decimalMark() != ReadOptions.UNSTATED;
        boolean triesComma = !isStated && (hasMark(column, ',') || (!isTyped() && hasMark(column, '.')));
        int bound = firstBound(column, mustBeNumbers);
        NumberReading point =
                new NumberReading(column, NumberStyle.withMark(options.decimalMark()), grid.missing(), bound >= 0);
        NumberReading comma =
                triesComma ? new NumberReading(column, NumberStyle.DECIMAL_COMMA, grid.missing(), bound >= 0) : point;
        NumberReading best = comma.strays() < point.strays() ? comma : point;
        if (best.strays() > 0) {
            reportStrays(new StrayCells(name, column, best.strayCodes()), best, mustBeNumbers);
            return null;
        }
        noteChanges(name, column, bound, best);
        int difference = point.firstDifference(comma);
        if (comma.strays() != point.strays()) {
            stylesSeen.add(comma.strays() == 0 ? NumberStyle.DECIMAL_COMMA : NumberStyle.DECIMAL_POINT);
            if (isTyped() && comma.strays() == 0 && difference >= 0) {
                notes.add(markNote(
                        name, column, difference, column.cell(difference).indexOf(',') < 0));
            }
        } else if (difference >= 0) {
            ambiguities.add(new Ambiguity(name, column, difference, point.values(), comma.values()));
            hasHundreds |= point.agreesOnHundreds(comma);
        }
        return best.values();
    }

    /** A cell such as &lt;5 among so many numbers that it is a suppressed amount, and not a class; or −1. */
    private int firstBound(ColumnCells column, boolean mustBeNumbers) {
        int first = -1;
        int numbers = 0;
        for (int code = 0; code < column.size(); code++) {
            String cell = column.cell(code);
            boolean isBound = !NumberStyle.withoutBound(cell).equals(cell);
            first = first < 0 && isBound && !grid.missing().amongNumbers(cell) ? code : first;
        }
        for (int code = 0; code < column.size() && first >= 0; code++) {
            numbers += NumberStyle.isNumber(column.cell(code)) ? 1 : 0;
        }
        return mustBeNumbers || numbers >= AMOUNTS_BESIDE_A_BOUND ? first : -1;
    }

    private void noteChanges(String name, ColumnCells column, int bound, NumberReading reading) {
        if (bound >= 0) {
            notes.add(new StrayCells(name, column, List.of(bound)).first()
                    + ". Such bounds are read as their numbers, here " + Numbers.people(reading.values()[bound])
                    + ". -missing makes them missing instead.");
        }
        if (reading.firstRescaled() >= 0) {
            notes.add(new StrayCells(name, column, List.of(reading.firstRescaled())).first()
                    + ", among percentages, so it is read as "
                    + Numbers.people(reading.values()[reading.firstRescaled()])
                    + "%. Give the whole column one format if that is wrong.");
        }
        if (reading.firstDoubtful() >= 0) {
            notes.add(new StrayCells(name, column, List.of(reading.firstDoubtful())).first()
                    + ", among percentages, so it is read as under 1%. Write it with a percent sign if that is wrong.");
        }
    }

    /** A workbook's own numbers always have a point, so only a comma makes a column's style doubtful. */
    private boolean isTyped() {
        return grid.layout().dialect().kind() == Dialect.Kind.TYPED;
    }

    private static boolean hasMark(ColumnCells column, char mark) {
        for (int code = 0; code < column.size(); code++) {
            if (column.cell(code).indexOf(mark) >= 0) {
                return true;
            }
        }
        return false;
    }

    private void reportStrays(StrayCells strays, NumberReading reading, boolean mustBeNumbers) throws IOException {
        boolean isMostlyNumbers = reading.numbers() > reading.strays();
        boolean areFew = strays.codes().size() <= StrayCells.MOST_MISSING_WORDS;
        if (mustBeNumbers || (isMostlyNumbers && reading.strays() <= Math.max(2, reading.numbers() / RARE))) {
            throw new Unreadable(Message.of(strays.first() + ", which holds numbers. ")
                    .then(
                            areFew
                                    ? strays.remedy(options).then(". Otherwise correct")
                                    : Message.of("If they are codes, name the column with -id. Otherwise correct"))
                    .then(" the cell, or delete the line if it is not a row of data."));
        }
        if (isMostlyNumbers || (areFew && reading.distinctNumbers() > MANY_NUMBERS)) {
            Message note = Message.of(strays.first() + ", and " + (reading.strays() - 1)
                    + " more of its cells are not numbers, so the whole column is read as labels.");
            notes.add(
                    strays.mayBeMissing()
                            ? note.then(" ").then(strays.remedy(options)).then(".")
                            : note);
        }
    }

    /**
     * The file's other columns decide. Failing that, the guess is announced unless it is plain CSV's decimal point.
     * Beside a number such as 950, 1.234 is more likely a thousand.
     */
    public void settleAmbiguities() {
        char separator = grid.layout().dialect().separator();
        for (Ambiguity ambiguity : ambiguities) {
            boolean hasComma = ambiguity.column.cell(ambiguity.code).indexOf(',') >= 0;
            NumberStyle style = NumberStyle.DECIMAL_POINT;
            if (stylesSeen.size() == 1 && !isTyped()) {
                style = stylesSeen.iterator().next();
            } else if (hasComma || separator != ',') {
                boolean marksThousands = separator == ',' || hasHundreds;
                style = hasComma == marksThousands ? NumberStyle.DECIMAL_POINT : NumberStyle.DECIMAL_COMMA;
                notes.add(markNote(ambiguity.name, ambiguity.column, ambiguity.code, marksThousands));
            }
            if (style == NumberStyle.DECIMAL_COMMA) {
                System.arraycopy(ambiguity.withComma, 0, ambiguity.values, 0, ambiguity.values.length);
            }
        }
    }

    private static Message markNote(String name, ColumnCells column, int code, boolean marksThousands) {
        String cell = column.cell(code);
        boolean hasComma = cell.indexOf(',') >= 0;
        return Message.of(
                        Message.Kind.DECIMAL_MARK,
                        "the mark in " + Names.quote(cell) + " (line " + column.firstLine(code) + ", column "
                                + Names.quote(name) + ") is read as " + (marksThousands ? "a thousands" : "a decimal")
                                + " mark. If that is wrong, give ")
                .offering(ReadOptions.DECIMAL.setTo(hasComma == marksThousands ? "comma" : "point"))
                .then(".");
    }

    /** The mark with which more numbers should be written into this table. */
    char decimalMark() {
        if (options.decimalMark() != ReadOptions.UNSTATED) {
            return options.decimalMark();
        }
        return stylesSeen.equals(Set.of(NumberStyle.DECIMAL_COMMA)) && !isTyped() ? ',' : '.';
    }
}
