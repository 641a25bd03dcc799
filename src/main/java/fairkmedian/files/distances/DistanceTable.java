package fairkmedian.files.distances;

import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import java.io.File;
import java.util.List;

/**
 * The distances from rows to candidate centers. A pair that it lacks is forbidden. IDs are trimmed text, numbered as
 * they first appear. The arrays are shared, and must not be changed.
 *
 * @param centersOfRow for each row, the centers that it may go to, in ascending order; possibly none
 * @param distancesOfRow for each row, its distances to those centers: finite, and not negative
 * @param lineOfRow the first line that names each row
 * @param lineOfCenter the first line that names each center
 */
public record DistanceTable(
        File file,
        List<String> rowIds,
        List<String> centerIds,
        int[][] centersOfRow,
        double[][] distancesOfRow,
        int[] lineOfRow,
        int[] lineOfCenter) {
    /** For a row that the caller does not know. {@code where} says where it looked, as in "the data". */
    public Refusal unknownRow(int row, String where) {
        return unknown("row", rowIds.get(row), lineOfRow[row], where);
    }

    public Refusal unknownCenter(int center, String where) {
        return unknown("center", centerIds.get(center), lineOfCenter[center], where);
    }

    private Refusal unknown(String role, String id, int line, String where) {
        return new Refusal("Line " + line + " of " + file + " names the " + role + " " + Names.quote(id)
                + ", which is no ID in " + where + ". Correct it, or check -id and -distance-columns.");
    }
}
