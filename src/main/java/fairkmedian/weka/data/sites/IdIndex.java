package fairkmedian.weka.data.sites;

import fairkmedian.support.message.Message;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.Cells;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * The one way in which an ID in one file finds its match in another: by its text, or else in any case. So 007 is not 7,
 * unless a loader has made a number of one of them. A loose match counts only if it is the only one.
 */
public final class IdIndex {
    public static final int ABSENT = -1;

    private final List<String> ids;
    private final Map<String, Integer> byText = new HashMap<>();
    private final Map<String, Integer> byFolded = new HashMap<>();
    private final Map<Double, Integer> byNumber = new HashMap<>();

    public IdIndex(List<String> ids) {
        this.ids = ids;
        for (int index = 0; index < ids.size(); index++) {
            byText.putIfAbsent(ids.get(index), index);
            byFolded.merge(Names.fold(ids.get(index)), index, (first, second) -> ABSENT);
            double number = Names.numberIn(ids.get(index));
            if (!Double.isNaN(number)) {
                byNumber.merge(number, index, (first, second) -> ABSENT);
            }
        }
    }

    public List<String> ids() {
        return ids;
    }

    public int find(String id) {
        Integer exact = byText.get(id);
        return exact == null ? byFolded.getOrDefault(Names.fold(id), ABSENT) : exact;
    }

    /** For IDs that may themselves have been read as numbers. */
    public int findSpelled(String id) {
        int found = find(id);
        return found == ABSENT ? byNumber.getOrDefault(Names.numberIn(id), ABSENT) : found;
    }

    public int find(Instance row, int position) {
        boolean isNumber = row.dataset() == null || row.attribute(position).type() == Attribute.NUMERIC;
        return isNumber ? byNumber.getOrDefault(row.value(position) + 0.0, ABSENT) : find(Cells.text(row, position));
    }

    /** The first row whose ID is missing; or else the first two that share one; or else none. */
    public static int[] faultyRows(Instances rows, int position) {
        Map<String, Integer> seen = new HashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            String id = Cells.text(rows.get(row), position);
            Integer earlier = seen.put(id, row);
            if (id.isEmpty() || earlier != null) {
                return earlier == null ? new int[] {row} : new int[] {earlier, row};
            }
        }
        return new int[0];
    }

    /** Refuses rows in which an ID is missing or repeated, since the named option finds each row by it. */
    public static void requireDistinct(Instances rows, int position, String option) {
        int[] faulty = faultyRows(rows, position);
        if (faulty.length > 0) {
            throw new Refusal(Message.of(fault(rows, position, faulty) + ". " + option
                            + " finds each row by its ID, so give each its own.")
                    .aboutRows(faulty));
        }
    }

    /** What is wrong with the {@link #faultyRows}, as a sentence without its end. */
    public static String fault(Instances rows, int position, int[] faulty) {
        return (faulty.length == 1
                        ? "Row " + (faulty[0] + 1) + " has no ID"
                        : "Rows " + (faulty[0] + 1) + " and " + (faulty[1] + 1) + " have the same ID, "
                                + Cells.inWords(rows.get(faulty[0]), position) + ",")
                + " in " + Names.quote(Names.trim(rows.attribute(position).name()));
    }
}
