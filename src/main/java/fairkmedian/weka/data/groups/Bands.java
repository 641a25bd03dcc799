package fairkmedian.weka.data.groups;

import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.columns.Notes;
import fairkmedian.weka.data.columns.ReadColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * One entry of {@code -bands}: how a numeric protected attribute is cut into groups.
 *
 * @param cuts ascending; none for quartiles
 */
public record Bands(String attribute, double[] cuts) {
    private static final String QUARTILES = "quartiles";
    private static final int QUARTERS = 4;
    private static final int DIGITS = 15;

    /** Parses {@code age:30,50} or {@code age:quartiles}. Several follow each other after a comma or a semicolon. */
    static List<Bands> parse(String text) {
        List<Bands> entries = new ArrayList<>();
        if (text.isBlank()) {
            return entries;
        }
        List<String> pieces = List.of(text.replace(';', ',').split(",", -1));
        int from = 0;
        while (from < pieces.size()) {
            int colon = pieces.get(from).lastIndexOf(':');
            if (colon <= 0) {
                throw unreadable(text);
            }
            String attribute = pieces.get(from).substring(0, colon);
            List<String> values = new ArrayList<>(List.of(pieces.get(from++).substring(colon + 1)));
            while (from < pieces.size() && pieces.get(from).indexOf(':') < 0) {
                values.add(pieces.get(from++));
            }
            boolean isQuartiles =
                    values.size() == 1 && Names.fold(values.get(0)).equals(QUARTILES);
            entries.add(new Bands(attribute, isQuartiles ? new double[0] : rising(values, text)));
        }
        return entries;
    }

    private static double[] rising(List<String> values, String text) {
        double[] cuts = new double[values.size()];
        for (int i = 0; i < cuts.length; i++) {
            cuts[i] = Names.numberIn(values.get(i));
            if (!Double.isFinite(cuts[i]) || (i > 0 && cuts[i] <= cuts[i - 1])) {
                throw unreadable(text);
            }
        }
        return cuts;
    }

    private static Refusal unreadable(String text) {
        return new Refusal("-bands cannot read " + Names.quote(text)
                + ". Give an attribute and rising numbers, as in age:30,50, or age:quartiles.");
    }

    /** The attribute as a column of bands, each of which has rows. */
    Column cut(Instances rows, Attribute source, Notes notes) {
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
            notes.remarks()
                    .add("Some bands of " + Names.quote(source.name()) + " would have no rows, so the bands are: "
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
