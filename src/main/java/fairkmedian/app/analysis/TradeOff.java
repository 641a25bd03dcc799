package fairkmedian.app.analysis;

import fairkmedian.files.output.CsvTable;
import fairkmedian.files.output.Json;
import fairkmedian.support.message.Message;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.Table;
import fairkmedian.support.text.TextTable;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;

/** Cost against delta, against k, and against the people who may change site.
 *
 * @param skipped why each refused fit is absent
 * @param notes the columns left out, the warnings that all fits share, and why some have fewer clusters
 */
public record TradeOff(
        List<String> attributes,
        List<TradeOffPoint> againstDelta,
        List<TradeOffPoint> againstK,
        List<TradeOffPoint> againstMoves,
        List<String> skipped,
        List<Message> notes) {
    private static final int FEWEST_TO_SUGGEST = 3;

    public String toText() {
        StringBuilder text = new StringBuilder("Protected: "
                + (attributes.isEmpty() ? "nothing" : Names.oneLine(String.join(", ", attributes))) + "\n");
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
                    .append(silhouettes())
                    .append(suggestion().isEmpty() ? "" : "\n" + suggestion() + "\n");
        }
        text.append(againstMoves.isEmpty() ? "" : moves());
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

    private String moves() {
        Table table =
                new Table("Cost against the number who may change site", "At most", "Moved", "Fair cost", "Balance");
        for (TradeOffPoint fit : againstMoves) {
            table.line(
                    Double.isFinite(fit.mostMoved()) ? Numbers.people(fit.mostMoved()) : "no limit",
                    Numbers.people(fit.moved()),
                    Numbers.cost(fit.cost()),
                    Numbers.fixed(fit.balance(), 4));
        }
        return "\n" + TextTable.of(table);
    }

    /**
     * The k of the highest silhouette, or without any the one where the cost bends most. It takes three fits that use
     * all their clusters.
     */
    public OptionalInt suggestedK() {
        List<TradeOffPoint> fits =
                againstK.stream().filter(fit -> !fit.hasFewerClusters()).toList();
        if (fits.size() < FEWEST_TO_SUGGEST) {
            return OptionalInt.empty();
        }
        TradeOffPoint first = fits.get(0);
        TradeOffPoint last = fits.get(fits.size() - 1);
        ToDoubleFunction<TradeOffPoint> merit = hasSilhouettes()
                ? fit -> Double.isNaN(fit.silhouette()) ? -1 : fit.silhouette()
                : fit -> (last.cost() - first.cost()) * (fit.k() - first.k()) / (last.k() - first.k()) - fit.cost();
        return OptionalInt.of(
                Collections.max(fits, Comparator.comparingDouble(merit)).k());
    }

    /** That k in a sentence, or nothing. */
    public String suggestion() {
        return suggestedK().isEmpty()
                ? ""
                : "Suggested k: " + suggestedK().getAsInt()
                        + (hasSilhouettes()
                                ? ", whose clusters are the most distinct."
                                : ", after which one more saves less.");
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
        Json json = new Json()
                .put("againstDelta", againstDelta.stream().map(TradeOff::toJson).toList())
                .put("againstK", againstK.stream().map(TradeOff::toJson).toList())
                .put(
                        "skipped",
                        skipped.stream()
                                .map(reason -> new Json().put("reason", reason))
                                .toList());
        suggestedK().ifPresent(k -> json.put("suggestedK", k));
        if (!againstMoves.isEmpty()) {
            json.put(
                    "againstMoves",
                    againstMoves.stream()
                            .map(fit -> toJson(fit)
                                    .put("mostMoved", fit.mostMoved())
                                    .put("moved", fit.moved()))
                            .toList());
        }
        return json.toString();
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

    /** With current sites, it has two more columns at its end. */
    public String toCsv() {
        CsvTable table = new CsvTable();
        addRow(
                table,
                "varied",
                "delta",
                "k",
                "clusters",
                "cost",
                "plainCost",
                "priceOfFairness",
                "balance",
                "lowerBound",
                "mostMoved",
                "moved");
        againstDelta.forEach(fit -> addFit(table, "delta", fit));
        againstK.forEach(fit -> addFit(table, "k", fit));
        againstMoves.forEach(fit -> addFit(table, "moves", fit));
        return table.toString();
    }

    private void addFit(CsvTable table, String varied, TradeOffPoint fit) {
        addRow(
                table,
                varied,
                fit.delta(),
                fit.k(),
                fit.clusters(),
                fit.cost(),
                fit.plainCost(),
                fit.priceOfFairness(),
                fit.balance(),
                fit.lowerBound(),
                fit.mostMoved(),
                fit.moved());
    }

    private void addRow(CsvTable table, Object... cells) {
        table.row(Arrays.copyOf(cells, cells.length - (againstMoves.isEmpty() ? 2 : 0)));
    }
}
