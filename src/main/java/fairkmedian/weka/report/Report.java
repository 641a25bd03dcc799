package fairkmedian.weka.report;

import fairkmedian.audit.AuditText;
import fairkmedian.audit.Digits;
import fairkmedian.audit.Excerpt;
import fairkmedian.audit.GroupBurden;
import fairkmedian.support.message.Message;
import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.Table;
import fairkmedian.support.text.TextTable;
import fairkmedian.weka.data.features.Feature;
import fairkmedian.weka.data.rules.Goal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** The page that describes a fitted model. */
public final class Report {

    public static final int WIDTH = 110;

    private final StringBuilder text = new StringBuilder();

    private final BuildSummary summary;
    private final boolean isWhole;

    private Report(BuildSummary summary, boolean isWhole) {
        this.summary = summary;
        this.isWhole = isWhole;
    }

    /**
     * Long lists and tables are cut to an {@link Excerpt}, unless the report is to be whole.
     *
     * @param members of each team, if they are known
     */
    public static String of(BuildSummary summary, List<Feature> features, List<List<String>> members, boolean isWhole) {
        Report report = new Report(summary, isWhole);
        report.text.append(report.heading());
        report.paragraphs(summary.notes().warnings(), "Warning: ");
        if (!summary.sections().lead().isEmpty()) {
            report.paragraphs(
                    summary.sections().lead().stream().map(Message::of).toList(), "");
            report.ownTables();
        }
        List<Message> setup = new ArrayList<>();
        for (SetupLine line : summary.setup()) {
            setup.add(line.toMessage(isWhole));
        }
        report.paragraphs(setup, "");
        if (summary.sections().goal() == Goal.TEAMS) {
            report.teams(members);
        } else {
            report.clusters(features);
        }
        List<Message> remarks = new ArrayList<>(summary.notes().remarks());
        int longest = Math.max(
                features.size(),
                Math.max(
                        summary.audit().clusterCount(), summary.audit().groups().size()));
        if (!isWhole
                && Math.max(longest, summary.explanation().columns().leftOut().size()) > Excerpt.LONGEST_WHOLE) {
            remarks.add(
                    Message.of("Long lists and tables are cut to the largest clusters and groups and the most telling"
                            + " features. -full-report prints them whole. On the command line, -json and"
                            + " -csv write the figures of every cluster, and -o writes every row."));
        }
        report.paragraphs(remarks, "Note: ");
        return report.text.append('\n').toString();
    }

    private void clusters(List<Feature> features) {
        boolean isPlain = summary.audit().attributes().isEmpty();
        figures();
        paragraphs(isPlain ? List.of() : List.of(Message.of(AuditText.legend(summary.audit()))), "");
        methodLines(summary.methodLines());
        ClusterTables tables = new ClusterTables(summary, features, isWhole);
        text.append(tables.traits(WIDTH));
        if (summary.sections().goal() == Goal.MEANS
                && !summary.sections().tables().isEmpty()) {
            ownTables();
        } else {
            text.append(tables.centers());
        }
        text.append(tables.loads());
        if (!isPlain) {
            text.append('\n').append(AuditText.tables(summary.audit(), isWhole, List.of()));
        }
        List<GroupBurden> burdens = summary.explanation().burdens();
        if (!burdens.isEmpty()) {
            text.append('\n')
                    .append(TextTable.of(
                            BurdenTable.of(burdens, "plain", summary.audit().isWeighted(), isWhole, Digits.FULL)));
        }
    }

    private void teams(List<List<String>> members) {
        text.append("\nTotal cost: ")
                .append(Numbers.cost(summary.costs().total()))
                .append(" (the squared gaps between the teams' means and everyone's, in standard deviations)\n")
                .append("Largest violation: ")
                .append(Numbers.violation(summary.audit().largestViolation()))
                .append('\n')
                .append(AuditText.sizeViolation(summary.audit(), ""));
        ownTables();
        text.append("\nWho is in each team\n\n");
        if (members.isEmpty()) {
            text.append("  A saved model holds no names. Give it the rows, and -o lists them with their teams.\n");
        }
        int shown = isWhole || members.size() <= Excerpt.LONGEST_WHOLE ? members.size() : Excerpt.SHOWN;
        for (int team = 0; team < shown; team++) {
            text.append(new SetupLine(Message.of(summary.centers().name(team) + ": "), members.get(team))
                    .toMessage(isWhole)
                    .toParagraph("  ", WIDTH)
                    .replace("\n  ", "\n      "));
        }
    }

    private void ownTables() {
        for (Table table : summary.sections().tables()) {
            text.append('\n').append(TextTable.of(Excerpt.of(table, isWhole)));
        }
    }

    private String heading() {
        Goal goal = summary.sections().goal();
        if (goal == Goal.TEAMS || !summary.audit().attributes().isEmpty()) {
            String title = goal == Goal.TEAMS ? "Teams that are alike" : "Fair " + goal.method();
            return "\n" + title + "\n" + "=".repeat(title.length()) + "\n";
        }
        return "Plain " + goal.method() + ", with no fairness"
                + (summary.isPlainOnPurpose()
                        ? ", as -G none asks.\n"
                        : ": no attribute is nominal. Name one to protect with -G.\n");
    }

    private void paragraphs(List<Message> paragraphs, String prefix) {
        text.append(paragraphs.isEmpty() ? "" : "\n");
        for (Message paragraph : paragraphs) {
            text.append(paragraph.toParagraph(prefix, WIDTH));
        }
    }

    /** Printed as they come, since a method may lay out a table of its own. */
    private void methodLines(List<String> lines) {
        text.append(lines.isEmpty() ? "" : "\n");
        for (String line : lines) {
            text.append(line).append('\n');
        }
    }

    private void figures() {
        Costs costs = summary.costs();
        text.append("\nTotal cost: ").append(Numbers.cost(costs.total())).append('\n');
        if (summary.sections().goal().isSquared()) {
            text.append("Within cluster sum of squared errors: ")
                    .append(costs.total())
                    .append('\n');
        }
        if (costs.lowerBound().isPresent()) {
            lowerBound(costs.total(), costs.lowerBound().getAsDouble(), costs.isOptimal());
        }
        text.append(AuditText.summary(summary.audit()));
        if (Double.isNaN(costs.plain())) {
            text.append("Price of fairness: unknown, as the search found no plan without the bounds. A higher -effort"
                    + " may find one.\n");
            return;
        }
        double price = costs.priceOfFairness();
        text.append("Price of fairness: ")
                .append(Double.isFinite(price) ? Numbers.fixed(price, 4) : "infinite")
                .append(" (plain " + summary.sections().goal().method() + " costs ")
                .append(Numbers.cost(costs.plain()))
                .append(")\n");
    }

    /**
     * The bound is rounded down and the gap up, so that the printed claims are true as well. All that parts an optimal
     * cost from its bound is the allowance for floating point, which is no gap.
     */
    private void lowerBound(double cost, double bound, boolean isOptimal) {
        text.append("Lower bound: ")
                .append(Numbers.cost(bound, RoundingMode.FLOOR))
                .append('\n');
        double gap = isOptimal || cost == bound ? 0 : 100 * ((cost - bound) / bound);
        text.append(
                Double.isFinite(gap)
                        ? "The cost is at most " + Numbers.fixed(gap, 2, RoundingMode.CEILING)
                                + "% above the optimum.\n"
                        : "This bound is too weak to say how far the cost is from the optimum.\n");
    }
}
