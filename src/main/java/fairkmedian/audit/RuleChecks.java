package fairkmedian.audit;

import java.util.List;

/**
 * How a clustering stands against the rules about particular rows.
 *
 * @param moved the people who are not at their current site, or NaN
 * @param pieces of each cluster; empty if the borders are not known
 */
public record RuleChecks(List<Check> checks, double moved, int[] pieces) {
    public static final RuleChecks NONE = new RuleChecks(List.of(), Double.NaN, new int[0]);

    /**
     * One rule.
     *
     * @param flag the option that states it
     * @param violation 0 exactly if it is kept, and NaN if it could not be checked
     * @param words a line of the report
     */
    public record Check(String flag, double violation, String words) {}

    public boolean areKept() {
        return checks.stream().noneMatch(check -> check.violation() > 0);
    }

    String toText() {
        StringBuilder text = new StringBuilder();
        for (Check check : checks) {
            text.append(check.words()).append('\n');
        }
        return text.toString();
    }
}
