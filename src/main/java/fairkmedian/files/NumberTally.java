package fairkmedian.files;

/** What the cells of a column that was read as plain numbers have shown. */
final class NumberTally {
    private static final int THOUSANDS_DIGITS = 3;

    private int numbers;
    private double sum;
    private boolean hasMissingWord;
    private boolean hasText;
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

    boolean isBlank() {
        return numbers == 0 && !hasMissingWord && !hasText;
    }

    /** Whether some number's mark can only be a decimal one. */
    boolean provesMark() {
        return provesMark;
    }

    /** Whether every mark, as that in 1.234, could also separate thousands. */
    boolean isAmbiguous() {
        return hasMark && !provesMark;
    }
}
