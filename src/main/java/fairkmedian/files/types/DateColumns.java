package fairkmedian.files.types;

import fairkmedian.files.cells.DateCell;
import fairkmedian.files.cells.MissingWords;
import fairkmedian.files.grid.ColumnCells;
import fairkmedian.options.ReadOptions;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.NoteSink;
import fairkmedian.support.message.Unreadable;
import fairkmedian.support.text.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;

/** Decides which text columns of a table hold dates, and whether the day or the month comes first. */
final class DateColumns {
    private static final int SHORTEST_DATE = "1/2/03".length();
    private static final int FEWEST_DIGITS = 3;

    private final MissingWords missing;
    private final ReadOptions options;
    private final NoteSink notes;
    private final List<Dates> found = new ArrayList<>();

    /** The order of a column that only one order can read. */
    private String provedOrder = "";

    /** A column of dates, with the orders in which all its cells can be read, and where its values go. */
    private record Dates(
            String name, ColumnCells column, @Nullable DateCell[] cells, List<String> orders, double[] values) {}

    DateColumns(MissingWords missing, ReadOptions options, NoteSink notes) {
        this.missing = missing;
        this.options = options;
        this.notes = notes;
    }

    /** The column as dates, whose values {@link #settleOrders} fills in; or null if these are no dates. */
    @Nullable
    TypedColumn read(String name, ColumnCells column, boolean mustBeDates) throws IOException {
        if (!mustBeDates && !mayBeDates(column)) {
            return null;
        }
        @Nullable DateCell[] cells = new DateCell[column.size()];
        List<String> orders = new ArrayList<>(
                options.get(ReadOptions.DATE_ORDER).isEmpty()
                        ? List.of("dmy", "mdy", "ymd")
                        : List.of(options.get(ReadOptions.DATE_ORDER)));
        List<Integer> strays = new ArrayList<>();
        boolean hasTimes = false;
        int dates = 0;
        for (int code = 0; code < cells.length; code++) {
            DateCell date = DateCell.of(column.cell(code));
            if (date != null && !missing.amongLabels(column.cell(code)) && narrow(orders, date)) {
                cells[code] = date;
                hasTimes |= date.millis() > 0 || date.offsetMinutes() != null;
                dates++;
            } else if (!missing.amongNumbers(column.cell(code))) {
                strays.add(code);
            }
        }
        if (!strays.isEmpty()) {
            reportStrays(new StrayCells(name, column, strays), dates, mustBeDates);
            return null;
        }
        provedOrder = orders.size() == 1 ? orders.get(0) : provedOrder;
        double[] values = new double[cells.length];
        found.add(new Dates(name, column, cells, orders, values));
        return new TypedColumn(new Attribute(name, hasTimes ? "yyyy-MM-dd'T'HH:mm:ss" : "yyyy-MM-dd"), values);
    }

    /** Whether most distinct cells have the digits and marks of a date. It spares labels the pattern. */
    private boolean mayBeDates(ColumnCells column) {
        int balance = 0;
        for (int code = 0; code < column.size(); code++) {
            String cell = column.cell(code);
            int digits = 0;
            int runs = 0;
            for (int at = 0; at < cell.length(); at++) {
                boolean isDigit = Character.isDigit(cell.charAt(at));
                digits += isDigit ? 1 : 0;
                runs += isDigit && (at == 0 || !Character.isDigit(cell.charAt(at - 1))) ? 1 : 0;
            }
            if (!missing.amongNumbers(cell)) {
                balance += cell.length() >= SHORTEST_DATE && digits >= FEWEST_DIGITS && runs > 1 ? 1 : -1;
            }
        }
        return balance > 0;
    }

    /** Keeps the orders in which this cell is a date, unless there is none. */
    private static boolean narrow(List<String> orders, DateCell date) {
        List<String> kept = new ArrayList<>();
        for (String order : orders) {
            if (date.fits(order)) {
                kept.add(order);
            }
        }
        if (!kept.isEmpty()) {
            orders.retainAll(kept);
        }
        return !kept.isEmpty();
    }

    private void reportStrays(StrayCells strays, int dates, boolean mustBeDates) throws IOException {
        boolean isOtherOrder = DateCell.of(strays.column().cell(strays.codes().get(0))) != null;
        Message remedy = isOtherOrder
                ? Message.of(
                        Message.Kind.OTHER_READING,
                        "Its day and month are in another order. Write all dates alike, and check -date-order.")
                : strays.codes().size() > StrayCells.MOST_MISSING_WORDS
                        ? Message.of("Correct such cells.")
                        : strays.remedy(options).then(". Otherwise correct the cell.");
        if (mustBeDates || (isOtherOrder && !options.get(ReadOptions.DATE_ORDER).isEmpty())) {
            throw new Unreadable(
                    Message.of(strays.first() + ", which holds dates. ").then(remedy));
        }
        if (dates > strays.codes().size()) {
            notes.add(Message.of(strays.first() + ", among dates, so the whole column is read as labels. ")
                    .then(remedy));
        }
    }

    /** The table's other dates decide an open order. Failing that, the guess is announced. */
    void settleOrders() {
        for (Dates dates : found) {
            String order = dates.orders.contains(provedOrder) ? provedOrder : likelyOrder(dates);
            double[] values = valuesIn(dates, order);
            System.arraycopy(values, 0, dates.values, 0, values.length);
            if (!order.equals(provedOrder)) {
                noteGuess(dates, order);
            }
            for (int code = 0; code < values.length; code++) {
                DateCell date = dates.cells[code];
                if (date != null && date.hasShortYear()) {
                    notes.add(example(dates, code) + " has a year of two digits. Such years are read as 19"
                            + DateCell.PIVOT_YEAR + " to 20" + (DateCell.PIVOT_YEAR - 1) + "; write others in full.");
                    break;
                }
            }
        }
    }

    /** Slashes are mostly American, and points and hyphens mostly not. */
    private static String likelyOrder(Dates dates) {
        for (int code = 0; code < dates.cells.length; code++) {
            if (dates.cells[code] != null && dates.column.cell(code).contains("/") && dates.orders.contains("mdy")) {
                return "mdy";
            }
        }
        return dates.orders.get(0);
    }

    private void noteGuess(Dates dates, String order) {
        for (String other : dates.orders) {
            int code = other.equals(order) ? -1 : Arrays.mismatch(dates.values, valuesIn(dates, other));
            if (code >= 0) {
                notes.add(Message.of(
                                Message.Kind.DATE_ORDER,
                                example(dates, code) + " is read with the " + (order.equals("mdy") ? "month" : "day")
                                        + " first, which the file does not settle. If that is wrong, give ")
                        .offering(ReadOptions.DATE_ORDER.setTo(other))
                        .then("."));
                return;
            }
        }
    }

    private static String example(Dates dates, int code) {
        int line = dates.column.firstLine(code);
        return "the date " + Names.quote(dates.column.cell(code)) + " (" + (line > 0 ? "line " + line + ", " : "")
                + "column " + Names.quote(dates.name) + ")";
    }

    private static double[] valuesIn(Dates dates, String order) {
        double[] values = new double[dates.cells.length];
        for (int code = 0; code < values.length; code++) {
            DateCell date = dates.cells[code];
            values[code] = date == null ? Double.NaN : date.value(order);
        }
        return values;
    }
}
