package fairkmedian.files.rows;

import fairkmedian.files.records.Dialect;
import fairkmedian.files.records.Records;
import fairkmedian.files.records.TextSource;
import java.util.List;
import weka.core.Instances;
import weka.core.Utils;

/**
 * Where the cells of some rows can be read again as they were typed.
 *
 * @param names each attribute's name as it was typed, which may be empty or repeated
 * @param cellOfAttribute the position of each attribute's cell in a record
 * @param holdsCodes whether an attribute is numeric, yet has cells such as 02100 that its values do not give back
 * @param lineOfRow the line on which each row starts, in ascending order
 */
public record TypedCells(
        TextSource source,
        Dialect dialect,
        char decimalMark,
        List<String> names,
        int[] cellOfAttribute,
        boolean[] holdsCodes,
        int[] lineOfRow) {
    /** For records that hold one cell per attribute. */
    public static TypedCells of(Instances header, TextSource source, Dialect dialect, int[] lineOfRow) {
        int[] cells = new int[header.numAttributes()];
        for (int index = 0; index < cells.length; index++) {
            cells[index] = index;
        }
        return new TypedCells(source, dialect, '.', Headers.names(header), cells, new boolean[cells.length], lineOfRow);
    }

    /** An attribute's cell in a record, without quotes. In ARFF, a missing value is then empty. */
    public String text(Records record, int attribute) {
        String cell = record.unquoted(cellOfAttribute[attribute]);
        if (dialect.kind() != Dialect.Kind.ARFF) {
            return cell;
        }
        String token = cell.trim();
        return token.equals("?") ? "" : Utils.unquote(token);
    }
}
