package fairkmedian.weka.data.rules;

import fairkmedian.files.rows.Headers;
import fairkmedian.options.MoveLimit;
import fairkmedian.options.Option;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.problem.CurrentSites;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Weights;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.Cells;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.columns.ColumnList;
import fairkmedian.weka.data.columns.RawLabels;
import fairkmedian.weka.data.sites.IdIndex;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weka.core.Instance;
import weka.core.Instances;

/**
 * The columns and the limits that state rules about particular rows. All lists but that of {@code -apart} have at most
 * one column. Other rows may lack a column, and then have empty cells there.
 *
 * @param identity the ID, where two rows that are otherwise equal cannot stand for each other
 * @param mostMoved as {@code -max-moved} spells it
 * @param longest infinite for no limit
 */
public record RowRules(
        List<Column> together,
        List<Column> apart,
        List<Column> pinned,
        List<Column> current,
        List<Column> identity,
        String mostMoved,
        double longest,
        boolean isContiguous) {
    public static final RowRules NONE =
            new RowRules(List.of(), List.of(), List.of(), List.of(), List.of(), "", Double.POSITIVE_INFINITY, false);

    /** The ID's position is -1 if there is none. */
    public static RowRules of(Settings settings, Instances header, int id) {
        boolean needsIdentity = id >= 0 && (settings.get(Options.TEAMS) || settings.get(Options.CONTIGUOUS));
        return new RowRules(
                one(Options.TOGETHER, settings, header),
                Arrays.stream(ColumnList.positions("-apart", settings.get(Options.APART), header))
                        .mapToObj(position -> Column.ofCells(header.attribute(position)))
                        .toList(),
                one(Options.PINNED, settings, header),
                one(Options.CURRENT, settings, header),
                needsIdentity ? List.of(Column.ofCells(header.attribute(id))) : List.of(),
                settings.get(Options.MAX_MOVED),
                settings.isOn(Options.MAX_DISTANCE) ? settings.get(Options.MAX_DISTANCE) : Double.POSITIVE_INFINITY,
                settings.get(Options.CONTIGUOUS));
    }

    private static List<Column> one(Option<String> option, Settings settings, Instances header) {
        return settings.isOn(option)
                ? List.of(Column.ofCells(
                        header.attribute(ColumnList.position(option.flag(), settings.get(option), header))))
                : List.of();
    }

    public List<Column> columns() {
        List<Column> all = new ArrayList<>(together);
        all.addAll(apart);
        all.addAll(pinned);
        all.addAll(current);
        all.addAll(identity);
        return all;
    }

    public boolean isNone() {
        return columns().isEmpty() && Double.isInfinite(longest) && !isContiguous;
    }

    /** The most units that may move. */
    public long mostMoved(Weights weights) {
        return mostMoved.isBlank()
                ? SizeLimits.UNLIMITED
                : Math.min(
                        weights.total(),
                        weights.unitsAtMost(MoveLimit.parse(mostMoved)
                                .of(weights.unit().multiply(BigDecimal.valueOf(weights.total())))));
    }

    /** A row's cell, or nothing if that is missing. */
    public static String cell(Instance row, Column column) {
        int position = positionIn(row, column);
        String text = position < 0 ? "" : Cells.text(row, position);
        return RawLabels.isMissing(text) ? "" : text;
    }

    private static int positionIn(Instance row, Column column) {
        if (row.dataset() == null) {
            throw new Refusal("The row belongs to no dataset, so its attribute " + Names.quote(column.name())
                    + " cannot be read. Call setDataset on it.");
        }
        return Headers.positionOf(column.name(), row.dataset());
    }

    /**
     * The site that a row's cell names: {@link CurrentSites#UNKNOWN} if it is empty, and {@link CurrentSites#CLOSED} if
     * it is none of these.
     */
    public static int siteOf(Instance row, List<Column> column, IdIndex sites) {
        if (column.isEmpty() || cell(row, column.get(0)).isEmpty()) {
            return CurrentSites.UNKNOWN;
        }
        int site = sites.find(row, positionIn(row, column.get(0)));
        return site == IdIndex.ABSENT ? CurrentSites.CLOSED : site;
    }

    /** A hash of a row's cells, whichever types a loader gave them. Saved models depend on its arithmetic. */
    public long markOf(Instance row) {
        long mark = 0;
        for (Column column : columns()) {
            String text = cell(row, column);
            double number = Names.numberIn(text);
            for (char letter : (Double.isNaN(number) ? Names.fold(text) : Double.toHexString(number))
                    .concat("\n")
                    .toCharArray()) {
                mark = Long.rotateLeft(mark + letter, Byte.SIZE + 1) * 0x9E3779B97F4A7C15L;
            }
        }
        return mark;
    }
}
