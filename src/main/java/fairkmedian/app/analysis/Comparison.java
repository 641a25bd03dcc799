package fairkmedian.app.analysis;

import fairkmedian.api.ProgressListener;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.fit.Pipeline;
import fairkmedian.weka.options.Options;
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
    /** One build gives both, so the price of fairness is the report's. */
    public static Comparison of(Settings settings, Instances rows, ProgressListener listener) {
        FittedModel model = new Pipeline(settings, listener).fit(rows, null);
        AuditStandard.requireGroups(model.statistics().attributes());
        String name = Options.commandLine(settings);
        AuditResult plain = new AuditResult(
                "Plain k-median, the baseline of " + name,
                model.plain().audit(),
                model.plainCost(),
                0,
                List.of(),
                List.of(),
                null);
        return new Comparison(plain, AuditResult.of(name, model), model.report(settings.fullReport), model.warnings());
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
