package fairkmedian.weka.report;

import fairkmedian.audit.AuditText;
import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.Paragraphs;
import fairkmedian.support.text.TextTable;
import fairkmedian.weka.data.Feature;
import fairkmedian.weka.data.Names;
import java.math.RoundingMode;
import java.util.List;

/** The page that describes a fitted model. */
public final class Report {
    private static final int WIDTH = 110;

    private final StringBuilder text = new StringBuilder();

    private Report() {}

    public static String of(BuildSummary account, List<Feature> features) {
        Report report = new Report();
        boolean isPlain = account.audit().attributes().isEmpty();
        report.text.append(
                isPlain
                        ? "Plain k-median, with no fairness: no attribute is nominal."
                                + " Name one to protect with -G.\n"
                        : "\nFair k-median\n=============\n");
        report.paragraphs(account.notes().warnings(), "Warning: ");
        report.paragraphs(account.setup(), "");
        report.figures(account);
        report.methodLines(account.methodLines());
        report.centers(account, features);
        if (!isPlain) {
            report.text.append('\n').append(AuditText.tables(account.audit()));
        }
        report.paragraphs(account.notes().remarks(), "Note: ");
        return report.text.append('\n').toString();
    }

    private void paragraphs(List<String> paragraphs, String prefix) {
        text.append(paragraphs.isEmpty() ? "" : "\n");
        for (String paragraph : paragraphs) {
            text.append(Paragraphs.wrap(TextTable.oneLine(paragraph), prefix, "  ", WIDTH))
                    .append('\n');
        }
    }

    /** Printed as they come, since a method may lay out a table of its own. */
    private void methodLines(List<String> lines) {
        text.append(lines.isEmpty() ? "" : "\n");
        for (String line : lines) {
            text.append(line).append('\n');
        }
    }

    private void figures(BuildSummary account) {
        Costs costs = account.costs();
        text.append("\nTotal cost: ").append(Numbers.cost(costs.total())).append('\n');
        if (costs.lowerBound().isPresent()) {
            lowerBound(costs.total(), costs.lowerBound().getAsDouble());
        }
        text.append(AuditText.summary(account.audit()));
        double price = costs.priceOfFairness();
        text.append("Price of fairness: ")
                .append(Double.isFinite(price) ? Numbers.fixed(price, 4) : "infinite")
                .append(" (plain k-median costs ")
                .append(Numbers.cost(costs.plain()))
                .append(")\n");
    }

    /** The bound is rounded down and the gap up, so that the printed claims are true as well. */
    private void lowerBound(double cost, double bound) {
        text.append("Lower bound: ")
                .append(Numbers.cost(bound, RoundingMode.FLOOR))
                .append('\n');
        double gap = cost == bound ? 0 : 100 * ((cost - bound) / bound);
        text.append(
                Double.isFinite(gap)
                        ? "The cost is at most " + Numbers.fixed(gap, 2, RoundingMode.CEILING)
                                + "% above the optimum.\n"
                        : "This bound is too weak to say how far the cost is from the optimum.\n");
    }

    private void centers(BuildSummary account, List<Feature> features) {
        CenterRows centers = account.centers();
        boolean areFacilities = !centers.descriptions().isEmpty();
        TextTable table = new TextTable();
        table.row("Cluster");
        table.cell("Rows");
        table.cell(areFacilities ? "Facility" : "Center row");
        for (Feature feature : features) {
            table.cell(Names.trim(feature.column().name()));
        }
        for (int cluster = 0; cluster < centers.rows().length; cluster++) {
            table.row(Integer.toString(cluster));
            table.cell(Integer.toString(account.audit().clusterSize(cluster)));
            table.cell(Integer.toString(centers.rows()[cluster] + 1));
            for (int feature = 0; feature < features.size(); feature++) {
                table.cell(valueText(features.get(feature), centers.values()[cluster][feature]));
            }
        }
        text.append("\nCenters\n\n").append(table);
        if (areFacilities) {
            text.append("\nChosen facilities\n\n");
            for (int cluster = 0; cluster < centers.rows().length; cluster++) {
                String description = TextTable.oneLine(centers.descriptions().get(cluster));
                text.append("  Cluster ").append(cluster).append(": row ").append(centers.rows()[cluster] + 1);
                text.append(description.isEmpty() ? "" : " (" + description + ")")
                        .append('\n');
            }
        }
    }

    private static String valueText(Feature feature, double value) {
        return feature.column().isCoded()
                ? Names.trim(feature.column().labels().get((int) value))
                : Numbers.brief(value, 8);
    }
}
