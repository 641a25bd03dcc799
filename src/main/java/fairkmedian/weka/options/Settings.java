package fairkmedian.weka.options;

import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.features.ColumnOptions;
import fairkmedian.weka.data.features.Scale;
import fairkmedian.weka.data.groups.BoundsOptions;
import java.util.List;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;

/**
 * The clusterer's options, at their defaults. A field may hold anything until {@link #check} has passed, because the
 * Explorer sets a property after every keystroke.
 */
public final class Settings implements Cloneable {
    public static final List<String> METHODS = List.of("search", "hst", "qptas");

    public static final int MOST_CLUSTERS = 5000;
    private static final int MOST_TREES = 1000;
    private static final int MOST_EFFORT = 1000;

    public int k = 2;
    public String protectedAttributes = "";
    public double delta = 0.2;
    public String alpha = "";
    public String beta = "";
    public int minGroup;
    public String bands = "";
    public String features = "";
    public String ignore = "";
    public String id = "";
    public Scale scale = Scale.RANGE;
    public String method = "search";
    public boolean refine;
    public double epsilon = 0.5;
    public int trees;
    public double effort = 1;
    public DistanceFunction distance = new EuclideanDistance();

    /** A path, or empty if the rows are the facilities. */
    public String facilities = "";

    /** In people, as the next is. 0 is no limit. */
    public double minSize;

    public double maxSize;
    public boolean equalSizes;
    public String capacity = "";
    public String required = "";
    public String weights = "";
    public String geo = "";
    /** A path, or empty if there is no table. */
    public String distances = "";

    public String distanceColumns = "";
    public boolean skipUnknownIds;

    public boolean certify;
    public boolean fairBatches;
    public boolean fullReport;
    public int slots;

    /** The clusterer's superclass holds and saves the seed, and copies it here for each use. */
    public int seed = 1;

    /** A copy that shares the distance function, which no build changes. */
    public Settings copy() {
        try {
            return (Settings) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    /** Refuses any value that is wrong whatever the data. */
    public void check() {
        if (k < 1 || k > MOST_CLUSTERS) {
            throw new Refusal(
                    "-N is the most clusters, and must be from 1 to " + MOST_CLUSTERS + ", but is " + k + ".");
        }
        if (!METHODS.contains(method)) {
            throw new Refusal(
                    "-method " + Names.quote(method) + " is unknown. Choose from: " + Names.list(METHODS) + ".");
        }
        if (!(epsilon > 0 && epsilon <= 1)) {
            throw new Refusal("-epsilon must be above 0 and at most 1, but is " + epsilon + ".");
        }
        if (trees < 0 || trees > MOST_TREES) {
            throw new Refusal("-trees must be from 1 to " + MOST_TREES + ", or 0 for the method's default, but is "
                    + trees + ".");
        }
        if (!(effort > 0 && effort <= MOST_EFFORT)) {
            throw new Refusal("-effort must be above 0 and at most " + MOST_EFFORT + ", but is " + effort + ".");
        }
        if (slots < 0) {
            throw new Refusal("-num-slots must be a number of threads, or 0 for all cores, but is " + slots + ".");
        }
        checkSizes();
        checkDistances();
        bounds();
    }

    private void checkSizes() {
        requireSize("-min-size", minSize);
        requireSize("-max-size", maxSize);
        if (maxSize > 0 && minSize > maxSize) {
            throw new Refusal("-min-size " + Numbers.people(minSize) + " is above -max-size " + Numbers.people(maxSize)
                    + ". Swap or correct them.");
        }
    }

    private static void requireSize(String option, double size) {
        if (!(size >= 0 && Double.isFinite(size))) {
            throw new Refusal(option + " must be a number of rows, or with -weights of people, but is " + size + ".");
        }
    }

    private void checkDistances() {
        if (distances.isEmpty() && !distanceColumns.isBlank()) {
            throw new Refusal(
                    "-distance-columns names the columns of a table, and there is none. Give it with -distances.");
        }
        if (!distances.isEmpty() && !geo.isBlank()) {
            throw new Refusal("-geo and -distances each give all the distances. Leave one of them out.");
        }
        if (!distances.isEmpty() && id.isBlank()) {
            throw new Refusal("-distances finds the rows by their IDs. Name that column with -id.");
        }
    }

    /** Whether any option limits the clusters' sizes. */
    public boolean limitsSizes() {
        return minSize > 0 || maxSize > 0 || equalSizes || namesSiteRules();
    }

    /** Whether some sites may have limits of their own. */
    public boolean namesSiteRules() {
        return !capacity.isBlank() || !required.isBlank();
    }

    public BoundsOptions bounds() {
        return BoundsOptions.parse(protectedAttributes, delta, alpha, beta, minGroup, bands)
                .weighedBy(weights);
    }

    public ColumnOptions columns() {
        return new ColumnOptions(features, ignore, id, scale, distance, geo, !distances.isEmpty());
    }

    /** Whether the search follows another method. */
    public boolean refines() {
        return refine && !method.equals("search");
    }

    public int threads() {
        return slots > 0 ? slots : Runtime.getRuntime().availableProcessors();
    }
}
