package fairkmedian.app.analysis;

import fairkmedian.files.output.CsvTable;
import fairkmedian.files.output.Json;
import fairkmedian.support.message.Message;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.Table;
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
        List<Message> notes) {
    public String toText() {
        StringBuilder text = new StringBuilder("Protected: " + Names.oneLine(String.join(", ", attributes)) + "\n");
        if (!againstDelta.isEmpty()) {
            text.append(
                    table("Cost against delta, with k = " + againstDelta.get(0).k(), againstDelta, true));
        }
        if (!againstK.isEmpty()) {
            text.append(table(
                            "Cost against k, with delta = "
                                    + Numbers.brief(againstK.get(0).delta(), 6),
                            againstK,
                            false))
                    .append(silhouettes());
        }
        text.append(skipped.isEmpty() && notes.isEmpty() ? "" : "\n");
        skipped.forEach(reason -> text.append(reason).append('\n'));
        return text.append(AuditResult.paragraphs(notes)).toString();
    }

    private static String table(String title, List<TradeOffPoint> fits, boolean variesDelta) {
        boolean hasBounds = fits.stream().anyMatch(fit -> !Double.isNaN(fit.lowerBound()));
        Table table = new Table(
                title, variesDelta ? "delta" : "k", "Clusters", "Fair cost", "Plain cost", "Price", "Balance");
        if (hasBounds) {
            table.cells("Lower bound");
        }
        for (TradeOffPoint fit : fits) {
            table.line(variesDelta ? Numbers.brief(fit.delta(), 6) : Integer.toString(fit.k()));
            table.cells(Integer.toString(fit.clusters()));
            table.cells(Numbers.cost(fit.cost()));
            table.cells(Numbers.cost(fit.plainCost()));
            table.cells(Numbers.fixed(fit.priceOfFairness(), 4));
            table.cells(Numbers.fixed(fit.balance(), 4));

            if (hasBounds) {
                table.cells(Numbers.cost(fit.lowerBound(), RoundingMode.FLOOR));
            }
        }
        return "\n" + TextTable.of(table);
    }

    /** Empty if no fit has one. */
    private String silhouettes() {
        Table table =
                new Table("Silhouette against k, on a sample: higher means more distinct clusters", "k", "Silhouette");
        for (TradeOffPoint fit : againstK) {
            table.line(Integer.toString(fit.k()));
            table.cells(Numbers.fixed(fit.silhouette(), 3));
        }
        return hasSilhouettes() ? "\n" + TextTable.of(table) : "";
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
