package fairkmedian.weka.data.rules;

import fairkmedian.options.Options;
import fairkmedian.options.Settings;

/** What a build minimises. Saved models hold these names. */
public enum Goal {
    /** The distances to centers among the candidates. */
    MEDIAN,
    /** Their squares. */
    SQUARES,
    /** The squared distances to centroids. */
    MEANS,
    /** The gaps between the teams' means. */
    TEAMS;

    /** A trip or a zone needs a center that stays put, so under those rules centers stay candidates. */
    public static Goal of(Settings settings, boolean hasSites) {
        if (!settings.isOn(Options.OBJECTIVE)) {
            return settings.get(Options.TEAMS) ? TEAMS : MEDIAN;
        }
        return hasSites
                        || !settings.flagsOn(Options.GEO, Options.MAX_DISTANCE, Options.CONTIGUOUS)
                                .isEmpty()
                ? SQUARES
                : MEANS;
    }

    public boolean isSquared() {
        return this == SQUARES || this == MEANS;
    }

    /** Whether each center is a row or a site. */
    public boolean hasCandidates() {
        return this == MEDIAN || this == SQUARES;
    }

    /** As in "fair k-median". */
    public String method() {
        return isSquared() ? "k-means" : "k-median";
    }
}
