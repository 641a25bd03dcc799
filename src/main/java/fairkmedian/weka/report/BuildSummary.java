package fairkmedian.weka.report;

import fairkmedian.audit.Audit;
import fairkmedian.support.message.Notes;
import java.util.List;

/**
 * All that the report says about a build. None of it grows with the number of rows.
 *
 * @param setup the lines on the method, the bounds and the distance
 * @param methodLines what the method and the certifier say about their run
 * @param isPlainOnPurpose whether {@code -G none} was given
 * @param distanceUnit as in "in km"; empty if the report has no table of loads and distances
 */
public record BuildSummary(
        List<SetupLine> setup,
        List<String> methodLines,
        Notes notes,
        Costs costs,
        CenterRows centers,
        Audit audit,
        Explanation explanation,
        boolean isPlainOnPurpose,
        String distanceUnit,
        Sections sections) {
    /** Whether nothing is protected, although the user did not ask for that. */
    public boolean isPlainByAccident() {
        return audit.attributes().isEmpty() && !isPlainOnPurpose;
    }
}
