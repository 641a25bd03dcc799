package fairkmedian.app.analysis;

import fairkmedian.api.FairClustering;
import fairkmedian.api.ProgressListener;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.fit.Pipeline;
import fairkmedian.weka.options.Settings;
import fairkmedian.weka.report.Costs;
import java.util.List;
import weka.core.Instances;

/**
 * Plain and fair k-median on the same rows, measured against the same bounds.
 *
 * @param report the fair clusterer's
 */
public record Comparison(AuditResult plain, AuditResult fair, String report, List<String> warnings) {
    /** Builds with the settings, and with a copy of them whose bounds allow everything. */
    public static Comparison of(Settings settings, Instances rows, ProgressListener listener) {
        Settings unbounded = settings.copy();
        unbounded.alpha = "0";
        unbounded.beta = "1";
        unbounded.method = "search";
        unbounded.refine = false;
        unbounded.certify = false;
        AuditStandard standard = new AuditStandard(rows, settings);
        FairClustering fair = fit("1 of 2", settings, rows, listener);
        FairClustering plain = fit("2 of 2", unbounded, rows, listener);
        return new Comparison(
                standard.measure(unbounded, plain), standard.measure(settings, fair), fair.toString(), fair.warnings());
    }

    private static FairClustering fit(String step, Settings settings, Instances rows, ProgressListener listener) {
        return new Pipeline(settings, (stage, fraction) -> listener.report(step + ": " + stage, fraction))
                .fit(rows, null);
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
                        : "costs " + Numbers.percent(Costs.price(fair.cost(), plain.cost()) - 1) + " more";
        return before + " Fair k-median keeps every bound and " + price + " (total distance "
                + Numbers.brief(fair.cost(), 5) + " against " + Numbers.brief(plain.cost(), 5) + ").";
    }

    public String toText() {
        return fair.clusterer() + "\n" + report + "\nPlain k-median against the same bounds\n"
                + "======================================\n\n" + plain.toText();
    }
}
