package fairkmedian.weka.fit;

import fairkmedian.api.FairClustering;
import fairkmedian.api.GroupStatistics;
import fairkmedian.audit.Audit;
import fairkmedian.files.DataFiles;
import fairkmedian.options.ClustererOptions;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import weka.clusterers.FairKMedianClusterer;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** The measurement in docs/new-rows.md. It takes a data file and the clusterer's options, and is not a test. */
public final class HeldOutShares {
    private HeldOutShares() {}

    public static void main(String[] arguments) throws InterruptedException {
        Instances rows = DataFiles.read(new File(arguments[0]), null, note -> {});
        rows.randomize(new Random(1));
        int half = rows.size() / 2;
        Instances training = new Instances(rows, 0, half);
        Instances heldOut = new Instances(rows, half, rows.size() - half);
        FairKMedianClusterer clusterer = new FairKMedianClusterer();
        clusterer.setOptions(Arrays.copyOfRange(arguments, 1, arguments.length));
        clusterer.buildClusterer(training);
        FairClustering fitted = clusterer.clustering();
        Auditor auditor = new Auditor(training, ClustererOptions.parse(List.of(clusterer.getOptions())), Set.of());

        // A label that training did not have sends a row to its nearest center.
        Instances strangers = new Instances(heldOut);
        for (int position : auditor.protection().positions()) {
            strangers.replaceAttributeAt(new Attribute(rows.attribute(position).name(), List.of("(new)")), position);
            for (Instance row : strangers) {
                row.setValue(position, 0);
            }
        }
        print("Nearest center", auditor.audit(heldOut, fitted.assign(strangers), fitted.centers()));
        print("Prices", auditor.audit(heldOut, fitted.assign(heldOut), fitted.centers()));
        print("Fair batch", auditor.audit(heldOut, fitted.assignFairly(heldOut), fitted.centers()));
    }

    private static void print(String rule, Auditor.Result result) {
        Audit audit = result.audit();
        double error = 0;
        for (GroupStatistics group : audit.groups()) {
            for (int cluster = 0; cluster < audit.clusterCount(); cluster++) {
                error = Math.max(error, group.violation(cluster) / Math.max(1, audit.clusterSize(cluster)));
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%-15s share error %.2f points, violation %.1f rows, cost %.1f%n",
                rule,
                100 * error,
                audit.largestViolation(),
                result.cost());
    }
}
