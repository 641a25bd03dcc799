package fairkmedian.weka.fit;

import fairkmedian.files.DataFiles;
import fairkmedian.support.run.Refusal;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.Feature;
import fairkmedian.weka.data.Names;
import fairkmedian.weka.data.Notes;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** Loads the candidate centers, and describes the chosen ones. */
final class FacilityFile {
    private FacilityFile() {}

    static Instances load(String path, Notes notes) {
        try {
            return DataFiles.read(new File(path), null, notes.remarks()::add);
        } catch (Refusal refusal) {
            throw new Refusal("-facilities: " + refusal.getMessage(), refusal);
        }
    }

    /** A facility's columns that are no features, such as its name. */
    static String describe(Instances facilities, int row, List<Feature> features) {
        boolean[] isFeature = new boolean[facilities.numAttributes()];
        for (Feature feature : features) {
            isFeature[Names.positionOf(feature.column().name(), facilities)] = true;
        }
        Instance facility = facilities.get(row);
        List<String> parts = new ArrayList<>();
        for (int position = 0; position < isFeature.length; position++) {
            Attribute attribute = facilities.attribute(position);
            if (!isFeature[position] && !attribute.isRelationValued() && !facility.isMissing(position)) {
                parts.add(Names.trim(attribute.name()) + " = "
                        + (attribute.type() == Attribute.NUMERIC
                                ? Numbers.brief(facility.value(position), 15)
                                : Names.trim(facility.stringValue(position))));
            }
        }
        return String.join(", ", parts);
    }
}
