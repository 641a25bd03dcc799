package fairkmedian.app.analysis;

import fairkmedian.files.output.CsvTable;
import fairkmedian.files.output.Json;
import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.TextTable;
import java.math.RoundingMode;
import java.util.List;

/**
 * Cost against delta and against k.
 *
 * @param skipped why each refused fit is absent
 * @param notes the columns left out, the warnings that all fits share, and why some have fewer clusters
 */
public record TradeOff(
        List<String> attributes,
        List<TradeOffPoint> againstDelta,
        List<TradeOffPoint> againstK,
        List<String> skipped,
        List<String> notes) {
    public String toText() {
        StringBuilder text = new StringBuilder("Protected: " + TextTable.oneLine(String.join(", ", attributes)) + "\n");
        if (!againstDelta.isEmpty()) {
            text.append("\nCost against delta, with k = ")
                    .append(againstDelta.get(0).k())
                    .append("\n\n")
                    .append(table(againstDelta, true));
        }
        if (!againstK.isEmpty()) {
            text.append("\nCost against k, with delta = ")
                    .append(Numbers.brief(againstK.get(0).delta(), 6))
                    .append("\n\n")
                    .append(table(againstK, false))
                    .append(silhouettes());
        }
        text.append(skipped.isEmpty() && notes.isEmpty() ? "" : "\n");
        skipped.forEach(reason -> text.append(reason).append('\n'));
        return text.append(AuditResult.paragraphs(notes)).toString();
    }

    private static TextTable table(List<TradeOffPoint> fits, boolean variesDelta) {
        boolean hasBounds = fits.stream().anyMatch(fit -> !Double.isNaN(fit.lowerBound()));
        TextTable table = new TextTable();
        table.row(variesDelta ? "delta" : "k");
        List.of("Clusters", "Fair cost", "Plain cost", "Price", "Balance").forEach(table::cell);
        if (hasBounds) {
            table.cell("Lower bound");
        }
        for (TradeOffPoint fit : fits) {
            table.row(variesDelta ? Numbers.brief(fit.delta(), 6) : Integer.toString(fit.k()));
            table.cell(Integer.toString(fit.clusters()));
            table.cell(Numbers.cost(fit.cost()));
            table.cell(Numbers.cost(fit.plainCost()));
            table.cell(Numbers.fixed(fit.priceOfFairness(), 4));
            table.cell(Numbers.fixed(fit.balance(), 4));

            if (hasBounds) {
                table.cell(Numbers.cost(fit.lowerBound(), RoundingMode.FLOOR));
            }
        }
        return table;
    }

    /** Empty if no fit has one. */
    private String silhouettes() {
        TextTable table = new TextTable();
        table.row("k");
        table.cell("Silhouette");
        for (TradeOffPoint fit : againstK) {
            table.row(Integer.toString(fit.k()));
            table.cell(Numbers.fixed(fit.silhouette(), 3));
        }
        return hasSilhouettes()
                ? "\nSilhouette against k, on a sample: higher means more distinct clusters\n\n" + table
                : "";
    }

    /** Whether any fit against k has one. */
    public boolean hasSilhouettes() {
        return againstK.stream().anyMatch(fit -> !Double.isNaN(fit.silhouette()));
    }

    public String toJson() {
        return new Json()
                .put("againstDelta", againstDelta.stream().map(TradeOff::toJson).toList())
                .put("againstK", againstK.stream().map(TradeOff::toJson).toList())
                .put(
                        "skipped",
                        skipped.stream()
                                .map(reason -> new Json().put("reason", reason))
                                .toList())
                .toString();
    }

    private static Json toJson(TradeOffPoint fit) {
        return new Json()
                .put("delta", fit.delta())
                .put("k", fit.k())
                .put("clusters", fit.clusters())
                .put("cost", fit.cost())
                .put("plainCost", fit.plainCost())
                .put("priceOfFairness", fit.priceOfFairness())
                .put("balance", fit.balance())
                .put("lowerBound", fit.lowerBound())
                .put("silhouette", fit.silhouette());
    }

    public String toCsv() {
        CsvTable table = new CsvTable()
                .row(
                        "varied",
                        "delta",
                        "k",
                        "clusters",
                        "cost",
                        "plainCost",
                        "priceOfFairness",
                        "balance",
                        "lowerBound");
        againstDelta.forEach(fit -> addRow(table, "delta", fit));
        againstK.forEach(fit -> addRow(table, "k", fit));
        return table.toString();
    }

    private static void addRow(CsvTable table, String varied, TradeOffPoint fit) {
        table.row(
                varied,
                fit.delta(),
                fit.k(),
                fit.clusters(),
                fit.cost(),
                fit.plainCost(),
                fit.priceOfFairness(),
                fit.balance(),
                fit.lowerBound());
    }
}
