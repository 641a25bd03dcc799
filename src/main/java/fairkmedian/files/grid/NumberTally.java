package fairkmedian.files.grid;

/** What the cells of a column that was read as plain numbers have shown. */
public final class NumberTally {
    private static final int THOUSANDS_DIGITS = 3;

    /** A double holds every whole number of fewer digits than this has. */
    private static final double LEAST_CODE = 1e15;

    /** A shorter number with a leading zero is often a month or an hour. */
    private static final int CODE_DIGITS = 4;

    private int numbers;
    private double sum;
    private boolean hasMissingWord;
    private boolean hasText;
    private boolean hasCode;
    private boolean hasLongCode;
    private boolean hasMark;
    private boolean provesMark;

    /** Counts the number that these characters spell. NaN is one that stands for a missing value. */
    void addNumber(double value, char[] text, int from, int to, char decimalMark) {
        if (Double.isNaN(value)) {
            hasMissingWord = true;
            return;
        }
        numbers++;
        sum += value;
        if ((text[from] == '0' && to - from > 1 && Character.isDigit(text[from + 1]))
                || (value >= LEAST_CODE && isDigits(text, from, to))) {
            hasCode = true;
            hasLongCode |= isDigits(text, from, Math.min(to, from + CODE_DIGITS)) && to - from >= CODE_DIGITS;
        }
        for (int at = from; !provesMark && at < to; at++) {
            if (text[at] == decimalMark) {
                int first = text[from] == '-' || text[from] == '+' ? from + 1 : from;
                hasMark = true;
                provesMark = to - at - 1 != THOUSANDS_DIGITS
                        || at == first
                        || at - first > THOUSANDS_DIGITS
                        || text[first] == '0';
            }
        }
    }

    private static boolean isDigits(char[] text, int from, int to) {
        int at = from;
        while (at < to && Character.isDigit(text[at])) {
            at++;
        }
        return at == to;
    }

    /** Counts a cell that is neither empty nor a plain number. */
    void addWord(boolean isMissing) {
        hasMissingWord |= isMissing;
        hasText |= !isMissing;
    }

    void add(NumberTally block) {
        numbers += block.numbers;
        sum += block.sum;
        hasMissingWord |= block.hasMissingWord;
        hasText |= block.hasText;
        hasCode |= block.hasCode;
        hasLongCode |= block.hasLongCode;
        hasMark |= block.hasMark;
        provesMark |= block.provesMark;
    }

    int numbers() {
        return numbers;
    }

    double sum() {
        return sum;
    }

    boolean hasText() {
        return hasText;
    }

    /** Whether some cell is a code, such as 02100 or one of 19 digits, which its value does not give back. */
    public boolean hasCode() {
        return hasCode;
    }

    boolean hasLongCode() {
        return hasLongCode;
    }

    void discount(double value) {
        numbers -= Double.isNaN(value) ? 0 : 1;
        sum -= Double.isNaN(value) ? 0 : value;
    }

    boolean isBlank() {
        return numbers == 0 && !hasMissingWord && !hasText;
    }

    /** Whether some number's mark can only be a decimal one. */
    public boolean provesMark() {
        return provesMark;
    }

    /** Whether every mark, as that in 1.234, could also separate thousands. */
    boolean isAmbiguous() {
        return hasMark && !provesMark;
    }
}
