package fairkmedian.weka.report;

import fairkmedian.audit.Excerpt;
import fairkmedian.support.message.Message;
import java.util.List;

/** A line on what was asked for. It may end in a list, of which a short report shows only the start. */
public record SetupLine(Message lead, List<String> items) {
    static SetupLine of(String text) {
        return new SetupLine(Message.of(text), List.of());
    }

    Message toMessage(boolean isWhole) {
        boolean isCut = !isWhole && items.size() > Excerpt.LONGEST_WHOLE;
        return lead.then(String.join(", ", isCut ? items.subList(0, Excerpt.SHOWN) : items)
                + (isCut ? " and " + (items.size() - Excerpt.SHOWN) + " more" : ""));
    }
}
