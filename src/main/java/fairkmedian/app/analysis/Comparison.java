package fairkmedian.app.analysis;

import fairkmedian.audit.Audit;
import fairkmedian.options.ClustererOptions;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.rule.AssignedRows;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.report.Costs;
import java.util.Arrays;
import java.util.stream.IntStream;
import weka.core.Instances;

/**
 * A fair clustering beside a baseline, whose clusters are numbered to match.
 *
 * @param rows those that the model was built on
 */
public record Comparison(FittedModel model, Instances rows, Settings settings, Baseline baseline) {
    private static final int COST_DIGITS = 5;

    public static Comparison of(FittedModel model, Instances rows, Settings settings, Baseline baseline) {
        return new Comparison(model, rows, settings, baseline.numberedLike(model));
    }

    public AuditResult fair() {
        return AuditResult.of(ClustererOptions.commandLine(settings), model);
    }

    public boolean hasGroups() {
        return !model.statistics().attributes().isEmpty();
    }

    /** The statistics of only the rows whose cluster is not the one that they have in the baseline. */
    public Audit changedRows() {
        return rowsNotIn(baseline.clusters());
    }

    /** The statistics of only the rows that are not at their nearest center. */
    public Audit movedRows() {
        return rowsNotIn(model.trainingRows().nearest());
    }

    private Audit rowsNotIn(int[] clusters) {
        AssignedRows fair = model.trainingRows();
        int[] changed = IntStream.range(0, rows.size())
                .map(row -> fair.clusters()[row] == clusters[row] ? -1 : fair.clusters()[row])
                .toArray();
        return model.audit(rows, new AssignedRows(changed, fair.distances(), fair.nearest()));
    }

    /** What fairness changed and what it cost, in a few sentences. */
    public String verdict() {
        String clusters = Numbers.counted(model.clusterCount(), "cluster");
        if (!hasGroups()) {
            return "Nothing is protected, so no share was checked. The total distance is "
                    + Numbers.brief(model.cost(), COST_DIGITS) + ", in " + clusters + ".";
        }
        Audit other = baseline.result().audit();
        double violation = other.largestViolation();
        String before = violation == 0
                ? " already keeps the bounds"
                : " breaks the bounds by up to " + Numbers.violation(violation)
                        + (other.isWeighted() ? " people" : " rows");
        String sizes = other.largestSizeViolation() == 0
                ? "."
                : ". It misses a limit on size by "
                        + Numbers.rowsOrPeople(other.largestSizeViolation(), other.isWeighted()) + ".";
        String shortfall = model.clusterCount() < settings.get(Options.K)
                ? ", but with only " + clusters + " of the " + settings.get(Options.K) + " asked for"
                : "";
        return (baseline.isPlain() ? "Plain k-median" : baseline.name()) + before + sizes
                + " Fair k-median keeps every bound" + shortfall + "." + price();
    }

    private String price() {
        double other = baseline.result().cost();
        if (Double.isNaN(other)) {
            return "";
        }
        double change = Costs.price(model.cost(), other) - 1;
        String difference = change == 0
                ? "the same"
                : other == 0 ? "more" : Numbers.percent(Math.abs(change)) + (change > 0 ? " more" : " less");
        long others = Arrays.stream(baseline.result().audit().sizes())
                .filter(size -> size > 0)
                .count();
        return " It costs " + difference + " (total distance " + Numbers.brief(model.cost(), COST_DIGITS) + " against "
                + Numbers.brief(other, COST_DIGITS)
                + (others == model.clusterCount() ? "" : " in " + Numbers.counted(others, "cluster")) + ").";
    }

    public String toText() {
        String report = ClustererOptions.commandLine(settings) + "\n" + model.report(settings.get(Options.FULL_REPORT));
        if (!hasGroups()) {
            return report;
        }
        String heading = Names.oneLine(baseline.result().clusterer()) + " against the same bounds";
        return report + "\n" + heading + "\n======================================\n\n"
                + baseline.result().toText();
    }
}
