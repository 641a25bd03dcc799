package fairkmedian.weka.data.groups;

import fairkmedian.support.message.Notes;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.columns.ReadColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weka.core.Attribute;
import weka.core.Instances;

/** Cuts a numeric attribute into the groups that {@code -bands} asks for. */
final class BandedColumns {
    private static final int QUARTERS = 4;

    private static final int DIGITS = 15;

    private BandedColumns() {}

    /** The attribute as a column of bands, each of which has rows. */
    static Column cut(double[] cuts, Instances rows, Attribute source, Notes notes) {
        if (source.type() != Attribute.NUMERIC) {
            throw new Refusal("-bands cuts numbers, but " + Names.quote(source.name()) + " is of type "
                    + Attribute.typeToString(source)
                    + ". Name a numeric attribute, or protect this one without -bands.");
        }
        double[] sorted = new ReadColumn(Column.of(source), rows.attributeToDoubleArray(source.index()), rows.size())
                .presentValues();
        Arrays.sort(sorted);
        double[] wanted = cuts.length > 0 ? cuts : quartiles(sorted);
        double[] kept = new double[wanted.length];
        int count = 0;
        int below = 0;
        for (double cut : wanted) {
            int earlier = below;
            while (below < sorted.length && sorted[below] < cut) {
                below++;
            }
            if (below > earlier && below < sorted.length) {
                kept[count++] = cut;
            }
        }
        kept = Arrays.copyOf(kept, count);
        List<String> labels = labels(kept);
        if (count < wanted.length) {
            notes.remark("Some bands of " + Names.quote(source.name()) + " would have no rows, so the bands are: "
                    + Names.list(labels) + ".");
        }
        return new Column(source.name(), source.index(), Column.Kind.BANDS, labels, new int[0], kept, false);
    }

    private static double[] quartiles(double[] sorted) {
        double[] quartiles = new double[sorted.length == 0 ? 0 : QUARTERS - 1];
        for (int i = 0; i < quartiles.length; i++) {
            int rank = (int) ((i + 1L) * sorted.length / QUARTERS);
            // Nothing lies below the least value, so where many rows have it, the cut comes just after them.
            while (rank < sorted.length - 1 && sorted[rank] == sorted[0]) {
                rank++;
            }
            quartiles[i] = sorted[rank];
        }
        return quartiles;
    }

    private static List<String> labels(double[] cuts) {
        List<String> labels = new ArrayList<>();
        for (int band = 0; band < cuts.length; band++) {
            labels.add((band == 0 ? "" : Numbers.brief(cuts[band - 1], DIGITS) + " to ") + "below "
                    + Numbers.brief(cuts[band], DIGITS));
        }
        labels.add(cuts.length == 0 ? "all" : "from " + Numbers.brief(cuts[cuts.length - 1], DIGITS));
        return labels;
    }
}
