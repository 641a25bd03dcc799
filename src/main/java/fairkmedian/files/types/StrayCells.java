package fairkmedian.files.types;

import fairkmedian.files.grid.ColumnCells;
import fairkmedian.options.ReadOptions;
import fairkmedian.support.message.Message;
import fairkmedian.support.text.Names;
import java.util.List;
import java.util.StringJoiner;

/** The cells of a column that are not what the others are, and how to tell a user of them. */
public record StrayCells(String columnName, ColumnCells column, List<Integer> codes) {
    /** More distinct words than this are not ways of saying that a value is missing. */
    static final int MOST_MISSING_WORDS = 5;

    /** As in "line 5 has 'x' in column 'age'". */
    public String first() {
        int code = codes.get(0);
        int line = column.firstLine(code);
        return (line > 0 ? "line " + line : "a row") + " has " + Names.quote(column.cell(code)) + " in column "
                + Names.quote(columnName);
    }

    /** Whether they are a few words, and not codes such as PC 1475. */
    boolean mayBeMissing() {
        for (int code : codes) {
            if (codes.size() > MOST_MISSING_WORDS || column.cell(code).matches(".*\\d.*")) {
                return false;
            }
        }
        return true;
    }

    /** A sentence, less its full stop. */
    Message remedy(ReadOptions options) {
        StringJoiner words = new StringJoiner(",");
        if (!options.get(ReadOptions.MISSING).isEmpty()) {
            words.add(options.get(ReadOptions.MISSING));
        }
        for (int code : codes.subList(0, Math.min(codes.size(), MOST_MISSING_WORDS))) {
            words.add(column.cell(code).replace(",", "\\,"));
        }
        return Message.of(Message.Kind.STRAY_CELLS, "If that stands for a missing value, give ")
                .offering(ReadOptions.MISSING.setTo(words.toString()));
    }
}
