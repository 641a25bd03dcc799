package fairkmedian.files.cells;

import fairkmedian.support.text.Names;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell that has the shape of a date, with or without a time. Which of its three parts is the day may still be open.
 *
 * @param parts as they were typed; a month's name is its number
 * @param orders those of dmy, mdy and ymd that the shape allows
 * @param millis the time of day
 * @param offsetMinutes from UTC, if the cell says
 */
public record DateCell(
        int[] parts,
        List<String> orders,
        boolean hasShortYear,
        int millis,
        @Nullable Integer offsetMinutes) {
    /** A year of two digits below this is of the 2000s, as in POSIX. */
    public static final int PIVOT_YEAR = 69;

    private static final String PART = "(\\d{1,4}(?!\\d)|\\p{L}{3,9}(?!\\p{L}))(?:st|nd|rd|th)?";
    private static final String GAP = "([-/.]|[.,]? |(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L}{3}))";
    private static final Pattern SHAPE = Pattern.compile("(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?"
            + PART + GAP + PART + GAP + PART
            + "(?:(?:t|,? +)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d+))?)?\\h?([ap]m)?"
            + " ?(?:(z|utc|gmt)|([-+])(\\d\\d):?(\\d\\d)?)?)?");
    private static final List<String> MONTHS = List.of(
            "january",
            "february",
            "march",
            "april",
            "may",
            "june",
            "july",
            "august",
            "september",
            "october",
            "november",
            "december");
    private static final int MINUTE = 60_000;

    /** Null if the cell has another shape, or is a date in no order. */
    public static @Nullable DateCell of(String cell) {
        Matcher match = SHAPE.matcher(Names.fold(cell));
        if (!match.matches()) {
            return null;
        }
        String[] typed = {match.group(1), match.group(3), match.group(5)};
        int[] parts = {valueOf(typed[0]), valueOf(typed[1]), valueOf(typed[2])};
        int millis = millisOf(match);
        List<String> orders = ordersOf(typed, match.group(2), match.group(4));
        boolean hasShortYear = !isLongYear(typed[0]) && !isLongYear(typed[2]);
        DateCell date = new DateCell(parts, orders, hasShortYear, millis, offsetOf(match));
        return millis >= 0 && (date.fits("dmy") || date.fits("mdy") || date.fits("ymd")) ? date : null;
    }

    private static List<String> ordersOf(String[] typed, String firstGap, String secondGap) {
        if (isWord(typed[2]) || (typed[2].length() != 2 && !isLongYear(typed[2]) && !isLongYear(typed[0]))) {
            return List.of();
        }
        if (isWord(typed[0])) {
            return isWord(typed[1]) ? List.of() : List.of("mdy");
        }
        if (isWord(typed[1])) {
            return List.of(isLongYear(typed[0]) ? "ymd" : "dmy");
        }
        return firstGap.equals(secondGap) && !firstGap.isBlank() ? ordersOfNumbers(typed, firstGap) : List.of();
    }

    private static List<String> ordersOfNumbers(String[] typed, String gap) {
        if (isLongYear(typed[0]) || isLongYear(typed[2])) {
            return isLongYear(typed[0]) ? List.of("ymd") : List.of("dmy", "mdy");
        }
        // 1.2.10 is a version, and 1-2-10 a code.
        boolean isPadded = typed[0].length() == 2 && typed[1].length() == 2;
        return isPadded ? List.of("dmy", "mdy", "ymd") : gap.equals("/") ? List.of("dmy", "mdy") : List.of();
    }

    private static boolean isWord(String part) {
        return !Character.isDigit(part.charAt(0));
    }

    private static boolean isLongYear(String part) {
        return part.length() == 4 && !isWord(part);
    }

    /** 0, which is no day and no month, for a word that is no month's name. */
    private static int valueOf(String part) {
        for (int month = 0; isWord(part) && month < MONTHS.size(); month++) {
            if (MONTHS.get(month).startsWith(part)) {
                return month + 1;
            }
        }
        return isWord(part) ? 0 : Integer.parseInt(part);
    }

    /** Negative if no day has that time. */
    private static int millisOf(Matcher match) {
        int hour = numberOf(match.group(6));
        int minute = numberOf(match.group(7));
        int second = numberOf(match.group(8));
        if (hour > 23 || minute > 59 || second > 59) {
            return -1;
        }
        if (match.group(10) != null) {
            hour = hour % 12 + (match.group(10).equals("pm") ? 12 : 0);
        }
        int fraction = match.group(9) == null ? 0 : numberOf((match.group(9) + "00").substring(0, 3));
        return (60 * hour + minute) * MINUTE + 1000 * second + fraction;
    }

    private static @Nullable Integer offsetOf(Matcher match) {
        if (match.group(11) == null && match.group(12) == null) {
            return null;
        }
        int minutes = 60 * numberOf(match.group(13)) + numberOf(match.group(14));
        return "-".equals(match.group(12)) ? -minutes : minutes;
    }

    private static int numberOf(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    /** Whether its shape alone says which part is which. */
    boolean hasOwnOrder() {
        return orders.size() == 1;
    }

    /** Whether it is a day of the calendar in this order, or in its own. */
    public boolean fits(String order) {
        if (!hasOwnOrder() && !orders.contains(order)) {
            return false;
        }
        int month = part('m', order);
        return month >= 1
                && month <= 12
                && (hasShortYear ? year(order) < 2100 : year(order) >= 1000)
                && YearMonth.of(year(order), month).isValidDay(part('d', order));
    }

    /** Milliseconds since 1970. Without an offset the time is local, as Weka's is in an ARFF file. */
    public double value(String order) {
        if (offsetMinutes != null) {
            long day = LocalDate.of(year(order), part('m', order), part('d', order))
                    .toEpochDay();
            return (double) ((day * 24 * 60 - offsetMinutes) * MINUTE + millis);
        }
        Calendar local = new GregorianCalendar(year(order), part('m', order) - 1, part('d', order));
        local.set(Calendar.MILLISECOND, millis);
        return (double) local.getTimeInMillis();
    }

    private int year(String order) {
        int year = part('y', order);
        return !hasShortYear ? year : year + (year < PIVOT_YEAR ? 2000 : 1900);
    }

    private int part(char letter, String order) {
        return parts[(hasOwnOrder() ? orders.get(0) : order).indexOf(letter)];
    }
}
