package fairkmedian.weka.data.features;

import fairkmedian.support.message.Notes;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.columns.ColumnSummary;
import fairkmedian.weka.data.columns.ReadColumn;

/** How numeric features are made comparable. */
public enum Scale {
    RANGE(", on numbers scaled to [0, 1]"),
    STANDARD(", on numbers scaled to a mean of 0 and a standard deviation of 1"),
    ROBUST(", on numbers scaled to [0, 1] with extreme values clipped"),
    NONE("");

    private static final double MILLIS_PER_DAY = 86_400_000;

    private final String description;

    Scale(String description) {
        this.description = description;
    }

    /** What follows the distance's name in the report. */
    public String description() {
        return description;
    }

    public Feature fit(ReadColumn read, Notes notes) {
        Column column = read.column();
        ColumnSummary summary = read.summary();
        if (column.isCoded() || this == NONE || summary.isConstant()) {
            return new Feature(
                    column, summary.typical(), 0, column.kind() == Column.Kind.DATES ? MILLIS_PER_DAY : 1, false);
        }
        if (this == STANDARD) {
            return new Feature(column, summary.typical(), summary.typical(), deviation(read), false);
        }
        if (this == RANGE) {
            return new Feature(column, summary.typical(), summary.least(), summary.span(), false);
        }
        Extremes extremes = Extremes.of(read, Extremes.ROBUST_TAIL);
        double least = extremes.least();
        double greatest = extremes.greatest();
        if (extremes.count() > 0) {
            notes.remark(Names.quote(Names.trim(column.name())) + " has "
                    + Numbers.counted(extremes.count(), "extreme value") + ", clipped to the range from "
                    + column.text(least) + " to " + column.text(greatest) + ".");
        }
        return new Feature(column, clippedMean(read, least, greatest), least, greatest - least, true);
    }

    /**
     * The sample standard deviation, as in Weka's Standardize. Gaps are taken relative to the range, lest squares
     * overflow.
     */
    private static double deviation(ReadColumn read) {
        double squares = 0;
        for (double value : read.presentValues()) {
            double gap = (value - read.summary().typical()) / read.summary().span();
            squares += gap * gap;
        }
        return read.summary().span() * Math.sqrt(squares / (read.present() - 1));
    }

    /** The plain mean would carry an extreme value into every missing one. */
    private static double clippedMean(ReadColumn read, double least, double greatest) {
        double sum = 0;
        for (double value : read.presentValues()) {
            sum += Math.max(least, Math.min(greatest, value));
        }
        return sum / read.present();
    }
}
