package fairkmedian.weka.report;

import fairkmedian.problem.Bounds;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Weights;
import fairkmedian.solve.feasible.Obstacle;
import fairkmedian.support.message.Message;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.groups.Amounts;
import fairkmedian.weka.data.groups.Protection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Says why there is no clustering, in the user's rows, people and sites. */
public final class ObstacleWords {
    private final Problem problem;
    private final Protection protection;
    private final IntFunction<String> siteName;
    private final Weights weights;

    /** A site's name is a phrase, such as "the facility 'Mill'". */
    public ObstacleWords(Problem problem, Protection protection, IntFunction<String> siteName) {
        this.problem = problem;
        this.protection = protection;
        this.siteName = siteName;
        weights = problem.groups().weights();
    }

    /** Whole sentences. What is sought is a noun, such as "clustering". */
    public Message of(Obstacle obstacle, String sought) {
        if (obstacle instanceof Obstacle.NoneFound) {
            return Message.of(
                    Message.Kind.NO_PLAN,
                    "The search found no " + sought + " that keeps " + rules()
                            + ". One may still exist, and a higher -effort or another seed may find it.");
        }
        Message proof =
                Message.of(Message.Kind.NO_PLAN, "No " + sought + " keeps " + rules() + ": " + reason(obstacle) + ".");
        if (obstacle instanceof Obstacle.HeavyRow heavy) {
            return proof.aboutRows(heavy.row());
        }
        return obstacle instanceof Obstacle.UnreachableRow lost ? proof.aboutRows(lost.row()) : proof;
    }

    private String rules() {
        List<String> rules = new ArrayList<>();
        if (problem.fairness().boundsShares()) {
            rules.add("the bounds");
        }
        if (!problem.fairness().limits().isNone()) {
            rules.add("the limits");
        }
        if (problem.metric().forbidsPairs()) {
            rules.add("the table's pairs");
        }
        int last = rules.size() - 1;
        return last < 1
                ? String.join("", rules)
                : String.join(", ", rules.subList(0, last)) + " and " + rules.get(last);
    }

    private String reason(Obstacle obstacle) {
        if (obstacle instanceof Obstacle.TooManyRequired many) {
            return many.required() + " facilities are required, and there may be only "
                    + Numbers.counted(problem.k(), "cluster");
        } else if (obstacle instanceof Obstacle.TooFewCenters few) {
            return "equal sizes need exactly " + problem.k()
                    + " clusters, and there are rows and candidate centers for only " + few.possible();
        } else if (obstacle instanceof Obstacle.TooFewSeats few) {
            return tooFewSeats(few);
        } else if (obstacle instanceof Obstacle.TooFewRows few) {
            return everyone() + " cannot fill " + Numbers.counted(few.clusters(), "cluster") + " with at least "
                    + amount(Math.max(1, limits().least()))
                    + (few.clusters() == 1 ? "" : " each, and fewer clusters cannot keep the other limits");
        } else if (obstacle instanceof Obstacle.UnusableSite site) {
            return unusable(site.facility());
        } else if (obstacle instanceof Obstacle.UnreachableRow lost) {
            return "the table has no distance from row " + (lost.row() + 1) + " to any center";
        } else if (obstacle instanceof Obstacle.HeavyRow heavy) {
            return tooHeavy(heavy);
        }
        return inWholeRows(obstacle);
    }

    private String inWholeRows(Obstacle obstacle) {
        if (obstacle instanceof Obstacle.NoFairSize none) {
            return clustersOf(none.least(), none.most())
                    + (none.group() == Groups.NONE
                            ? " allow no whole counts that are within the bounds of all groups at once"
                            : " allow " + group(none.group()) + " no share " + range(none.group()));
        } else if (obstacle instanceof Obstacle.SizesDoNotAddUp sizes) {
            return (limits().usesAllCenters() ? "" : "up to ") + problem.k()
                    + (problem.fairness().boundsShares() ? " fair " : " ") + clustersOf(sizes.least(), sizes.most())
                    + " cannot add up to " + everyone();
        } else if (obstacle instanceof Obstacle.GroupDoesNotDivide split) {
            int rows = problem.groups().countOf(split.group(), problem.groups().typeSizes());
            return group(split.group()) + " has " + Numbers.counted(rows, "row") + ", too "
                    + (split.isShort() ? "few" : "many") + " to have a share " + range(split.group()) + " in all the "
                    + clustersOf(split.least(), split.most()) + " that are needed";
        }
        return "every way to assign the rows was tried";
    }

    private String tooFewSeats(Obstacle.TooFewSeats few) {
        String holders = Numbers.counted(few.sites(), "cluster") + " of at most "
                + amount(Math.min(weights.total(), limits().most()));
        if (limits().capacities().length > 0) {
            String noun = few.sites() == problem.facilityCount() ? "site" : "largest site";
            String sites = few.sites() == 1 ? noun : Numbers.counted(few.sites(), noun);
            holders = "the " + sites
                    + (limits().required().length > 0 && few.sites() < problem.facilityCount()
                            ? ", with the required ones first,"
                            : "");
        }
        return holders + (few.sites() == 1 ? " has " : " have ") + Amounts.number(few.seats(), weights) + " seats"
                + (few.countsFairSizes() ? " that fair clusters can fill," : "") + " for " + everyone();
    }

    private String unusable(int facility) {
        long needed = Math.max(Math.max(1, limits().least()), problem.fairness().smallestCluster());
        return siteName.apply(facility) + " is required, but "
                + (limits().mostAt(facility) < needed
                        ? "holds " + amount(limits().mostAt(facility)) + ", and no allowed cluster has fewer than "
                                + Amounts.number(needed, weights)
                        : "the table lets no row that counts go there");
    }

    private String tooHeavy(Obstacle.HeavyRow heavy) {
        long largest = 0;
        for (int facility = 0; facility < problem.facilityCount(); facility++) {
            largest = Math.max(largest, Math.min(weights.total(), limits().mostAt(facility)));
        }
        return "row " + (heavy.row() + 1) + " alone has " + amount(weights.of(heavy.row())) + ", and "
                + (heavy.group() == Groups.NONE
                        ? "no cluster may have more than " + Amounts.number(largest, weights)
                        : group(heavy.group()) + " may have at most "
                                + Numbers.percent(
                                        problem.fairness().bounds(heavy.group()).roughUpper())
                                + " of a cluster of at most " + Amounts.number(largest, weights));
    }

    private SizeLimits limits() {
        return problem.fairness().limits();
    }

    private String clustersOf(long least, long most) {
        return "clusters of " + (least == most ? "" : least <= 1 ? "at most " : Amounts.number(least, weights) + " to ")
                + amount(most);
    }

    private String range(int group) {
        Bounds bounds = problem.fairness().bounds(group);
        return "between " + Numbers.percent(bounds.roughLower()) + " and " + Numbers.percent(bounds.roughUpper());
    }

    private String group(int group) {
        return protection.nameOf(group).inWords();
    }

    private String everyone() {
        return amount(weights.total());
    }

    private String amount(long units) {
        return Amounts.inWords(units, weights);
    }
}
