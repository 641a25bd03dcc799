package fairkmedian.weka.data.features;

import fairkmedian.support.text.Names;
import fairkmedian.weka.data.ShellWords;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.columns.ColumnSummary;
import fairkmedian.weka.data.columns.NameHints;
import fairkmedian.weka.data.columns.Notes;
import fairkmedian.weka.data.columns.ReadColumn;
import java.util.ArrayList;
import java.util.List;

/** Signs that numbers will not be measured as the user means. */
public final class ScaleWarnings {
    /** A feature is erased if all but its extreme values fill less than this share of its range. */
    private static final double ERASED_SHARE = 0.1;

    private static final double POLE = 90;

    private static final double FULL_TURN = 360;

    private ScaleWarnings() {}

    /** Warns where scaling each feature by itself hides or distorts what the user means to cluster on. */
    public static void checkScaling(List<ReadColumn> features, Scale scale, Notes notes) {
        List<String> erased = new ArrayList<>();
        String latitude = "";
        String longitude = "";
        for (ReadColumn feature : features) {
            if (feature.column().isCoded()) {
                continue;
            }
            String name = Names.trim(feature.column().name());
            NameHints hints = new NameHints(name);
            double furthest =
                    Math.max(-feature.summary().least(), feature.summary().greatest());
            latitude = latitude.isEmpty() && hints.saysLatitude() && furthest <= POLE ? name : latitude;
            longitude = longitude.isEmpty() && hints.saysLongitude() && furthest <= FULL_TURN ? name : longitude;
            if (scale == Scale.RANGE || scale == Scale.STANDARD) {
                addIfErased(feature, erased);
            }
        }
        if (!erased.isEmpty()) {
            notes.warnings()
                    .add("A few extreme values squeeze all others together, so that these attributes hardly count: "
                            + Names.list(erased) + ". Correct the values, or clip them with -scale robust.");
        }
        if (!latitude.isEmpty() && !longitude.isEmpty() && !latitude.equals(longitude)) {
            notes.warnings()
                    .add(Names.quote(latitude) + " and " + Names.quote(longitude) + " look like latitude and longitude."
                            + " As two separate features they distort the map. Use -geo " + ShellWords.quoted(latitude)
                            + ","
                            + ShellWords.quoted(longitude) + " for distances in kilometres.");
        }
    }

    private static void addIfErased(ReadColumn feature, List<String> erased) {
        ColumnSummary summary = feature.summary();
        Extremes extremes = Extremes.of(feature, Extremes.WARNING_TAIL);
        if (extremes.greatest() - extremes.least() < ERASED_SHARE * summary.span()) {
            Column column = feature.column();
            boolean isHigh = summary.greatest() - extremes.greatest() > extremes.least() - summary.least();
            erased.add(Names.quote(Names.trim(column.name())) + " has "
                    + column.text(isHigh ? summary.greatest() : summary.least())
                    + " (all but " + extremes.count() + " lie from " + column.text(extremes.least()) + " to "
                    + column.text(extremes.greatest()) + ")");
        }
    }
}
