package fairkmedian.files.cells;

import fairkmedian.support.text.Names;
import java.text.Normalizer;

/** The two ways of writing a number: 1,234.5 and 1.234,5. Spaces and apostrophes separate thousands in both. */
public enum NumberStyle {
    DECIMAL_POINT('.', ','),
    DECIMAL_COMMA(',', '.');

    private static final String UNITS = "%$\u20AC\u00A3\u00A5";

    private final char decimalMark;
    private final char thousandsMark;

    NumberStyle(char decimalMark, char thousandsMark) {
        this.decimalMark = decimalMark;
        this.thousandsMark = thousandsMark;
    }

    public static NumberStyle withMark(char decimalMark) {
        return decimalMark == ',' ? DECIMAL_COMMA : DECIMAL_POINT;
    }

    public static boolean isNumber(String cell) {
        return !Double.isNaN(DECIMAL_POINT.parse(cell)) || !Double.isNaN(DECIMAL_COMMA.parse(cell));
    }

    /** A cell such as &lt;5 or &gt;=95% without its sign, and any other as it is. */
    public static String withoutBound(String cell) {
        return cell.isEmpty() || "<>\u2264\u2265".indexOf(cell.charAt(0)) < 0
                ? cell
                : cell.substring(cell.startsWith("=", 1) ? 2 : 1).strip();
    }

    /** The cell's percent or currency sign, or a space. */
    public static char unitOf(String cell) {
        for (int i = 0; i < UNITS.length(); i++) {
            if (cell.indexOf(UNITS.charAt(i)) >= 0) {
                return UNITS.charAt(i);
            }
        }
        return ' ';
    }

    /** The cell's value, or NaN if it is not a number in this style. */
    public double parse(String cell) {
        String text = Names.isAscii(cell)
                ? cell
                : Normalizer.normalize(cell, Normalizer.Form.NFKC)
                        .replace('\u2212', '-')
                        .replace('\u2019', '\'');
        text = withoutUnit(text);
        if (text.startsWith("-")) {
            return -unsigned(withoutUnit(text.substring(1)));
        }
        if (text.startsWith("(") && text.endsWith(")")) {
            return -unsigned(withoutUnit(text.substring(1, text.length() - 1)));
        }
        if (text.endsWith("-")) {
            return -unsigned(text.substring(0, text.length() - 1));
        }
        return unsigned(text.startsWith("+") ? text.substring(1) : text);
    }

    private static String withoutUnit(String text) {
        if (text.length() < 2) {
            return text;
        }
        if (UNITS.indexOf(text.charAt(0)) >= 0) {
            return text.substring(1).strip();
        }
        int last = text.length() - 1;
        return UNITS.indexOf(text.charAt(last)) >= 0 ? text.substring(0, last).strip() : text;
    }

    private double unsigned(String text) {
        if (text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("infinity")) {
            return Double.POSITIVE_INFINITY;
        }
        StringBuilder plain = new StringBuilder(text.length());
        int at = wholePart(text, plain);
        int digits = plain.length();
        if (at < text.length() && text.charAt(at) == decimalMark) {
            int end = endOfDigits(text, at + 1);
            plain.append('.').append(text, at + 1, end);
            digits += end - at - 1;
            at = end;
        }
        if (digits == 0 || (at < text.length() && !isExponent(text, at))) {
            return Double.NaN;
        }
        return Double.parseDouble(plain.append(text, at, text.length()).toString());
    }

    /** Copies the digits before the decimal mark, and returns where they end. */
    private int wholePart(String text, StringBuilder plain) {
        int at = endOfDigits(text, 0);
        plain.append(text, 0, at);
        if (at == 0 || at > 3 || at == text.length() || text.charAt(0) == '0') {
            return at;
        }
        char mark = text.charAt(at);
        if (mark == thousandsMark || mark == ' ' || mark == '\'') {
            while (at < text.length() && text.charAt(at) == mark && endOfDigits(text, at + 1) == at + 4) {
                plain.append(text, at + 1, at + 4);
                at += 4;
            }
        }
        return at;
    }

    private static boolean isExponent(String text, int at) {
        if (text.charAt(at) != 'e' && text.charAt(at) != 'E') {
            return false;
        }
        int start = text.startsWith("-", at + 1) || text.startsWith("+", at + 1) ? at + 2 : at + 1;
        return start < text.length() && endOfDigits(text, start) == text.length();
    }

    private static int endOfDigits(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
