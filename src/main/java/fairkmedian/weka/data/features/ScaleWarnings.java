package fairkmedian.weka.data.features;

import fairkmedian.options.Options;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Notes;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.columns.ColumnSummary;
import fairkmedian.weka.data.columns.NameHints;
import fairkmedian.weka.data.columns.ReadColumn;
import java.util.ArrayList;
import java.util.List;
import weka.core.Instances;

/** Signs that numbers will not be measured as the user means. */
public final class ScaleWarnings {
    /** A feature is erased if all but its extreme values fill less than this share of its range. */
    private static final double ERASED_SHARE = 0.1;

    private static final double POLE = 90;

    private static final double FULL_TURN = 360;

    private ScaleWarnings() {}

    /** Warns where scaling each feature by itself hides or distorts what the user means to cluster on. */
    public static void checkScaling(List<ReadColumn> features, Scale scale, Instances header, Notes notes) {
        List<String> erased = new ArrayList<>();
        Column latitude = null;
        Column longitude = null;
        for (ReadColumn feature : features) {
            if (feature.column().isCoded()) {
                continue;
            }
            NameHints hints = new NameHints(feature.column().name());
            double furthest =
                    Math.max(-feature.summary().least(), feature.summary().greatest());
            latitude = latitude == null && hints.saysLatitude() && furthest <= POLE ? feature.column() : latitude;
            longitude =
                    longitude == null && hints.saysLongitude() && furthest <= FULL_TURN ? feature.column() : longitude;
            if (scale == Scale.RANGE || scale == Scale.STANDARD) {
                addIfErased(feature, erased);
            }
        }
        if (!erased.isEmpty()) {
            notes.warnings()
                    .add(Message.of(
                                    Message.Kind.EXTREME_VALUES,
                                    "A few extreme values squeeze all others together, so that these attributes"
                                            + " hardly count: " + Names.list(erased)
                                            + ". Correct the values, or clip them with ")
                            .offering(Options.SCALE.setTo("robust"))
                            .then("."));
        }
        if (latitude != null && longitude != null && latitude.position() != longitude.position()) {
            notes.warnings()
                    .add(Message.of(
                                    Message.Kind.PLACES_AS_FEATURES,
                                    Names.quote(Names.trim(latitude.name())) + " and "
                                            + Names.quote(Names.trim(longitude.name()))
                                            + " look like latitude and longitude. As two separate features they"
                                            + " distort the map. Use ")
                            .offering(GeoColumns.option(latitude, longitude, header))
                            .then(" for distances in kilometres."));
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
