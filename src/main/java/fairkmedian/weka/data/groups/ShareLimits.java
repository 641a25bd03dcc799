package fairkmedian.weka.data.groups;

import fairkmedian.options.Option;
import fairkmedian.options.Options;
import fairkmedian.problem.Bounds;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Weights;
import fairkmedian.support.message.Change;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * The least and the greatest share of each group. Unlike {@link Bounds}, they may contradict each other or the rows,
 * and this words the refusal if they do.
 */
record ShareLimits(List<GroupName> names, List<BigFraction> lower, List<BigFraction> upper, Groups groups) {
    Refusal crossed(int group) {
        return new Refusal("The lower bound of " + names.get(group).inWords() + " (-alpha " + decimal(lower.get(group))
                + ") is above its upper bound (-beta " + decimal(upper.get(group))
                + "). -alpha is the least share and -beta the greatest; swap or correct them.");
    }

    /** For a group whose share of the training rows is outside its limits. The remedy eases all such limits. */
    Refusal excluded(int group, BigFraction delta) {
        List<Change> changes = new ArrayList<>();
        addIfNeeded(Options.ALPHA, lower, 1, delta, changes);
        addIfNeeded(Options.BETA, upper, -1, delta, changes);
        return new Refusal(Message.of(
                        Message.Kind.EXCLUDED_SHARE,
                        "No fair clustering exists: " + outside(group)
                                + ", and so some cluster must be too. Widen the bounds at least to ")
                .offering(changes.toArray(new Change[0]))
                .then("."));
    }

    Refusal excludedFromBatch(int group) {
        return new Refusal("This batch cannot be assigned fairly: " + outside(group)
                + ". Use a larger batch, fit with wider bounds," + " or assign by the prices (without -fair-batches).");
    }

    /** The new value replaces the user's, so it lists every limit that delta does not give. */
    private void addIfNeeded(
            Option<String> option, List<BigFraction> limits, int wrongSide, BigFraction delta, List<Change> changes) {
        StringJoiner entries = new StringJoiner(",");
        boolean isNeeded = false;
        for (int group = 0; group < names.size(); group++) {
            BigFraction limit = limits.get(group);
            Bounds around = Bounds.around(share(group), delta);
            if (Integer.signum(limit.compareTo(share(group))) == wrongSide) {
                entries.add(names.get(group).inOptions() + "=" + amount(group) + "/"
                        + groups.weights().total());
                isNeeded = true;
            } else if (!limit.equals(wrongSide > 0 ? around.lower() : around.upper())) {
                entries.add(
                        names.get(group).inOptions() + "=" + limit.toString().replace(" ", ""));
            }
        }
        if (isNeeded) {
            changes.add(option.setTo(entries.toString()));
        }
    }

    private String outside(int group) {
        Weights all = groups.weights();
        return names.get(group).inWords() + " has " + Amounts.number(amount(group), all) + " of "
                + Amounts.inWords(all.total(), all) + ", a share of " + decimal(share(group)) + ", which is "
                + (share(group).compareTo(lower.get(group)) < 0
                        ? "below its lower bound (alpha) of " + decimal(lower.get(group))
                        : "above its upper bound (beta) of " + decimal(upper.get(group)));
    }

    private long amount(int group) {
        return groups.totals()[group];
    }

    private BigFraction share(int group) {
        return new BigFraction(amount(group), groups.weights().total());
    }

    private static String decimal(BigFraction share) {
        return Numbers.brief(share.doubleValue(), 6);
    }
}
