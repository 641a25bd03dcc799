package fairkmedian.weka.data.groups;

import fairkmedian.problem.Bounds;
import fairkmedian.problem.Weights;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.ShellWords;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * A group as messages name it, and the messages about its bounds.
 *
 * @param qualified whether options must name the attribute as well as the label
 */
public record GroupName(String attribute, String label, boolean qualified) {
    /** The group in a sentence. */
    public String inWords() {
        return "group " + Names.quote(label) + " of " + Names.quote(Names.trim(attribute));
    }

    /** The option that gives this group a bound, ready to paste into a shell. */
    private String option(String name, String value) {
        return name + " " + ShellWords.quoted((qualified ? Names.trim(attribute) + ":" : "") + label + "=" + value);
    }

    Refusal crossed(BigFraction alpha, BigFraction beta) {
        return new Refusal("The lower bound of " + inWords() + " (-alpha " + decimal(alpha)
                + ") is above its upper bound (-beta " + decimal(beta)
                + "). -alpha is the least share and -beta the greatest; swap or correct them.");
    }

    Refusal excluded(long count, Weights all, BigFraction alpha, BigFraction beta) {
        boolean tooFew = new BigFraction(count, all.total()).compareTo(alpha) < 0;
        return new Refusal("No fair clustering exists: " + outside(count, all, alpha, beta)
                + ", and so some cluster must be too. " + (tooFew ? "Lower" : "Raise") + " the bound at least to "
                + option(tooFew ? "-alpha" : "-beta", count + "/" + all.total()) + ".");
    }

    Refusal excludedFromBatch(long count, Weights all, Bounds bounds) {
        return new Refusal("This batch cannot be assigned fairly: "
                + outside(count, all, bounds.lower(), bounds.upper()) + ". Use a larger batch, fit with wider bounds,"
                + " or assign by the prices (without -fair-batches).");
    }

    private String outside(long count, Weights all, BigFraction alpha, BigFraction beta) {
        BigFraction share = new BigFraction(count, all.total());
        return inWords() + " has " + Amounts.number(count, all) + " of " + Amounts.inWords(all.total(), all)
                + ", a share of " + decimal(share)
                + ", which is "
                + (share.compareTo(alpha) < 0
                        ? "below its lower bound (alpha) of " + decimal(alpha)
                        : "above its upper bound (beta) of " + decimal(beta));
    }

    private static String decimal(BigFraction share) {
        return Numbers.brief(share.doubleValue(), 6);
    }
}
