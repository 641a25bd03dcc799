package fairkmedian.support.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds a label's code: by its exact text, else {@linkplain Names#fold folded}, else by the number that it spells. */
public final class Labels {
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> folded = new HashMap<>();
    private final Map<Double, Integer> numbers = new HashMap<>();
    private final int unknown;

    public Labels(List<String> labels) {
        unknown = labels.size();
        for (int code = 0; code < labels.size(); code++) {
            String label = labels.get(code);
            exact.putIfAbsent(label, code);
            folded.putIfAbsent(Names.fold(label), code);
            double number = Names.numberIn(label);
            if (!Double.isNaN(number)) {
                numbers.putIfAbsent(number, code);
            }
        }
    }

    /** The code, or the number of labels if there is none. */
    public int codeOf(String label) {
        Integer code = exact.get(label);
        if (code == null) {
            code = folded.get(Names.fold(label));
        }
        return code == null ? codeOf(Names.numberIn(label)) : code;
    }

    public int codeOf(double number) {
        return numbers.getOrDefault(number + 0.0, unknown);
    }
}
