package fairkmedian.support.run;

/** What the default search can do without. A benchmark leaves each out in turn, to show what it gains. */
public enum Step {
    FREE_CENTERS,
    EXPLORATION,
    SPLITTING,
    ANNEALED_REPAIR,
    PARTS,
    HEAT,
    FAR_ROWS,
    RELOCATION,
    UNFAIR_OPENINGS,
    CENTER_STEPS,
    CHAINS,
    REANNEALING,
    RESTARTS
}
