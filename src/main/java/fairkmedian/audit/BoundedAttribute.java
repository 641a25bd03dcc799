package fairkmedian.audit;

import fairkmedian.problem.Bounds;
import java.util.List;

/** A protected attribute with the label and the bounds of each of its groups. */
public record BoundedAttribute(String name, List<String> labels, List<Bounds> bounds) {}
