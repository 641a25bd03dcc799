package fairkmedian.weka.data.features;

import fairkmedian.files.rows.Headers;
import fairkmedian.options.Distances;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.ColumnList;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/** What the options on columns and distances mean together. */
public record ColumnOptions(Settings settings) {
    public boolean hasTable() {
        return !settings.get(Options.DISTANCES).isEmpty();
    }

    public DistanceKind kind() {
        if (hasTable() || !settings.get(Options.GEO).isBlank()) {
            return hasTable() ? DistanceKind.TABLE : DistanceKind.GREAT_CIRCLE;
        }
        return Distances.order(settings.get(Options.DISTANCE)).isPresent() ? DistanceKind.NORM : DistanceKind.FUNCTION;
    }

    /**
     * The scale in force. The default gives way to the distance's {@code -D}, and to a function that scales for itself.
     */
    public Scale appliedScale() {
        Scale scale = Scale.valueOf(settings.get(Options.SCALE).toUpperCase(Locale.ROOT));
        return !kind().usesFeatures() || (scale == Scale.RANGE && !Distances.scales(settings.get(Options.DISTANCE)))
                ? Scale.NONE
                : scale;
    }

    /** The position of the ID among the rows' columns; or none, also if only the facilities have that column. */
    public Set<Integer> idIn(Instances rows, @Nullable Instances facilities) {
        boolean namesOnlyFacilities = facilities != null
                && Names.columnOf(settings.get(Options.ID), Headers.names(rows)) < 0
                && Headers.positionOf(settings.get(Options.ID), facilities) >= 0;
        return settings.get(Options.ID).isBlank() || namesOnlyFacilities
                ? Set.of()
                : Set.of(ColumnList.position("-id", settings.get(Options.ID), rows));
    }

    /** The name of the ID column, in the rows and in the facilities. */
    public String idName(Instances rows) {
        int position =
                settings.get(Options.ID).isBlank() ? -1 : Names.columnOf(settings.get(Options.ID), Headers.names(rows));
        return position < 0
                ? settings.get(Options.ID)
                : rows.attribute(position).name();
    }

    /** Per column, why {@code -features} or {@code -ignore} leaves it out, if one of them does. */
    public Map<Integer, LeftOut.Reason> exclusionsIn(Instances rows) {
        Map<Integer, LeftOut.Reason> exclusions = new HashMap<>();
        for (int position = 0;
                !settings.get(Options.FEATURES).isBlank() && position < rows.numAttributes();
                position++) {
            exclusions.put(position, LeftOut.Reason.NOT_CHOSEN);
        }
        for (int position : ColumnList.positions("-features", settings.get(Options.FEATURES), rows)) {
            exclusions.remove(position);
        }
        for (int position : ColumnList.positions("-ignore", settings.get(Options.IGNORE), rows)) {
            exclusions.put(position, LeftOut.Reason.IGNORED);
        }
        return exclusions;
    }
}
