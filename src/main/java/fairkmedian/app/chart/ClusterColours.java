package fairkmedian.app.chart;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import weka.core.Utils;

/** Colours the clusters of a map. Beyond a few clusters the colours repeat, as far apart as they can. */
final class ClusterColours {
    /** All are dark enough to carry a white number. */
    private static final List<Color> PALETTE = Stream.of(
                    0x0072B2, 0xD55E00, 0x009E73, 0xAA3377, 0xB8860B, 0x332288, 0x1FA2C4, 0x555555, 0x6B8E23, 0xCC3344)
            .map(Color::new)
            .toList();

    private static final double WHITE_IN_A_TINT = 0.55;

    private ClusterColours() {}

    /** Each cluster in turn takes the colour whose nearest center so far is furthest from its own. */
    static Color[] of(Places candidates, int[] centers) {
        double width = Style.rangeOf(candidates.xs()).getLength();
        double height = Style.rangeOf(candidates.ys()).getLength();
        int[] chosen = new int[centers.length];
        for (int cluster = 0; cluster < centers.length; cluster++) {
            double[] nearest = new double[PALETTE.size()];
            Arrays.fill(nearest, Double.POSITIVE_INFINITY);
            for (int earlier = 0; earlier < cluster; earlier++) {
                double across = (candidates.xs()[centers[cluster]] - candidates.xs()[centers[earlier]]) / width;
                double up = (candidates.ys()[centers[cluster]] - candidates.ys()[centers[earlier]]) / height;
                double squared = across * across + up * up;
                // A center with no place still uses its colour up.
                nearest[chosen[earlier]] =
                        Math.min(nearest[chosen[earlier]], Double.isNaN(squared) ? cluster - earlier : squared);
            }
            chosen[cluster] = Utils.maxIndex(nearest);
        }
        return Arrays.stream(chosen).mapToObj(PALETTE::get).toArray(Color[]::new);
    }

    static Color tint(Color colour) {
        return new Color(lighter(colour.getRed()), lighter(colour.getGreen()), lighter(colour.getBlue()));
    }

    private static int lighter(int channel) {
        return (int) (channel + WHITE_IN_A_TINT * (0xFF - channel));
    }
}
