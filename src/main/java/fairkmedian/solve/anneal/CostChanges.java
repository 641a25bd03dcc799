package fairkmedian.solve.anneal;

/** What moves of rows add to the cost. */
@FunctionalInterface
public interface CostChanges {
    double ofMove(int row, int from, int to);

    /** Where an heir also comes from a source and takes the row's place. */
    default double ofExchange(int row, int from, int to, int heir, int source) {
        return ofMove(row, from, to) + ofMove(heir, source, from);
    }

    /** Hears of a move that is made. */
    default void moved(int row, int from, int to) {}
}
