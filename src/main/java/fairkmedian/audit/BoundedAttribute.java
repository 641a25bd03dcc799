package fairkmedian.audit;

import fairkmedian.problem.Bounds;
import java.util.List;

/**
 * A protected attribute with the label and the bounds of each of its groups.
 *
 * @param isCounted whether its groups are columns of counts, which may overlap
 */
public record BoundedAttribute(String name, List<String> labels, List<Bounds> bounds, boolean isCounted) {
    /** As in "sex = F". A group of counts has a name of its own. */
    public String nameOf(int value) {
        return (isCounted ? "" : name + " = ") + labels.get(value);
    }
}
