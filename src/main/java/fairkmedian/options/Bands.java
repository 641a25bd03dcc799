package fairkmedian.options;

import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One entry of {@code -bands}: how a numeric protected attribute is cut into groups.
 *
 * @param cuts ascending; none for quartiles
 */
public record Bands(String attribute, double[] cuts) {
    public static final String QUARTILES = "quartiles";

    /** Parses {@code age:30,50} or {@code age:quartiles}. Several follow each other after a comma or a semicolon. */
    public static List<Bands> parse(String text) {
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

    /** What follows the attribute and its colon. */
    public String cutsInWords() {
        return cuts.length == 0
                ? QUARTILES
                : Arrays.stream(cuts).mapToObj(cut -> Numbers.brief(cut, 15)).collect(Collectors.joining(","));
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
}
