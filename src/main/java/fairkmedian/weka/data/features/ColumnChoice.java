package fairkmedian.weka.data.features;

import fairkmedian.options.Options;
import fairkmedian.support.message.Message;
import java.util.List;

/**
 * Which columns do not count in the distance, and which do but perhaps should not.
 *
 * @param allFeatures a value of {@code -features} that adds the columns left out by default; empty if there are none
 */
public record ColumnChoice(List<LeftOut> leftOut, List<Doubt> doubts, String allFeatures) {
    /** That of a model of format 1, whose report has it only as text. */
    public static final ColumnChoice UNKNOWN = new ColumnChoice(List.of(), List.of(), "");

    /** How to overrule the guesses. Requires some. */
    public Message advice() {
        return Message.of(Message.Kind.LEFT_OUT_BY_DEFAULT, "To use those left out by default as well: ")
                .offering(Options.FEATURES.setTo(allFeatures));
    }

    /** A feature that may not be meant as one. The suspicion completes a sentence that starts with its name. */
    public record Doubt(String name, int position, String suspicion) {}
}
