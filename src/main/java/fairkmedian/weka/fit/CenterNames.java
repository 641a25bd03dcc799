package fairkmedian.weka.fit;

import fairkmedian.files.rows.Headers;
import fairkmedian.problem.Problem;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.Cells;
import fairkmedian.weka.data.features.Feature;
import java.util.ArrayList;
import java.util.List;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** Tells the centers by what the user knows of them: their rows, their IDs, and a facility's other columns. */
final class CenterNames {

    private CenterNames() {}

    /** Each center's row, from 0, in the training data or the facilities. A centroid or a team has -1. */
    static int[] rowsOf(int[] centers, Problem problem) {
        int[] rows = new int[centers.length];
        for (int cluster = 0; cluster < rows.length; cluster++) {
            rows[cluster] = problem.objective().hasCenters() ? centers[cluster] - problem.firstFacility() : -1;
        }
        return rows;
    }

    /** Empty if the source has no such column. */
    static List<String> ids(Instances source, int[] rows, String column) {
        int position = column.isBlank() ? -1 : Headers.positionOf(column, source);
        List<String> ids = new ArrayList<>();
        for (int i = 0; position >= 0 && i < rows.length; i++) {
            Instance center = source.get(rows[i]);
            ids.add(center.isMissing(position) ? Integer.toString(rows[i] + 1) : Cells.text(center, position));
        }
        return ids;
    }

    /** Each facility's columns that are no features, such as its name. */
    static List<String> descriptions(Instances facilities, int[] rows, List<Feature> features) {
        boolean[] isFeature = new boolean[facilities.numAttributes()];
        for (Feature feature : features) {
            isFeature[Headers.positionOf(feature.column().name(), facilities)] = true;
        }
        List<String> descriptions = new ArrayList<>();
        for (int row : rows) {
            Instance facility = facilities.get(row);
            List<String> parts = new ArrayList<>();
            for (int position = 0; position < isFeature.length; position++) {
                Attribute attribute = facilities.attribute(position);
                if (!isFeature[position] && !attribute.isRelationValued() && !facility.isMissing(position)) {
                    parts.add(Names.trim(attribute.name()) + " = " + Cells.text(facility, position));
                }
            }
            descriptions.add(String.join(", ", parts));
        }
        return descriptions;
    }
}
