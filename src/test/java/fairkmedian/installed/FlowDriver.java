package fairkmedian.installed;

import static fairkmedian.installed.SchemeDriver.FAIR;
import static fairkmedian.installed.SchemeDriver.built;
import static fairkmedian.installed.SchemeDriver.clusterer;
import static fairkmedian.installed.SchemeDriver.create;
import static fairkmedian.installed.SchemeDriver.example;
import static fairkmedian.installed.SchemeDriver.town;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import weka.clusterers.Clusterer;
import weka.core.Environment;
import weka.core.SerializationHelper;
import weka.core.converters.ArffLoader;
import weka.filters.Filter;
import weka.knowledgeflow.Flow;
import weka.knowledgeflow.FlowRunner;
import weka.knowledgeflow.StepManager;
import weka.knowledgeflow.StepManagerImpl;
import weka.knowledgeflow.steps.Dummy;
import weka.knowledgeflow.steps.Loader;
import weka.knowledgeflow.steps.PredictionAppender;
import weka.knowledgeflow.steps.Step;
import weka.knowledgeflow.steps.TrainingSetMaker;

/** Builds and runs Knowledge Flows. Each returns what its last steps put out, separated by "---". */
final class FlowDriver {
    private final Flow flow = new Flow();
    private final List<String> outputs = new CopyOnWriteArrayList<>();

    private FlowDriver() {}

    static Object twoPasses() throws Exception {
        FlowDriver driver = new FlowDriver();
        StepManagerImpl fitted = driver.fit("nominal.arff", FAIR + " -N 3 -delta 0.02");
        for (int pass = 0; pass < 2; pass++) {
            driver.keep(
                    driver.after(fitted, StepManager.CON_BATCH_CLUSTERER, new PredictionAppender()),
                    StepManager.CON_TRAININGSET);
        }
        return driver.run();
    }

    static Object facilitiesByVariable() throws Exception {
        FlowDriver driver = new FlowDriver();
        String sites = "${WEKA_HOME}/packages/${OF_THIS_FLOW}/examples/synthetic-sites.csv";
        driver.keep(driver.fit(example("synthetic-town.arff"), FAIR + " -facilities " + sites), StepManager.CON_TEXT);
        return driver.run();
    }

    static Object savedModel() throws Exception {
        SerializationHelper.write("town.model", built(FAIR + " -N 4 -delta 0.05", town()));
        weka.knowledgeflow.steps.Filter step = new weka.knowledgeflow.steps.Filter();
        step.setFilter(
                create(Filter.class, "weka.filters.unsupervised.attribute.AddFairCluster -serialized town.model"));
        FlowDriver driver = new FlowDriver();
        driver.keep(
                driver.after(driver.load(example("synthetic-town.arff")), StepManager.CON_DATASET, step),
                StepManager.CON_DATASET);
        return driver.run();
    }

    static Clusterer savedAndReopened(Clusterer clusterer) throws Exception {
        FlowDriver driver = new FlowDriver();
        driver.add(stepOf(clusterer));
        Flow reopened = Flow.JSONToFlow(driver.flow.toJSON());
        return ((weka.knowledgeflow.steps.Clusterer) reopened.getSteps().get(0).getManagedStep()).getClusterer();
    }

    private StepManagerImpl fit(String file, String specification) throws Exception {
        StepManagerImpl training = after(load(file), StepManager.CON_DATASET, new TrainingSetMaker());
        return after(training, StepManager.CON_TRAININGSET, stepOf(clusterer(specification)));
    }

    private static Step stepOf(Clusterer clusterer) {
        weka.knowledgeflow.steps.Clusterer step = new weka.knowledgeflow.steps.Clusterer();
        step.setClusterer(clusterer);
        return step;
    }

    private StepManagerImpl load(String file) throws IOException {
        ArffLoader arff = new ArffLoader();
        arff.setFile(new File(file).getAbsoluteFile());
        Loader step = new Loader();
        step.setLoader(arff);
        return add(step);
    }

    private StepManagerImpl add(Step step) {
        StepManagerImpl manager = new StepManagerImpl(step);
        flow.addStep(manager);
        return manager;
    }

    private StepManagerImpl after(StepManagerImpl source, String connection, Step step) {
        StepManagerImpl manager = add(step);
        flow.connectSteps(source, manager, connection, true);
        return manager;
    }

    private void keep(StepManagerImpl source, String connection) {
        after(source, connection, new Dummy());
        source.addStepOutputListener(
                data -> outputs.add(data.getPrimaryPayload().toString()), connection);
    }

    private String run() throws Exception {
        Environment variables = new Environment();
        variables.addVariable("OF_THIS_FLOW", "fairKMedian");
        FlowRunner runner = new FlowRunner();
        runner.setFlow(flow);
        runner.setEnvironment(variables);
        runner.run();
        runner.waitUntilFinished();
        return String.join("---", outputs);
    }
}
