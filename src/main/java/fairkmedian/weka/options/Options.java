package fairkmedian.weka.options;

import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Paragraphs;
import fairkmedian.weka.data.features.Distances;
import fairkmedian.weka.data.features.Scale;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import weka.core.Option;
import weka.core.Utils;

/** The settings as command-line options, both ways, and the help that is also each property's tip text. */
public final class Options {
    public static final String CLUSTERS =
            "The most clusters, from 1 to 5000. There can be fewer if fairness or cost asks for it.";
    public static final String PROTECTED = "The protected attribute: a name, a position from 1, first or last. Separate"
            + " several with commas. It is never part of the distance. Empty means the last nominal attribute, and"
            + " none means plain k-median.";
    public static final String DELTA = "How far a group's share of a cluster may be from its share r of the data: from"
            + " r(1 - delta) to r / (1 - delta). 0.2 is the four-fifths rule, and 0 is exact proportion.";
    public static final String ALPHA = "The least share of a cluster: one value for all groups (0.1), one per label"
            + " (0.3,0.6), or by label (Female=0.3,Other=0 or sex:Female=30%). Groups left out keep the delta bound.";
    public static final String BETA =
            "The greatest share of a cluster, written like alpha. Groups left out keep the delta bound.";
    public static final String MIN_GROUP =
            "Groups with fewer rows than this have no bounds, and are listed. 0 exempts none.";
    public static final String BANDS =
            "Cuts a numeric protected attribute into groups: age:30,50 gives below 30, 30 to below 50,"
                    + " and from 50. age:quartiles cuts at the quartiles.";
    public static final String FEATURES =
            "The columns that count in the distance: names, positions or ranges, separated by commas."
                    + " Empty means all but those that name the rows, recode a protected attribute or hold dates.";
    public static final String IGNORE = "Columns that do not count in the distance, written like the features.";
    public static final String ID =
            "The column that names the rows, and the facilities if they have it. It is never a feature.";
    public static final String SCALE =
            "How numbers are made comparable: range (to [0, 1]), standard (by the standard deviation),"
                    + " robust (by the range without a few extreme values, which are clipped) or none.";
    public static final String METHOD = "How centers are found: search (quick, and the cheapest in practice), hst (the"
            + " paper's O(log k) method) or qptas (its 1 + epsilon method, for small data). All keep every bound.";
    public static final String REFINE =
            "After hst or qptas, improve the result with the search. The report gives both costs.";
    public static final String EPSILON = "The accuracy of qptas, above 0 and at most 1. Smaller is finer and slower.";
    public static final String TREES =
            "The random trees that hst and qptas try; the cheapest result wins. 0 leaves it to the method.";
    public static final String EFFORT = "A factor on every work budget: 4 searches about four times as long as 1.";
    public static final String DISTANCE = "The distance function. Its attribute range can also choose the features.";
    public static final String FACILITIES = "A data file of candidate centers, with the features under the same names."
            + " With no file, or a folder chosen in the Explorer, the rows are the candidates.";
    public static final String MIN_SIZE =
            "The fewest rows, or with weights people, in a cluster that has any. 0 is no limit.";
    public static final String MAX_SIZE =
            "The most rows, or with weights people, in a cluster. The editor shows no limit as 0.";
    public static final String EQUAL_SIZES =
            "Make exactly that many clusters, whose sizes differ by at most one. Rows with no features are dealt into"
                    + " fair teams.";
    public static final String CAPACITY =
            "The column of the facilities that holds the most that each serves. An empty cell is no limit.";
    public static final String REQUIRED =
            "The column of the facilities that marks those that must have rows, with yes, true, 1, x or required.";
    public static final String WEIGHTS =
            "The column that says how many people a row stands for, in the cost, the shares and the sizes; or the"
                    + " word instances for Weka's instance weights. Empty means that each row counts once.";
    public static final String GEO =
            "The columns of the latitude and the longitude, in degrees. Distances are then kilometres over the Earth,"
                    + " and no other feature counts.";
    public static final String DISTANCES =
            "A table of distances in place of features, matched by the ID column: a line per row and a column per"
                    + " center, or lines of row, center and distance. An absent pair is forbidden.";
    public static final String DISTANCE_COLUMNS =
            "The columns of the row, the center and the distance in a table with a line per pair, unless they are"
                    + " its only three, in that order.";
    public static final String SKIP_UNKNOWN_IDS =
            "Let the table of distances name rows and centers that the data and the facilities lack, such as those"
                    + " of a test set. Otherwise they are errors.";
    public static final String CERTIFY =
            "Also prove a lower bound on the cost of any fair clustering. This takes longer.";
    public static final String FAIR_BATCHES = "Assign each new batch to the fitted centers with no violation. Otherwise"
            + " new rows follow the prices, which is only nearly fair.";
    public static final String SLOTS =
            "The number of threads; 0 uses all cores. The result is the same with any number.";

    public static final String FULL_REPORT =
            "Print every cluster, group and feature in the report, however many there are.";

    /** The options that the audit shares. */
    public static final List<String> AUDIT_NAMES = List.of(
            "G",
            "delta",
            "alpha",
            "beta",
            "min-group",
            "bands",
            "features",
            "ignore",
            "id",
            "scale",
            "A",
            "facilities",
            "min-size",
            "max-size",
            "equal-sizes",
            "capacity",
            "required",
            "weights",
            "geo",
            "distances",
            "distance-columns",
            "skip-unknown-ids");

    private static final String NO_EFFECT = "Accepted as by every clusterer; has no effect here.";
    private static final int HELP_WIDTH = 72;

    private Options() {}

    public static List<Option> list() {
        return List.of(
                valued("N", "<k>", CLUSTERS, "2"),
                valued("G", "<attributes>", PROTECTED, "the last nominal attribute"),
                valued("delta", "<number>", DELTA, "0.2"),
                valued("alpha", "<shares>", ALPHA, "from delta"),
                valued("beta", "<shares>", BETA, "from delta"),
                valued("min-group", "<rows>", MIN_GROUP, "0"),
                valued("bands", "<attribute:cuts>", BANDS, "none"),
                valued("features", "<columns>", FEATURES, "chosen from the data"),
                valued("ignore", "<columns>", IGNORE, "none"),
                valued("id", "<column>", ID, "row numbers"),
                valued("scale", "<range|standard|robust|none>", SCALE, "range"),
                valued("method", "<search|hst|qptas>", METHOD, "search"),
                flag("refine", REFINE),
                valued("epsilon", "<number>", EPSILON, "0.5"),
                valued("trees", "<count>", TREES, "0"),
                valued("effort", "<factor>", EFFORT, "1"),
                valued("A", "<class and options>", DISTANCE, "weka.core.EuclideanDistance"),
                valued("facilities", "<file>", FACILITIES, "the rows"),
                valued("min-size", "<n>", MIN_SIZE, "0"),
                valued("max-size", "<n>", MAX_SIZE, "no limit"),
                flag("equal-sizes", EQUAL_SIZES),
                valued("capacity", "<column>", CAPACITY, "none"),
                valued("required", "<column>", REQUIRED, "none"),
                valued("weights", "<column|instances>", WEIGHTS, "none"),
                valued("geo", "<latitude>,<longitude>", GEO, "none"),
                valued("distances", "<file>", DISTANCES, "none"),
                valued("distance-columns", "<row>,<center>,<distance>", DISTANCE_COLUMNS, "found"),
                flag("skip-unknown-ids", SKIP_UNKNOWN_IDS),
                flag("certify", CERTIFY),
                flag("fair-batches", FAIR_BATCHES),
                flag("full-report", FULL_REPORT),
                valued("num-slots", "<count>", SLOTS, "0"),
                // Listed here because the clusterer's superclasses find their options by reflection, which slows every
                // start.
                valued("S", "<seed>", "The random seed, which fixes the result.", "1"),
                flag("output-debug-info", NO_EFFECT),
                flag("do-not-check-capabilities", NO_EFFECT));
    }

    /**
     * The settings, with the default for every option that is not given. They are checked unless marked as unchecked.
     */
    public static Settings read(OptionScanner given) {
        Settings settings = new Settings();
        settings.k = given.integer("-N", settings.k);
        settings.protectedAttributes = given.text("-G", settings.protectedAttributes);
        settings.delta = given.number("-delta", settings.delta);
        settings.alpha = given.text("-alpha", settings.alpha);
        settings.beta = given.text("-beta", settings.beta);
        settings.minGroup = given.integer("-min-group", settings.minGroup);
        settings.bands = given.text("-bands", settings.bands);
        settings.features = given.text("-features", settings.features);
        settings.ignore = given.text("-ignore", settings.ignore);
        settings.id = given.text("-id", settings.id);
        settings.scale = given.has("-scale") ? Scale.parse(given.text("-scale", "")) : settings.scale;
        settings.method = given.text("-method", settings.method).strip().toLowerCase(Locale.ROOT);
        settings.refine = given.has("-refine");
        settings.epsilon = given.number("-epsilon", settings.epsilon);
        settings.trees = given.integer("-trees", settings.trees);
        settings.effort = given.number("-effort", settings.effort);
        if (given.has("-A")) {
            settings.distance = Distances.parse(given.text("-A", ""));
        }
        settings.facilities = given.text("-facilities", settings.facilities);
        settings.minSize = given.quantity("-min-size", settings.minSize);
        settings.maxSize = given.quantity("-max-size", settings.maxSize);
        settings.equalSizes = given.has("-equal-sizes");
        settings.capacity = given.text("-capacity", settings.capacity);
        settings.required = given.text("-required", settings.required);
        settings.weights = given.text("-weights", settings.weights);
        settings.geo = given.text("-geo", settings.geo);
        settings.distances = given.text("-distances", settings.distances);
        settings.distanceColumns = given.text("-distance-columns", settings.distanceColumns);
        settings.skipUnknownIds = given.has("-skip-unknown-ids");
        settings.certify = given.has("-certify");
        settings.fairBatches = given.has("-fair-batches");
        settings.fullReport = given.has("-full-report");
        settings.slots = given.integer("-num-slots", settings.slots);
        settings.seed = given.integer("-S", settings.seed);
        if (given.has("-max-size") && settings.maxSize == 0) {
            throw new Refusal("-max-size 0 would leave every cluster empty. Leave it out for no limit.");
        }
        if (!given.has(OptionScanner.UNCHECKED)) {
            settings.check();
        }
        return settings;
    }

    /** As {@link #read}, from the words of a command line. */
    public static Settings parse(List<String> words) {
        return read(new OptionScanner(words.toArray(new String[0]), list()));
    }

    /** The clusterer with these settings, as Weka writes a scheme and its options. */
    public static String commandLine(Settings settings) {
        List<String> options = write(settings);
        add(options, "-S", Integer.toString(settings.seed));
        return "weka.clusterers.FairKMedianClusterer " + Utils.joinOptions(options.toArray(new String[0]));
    }

    /**
     * The options that {@link #read} turns into these settings again. Weka copies and saves a clusterer in this way
     * even while its editor holds a bad value, so such settings are marked as unchecked, and only their build is
     * refused.
     */
    public static List<String> write(Settings settings) {
        List<String> options = new ArrayList<>();
        add(options, "-N", Integer.toString(settings.k));
        add(options, "-G", settings.protectedAttributes);
        add(options, "-delta", Double.toString(settings.delta));
        add(options, "-alpha", settings.alpha);
        add(options, "-beta", settings.beta);
        add(options, "-min-group", settings.minGroup == 0 ? "" : Integer.toString(settings.minGroup));
        add(options, "-bands", settings.bands);
        add(options, "-features", settings.features);
        add(options, "-ignore", settings.ignore);
        add(options, "-id", settings.id);
        add(options, "-scale", settings.scale == Scale.RANGE ? "" : settings.scale.word());
        add(options, "-method", settings.method);
        add(options, "-refine", settings.refine);
        add(options, "-epsilon", Double.toString(settings.epsilon));
        add(options, "-trees", Integer.toString(settings.trees));
        add(options, "-effort", Double.toString(settings.effort));
        add(options, "-A", Distances.describe(settings.distance));
        add(options, "-facilities", settings.facilities);
        add(options, "-min-size", size(settings.minSize));
        add(options, "-max-size", size(settings.maxSize));
        add(options, "-equal-sizes", settings.equalSizes);
        add(options, "-capacity", settings.capacity);
        add(options, "-required", settings.required);
        add(options, "-weights", settings.weights);
        add(options, "-geo", settings.geo);
        add(options, "-distances", settings.distances);
        add(options, "-distance-columns", settings.distanceColumns);
        add(options, "-skip-unknown-ids", settings.skipUnknownIds);
        add(options, "-certify", settings.certify);
        add(options, "-fair-batches", settings.fairBatches);
        add(options, "-full-report", settings.fullReport);
        add(options, "-num-slots", Integer.toString(settings.slots));
        try {
            settings.check();
        } catch (Refusal untilTheBuild) {
            options.add(OptionScanner.UNCHECKED);
        }
        return options;
    }

    private static String size(double people) {
        return people == 0 ? "" : people == (int) people ? Integer.toString((int) people) : Double.toString(people);
    }

    private static void add(List<String> options, String name, String value) {
        if (!value.isEmpty()) {
            Collections.addAll(options, name, value);
        }
    }

    private static void add(List<String> options, String name, boolean isSet) {
        if (isSet) {
            options.add(name);
        }
    }

    private static Option valued(String name, String value, String help, String fallback) {
        return new Option(wrap(help) + "\n\t(default: " + fallback + ")", name, 1, "-" + name + " " + value);
    }

    private static Option flag(String name, String help) {
        return new Option(wrap(help), name, 0, "-" + name);
    }

    private static String wrap(String help) {
        return Paragraphs.wrap(help, "\t", "\t", HELP_WIDTH);
    }
}
