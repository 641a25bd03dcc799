package fairkmedian.weka.report;

import fairkmedian.metric.RestrictedMetric;
import fairkmedian.metric.SquaredMetric;
import fairkmedian.problem.Bounds;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Links;
import fairkmedian.problem.Problem;
import fairkmedian.problem.RowSets;
import fairkmedian.problem.SizeLimits;
import fairkmedian.problem.Weights;
import fairkmedian.solve.feasible.Obstacle;
import fairkmedian.support.message.Message;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.groups.Amounts;
import fairkmedian.weka.data.groups.Protection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Says why there is no clustering, in the user's rows, people and sites. */
public final class ObstacleWords {
    private final Problem problem;
    private final Protection protection;
    private final IntFunction<String> siteName;
    private final IntFunction<String> rowId;
    private final Weights weights;

    /** A site's name is a phrase, such as "the facility 'Mill'". A row's ID is empty if it has none. */
    public ObstacleWords(
            Problem problem, Protection protection, IntFunction<String> siteName, IntFunction<String> rowId) {
        this.rowId = rowId;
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
        if (obstacle instanceof Obstacle.Inseparable pair) {
            return proof.aboutRows(pair.first(), pair.second());
        }
        return obstacle instanceof Obstacle.UnreachableRow lost ? proof.aboutRows(lost.row()) : proof;
    }

    private String rules() {
        List<String> rules = new ArrayList<>();
        if (problem.fairness().boundsShares()) {
            rules.add(limits().evenOver() > 0 ? "even counts" : "the bounds");
        }
        if (!problem.fairness().limits().isNone()) {
            rules.add("the limits");
        }
        if (problem.metric().forbidsPairs()) {
            rules.add(
                    problem.metric() instanceof RestrictedMetric || problem.metric() instanceof SquaredMetric
                            ? "the allowed trips"
                            : "the table's pairs");
        }
        Links links = problem.links();
        if (!links.together().isEmpty() || !links.apart().isEmpty()) {
            rules.add("the rules on who is together or apart");
        }
        if (links.current().areLimited()) {
            rules.add("the limit on moves");
        }
        if (links.borders().exist()) {
            rules.add("each zone in one piece");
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
            return withMates(lost.row()).length > 1
                    ? "no center may serve all of " + rows(withMates(lost.row())) + ", which must be together"
                    : problem.metric() instanceof RestrictedMetric || problem.metric() instanceof SquaredMetric
                            ? "row " + (lost.row() + 1) + " is too far from every center that it may go to"
                            : "the table has no distance from row " + (lost.row() + 1) + " to any center";
        } else if (obstacle instanceof Obstacle.HeavyRow heavy) {
            return tooHeavy(heavy);
        }
        return inLinks(obstacle);
    }

    private String inLinks(Obstacle obstacle) {
        if (obstacle instanceof Obstacle.Inseparable pair) {
            return rows(pair.first(), pair.second()) + " must be both together and apart";
        } else if (obstacle instanceof Obstacle.TooManyApart many) {
            return rows(many.rows()) + " must each be in another cluster, and there can be only "
                    + Math.min(problem.k(), problem.facilityCount());
        } else if (obstacle instanceof Obstacle.TooManyMustMove many) {
            return "the current sites of " + amount(many.amount()) + " have closed or may not serve them, and only "
                    + Amounts.number(problem.links().current().mostMoved(), weights) + " may move";
        }
        return inWholeRows(obstacle);
    }

    /** A row and those that must be with it. */
    private int[] withMates(int row) {
        RowSets together = problem.links().together();
        return together.of(row).length == 0 ? new int[] {row} : together.sets().get(together.of(row)[0]);
    }

    private String rows(int... rows) {
        return "rows "
                + Names.list(Arrays.stream(rows)
                        .mapToObj(row -> (row + 1)
                                + (rowId.apply(row).isEmpty() ? "" : " (" + Names.quote(rowId.apply(row)) + ")"))
                        .toList());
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
            int rows = problem.groups().rowsWith(split.group());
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
        long needed = Math.max(
                Math.max(1, limits().leastAt(facility)), problem.fairness().smallestCluster());
        return siteName.apply(facility) + " is required, but "
                + (limits().mostAt(facility) < needed
                        ? "holds " + amount(limits().mostAt(facility)) + ", and no allowed cluster has fewer than "
                                + Amounts.number(needed, weights)
                        : "no row that counts may go there");
    }

    private String tooHeavy(Obstacle.HeavyRow heavy) {
        long largest = 0;
        for (int facility = 0; facility < problem.facilityCount(); facility++) {
            largest = Math.max(largest, Math.min(weights.total(), limits().mostAt(facility)));
        }
        int[] rows = withMates(heavy.row());
        String who = rows.length == 1
                ? "row " + (heavy.row() + 1) + " alone has "
                : rows(rows) + " must be together and have ";
        if (heavy.group() != Groups.NONE && (rows.length > 1 || problem.groups().areMixed())) {
            return who + Amounts.number(problem.groups().amountsIn(rows)[heavy.group()], weights) + " of "
                    + group(heavy.group()) + ", of which no cluster may have more than "
                    + Amounts.number(problem.fairness().most(heavy.group(), largest), weights);
        }
        return who + amount(Arrays.stream(rows).mapToLong(weights::of).sum()) + ", and "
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
