package fairkmedian.weka.data.features;

import fairkmedian.files.rows.Headers;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.ColumnList;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weka.core.DistanceFunction;
import weka.core.Instances;

/**
 * The values of {@code -features}, {@code -ignore}, {@code -id}, {@code -scale}, {@code -A} and {@code -geo}.
 * Blank text is not given.
 */
public record ColumnOptions(
        String features,
        String ignore,
        String id,
        Scale scale,
        DistanceFunction distance,
        String geo,
        boolean hasTable) {
    public DistanceKind kind() {
        if (hasTable || !geo.isBlank()) {
            return hasTable ? DistanceKind.TABLE : DistanceKind.GREAT_CIRCLE;
        }
        return Distances.order(distance).isPresent() ? DistanceKind.NORM : DistanceKind.FUNCTION;
    }

    /**
     * The scale in force. The default gives way to the distance's {@code -D}, and to a function that scales for itself.
     */
    public Scale appliedScale() {
        return !kind().usesFeatures() || (scale == Scale.RANGE && !Distances.scales(distance)) ? Scale.NONE : scale;
    }

    /** The position of the ID among the rows' columns; or none, also if only the facilities have that column. */
    public Set<Integer> idIn(Instances rows, @Nullable Instances facilities) {
        boolean namesOnlyFacilities = facilities != null
                && Names.columnOf(id, Headers.names(rows)) < 0
                && Headers.positionOf(id, facilities) >= 0;
        return id.isBlank() || namesOnlyFacilities ? Set.of() : Set.of(ColumnList.position("-id", id, rows));
    }

    /** The name of the ID column, in the rows and in the facilities. */
    public String idName(Instances rows) {
        int position = id.isBlank() ? -1 : Names.columnOf(id, Headers.names(rows));
        return position < 0 ? id : rows.attribute(position).name();
    }

    /** Per column, why {@code -features} or {@code -ignore} leaves it out, if one of them does. */
    public Map<Integer, LeftOut.Reason> exclusionsIn(Instances rows) {
        Map<Integer, LeftOut.Reason> exclusions = new HashMap<>();
        for (int position = 0; !features.isBlank() && position < rows.numAttributes(); position++) {
            exclusions.put(position, LeftOut.Reason.NOT_CHOSEN);
        }
        for (int position : ColumnList.positions("-features", features, rows)) {
            exclusions.remove(position);
        }
        for (int position : ColumnList.positions("-ignore", ignore, rows)) {
            exclusions.put(position, LeftOut.Reason.IGNORED);
        }
        return exclusions;
    }
}
