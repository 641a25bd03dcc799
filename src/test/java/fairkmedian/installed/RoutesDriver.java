package fairkmedian.installed;

import static fairkmedian.installed.SchemeDriver.FAIR;
import static fairkmedian.installed.SchemeDriver.built;
import static fairkmedian.installed.SchemeDriver.clusterer;
import static fairkmedian.installed.SchemeDriver.create;
import static fairkmedian.installed.SchemeDriver.example;
import static fairkmedian.installed.SchemeDriver.town;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.ClusterEvaluation;
import weka.clusterers.Clusterer;
import weka.core.Attribute;
import weka.core.CommandlineRunnable;
import weka.core.DistanceFunction;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.Utils;
import weka.core.Version;
import weka.core.WekaPackageManager;
import weka.core.converters.ConverterUtils.DataSource;
import weka.experiment.Experiment;
import weka.filters.Filter;
import weka.gui.GenericObjectEditor;

/**
 * Takes each route through a stock Weka, which knows the package only by name. What a route returns, throws or prints
 * goes to a file of its name, for {@link RoutesIT} to judge.
 */
final class RoutesDriver {
    private static final String DENSE = "weka.clusterers.DensityBasedFairKMedian -effort 0.1 -N 4 -delta 0.05";
    private static final String FILTERS = "weka.filters.unsupervised.attribute.";

    private RoutesDriver() {}

    public static void main(String[] none) throws Exception {
        WekaPackageManager.loadPackages(false, false, false);
        take("version", () -> Version.VERSION);
        take(
                "add-cluster",
                () -> filter(withClass(town()), "AddCluster -W \"" + FAIR + " -N 4\"")
                        .size());
        take("log", () -> Files.readString(WekaPackageManager.WEKA_HOME.toPath().resolve("weka.log")));
        take("on-purpose", () -> built(FAIR + " -G none", town()).numberOfClusters());
        take("lost-class", () -> filter(withClass(town()), "AddCluster -W \"" + FAIR + " -G language\""));
        take("binary", () -> built(FAIR, filter(town(), "NominalToBinary")));
        take("lost-to-binary", () -> built(FAIR + " -G language", filter(town(), "NominalToBinary")));
        take("lost-to-components", () -> built(FAIR + " -G language", filter(town(), "PrincipalComponents")));
        take(
                "shifted",
                () -> ClusterEvaluation.evaluateClusterer(
                        clusterer(FAIR), new String[] {"-t", "shifted.arff", "-c", "1", "-G", "3"}));
        take(
                "add-fair-cluster",
                () -> filter(withClass(town()), "AddFairCluster -W \"" + FAIR + " -N 4 -delta 0.05\""));
        take("weighted", RoutesDriver::weighted);
        take("test-rows", RoutesDriver::testRows);
        take("loaders", RoutesDriver::loaders);
        take("membership", () -> filter(town(), "ClusterMembership -W " + DENSE.replaceFirst(" ", " -- ")));
        take(
                "wrapped-density",
                () -> built("weka.clusterers.MakeDensityBasedClusterer -W " + FAIR.replaceFirst(" ", " -- "), town())
                        .numberOfClusters());
        take("folds", () -> command(DENSE, "-t spaced.csv -G sex -effort 0.1 -x 2"));
        take("experiment", RoutesDriver::experiment);
        take("editor", RoutesDriver::badValueInTheEditor);
        take("empty-range", RoutesDriver::emptyRange);
        take("reflection", RoutesDriver::reflection);
        take(
                "names",
                () -> command("-t passengers.csv -G sex -N 3 -effort 0.1 -features name,age -d passengers.model"));
        take("two-passes", FlowDriver::twoPasses);
        take("flow-variable", FlowDriver::facilitiesByVariable);
        take("flow-model", FlowDriver::savedModel);
        take("stop", RoutesDriver::stop);
        System.exit(0);
    }

    private static void take(String name, Callable<Object> route) throws IOException {
        PrintStream before = System.err;
        try (PrintStream err = new PrintStream(name + ".err", StandardCharsets.UTF_8)) {
            System.setErr(err);
            String result;
            try {
                result = String.valueOf(route.call());
            } catch (Exception e) {
                result = "Thrown: " + e;
            }
            Files.writeString(Path.of(name + ".out"), result);
        } finally {
            System.setErr(before);
        }
    }

    private static Object weighted() throws Exception {
        Instances rows = town();
        rows.get(0).setWeight(5);
        built("weka.clusterers.FilteredClusterer -W " + FAIR.replaceFirst(" ", " -- "), rows);
        return filter(rows, "AddCluster -W \"" + FAIR + " -N 4 -delta 0.05\"");
    }

    /** As the Explorer does with a supplied test set. */
    private static Object testRows() throws Exception {
        ClusterEvaluation evaluation = new ClusterEvaluation();
        evaluation.setClusterer(built(FAIR + " -N 4 -delta 0.05", town()));
        evaluation.evaluateClusterer(town());
        System.err.println("Now the test rows.");
        Instances test = new Instances(town(), 0, 100);
        evaluation.evaluateClusterer(test);
        return withClusters(test, evaluation.getClusterAssignments());
    }

    /** Fits on what Weka's loader reads and saves as the Explorer does, and then lists the clusters three ways. */
    private static Object loaders() throws Exception {
        Instances rows = DataSource.read("spaced.csv");
        Clusterer fitted = built(FAIR + " -G sex -N 4 -delta 0.02", rows);
        SerializationHelper.writeAll("spaced.model", new Object[] {fitted, rows.stringFreeStructure()});
        StringBuilder own = new StringBuilder();
        for (int row = 0; row < rows.size(); row++) {
            own.append(row)
                    .append(' ')
                    .append(fitted.clusterInstance(rows.get(row)))
                    .append(" \n");
        }
        return String.join(
                "---",
                own,
                command("-l spaced.model -T spaced.csv -p 0"),
                command("-t spaced.csv -G sex -N 4 -delta 0.02 -effort 0.1 -p 0"));
    }

    private static Object experiment() throws Exception {
        Experiment experiment = Experiment.read(example("compare-deltas.xml"));
        experiment.setRunUpper(1);
        experiment.initialize();
        experiment.runExperiment(false);
        experiment.postProcess();
        return DataSource.read("compare-deltas.arff");
    }

    private static Object badValueInTheEditor() throws Exception {
        Clusterer edited = clusterer(FAIR);
        edited.getClass().getMethod("setDelta", double.class).invoke(edited, 2.0);
        Clusterer reopened = FlowDriver.savedAndReopened((Clusterer) GenericObjectEditor.makeCopy(edited));
        System.err.print("Copied and reopened.");
        reopened.buildClusterer(town());
        return reopened;
    }

    private static Object emptyRange() throws Exception {
        Clusterer edited = clusterer(FAIR);
        ((DistanceFunction) call(edited, "getDistanceFunction")).setAttributeIndices("");
        Clusterer copy = AbstractClusterer.makeCopy((Clusterer) GenericObjectEditor.makeCopy(edited));
        copy.buildClusterer(town());
        return copy;
    }

    /** Looks each method up on the object's own class, as Python and Groovy do. */
    private static Object reflection() throws Exception {
        Object clustering = call(built(FAIR, town()), "clustering");
        Object group = first(call(call(clustering, "statistics"), "groups"));
        Object tradeOff = Utils.forName(Object.class, "weka.clusterers.FairnessTradeOff", null);
        tradeOff.getClass().getMethod("setKs", int[].class).invoke(tradeOff, (Object) new int[0]);
        tradeOff.getClass().getMethod("setDeltas", double[].class).invoke(tradeOff, (Object) new double[] {0.3});
        tradeOff.getClass().getMethod("evaluate", Instances.class).invoke(tradeOff, new Instances(town(), 0, 40));
        return List.of(
                call(group, "label"),
                call(group, "count"),
                call(call(clustering, "warnings"), "size"),
                call(first(call(tradeOff, "againstDelta")), "delta"));
    }

    /** Stops a build once it has workers, as this Weka's Explorer would, and says how many outlive it. */
    @SuppressWarnings({"deprecation", "removal"})
    private static Object stop() throws Exception {
        Instances rows = DataSource.read("large.arff");
        Clusterer clusterer = clusterer("weka.clusterers.FairKMedianClusterer -N 20 -effort 1000 -num-slots 2");
        Thread build = new Thread(new FutureTask<>(() -> {
            clusterer.buildClusterer(rows);
            return clusterer;
        }));
        build.start();
        // Workers that are there twice in a row are in a long task, which would not end by itself.
        List<Thread> earlier = List.of();
        while (build.isAlive() && (earlier.isEmpty() || !earlier.equals(workers()))) {
            earlier = workers();
            Thread.sleep(100);
        }
        boolean hadWorkers = build.isAlive();
        build.interrupt();
        // Java 20 took the method away.
        if (Version.VERSION.equals("3.8.6") && Runtime.version().feature() < 20) {
            build.stop();
        }
        build.join();
        for (Thread worker : workers()) {
            worker.join(5000);
        }
        return "had workers: " + hadWorkers + ", left: " + workers().size() + ", " + clusterer;
    }

    private static List<Thread> workers() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("fairKMedian"))
                .sorted(Comparator.comparing(Thread::getName))
                .toList();
    }

    private static Object call(Object target, String method) throws Exception {
        return target.getClass().getMethod(method).invoke(target);
    }

    private static Object first(Object list) throws Exception {
        return list.getClass().getMethod("get", int.class).invoke(list, 0);
    }

    private static String command(String options) throws Exception {
        return command(FAIR, options);
    }

    private static String command(String specification, String options) throws Exception {
        PrintStream before = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            Clusterer clusterer = clusterer(specification);
            ((CommandlineRunnable) clusterer).run(clusterer, Utils.splitOptions(options));
        } finally {
            System.setOut(before);
        }
        return printed.toString(StandardCharsets.UTF_8);
    }

    private static Instances withClusters(Instances rows, double[] clusters) {
        Instances extended = new Instances(rows);
        extended.insertAttributeAt(new Attribute("cluster"), rows.numAttributes());
        for (int row = 0; row < clusters.length; row++) {
            extended.get(row).setValue(rows.numAttributes(), clusters[row]);
        }
        return extended;
    }

    private static Instances filter(Instances rows, String specification) throws Exception {
        Filter filter = create(Filter.class, FILTERS + specification);
        filter.setInputFormat(rows);
        return Filter.useFilter(rows, filter);
    }

    private static Instances withClass(Instances rows) {
        rows.setClassIndex(rows.numAttributes() - 1);
        return rows;
    }
}
