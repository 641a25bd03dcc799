package fairkmedian.evaluation;

import fairkmedian.api.FairClustering;
import fairkmedian.api.ProgressListener;
import fairkmedian.audit.Numbers;
import fairkmedian.weka.data.BoundsOptions;
import java.util.List;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.FairKMedianClusterer;
import weka.core.Instances;
import weka.core.SelectedTag;

/**
 * Plain and fair k-median on the same rows, measured against the same bounds.
 *
 * @param report the fair clusterer's
 */
public record Comparison(Findings plain, Findings fair, String report, List<String> warnings) {
    /** Builds the clusterer, and a copy of it whose bounds allow everything. */
    public static Comparison of(FairKMedianClusterer clusterer, Instances rows, ProgressListener listener)
            throws Exception {
        FairKMedianClusterer unbounded = (FairKMedianClusterer) AbstractClusterer.makeCopy(clusterer);
        unbounded.setAlpha("0");
        unbounded.setBeta("1");
        unbounded.setMethod(new SelectedTag("search", FairKMedianClusterer.TAGS_METHOD));
        unbounded.setRefine(false);
        unbounded.setCertify(false);

        Yardstick yardstick = new Yardstick(
                rows,
                BoundsOptions.parse(
                        clusterer.getProtectedAttributes(),
                        clusterer.getDelta(),
                        clusterer.getAlpha(),
                        clusterer.getBeta()),
                clusterer.getDistanceFunction());
        Findings fair = fit("1 of 2", clusterer, rows, yardstick, listener);
        Findings plain = fit("2 of 2", unbounded, rows, yardstick, listener);
        return new Comparison(
                plain, fair, clusterer.toString(), clusterer.clustering().warnings());
    }

    private static Findings fit(
            String step, FairKMedianClusterer clusterer, Instances rows, Yardstick yardstick, ProgressListener listener)
            throws Exception {
        clusterer.reportProgressTo((stage, fraction) -> listener.report(step + ": " + stage, fraction));
        clusterer.buildClusterer(rows);
        FairClustering clustering = clusterer.clustering();
        return yardstick.measure(clusterer, rows, clustering.assignment());
    }

    /** What fairness changed and what it cost, in a few sentences. */
    public String verdict() {
        double violation = plain.audit().largestViolation();
        String before = violation == 0
                ? "Plain k-median already keeps the bounds."
                : "Plain k-median breaks the bounds by up to " + Numbers.violation(violation) + " rows.";
        String price = fair.cost() <= plain.cost()
                ? "costs no more"
                : plain.cost() == 0
                        ? "costs more"
                        : "costs " + Numbers.percent(fair.cost() / plain.cost() - 1) + " more";
        return before + " Fair k-median keeps every bound and " + price + " (total distance "
                + Numbers.brief(fair.cost(), 5) + " against " + Numbers.brief(plain.cost(), 5) + ").";
    }

    public String toText() {
        return fair.clusterer() + "\n" + report + "\nPlain k-median against the same bounds\n"
                + "======================================\n\n" + plain.toText();
    }
}
