package fairkmedian.options;

/** The table of the options that only the command lines have. Each command lists those that it takes. */
public final class CommandOptions {
    public static final Option<Boolean> HELP = Option.flag("-h", "Print this help.");
    public static final Option<Boolean> LONG_HELP = Option.flag("-help", "The same as -h.");
    public static final Option<Boolean> SYNOPSIS = Option.flag("-synopsis", "With -h, also describe the clusterer.");
    public static final Option<Boolean> INFO = Option.flag("-info", "The same as -synopsis.");
    public static final Option<String> TRAIN = Option.text(
            "-t <file>", "The training data: CSV, an .xlsx workbook, GeoJSON, ARFF or another of Weka's formats.");
    public static final Option<String> TEST = Option.text(
            "-T <file>", "New rows, matched by attribute name and by label. Exported figures are then theirs.");
    public static final Option<String> ANSWERS = Option.text(
            "-o <file>",
            "Write the rows with their clusters to a .csv, .tsv, .xlsx, .arff or .geojson file: the rows of"
                    + " -T if given, otherwise those of -t.");
    public static final Option<String> LOAD = Option.text("-l <file>", "Load a saved model instead of building one.")
            .labelled("Model file");
    public static final Option<String> SAVE = Option.text("-d <file>", "Save the model.");
    public static final Option<String> PRINT = Option.text(
            "-p <attributes>",
            "Print each of those rows' cluster instead of the report, with the attributes that"
                    + " are listed by name, position or range; 0 is none.");
    public static final Option<String> CLASS = Option.text(
            "-c <attribute>", "Leave this attribute out of the clustering and the cost, and compare with it.");
    public static final Option<String> JSON = Option.text(
            "-json <file>", "Also write the figures as JSON. The name stdout prints them in place of the text.");
    public static final Option<String> CSV = Option.text("-csv <file>", "Like -json, as CSV.");
    public static final Option<String> PNG = Option.text("-png <file>", "Also write a chart. It needs no display.");
    public static final Option<String> HTML =
            Option.text("-html <file>", "Also write the report to hand over: one file, with its tables and charts.");
    public static final Option<String> TITLE =
            Option.text("-title <text>", "The title of that report.").labelled("Title");
    public static final Option<String> UNIT = Option.text(
                    "-unit <word>", "The unit of distance in that report, such as minutes.")
            .labelled("Unit of distance");
    public static final Option<String> MAP =
            Option.text("-map <file>", "Also draw the training rows with their centers, as a PNG image.");
    public static final Option<String> MAP_AXES = Option.text(
                    "-map-axes <across>,<up>", "The map's two numeric columns.")
            .byDefault("found");
    public static final Option<Integer> FOLDS = Option.whole(
                    "-x <folds>", 0, "Cross-validate a density-based clusterer.")
            .within(1, Integer.MAX_VALUE, "takes a whole number from 1")
            .byDefault("none");
    public static final Option<Integer> FOLD_SEED = Option.whole("-s <seed>", 1, "The seed of -x.");
    public static final Option<String> GRAPH =
            Option.text("-g <file>", "Accepted as by all clusterers, with no effect on this one.");
    public static final Option<Boolean> BATCH_TRAINING =
            Option.flag("-force-batch-training", "Accepted as by all clusterers, with no effect on this one.");

    public static final Option<String> CLUSTERER = Option.text(
                    "-W <class and options>", "The clusterer, in quotes if it has options.")
            .byDefault("weka.clusterers.SimpleKMeans");
    public static final Option<String> CLUSTERS = Option.text(
                    "-clusters <column>",
                    "The column that holds the clusters, as labels or whole numbers. It is no feature.")
            .labelled("Column");
    public static final Option<Boolean> HIDE_PROTECTED =
            Option.flag("-hide-protected", "Do not show the protected attributes to the clusterer.");

    public static final Option<String> DELTAS = Option.text("-deltas <list>", "The deltas to try with -N, or none.")
            .byDefault("0,0.05,0.1,0.2,0.3,0.5,0.7 and -delta");
    public static final Option<String> KS = Option.text(
                    "-ks <list>", "The values of k to try with -delta, such as 2-6,10, or none.")
            .byDefault("2,3,4,6,8,10 and -N");

    private CommandOptions() {}
}
