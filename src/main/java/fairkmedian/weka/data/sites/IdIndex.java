package fairkmedian.weka.data.sites;

import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.Cells;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** Finds IDs. They are text, so 007 is not 7, unless a loader has made numbers of them and no two are then alike. */
public final class IdIndex {
    public static final int ABSENT = -1;

    private final Map<String, Integer> byText = new HashMap<>();
    private final Map<Double, Integer> byNumber = new HashMap<>();

    public IdIndex(List<String> ids) {
        for (int index = 0; index < ids.size(); index++) {
            byText.put(ids.get(index), index);
            double number = Names.numberIn(ids.get(index));
            if (!Double.isNaN(number) && byNumber.put(number, index) != null) {
                byNumber.put(number, ABSENT);
            }
        }
    }

    public int find(String id) {
        return byText.getOrDefault(id, ABSENT);
    }

    public int find(Instance row, int position) {
        boolean isNumber = row.dataset() == null || row.attribute(position).type() == Attribute.NUMERIC;
        return isNumber ? byNumber.getOrDefault(row.value(position) + 0.0, ABSENT) : find(Cells.text(row, position));
    }

    /** The first row whose ID is missing; or else the first two that share one; or else none. */
    static int[] faultyRows(Instances rows, int position) {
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
}
