package fairkmedian.weka.fit;

import fairkmedian.files.rows.Headers;
import fairkmedian.files.rows.ShapeColumns;
import fairkmedian.options.Option;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.columns.ColumnList;
import fairkmedian.weka.data.features.LeftOut;
import fairkmedian.weka.data.groups.Weighting;
import fairkmedian.weka.data.rules.RowRules;
import fairkmedian.weka.data.sites.IdIndex;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weka.core.Instances;

/**
 * The columns that have another job than to be features, and the settings that follow from the columns that there are.
 */
final class ColumnRoles {
    private ColumnRoles() {}

    /** Rows with shapes are as far apart as their centroids, unless something else is named. */
    static Settings withPlaces(Settings asked, Instances rows) {
        List<String> centroid = ShapeColumns.centroidIn(rows);
        if (centroid.isEmpty()
                || !asked.flagsOn(Options.FEATURES, Options.GEO, Options.DISTANCES, Options.TEAMS)
                        .isEmpty()) {
            return asked;
        }
        String columns = String.join(",", centroid);
        return centroid.equals(ShapeColumns.ON_EARTH)
                ? asked.with(Options.GEO, columns)
                : asked.with(Options.FEATURES, columns).with(Options.SCALE, "none");
    }

    /** Teams are listed by name, so without an ID the first column of text with no value twice is taken for one. */
    static Settings withNames(Settings asked, Instances rows, Set<Integer> hidden) {
        if (!asked.get(Options.TEAMS) || asked.isOn(Options.ID)) {
            return asked;
        }
        Set<Integer> taken = new HashSet<>(hidden);
        for (Option<String> option : List.of(Options.FEATURES, Options.TOGETHER, Options.APART, Options.PINNED)) {
            Arrays.stream(ColumnList.positions(option.flag(), asked.get(option), rows))
                    .forEach(taken::add);
        }
        taken.add(Headers.positionOf(asked.get(Options.PROTECTED), rows));
        for (int position = 0; position < rows.numAttributes() && rows.size() > 2; position++) {
            if (!taken.contains(position)
                    && !rows.attribute(position).isNumeric()
                    && IdIndex.faultyRows(rows, position).length == 0) {
                return asked.with(Options.ID, ColumnList.wordFor(position, rows));
            }
        }
        return asked;
    }

    /** By position. The ID's is -1 if there is none. */
    static Map<Integer, LeftOut.Reason> of(Settings settings, Instances rows, RowRules rules, int id) {
        Map<Integer, LeftOut.Reason> roles = new HashMap<>();
        List<Integer> shape = ShapeColumns.positionsIn(rows);
        for (int position : settings.isOn(Options.FEATURES) ? shape.subList(0, Math.min(1, shape.size())) : shape) {
            roles.put(position, LeftOut.Reason.SHAPE);
        }
        for (Column column : rules.columns()) {
            roles.put(column.position(), LeftOut.Reason.RULE);
        }
        Weighting weighting = Weighting.of(settings, rows);
        for (Column column : weighting.columns()) {
            roles.put(
                    column.position(),
                    weighting.counts().contains(column) ? LeftOut.Reason.COUNTS : LeftOut.Reason.WEIGHTS);
        }
        if (id >= 0) {
            roles.put(id, LeftOut.Reason.ID);
        }
        return roles;
    }
}
