package fairkmedian.audit;

import fairkmedian.support.text.Numbers;
import java.util.function.DoubleFunction;

/** How a table spells its distances, its shares and its people. */
public record Digits(
        DoubleFunction<String> ofDistance, DoubleFunction<String> ofShare, DoubleFunction<String> ofPeople) {
    /** Each number with as many digits as it needs, for scripts. */
    public static final Digits FULL = new Digits(Numbers::cost, Numbers::percent, Numbers::people);

    /** For readers: few digits, and the same for every number of a kind. */
    public static Digits evenFor(Audit audit) {
        int ofDistances = Math.max(0, Numbers.decimalsFor(audit.cost() / audit.people()) - 1);
        int ofPeople = audit.loads().unit().stripTrailingZeros().scale() > 0
                ? Math.max(1, Numbers.decimalsFor(audit.people()) - 1)
                : 0;
        return new Digits(
                distance -> Numbers.fixed(distance, ofDistances),
                share -> Double.isFinite(share) ? Numbers.fixed(100 * share, 1) + "%" : "-",
                people -> Numbers.fixed(people, ofPeople));
    }

    public String distance(double distance) {
        return ofDistance.apply(distance);
    }

    public String share(double share) {
        return ofShare.apply(share);
    }

    public String people(double people) {
        return ofPeople.apply(people);
    }

    /** A cell such as "12  30.0%", spaced so that the counts of a column line up. */
    public String peopleAndShare(double people, double share) {
        String percent = share(share);
        return people(people) + " ".repeat(Math.max(1, " 100.0%".length() - percent.length())) + percent;
    }
}
