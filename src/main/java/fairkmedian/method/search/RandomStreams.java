package fairkmedian.method.search;

/** The search's random streams, one per use, so that no stage's draws depend on another's. */
final class RandomStreams {
    static final int SAMPLE = 0;
    static final int SUMMARY = 1;
    static final int EXPLORATION = 2;
    static final int SPLITTING = 3;
    static final int ANNEALING = 4;
    static final int PARTS = 5;
    static final int TIDYING = 6;

    private RandomStreams() {}
}
