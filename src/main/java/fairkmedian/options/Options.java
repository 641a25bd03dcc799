package fairkmedian.options;

import java.util.ArrayList;
import java.util.List;
import weka.core.DistanceFunction;

/** The table of the clusterer's options, in the order in which they are listed and written. */
public final class Options {
    public static final int MOST_CLUSTERS = 5000;

    // Weka's editor shows these three options first, and takes their help from an annotation, which needs a constant.
    public static final String K_HELP =
            "The most clusters, from 1 to 5000. There can be fewer if fairness or cost asks for it.";
    public static final String PROTECTED_HELP =
            "The protected attribute: a name, a position from 1, first or last. Separate"
                    + " several with commas. It is never part of the distance. Empty means the last nominal"
                    + " attribute, and"
                    + " none means plain k-median.";
    public static final String DELTA_HELP =
            "How far a group's share of a cluster may be from its share r of the data: from"
                    + " r(1 - delta) to r / (1 - delta). 0.2 is the four-fifths rule, and 0 is exact proportion.";

    private static final String NO_EFFECT = "Accepted as by every clusterer; has no effect here.";
    private static final List<Option<?>> ALL = new ArrayList<>();
    private static final List<Option<?>> OF_PROBLEM = new ArrayList<>();

    public static final Option<Integer> K = ofBuild(Option.whole("-N <k>", 2, K_HELP)
            .within(1, MOST_CLUSTERS, "is the most clusters, and must be from 1 to " + MOST_CLUSTERS)
            .labelled("Clusters (k)")
            .alwaysWritten());
    public static final Option<String> PROTECTED = ofProblem(Option.text("-G <attributes>", PROTECTED_HELP)
            .byDefault("the last nominal attribute")
            .labelled("Protect"));
    public static final Option<Double> DELTA = ofProblem(Option.factor("-delta <number>", 0.2, DELTA_HELP)
            .within(0, Math.nextDown(1.0), "must be at least 0 and below 1 (0.2 is the four-fifths rule)")
            .labelled("Tolerance")
            .alwaysWritten());
    public static final Option<String> ALPHA = ofProblem(Option.text(
                    "-alpha <shares>",
                    "The least share of a cluster: one value for all groups (0.1), one per label"
                            + " (0.3,0.6), or by label (Female=0.3,Other=0 or sex:Female=30%). Groups left out"
                            + " keep the delta bound.")
            .byDefault("from delta")
            .labelled("Least shares"));
    public static final Option<String> BETA = ofProblem(Option.text(
                    "-beta <shares>",
                    "The greatest share of a cluster, written like alpha. Groups left out keep the delta bound.")
            .byDefault("from delta")
            .labelled("Greatest shares"));
    public static final Option<Integer> MIN_GROUP = ofProblem(Option.whole(
                    "-min-group <rows>",
                    0,
                    "Groups with fewer rows than this have no bounds, and are listed. 0 exempts none.")
            .within(0, Integer.MAX_VALUE, "must be a number of rows, or 0 to exempt no group")
            .labelled("Smallest group"));
    public static final Option<String> BANDS = ofProblem(Option.text(
                    "-bands <attribute:cuts>",
                    "Cuts a numeric protected attribute into groups: age:30,50 gives below 30, 30 to below 50,"
                            + " and from 50. age:quartiles cuts at the quartiles.")
            .byDefault("none")
            .labelled("Bands"));
    public static final Option<String> FEATURES = ofProblem(Option.text(
                    "-features <columns>",
                    "The columns that count in the distance: names, positions or ranges, separated by commas."
                            + " Empty means all but those that name the rows, recode a protected attribute or"
                            + " hold dates.")
            .byDefault("chosen from the data")
            .labelled("Features"));
    public static final Option<String> IGNORE = ofProblem(
            Option.text("-ignore <columns>", "Columns that do not count in the distance, written like the features.")
                    .byDefault("none")
                    .labelled("Not features"));
    public static final Option<String> ID = ofProblem(Option.text(
                    "-id <column>",
                    "The column that names the rows, and the facilities if they have it. It is never a feature.")
            .byDefault("row numbers")
            .labelled("ID column"));
    public static final Option<String> SCALE = ofProblem(Option.choice(
                    "-scale",
                    List.of("range", "standard", "robust", "none"),
                    "range",
                    "How numbers are made comparable: range (to [0, 1]), standard (by the standard deviation),"
                            + " robust (by the range without a few extreme values, which are clipped) or none.")
            .labelled("Scale"));
    public static final Option<String> METHOD = ofBuild(Option.choice(
                    "-method",
                    List.of("search", "hst", "qptas"),
                    "search",
                    "How centers are found: search (quick, and the cheapest in practice), hst (the"
                            + " paper's O(log k) method) or qptas (its 1 + epsilon method, for small data). All"
                            + " keep every bound.")
            .alwaysWritten());
    public static final Option<Boolean> REFINE = ofBuild(Option.flag(
            "-refine", "After hst or qptas, improve the result with the search. The report gives both costs."));
    public static final Option<Double> EPSILON = ofBuild(Option.factor(
                    "-epsilon <number>",
                    0.5,
                    "The accuracy of qptas, above 0 and at most 1. Smaller is finer and slower.")
            .within(Double.MIN_VALUE, 1, "must be above 0 and at most 1")
            .alwaysWritten());
    public static final Option<Integer> TREES = ofBuild(Option.whole(
                    "-trees <count>",
                    0,
                    "The random trees that hst and qptas try; the cheapest result wins. 0 leaves it to the method.")
            .within(0, 1000, "must be from 1 to 1000, or 0 for the method's default")
            .alwaysWritten());
    public static final Option<Double> EFFORT = ofBuild(Option.factor(
                    "-effort <factor>", 1, "A factor on every work budget: 4 searches about four times as long as 1.")
            .within(Double.MIN_VALUE, 1000, "must be above 0 and at most 1000")
            .alwaysWritten());
    public static final Option<DistanceFunction> DISTANCE = ofProblem(Option.distance(
                    "-A <class and options>",
                    "The distance function. Its attribute range can also choose the features.")
            .alwaysWritten());
    public static final Option<String> FACILITIES = ofProblem(Option.text(
                    "-facilities <file>",
                    "A data file of candidate centers, with the features under the same names."
                            + " With no file, or a folder chosen in the editor, the rows are the candidates.")
            .byDefault("the rows")
            .labelled("Sites file"));
    public static final Option<Double> MIN_SIZE = ofProblem(Option.size(
                    "-min-size <n>",
                    "The fewest rows, or with weights people, in a cluster that has any. 0 is no limit.")
            .labelled("Least size"));
    public static final Option<Double> MAX_SIZE = ofProblem(Option.size(
                    "-max-size <n>",
                    "The most rows, or with weights people, in a cluster. The editor shows no limit as 0.")
            .byDefault("no limit")
            .labelled("Greatest size"));
    public static final Option<Boolean> EQUAL_SIZES =
            ofProblem(Option.flag("-equal-sizes", "Make exactly that many clusters, whose sizes differ by at most one.")
                    .labelled("Equal sizes"));
    public static final Option<Boolean> EVEN = ofProblem(Option.flag(
                    "-even",
                    "Make exactly that many clusters, whose sizes differ by at most one, and deal every group over"
                            + " them as evenly as whole rows allow. It takes the place of delta, alpha and beta.")
            .labelled("Even counts"));
    public static final Option<Boolean> TEAMS = ofProblem(Option.flag(
                    "-teams",
                    "Make teams that are alike: even counts, and every team's mean of every feature as near to"
                            + " everyone's as can be.")
            .labelled("Teams"));
    public static final Option<String> TOGETHER = ofProblem(Option.text(
                    "-together <column>",
                    "Rows with the same value in this column share a cluster. An empty cell is no rule.")
            .byDefault("none")
            .labelled("Keep together"));
    public static final Option<String> APART = ofProblem(Option.text(
                    "-apart <columns>",
                    "No two rows with the same value in one of these columns share a cluster. An empty cell is no"
                            + " rule.")
            .byDefault("none")
            .labelled("Keep apart"));
    public static final Option<String> PINNED = ofProblem(Option.text(
                    "-pinned <column>",
                    "The column with the ID of the site that a row must go to. Without sites, each value names a"
                            + " cluster of its own. An empty cell is no rule.")
            .byDefault("none")
            .labelled("Already placed"));
    public static final Option<String> COUNTS = ofProblem(Option.text(
                    "-counts <columns>",
                    "Columns that each hold how many of a row's people belong to one group. The row's people are its"
                            + " weight, or else the sum of these columns.")
            .byDefault("none")
            .labelled("Counts of groups"));
    public static final Option<String> CURRENT = ofProblem(Option.text(
                    "-current <column>",
                    "The column with the ID of the site that serves each row today. The report then compares with"
                            + " today's plan.")
            .byDefault("none")
            .labelled("Site today"));
    public static final Option<String> MAX_MOVED = ofProblem(Option.text(
                    "-max-moved <people|share>", "The most people who may leave their current site, as in 40 or 10%.")
            .byDefault("no limit")
            .labelled("Most who move"));
    public static final Option<Double> MAX_DISTANCE = ofProblem(Option.size(
                    "-max-distance <distance>",
                    "No row is further than this from its center. The editor shows no limit as 0.")
            .within(0, Distances.LONGEST, "must be a distance above 0")
            .byDefault("no limit")
            .labelled("Longest trip"));
    public static final Option<Boolean> CONTIGUOUS = ofProblem(Option.flag(
                    "-contiguous", "Make each cluster one connected piece that holds the row nearest to its center.")
            .labelled("Zones in one piece"));
    public static final Option<String> ADJACENCY = ofProblem(Option.text(
                    "-adjacency <file>",
                    "Which rows border on each other: two columns of IDs, or a GAL file. Without it, shapes border"
                            + " where they share a line, and points as in their Delaunay triangulation.")
            .byDefault("from the places")
            .labelled("Borders file"));
    public static final Option<String> OBJECTIVE = ofProblem(Option.choice(
                    "-objective",
                    List.of("median", "means"),
                    "median",
                    "What is minimised: the sum of the distances (median), or of their squares (means). Under means"
                            + " the centers are centroids, unless they are sites or places.")
            .labelled("Minimise"));
    public static final Option<String> FACILITY_ID = ofProblem(Option.text(
                    "-facility-id <column>",
                    "The column that names the facilities. Empty means the one named like the rows' ID, or else the"
                            + " one that holds the IDs that the other files use.")
            .byDefault("found")
            .labelled("Site names"));
    public static final Option<String> MIN_LOAD = ofProblem(Option.text(
                    "-min-load <column>",
                    "The column of the facilities that holds the least that each serves if it is open. An empty cell"
                            + " is no limit.")
            .byDefault("none")
            .labelled("Least load"));
    public static final Option<String> CAPACITY = ofProblem(Option.text(
                    "-capacity <column>",
                    "The column of the facilities that holds the most that each serves. An empty cell is no limit.")
            .byDefault("none")
            .labelled("Capacity"));
    public static final Option<String> REQUIRED = ofProblem(Option.text(
                    "-required <column>",
                    "The column of the facilities that marks those that must have rows, with yes, true, 1, x or"
                            + " required.")
            .byDefault("none")
            .labelled("Must be open"));
    public static final Option<String> WEIGHTS = ofProblem(Option.text(
                    "-weights <column|instances>",
                    "The column that says how many people a row stands for, in the cost, the shares and the"
                            + " sizes; or the"
                            + " word instances for Weka's instance weights. Empty means that each row counts once.")
            .byDefault("none")
            .labelled("People per row"));
    public static final Option<String> GEO = ofProblem(Option.text(
                    "-geo <latitude>,<longitude>",
                    "The columns of the latitude and the longitude, in degrees. Distances are then kilometres"
                            + " over the Earth," + " and no other feature counts.")
            .byDefault("none")
            .labelled("Latitude and longitude"));
    public static final Option<String> DISTANCES = ofProblem(Option.text(
                    "-distances <file>",
                    "A table of distances in place of features, matched by the ID column: a line per row and a"
                            + " column per"
                            + " center, or lines of row, center and distance. An absent pair is forbidden.")
            .byDefault("none")
            .labelled("Distance table"));
    public static final Option<String> DISTANCE_COLUMNS = ofProblem(Option.text(
                    "-distance-columns <row>,<center>,<distance>",
                    "The columns of the row, the center and the distance in a table with a line per pair,"
                            + " unless they are" + " its only three, in that order.")
            .byDefault("found")
            .labelled("Table columns"));
    public static final Option<String> MISSING = ofProblem(Option.text(
                    "-missing <words>",
                    "More words or numbers for a missing value, with commas between them. In a table of distances"
                            + " they forbid the pair. They apply to the rows where this package reads their file.")
            .byDefault("none")
            .labelled("Missing values"));
    public static final Option<Boolean> SKIP_UNKNOWN_IDS = ofProblem(Option.flag(
            "-skip-unknown-ids",
            "Let a table of distances or of borders name rows and centers that the data and the facilities lack,"
                    + " such as those"
                    + " of a test set. Otherwise they are errors."));
    public static final Option<Boolean> CERTIFY = ofBuild(
            Option.flag("-certify", "Also prove a lower bound on the cost of any fair clustering. This takes longer."));
    public static final Option<Boolean> FAIR_BATCHES = ofBuild(Option.flag(
            "-fair-batches",
            "Assign each new batch to the fitted centers with no violation. Otherwise"
                    + " new rows follow the prices, which is only nearly fair."));
    public static final Option<Boolean> FULL_REPORT = ofBuild(Option.flag(
            "-full-report", "Print every cluster, group and feature in the report, however many there are."));
    public static final Option<Integer> THREADS = ofBuild(Option.whole(
                    "-num-slots <count>",
                    0,
                    "The number of threads; 0 uses all cores. The result is the same with any number.")
            .within(0, Integer.MAX_VALUE, "must be a number of threads, or 0 for all cores")
            .alwaysWritten());

    // Weka's superclasses hold these three. They find their options by reflection, which would slow every start.
    public static final Option<Integer> SEED =
            ofBuild(Option.whole("-S <seed>", 1, "The random seed, which fixes the result.")
                    .alwaysWritten());
    public static final Option<Boolean> DEBUG = ofBuild(Option.flag("-output-debug-info", NO_EFFECT));
    public static final Option<Boolean> NO_CAPABILITIES = ofBuild(Option.flag("-do-not-check-capabilities", NO_EFFECT));

    private Options() {}

    public static List<Option<?>> all() {
        return List.copyOf(ALL);
    }

    /** Those that name a file to read. */
    public static List<Option<String>> ofFiles() {
        return List.of(FACILITIES, DISTANCES, ADJACENCY);
    }

    /** Those that state the rules and the distance, which an audit takes too. */
    public static List<Option<?>> ofAudit() {
        return List.copyOf(OF_PROBLEM);
    }

    private static <T> Option<T> ofBuild(Option<T> option) {
        ALL.add(option);
        return option;
    }

    private static <T> Option<T> ofProblem(Option<T> option) {
        OF_PROBLEM.add(option);
        return ofBuild(option);
    }
}
