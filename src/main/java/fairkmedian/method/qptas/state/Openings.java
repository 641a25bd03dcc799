package fairkmedian.method.qptas.state;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The back pointers of a table entry: which centers it opened, with which counts. They outlive the child tables. */
public sealed interface Openings {
    /** No center. */
    record None() implements Openings {}

    /** A center at a location, with its counts per type. */
    record Center(int location, int[] counts) implements Openings {}

    /** The centers of two merged entries. */
    record Both(Openings first, Openings second) implements Openings {}

    default Openings and(Openings other) {
        if (this instanceof None || other instanceof None) {
            return this instanceof None ? other : this;
        }
        return new Both(this, other);
    }

    default List<Center> centers() {
        List<Center> centers = new ArrayList<>();
        Deque<Openings> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Openings next = pending.pop();
            if (next instanceof Center center) {
                centers.add(center);
            } else if (next instanceof Both both) {
                pending.push(both.second());
                pending.push(both.first());
            }
        }
        return centers;
    }
}
