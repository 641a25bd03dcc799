package fairkmedian.benchmark;

import fairkmedian.app.cli.Failures;
import fairkmedian.files.DataFiles;
import fairkmedian.support.message.Refusal;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import weka.core.Instances;
import weka.core.Utils;

/** Cost, violation, time and memory of the methods beside SimpleKMeans. The launcher runs it; no test does. */
public final class Benchmark {
    private static final String USAGE = """
            Usage: fairkmedian benchmark                  all methods on synthetic data
                   fairkmedian benchmark scale            the default method on large synthetic data
                   fairkmedian benchmark shapes           the same with many clusters, two attributes and size limits
                   fairkmedian benchmark teams            teams beside a descent by swaps
                   fairkmedian benchmark means [FILE...]  plain k-means beside SimpleKMeans
                   fairkmedian benchmark ablation [PROBLEMS [SHAPE|STEP...]]  the search without each step
                   fairkmedian benchmark FILE [-keep ATTRIBUTE,...] [-rows COUNT] [-methods NAME,...] [OPTIONS]
            """;

    private static final List<String> ALL = List.of(Contest.K_MEANS, "search", "hst", "qptas");
    private static final List<String> SCALABLE = ALL.subList(0, 3);
    private static final List<String> DEFAULT = ALL.subList(0, 2);

    /** With so many clusters, SimpleKMeans takes far longer than the whole benchmark. */
    private static final List<String> SEARCH = List.of("search");

    private Benchmark() {}

    public static void main(String[] arguments) {
        try {
            if (arguments.length == 0) {
                Contest.printHeader();
                blobs(100, 2, 3, 4, ALL);
                blobs(1000, 2, 3, 4, ALL);
                blobs(10_000, 8, 3, 10, SCALABLE);
            } else if (arguments[0].equals("scale")) {
                Contest.printHeader();
                blobs(100_000, 8, 3, 10, DEFAULT);
                blobs(1_000_000, 8, 3, 10, DEFAULT);
                blobs(100_000, 8, 3, 100, SEARCH);
                blobs(100_000, 8, 3, 5000, SEARCH);
                blobs(20_000, 500, 3, 10, DEFAULT);
                blobs(100_000, 8, 30, 10, DEFAULT);
            } else if (arguments[0].equals("shapes")) {
                Contest.printHeader();
                blobs(3000, 3, 3, 100, DEFAULT);
                blobs(30_000, 3, 3, 1000, DEFAULT);
                blobs(3000, 3, 30, 10, DEFAULT);
                blobs(
                        "2,000 x 3, two attributes, k = 20",
                        2000,
                        "-N",
                        "20",
                        "-G",
                        "group,x2",
                        "-bands",
                        "x2:quartiles");
                blobs("3,000 x 3, equal sizes, k = 100", 3000, "-N", "100", "-G", "group", "-equal-sizes");
            } else if (arguments[0].equals("teams")) {
                Rivals.teams();
            } else if (arguments[0].equals("means")) {
                Rivals.means(Stream.of(arguments).skip(1).toList());
            } else if (arguments[0].equals("ablation")) {
                Ablation.run(
                        arguments.length > 1 ? Integer.parseInt(arguments[1]) : 6,
                        Stream.of(arguments).skip(2).toList());
            } else if (arguments[0].startsWith("-")) {
                System.out.print(USAGE);
            } else {
                file(new File(arguments[0]), Arrays.copyOfRange(arguments, 1, arguments.length));
            }
        } catch (Exception failure) {
            System.err.println("Error: " + Failures.describe(failure));
            System.exit(1);
        }
    }

    private static void blobs(int rows, int features, int groups, int k, List<String> methods) throws Exception {
        String name = String.format(Locale.ROOT, "%,d x %d, %d groups, k = %d", rows, features, groups, k);
        List<String> options = List.of("-N", Integer.toString(k), "-G", "group", "-delta", "0.1");
        new Contest(Blobs.generate(rows, features, groups), options).run(name, methods);
    }

    private static void blobs(String name, int rows, String... options) throws Exception {
        new Contest(Blobs.generate(rows, 3, 3), List.of(options)).run(name, DEFAULT);
    }

    private static void file(File file, String[] options) throws Exception {
        String kept = Utils.getOption("keep", options);
        String rows = Utils.getOption("rows", options);
        String methods = Utils.getOption("methods", options);
        Instances data = DataFiles.read(file, null, note -> {});
        if (!rows.isEmpty()) {
            if (!rows.matches("\\d{1,9}")) {
                throw new Refusal("-rows needs a number of rows, but got '" + rows + "'.");
            }
            data = new Instances(data, 0, Math.min(data.size(), Integer.parseInt(rows)));
        }
        if (!kept.isEmpty()) {
            keepOnly(List.of(kept.split(",")), data);
        }
        Contest contest = new Contest(
                data, Arrays.stream(options).filter(option -> !option.isEmpty()).toList());
        Contest.printHeader();
        contest.run(file.getName(), methods.isEmpty() ? ALL : List.of(methods.split(",")));
    }

    private static void keepOnly(List<String> names, Instances data) {
        for (String name : names) {
            if (data.attribute(name) == null) {
                throw new Refusal("-keep names '" + name + "', which is no attribute of the file. Check its spelling.");
            }
        }
        for (int index = data.numAttributes() - 1; index >= 0; index--) {
            if (!names.contains(data.attribute(index).name())) {
                data.deleteAttributeAt(index);
            }
        }
    }
}
