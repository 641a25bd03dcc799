package weka.filters.unsupervised.attribute;

import fairkmedian.api.FairClustering;
import fairkmedian.files.ModelFile;
import fairkmedian.files.rows.Headers;
import fairkmedian.options.Variables;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.features.LeftOut;
import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.fit.WekaLog;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.Clusterer;
import weka.clusterers.FairKMedianClusterer;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.DenseInstance;
import weka.core.Environment;
import weka.core.EnvironmentHandler;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Option;
import weka.core.SparseInstance;
import weka.core.Utils;
import weka.core.WeightedAttributesHandler;
import weka.core.WeightedInstancesHandler;
import weka.filters.Filter;
import weka.filters.UnsupervisedFilter;

/**
 * Adds each row's fair cluster as a nominal attribute.
 *
 * <p>Unlike {@code AddCluster}, it removes no column, so the class can be protected. Any other class stays out of the
 * distance. The first batch is fitted and comes out exactly fair. Later rows follow the prices as they arrive, or with
 * {@code -fair-batches} wait for the end of their batch and are assigned with no violation.
 */
@NullMarked
@SuppressWarnings("serial") // Weka's clusterers are serializable, though their interface is not.
public final class AddFairCluster extends Filter
        implements UnsupervisedFilter, EnvironmentHandler, WeightedInstancesHandler, WeightedAttributesHandler {
    private static final long serialVersionUID = 1L;

    private static final String CLUSTERER_HELP = "The fair clusterer, with its options.";
    private static final String MODEL_HELP =
            "A saved model to use in place of building the clusterer. A folder means none.";

    private Clusterer clusterer = new FairKMedianClusterer();
    private String modelPath = "";
    private @Nullable FairKMedianClusterer fitted;

    /** The clusters of the rows that have been passed on since the last batch ended. */
    private final List<Integer> passedOn = new ArrayList<>();

    private transient @Nullable Environment environment;

    public String globalInfo() {
        return "Adds each row's fair k-median cluster as a nominal attribute.\n\nThe class attribute can be"
                + " protected, and"
                + " is otherwise left out of the distance. Warnings, and the shares of later batches, go to"
                + " Weka's log.";
    }

    @Override
    public Capabilities getCapabilities() {
        Capabilities capabilities = new Capabilities(this);
        capabilities.enableAllAttributes();
        capabilities.enable(Capability.MISSING_VALUES);
        capabilities.enableAllClasses();
        capabilities.enable(Capability.MISSING_CLASS_VALUES);
        capabilities.enable(Capability.NO_CLASS);
        capabilities.setMinimumNumberInstances(0);
        return capabilities;
    }

    @Override
    public boolean setInputFormat(Instances header) throws Exception {
        super.setInputFormat(header);
        fitted = null;
        passedOn.clear();
        return false;
    }

    @Override
    public boolean input(Instance row) {
        requireInputFormat();
        if (m_NewBatch) {
            resetQueue();
            m_NewBatch = false;
        }
        bufferInput(row);
        if (fitted == null || fitted.getFairBatches()) {
            return false;
        }
        Instance buffered = getInputFormat().lastInstance();
        int cluster = fitted.clusterInstance(buffered);
        passedOn.add(cluster);
        pushWithCluster(buffered, cluster);
        return true;
    }

    @Override
    public boolean batchFinished() throws Exception {
        requireInputFormat();
        Instances batch = getInputFormat();
        try {
            boolean isFittedNow = fitted == null && modelPath.isEmpty();
            if (fitted == null) {
                fitted = isFittedNow ? build(batch) : load();
                setOutputFormat(withClusterAttribute(batch, fitted.numberOfClusters()));
            }
            FittedModel model = (FittedModel) fitted.clustering();
            int[] clusters = isFittedNow ? model.assignment() : clustersOf(batch, model, fitted.getFairBatches());
            for (int row = passedOn.size(); row < clusters.length; row++) {
                pushWithCluster(batch.get(row), clusters[row]);
            }
            if (!isFittedNow) {
                model.tellOfNewRows(batch, clusters);
            }
        } finally {
            // A refused batch must not become part of the next one.
            flushInput();
            passedOn.clear();
            m_NewBatch = true;
        }
        m_FirstBatchDone = true;
        return numPendingOutput() != 0;
    }

    private int[] clustersOf(Instances batch, FittedModel model, boolean isFair) {
        if (!passedOn.isEmpty()) {
            return passedOn.stream().mapToInt(Integer::intValue).toArray();
        }
        return isFair ? model.assignFairly(batch) : model.assign(batch);
    }

    private FairKMedianClusterer build(Instances batch) throws Exception {
        FairKMedianClusterer copy = requireFair(AbstractClusterer.makeCopy(clusterer));
        if (environment != null) {
            copy.setEnvironment(environment);
        }
        boolean isDefault =
                copy.getProtectedAttributes().isBlank() && copy.getBands().isBlank();
        if (isDefault && isClassOnlyNominal(batch)) {
            copy.setProtectedAttributes(batch.classAttribute().name());
        }
        copy.buildClusterer(batch);
        FittedModel model = (FittedModel) copy.clustering();
        if (isDefault && !model.statistics().attributes().isEmpty()) {
            WekaLog.tell("Protecting "
                    + Names.quote(model.statistics().attributes().get(0).name())
                    + " by default. Name another attribute with -G.");
        }
        model.unloggedWarnings().forEach(WekaLog::warn);
        List<LeftOut> guessed = model.summary().explanation().columns().leftOut().stream()
                .filter(column -> column.reason().isByDefault())
                .toList();
        if (!guessed.isEmpty()) {
            WekaLog.tell("Left out of the distance, unless -features lists them: "
                    + Names.list(guessed.stream().map(LeftOut::toString).toList()) + ".");
        }
        return copy;
    }

    private static boolean isClassOnlyNominal(Instances header) {
        for (int position = 0; position < header.numAttributes(); position++) {
            if (header.attribute(position).isNominal() != (position == header.classIndex())) {
                return false;
            }
        }
        return header.classIndex() >= 0;
    }

    private FairKMedianClusterer load() {
        File file = new File(Variables.expand("-serialized", modelPath, environment));
        FairKMedianClusterer loaded = requireFair(ModelFile.read(file).clusterer());
        loaded.setFairBatches(loaded.getFairBatches() || requireFair(clusterer).getFairBatches());
        File table = requireFair(clusterer).getDistances();
        if (!table.getPath().isEmpty()) {
            loaded.setDistanceColumns(requireFair(clusterer).getDistanceColumns());
            loaded.setDistances(new File(Variables.expand("-distances", table.getPath(), environment)));
        }
        if (((FittedModel) loaded.clustering()).summary().isPlainByAccident()) {
            WekaLog.warn(Message.of("The model in " + file
                    + " protects nothing, so its clusters may be unfair. Build it again with -G."));
        }
        return loaded;
    }

    private static FairKMedianClusterer requireFair(Clusterer given) {
        if (given instanceof FairKMedianClusterer fair) {
            return fair;
        }
        throw new Refusal("AddFairCluster needs a FairKMedianClusterer, but got "
                + given.getClass().getName() + ". Use AddCluster for other clusterers.");
    }

    private static Instances withClusterAttribute(Instances batch, int clusters) {
        List<String> labels = new ArrayList<>();
        for (int cluster = 1; cluster <= clusters; cluster++) {
            labels.add("cluster" + cluster);
        }
        Instances header = new Instances(batch, 0);
        header.insertAttributeAt(
                new Attribute(Names.unused("cluster", Headers.names(batch)), labels), header.numAttributes());
        return header;
    }

    private void pushWithCluster(Instance row, int cluster) {
        double[] values = Arrays.copyOf(row.toDoubleArray(), row.numAttributes() + 1);
        values[row.numAttributes()] = cluster;
        Instance extended = row instanceof SparseInstance
                ? new SparseInstance(row.weight(), values)
                : new DenseInstance(row.weight(), values);
        copyValues(extended, false, row.dataset(), outputFormatPeek());
        push(extended, false);
    }

    private void requireInputFormat() {
        if (getInputFormat() == null) {
            throw new IllegalStateException("No input format is defined. Call setInputFormat first.");
        }
    }

    /** The model behind the clusters. Its {@code toString} is the report. */
    public FairClustering clustering() {
        if (fitted == null) {
            throw new IllegalStateException("No batch has been filtered yet.");
        }
        return fitted.clustering();
    }

    @Override
    public Enumeration<Option> listOptions() {
        List<Option> options = new ArrayList<>(List.of(
                new Option(
                        "\t" + CLUSTERER_HELP + "\n\t(default: weka.clusterers.FairKMedianClusterer)",
                        "W",
                        1,
                        "-W <clusterer specification>"),
                new Option("\t" + MODEL_HELP, "serialized", 1, "-serialized <file>")));
        options.addAll(Collections.list(super.listOptions()));
        return Collections.enumeration(options);
    }

    @Override
    public void setOptions(String[] options) throws Exception {
        String[] words = Utils.splitOptions(Utils.getOption('W', options));
        clusterer = words.length == 0
                ? new FairKMedianClusterer()
                : AbstractClusterer.forName(words[0], Arrays.copyOfRange(words, 1, words.length));
        setSerializedClustererFile(new File(Utils.getOption("serialized", options)));
        super.setOptions(options);
        Utils.checkForRemainingOptions(options);
    }

    @Override
    public String[] getOptions() {
        List<String> options = new ArrayList<>(List.of("-W", Utils.toCommandLine(clusterer)));
        if (!modelPath.isEmpty()) {
            Collections.addAll(options, "-serialized", modelPath);
        }
        Collections.addAll(options, super.getOptions());
        return options.toArray(new String[0]);
    }

    public Clusterer getClusterer() {
        return clusterer;
    }

    /**
     * Any clusterer but a {@link FairKMedianClusterer} is refused at the first batch. It is copied, and never built
     * itself.
     */
    public void setClusterer(Clusterer value) {
        clusterer = value;
    }

    public String clustererTipText() {
        return CLUSTERER_HELP;
    }

    public File getSerializedClustererFile() {
        return new File(modelPath);
    }

    public void setSerializedClustererFile(@Nullable File value) {
        modelPath = value == null || value.isDirectory() ? "" : value.getPath();
    }

    public String serializedClustererFileTipText() {
        return MODEL_HELP;
    }

    @Override
    public void setEnvironment(Environment value) {
        environment = value;
    }

    public static void main(String[] options) {
        runFilter(new AddFairCluster(), options);
    }
}
