package fairkmedian.weka.report;

import fairkmedian.audit.AuditText;
import fairkmedian.audit.Excerpt;
import fairkmedian.audit.GroupBurden;
import fairkmedian.support.message.Message;
import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.TextTable;
import fairkmedian.weka.data.features.Feature;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** The page that describes a fitted model. */
public final class Report {

    public static final int WIDTH = 110;

    private final StringBuilder text = new StringBuilder();

    private Report() {}

    /** Long lists and tables are cut to an {@link Excerpt}, unless the report is to be whole. */
    public static String of(BuildSummary summary, List<Feature> features, boolean isWhole) {
        Report report = new Report();
        boolean isPlain = summary.audit().attributes().isEmpty();
        report.text.append(isPlain ? plainHeading(summary) : "\nFair k-median\n=============\n");
        report.paragraphs(summary.notes().warnings(), "Warning: ");
        List<Message> setup = new ArrayList<>();
        for (SetupLine line : summary.setup()) {
            setup.add(line.toMessage(isWhole));
        }
        report.paragraphs(setup, "");
        report.figures(summary);
        report.paragraphs(isPlain ? List.of() : List.of(Message.of(AuditText.legend(summary.audit()))), "");
        report.methodLines(summary.methodLines());
        ClusterTables tables = new ClusterTables(summary, features, isWhole);
        report.text.append(tables.traits(WIDTH)).append(tables.centers()).append(tables.loads());
        if (!isPlain) {
            report.text.append('\n').append(AuditText.tables(summary.audit(), isWhole, List.of()));
        }
        List<GroupBurden> burdens = summary.explanation().burdens();
        if (!burdens.isEmpty()) {
            report.text
                    .append('\n')
                    .append(TextTable.of(
                            BurdenTable.of(burdens, "plain", summary.audit().isWeighted(), isWhole)));
        }
        List<Message> remarks = new ArrayList<>(summary.notes().remarks());
        int longest = Math.max(
                features.size(),
                Math.max(
                        summary.audit().clusterCount(), summary.audit().groups().size()));
        if (!isWhole
                && Math.max(longest, summary.explanation().columns().leftOut().size()) > Excerpt.LONGEST_WHOLE) {
            remarks.add(Message.of(
                    "Long lists and tables are cut to the largest clusters and groups and the most telling features."
                            + " -full-report prints them whole. On the command line, -json and -csv write"
                            + " the figures of every"
                            + " cluster, and -o writes every row."));
        }
        report.paragraphs(remarks, "Note: ");
        return report.text.append('\n').toString();
    }

    private static String plainHeading(BuildSummary summary) {
        return "Plain k-median, with no fairness"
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

    private void figures(BuildSummary summary) {
        Costs costs = summary.costs();
        text.append("\nTotal cost: ").append(Numbers.cost(costs.total())).append('\n');
        if (costs.lowerBound().isPresent()) {
            lowerBound(costs.total(), costs.lowerBound().getAsDouble(), costs.isOptimal());
        }
        text.append(AuditText.summary(summary.audit()));
        double price = costs.priceOfFairness();
        text.append("Price of fairness: ")
                .append(Double.isFinite(price) ? Numbers.fixed(price, 4) : "infinite")
                .append(" (plain k-median costs ")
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
