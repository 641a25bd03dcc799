package fairkmedian.files.types;

import fairkmedian.files.grid.ColumnCells;
import fairkmedian.support.text.Names;
import java.util.ArrayList;
import java.util.List;

/** The cells of a column that are not what the others are, and how to tell a user of them. */
public record Strays(String columnName, ColumnCells column, List<Integer> codes) {
    /** More distinct words than this are not ways of saying that a value is missing. */
    static final int MOST_MISSING_WORDS = 5;

    /** As in "line 5 has 'x' in column 'age'". */
    public String first() {
        int code = codes.get(0);
        int line = column.firstLine(code);
        return (line > 0 ? "line " + line : "a row") + " has " + Names.quote(column.cell(code)) + " in column "
                + Names.quote(columnName);
    }

    /** A sentence, less its full stop, with an option that can be pasted. */
    String remedy(List<String> statedWords) {
        List<String> words = new ArrayList<>(statedWords);
        for (int code : codes.subList(0, Math.min(codes.size(), MOST_MISSING_WORDS))) {
            words.add(column.cell(code).replace(",", "\\,"));
        }
        String list = String.join(",", words);
        boolean isBare = true;
        for (int i = 0; i < list.length(); i++) {
            isBare &= Character.isLetterOrDigit(list.charAt(i)) || ",./_".indexOf(list.charAt(i)) >= 0;
        }
        return "If that stands for a missing value, give -missing " + (isBare ? list : Names.quote(list));
    }
}
