package fairkmedian.files.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;

/**
 * What a cell's number format says about how its number was typed. A number is padded as the format pads it, as for
 * the postcode 02100, but never rounded.
 */
record CellFormat(Kind kind, int wholeDigits, int decimals) {
    static final CellFormat GENERAL = new CellFormat(Kind.NUMBER, 1, 0);

    /** Day 0 of Excel's calendar, from March 1900 on. Before that it counts a 29 February that never was. */
    static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    static final int FIRST_OF_MARCH_1900 = 61;
    static final int SECONDS_PER_DAY = 86_400;

    /** A spreadsheet shows no more digits, and every number of so many survives as a double. */
    static final int EXACT_DIGITS = 15;

    private static final int DOUBLE_DIGITS = 17;
    private static final int DAYS_TO_1904 = 1462;
    private static final int DAYS_TO_10000 = 2_958_466;
    private static final int LARGEST_PLAIN_SCALE = 30;

    enum Kind {
        NUMBER,
        PERCENT,
        DATE,
        DATE_AND_TIME,
        TIME
    }

    /** The formats that a workbook need not spell out (ECMA-376, 18.8.30). Those of other locales are all dates. */
    static CellFormat builtIn(int id) {
        boolean isLocalDate = (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58);
        return switch (id) {
            case 2, 4 -> of("0.00");
            case 9 -> of("0%");
            case 10 -> of("0.00%");
            case 14, 15, 16, 17 -> of("d");
            case 18, 19, 20, 21, 45, 46, 47 -> of("h");
            case 22 -> of("d h");
            default -> isLocalDate ? of("d") : GENERAL;
        };
    }

    static CellFormat of(String code) {
        // Literal text, colours, locales and padding say nothing of the value; [h] is a time.
        String signs = code.toLowerCase(Locale.ROOT)
                .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general", "")
                .replaceAll(";.*", "");
        boolean hasTime = signs.contains("h") || signs.contains("s");
        if (signs.contains("d") || signs.contains("y") || (signs.contains("m") && !hasTime)) {
            return new CellFormat(hasTime ? Kind.DATE_AND_TIME : Kind.DATE, 0, 0);
        }
        if (hasTime) {
            return new CellFormat(Kind.TIME, 0, 0);
        }
        String[] sides = (signs.contains("e") || signs.contains("/") ? "" : signs)
                .replaceAll("[^0.]", "")
                .split("\\.", -1);
        return new CellFormat(
                signs.contains("%") ? Kind.PERCENT : Kind.NUMBER,
                Math.max(1, sides[0].length()),
                sides.length > 1 ? sides[1].length() : 0);
    }

    /** The stored number as a person would type it. Dates are spelled as in ISO 8601. */
    String spell(String stored, boolean countsFrom1904) {
        if (kind == Kind.NUMBER || kind == Kind.PERCENT) {
            return spellNumber(stored);
        }
        double days = Double.parseDouble(stored);
        if (!(days >= 0 && days < DAYS_TO_10000)) {
            return GENERAL.spellNumber(stored);
        }
        long seconds = Math.round(days * SECONDS_PER_DAY);
        if (kind == Kind.TIME) {
            return clock(seconds);
        }
        int shift = countsFrom1904 ? DAYS_TO_1904 : days < FIRST_OF_MARCH_1900 ? 1 : 0;
        LocalDateTime time = DAY_ZERO.plusDays(shift).atStartOfDay().plusSeconds(seconds);
        boolean showsTime = kind == Kind.DATE_AND_TIME || seconds % SECONDS_PER_DAY != 0;
        return time.toLocalDate() + (showsTime ? " " + clock(seconds % SECONDS_PER_DAY) : "");
    }

    private static String clock(long seconds) {
        return twoDigits(seconds / 3600) + ":" + twoDigits(seconds / 60 % 60) + ":" + twoDigits(seconds % 60);
    }

    private static String twoDigits(long number) {
        return (number < 10 ? "0" : "") + number;
    }

    private String spellNumber(String stored) {
        boolean isShort = stored.length() <= EXACT_DIGITS && stored.indexOf('E') < 0 && stored.indexOf('e') < 0;
        if (isShort && equals(GENERAL) && !stored.endsWith(".0")) {
            return stored;
        }
        BigDecimal number = shortest(new BigDecimal(stored)).scaleByPowerOfTen(kind == Kind.PERCENT ? 2 : 0);
        if (Math.abs(number.scale()) > LARGEST_PLAIN_SCALE) {
            return stored;
        }
        String digits =
                number.abs().setScale(Math.max(decimals, number.scale())).toPlainString();
        int whole = digits.contains(".") ? digits.indexOf('.') : digits.length();
        return (number.signum() < 0 ? "-" : "")
                + "0".repeat(Math.max(0, wholeDigits - whole))
                + digits
                + (kind == Kind.PERCENT ? "%" : "");
    }

    /** Excel stores a typed 2.3 as 2.2999999999999998, which is the same double. */
    private static BigDecimal shortest(BigDecimal stored) {
        for (int digits = EXACT_DIGITS; digits < Math.min(DOUBLE_DIGITS, stored.precision()); digits++) {
            BigDecimal rounded = stored.round(new MathContext(digits));
            if (rounded.doubleValue() == stored.doubleValue()) {
                return rounded.stripTrailingZeros();
            }
        }
        return stored.stripTrailingZeros();
    }
}
