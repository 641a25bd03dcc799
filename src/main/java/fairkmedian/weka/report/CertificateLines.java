package fairkmedian.weka.report;

import fairkmedian.solve.bound.Certificate;
import fairkmedian.support.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/** What the report says about a proof, beside the bound itself. */
public final class CertificateLines {
    private CertificateLines() {}

    /** Takes the cost of the clustering that the proof started from. */
    public static List<String> of(Certificate certificate, double givenCost) {
        if (certificate instanceof Certificate.TooManyRows large) {
            return List.of(
                    tooLarge(large.rows() + " rows", large.facilities()),
                    "It would take -effort " + large.neededEffort()
                            + ", fewer rows, or fewer candidate centers (-facilities).");
        }
        if (certificate instanceof Certificate.TooManyGroups large) {
            return List.of(
                    tooLarge(large.groups() + " groups", large.facilities()),
                    "Use fewer groups, or fewer candidate centers (-facilities).");
        }
        Certificate.Bound bound = (Certificate.Bound) certificate;
        List<String> lines = new ArrayList<>();
        if (bound.solution().cost() < givenCost) {
            lines.add("The proof found a cheaper clustering, which is the one returned. The method's cost "
                    + Numbers.cost(givenCost) + ".");
        }
        if (bound.ending() == Certificate.Ending.OPTIMAL) {
            lines.add("This clustering is optimal.");
        } else if (bound.ending() == Certificate.Ending.BUDGET_SPENT) {
            lines.add("The work budget ended the proof early: the bound holds, and a higher -effort may raise it.");
        }
        return lines;
    }

    private static String tooLarge(String size, int facilities) {
        return "No lower bound: with " + size + " and " + facilities
                + " candidate centers the data is too large to certify.";
    }
}
