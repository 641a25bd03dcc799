package fairkmedian.weka.report;

import fairkmedian.support.text.Table;
import fairkmedian.weka.data.rules.Goal;
import java.util.List;

/**
 * What a report has for its kind of job alone.
 *
 * @param lead the lines that it opens with, which its tables then follow
 */
public record Sections(Goal goal, List<String> lead, List<Table> tables) {
    /** Those of a model of format 1 or 2. */
    public static final Sections NONE = new Sections(Goal.MEDIAN, List.of(), List.of());
}
