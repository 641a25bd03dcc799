package fairkmedian.files;

import fairkmedian.files.CsvLines.Line;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A CSV file's separator and the line that names its columns, found from its first lines.
 *
 * @param skipped the lines above the header that are not blank
 */
record CsvLayout(char separator, Line header, List<Line> skipped) {
    /** The comma comes last, and so loses ties, because it is also written inside numbers and text. */
    private static final String SEPARATORS = "\t;|,";

    private static final int SAMPLED_LINES = 200;

    static CsvLayout of(String head) throws IOException {
        char separator = ',';
        List<Line> lines = sample(head, separator);
        int bestAgreement = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char candidate = SEPARATORS.charAt(i);
            if (head.indexOf(candidate) >= 0) {
                List<Line> split = candidate == ',' && separator == ',' ? lines : sample(head, candidate);
                int agreement = linesOfCommonestWidth(split);
                if (agreement > bestAgreement) {
                    bestAgreement = agreement;
                    separator = candidate;
                    lines = split;
                }
            }
        }
        if (lines.isEmpty()) {
            // Reading on tells an unclosed quote from an empty file.
            new CsvLines(new StringReader(head), separator, 0).next();
            throw new IOException("it is empty. It needs a line of column names and then one line per row");
        }
        int header = headerAmong(lines);
        return new CsvLayout(separator, lines.get(header), lines.subList(0, header));
    }

    private static List<Line> sample(String head, char separator) {
        List<Line> lines = new ArrayList<>();
        try {
            CsvLines source = new CsvLines(new StringReader(head), separator, 0);
            for (Line line = source.next(); line != null && lines.size() < SAMPLED_LINES; line = source.next()) {
                lines.add(line);
            }
            return lines;
        } catch (IOException e) {
            // The head may end inside quotes. A quote that is never closed is reported when the whole file is read.
            return lines;
        }
    }

    /** How many lines share one width above 1; none if most lines lack the separator. */
    private static int linesOfCommonestWidth(List<Line> lines) {
        Map<Integer, Integer> linesByWidth = new HashMap<>();
        int most = 0;
        for (Line line : lines) {
            int count = linesByWidth.getOrDefault(line.cells().size(), 0) + 1;
            linesByWidth.put(line.cells().size(), count);
            most = line.cells().size() > 1 ? Math.max(most, count) : most;
        }
        return 4 * most > linesByWidth.getOrDefault(1, 0) ? most : 0;
    }

    /** The fullest line above the first row of data. Titles and rows of group names leave cells empty. */
    private static int headerAmong(List<Line> lines) throws IOException {
        int[] fills = new int[lines.size()];
        for (int i = 0; i < fills.length; i++) {
            fills[i] = lines.get(i).filledCells();
        }
        int usualFill = lines.get(lines.size() / 2).filledCells();
        List<Integer> numeric = numericColumns(lines);
        int header = -1;
        for (int i = 0; i < fills.length; i++) {
            Line line = lines.get(i);
            boolean isFull = 2 * fills[i] > usualFill;
            boolean hasHeader = header >= 0 && 2 * fills[header] > usualFill;
            boolean isData = numeric.isEmpty() ? recursBelow(lines, i) : holdsNumbers(line, numeric);
            if (isFull && isData) {
                if (hasHeader) {
                    break;
                }
                if (countsUp(line, numeric)) {
                    return i;
                }
                throw new IOException("line " + line.number() + " looks like a row of data, and no line above it names"
                        + " the columns. Add a line of names that are not numbers");
            }
            if (header < 0 || (fills[i] > fills[header] && !(hasHeader && namesTable(lines, header, i)))) {
                header = i;
            }
        }
        return header;
    }

    /** Whether a line lacks too few names to be a title, so that a fuller line below it is a ragged row. */
    private static boolean namesTable(List<Line> lines, int header, int fuller) {
        return lines.get(header).filledCells() == lines.get(header).cells().size()
                && lines.get(fuller).cells().size()
                        != lines.get(lines.size() - 1).cells().size();
    }

    private static List<Integer> numericColumns(List<Line> lines) {
        List<Integer> numeric = new ArrayList<>();
        List<Line> rows = lines.subList(lines.size() / 2, lines.size());
        for (int column = 0; column < rows.get(0).cells().size(); column++) {
            int balance = 0;
            for (Line row : rows) {
                if (!Cells.isMissingNumber(row.cell(column))) {
                    balance += NumberStyle.isNumber(row.cell(column)) ? 1 : -1;
                }
            }
            if (balance > 0) {
                numeric.add(column);
            }
        }
        return numeric;
    }

    private static boolean holdsNumbers(Line line, List<Integer> numeric) {
        boolean hasNumber = false;
        for (int column : numeric) {
            if (NumberStyle.isNumber(line.cell(column))) {
                hasNumber = true;
            } else if (!Cells.isMissingNumber(line.cell(column))) {
                return false;
            }
        }
        return hasNumber;
    }

    /** Whether each cell comes again in its column, as labels do and names do not. */
    private static boolean recursBelow(List<Line> lines, int index) {
        Line line = lines.get(index);
        for (int column = 0; column < line.cells().size(); column++) {
            boolean recurs = false;
            for (Line below : lines.subList(index + 1, lines.size())) {
                recurs |= below.cell(column).equals(line.cell(column))
                        && !below.cells().equals(line.cells());
            }
            if (!recurs) {
                return false;
            }
        }
        return true;
    }

    /** Whether the numbers are names such as 0, 1, 2 or 2021, 2022, 2023. */
    private static boolean countsUp(Line line, List<Integer> numeric) {
        List<Double> numbers = new ArrayList<>();
        for (int column : numeric) {
            if (!line.cell(column).isEmpty()) {
                numbers.add(NumberStyle.DECIMAL_POINT.parse(line.cell(column)));
            }
        }
        for (int i = 1; i < numbers.size(); i++) {
            if (numbers.get(i) != Math.rint(numbers.get(0)) + i) {
                return false;
            }
        }
        return numbers.size() >= 3;
    }
}
