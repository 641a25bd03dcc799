package fairkmedian.files.records;

/**
 * How a text is cut into cells.
 *
 * @param separator a space stands for any run of spaces and tabs
 * @param width the number of cells that a record should have, or 0 while that is unknown
 */
public record Dialect(Kind kind, char separator, int width) {
    /** Where the text comes from. */
    public enum Kind {
        /** A CSV file: double quotes, or single ones as Weka saves them. */
        CSV,
        /** An ARFF file. Quotes are left in the cells, since its rules for them are Weka's. */
        ARFF,
        /** Cells of known type, as CSV: text is quoted, a record is one line, and empty last cells may be left off. */
        TYPED
    }

    public Dialect withWidth(int cells) {
        return new Dialect(kind, separator, cells);
    }

    /** Whether a character may stand between a separator and an opening quote. */
    boolean isPadding(char c) {
        return (c == ' ' || c == '\t') && c != separator;
    }

    boolean separates(char c) {
        return c == separator || (separator == ' ' && c == '\t');
    }

    /** A cell in double quotes, with its own doubled. */
    public static String quoted(String cell) {
        return '"' + cell.replace("\"", "\"\"") + '"';
    }
}
