package fairkmedian.app.analysis;

import fairkmedian.audit.Audit;
import fairkmedian.files.rows.ShapeColumns;
import fairkmedian.options.ClustererOptions;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.rule.AssignedRows;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.Cells;
import fairkmedian.weka.data.features.LeftOut;
import fairkmedian.weka.data.rules.Goal;
import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.report.Profile;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import weka.core.Instances;

/**
 * A fair clustering beside a baseline, whose clusters are numbered to match.
 *
 * @param rows those that the model was built on
 */
public record Comparison(FittedModel model, Instances rows, Settings settings, Baseline baseline, Terms terms) {

    public static Comparison of(FittedModel model, Instances rows, Settings settings, Baseline baseline, String unit) {
        return new Comparison(model, rows, settings, baseline.numberedLike(model), Terms.of(model, unit));
    }

    public AuditResult fair() {
        return AuditResult.of(ClustererOptions.commandLine(settings), model);
    }

    /** A row by its number, and by its ID or else by a column that has another label in every row. */
    public String rowName(int row) {
        int id = model.summary().explanation().columns().leftOut().stream()
                .sorted(Comparator.comparing(column -> column.reason() != LeftOut.Reason.ID))
                .filter(column -> column.reason() == LeftOut.Reason.ID || namesRows(column.position()))
                .mapToInt(LeftOut::position)
                .findFirst()
                .orElse(-1);
        return "Row " + (row + 1)
                + (id < 0 || rows.get(row).isMissing(id) ? "" : ", " + Names.oneLine(Cells.text(rows.get(row), id)));
    }

    private boolean namesRows(int position) {
        return rows.attribute(position).numValues() == rows.size()
                && !ShapeColumns.positionsIn(rows).contains(position);
    }

    public boolean hasGroups() {
        return !model.statistics().attributes().isEmpty();
    }

    /** The statistics of only the rows whose cluster is not the one that they have in the baseline. */
    public Audit changedRows() {
        return rowsNotIn(baseline.clusters());
    }

    /** The statistics of only the rows that are not at their nearest center. */
    public Audit rowsAwayFromNearest() {
        return rowsNotIn(model.trainingRows().nearest());
    }

    private Audit rowsNotIn(int[] clusters) {
        AssignedRows fair = model.trainingRows();
        int[] changed = IntStream.range(0, rows.size())
                .map(row -> fair.clusters()[row] == clusters[row] ? -1 : fair.clusters()[row])
                .toArray();
        return model.audit(rows, new AssignedRows(changed, fair.distances(), fair.nearest()));
    }

    /** What each cluster holds in a column of the rows. */
    public List<Profile> profile(int position) {
        return Profile.of(
                rows, position, model.trainingRows().clusters(), model.clusterCount(), model.trainingWeights());
    }

    public String toText() {
        String report = ClustererOptions.commandLine(settings) + "\n" + model.report(settings.get(Options.FULL_REPORT));
        if (!hasGroups() || model.goal() == Goal.TEAMS) {
            return report;
        }
        String heading = Names.oneLine(baseline.result().clusterer()) + " against the same bounds";
        return report + "\n" + heading + "\n======================================\n\n"
                + baseline.result().toText();
    }
}
