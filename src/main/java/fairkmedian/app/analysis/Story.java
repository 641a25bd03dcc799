package fairkmedian.app.analysis;

import fairkmedian.api.GroupStatistics;
import fairkmedian.audit.Audit;
import fairkmedian.audit.Digits;
import fairkmedian.options.Options;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.rules.Goal;
import fairkmedian.weka.data.sites.Sites;
import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.report.Today;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a plan does, how fair it is and what that costs, in a sentence each, for a reader who knows no clustering. */
public final class Story {

    private final Comparison comparison;
    private final FittedModel model;
    private final Audit audit;
    private final Baseline baseline;
    private final Terms terms;

    private Story(Comparison comparison) {
        this.comparison = comparison;
        model = comparison.model();
        audit = model.statistics();
        baseline = comparison.baseline();
        terms = comparison.terms();
    }

    public static String of(Comparison comparison) {
        Story story = new Story(comparison);
        List<String> sentences = story.model.goal() == Goal.TEAMS
                ? List.of(story.teams(), story.evenness(), story.likeness())
                : List.of(story.plan(), story.fairness(), story.price());
        return Names.oneLine(String.join(" ", sentences).strip());
    }

    private String teams() {
        IntSummaryStatistics sizes = Arrays.stream(audit.sizes()).summaryStatistics();
        return terms.people(audit.people()) + " are dealt into " + clusters() + " of " + sizes.getMin()
                + (sizes.getMin() == sizes.getMax() ? "" : " or " + sizes.getMax())
                + (audit.checks().checks().isEmpty() ? "." : ", with every rule about who goes where kept.");
    }

    private String evenness() {
        return comparison.hasGroups()
                ? "By " + attributes() + ", every group is spread as evenly as whole people allow."
                : "No group was spread on purpose.";
    }

    /** Of the first few numbers. */
    private String likeness() {
        List<String> ranges = model.assigner().features().stream()
                .filter(feature -> feature.column().kind() == Column.Kind.NUMBERS)
                .limit(2)
                .map(feature -> comparison.profile(feature.column().position()).get(0))
                .filter(profile -> profile.label().isEmpty())
                .map(profile -> {
                    DoubleSummaryStatistics means = Arrays.stream(profile.means())
                            .filter(Double::isFinite)
                            .summaryStatistics();
                    int decimals = Numbers.decimalsFor(profile.means());
                    return profile.name() + " runs from " + Numbers.fixed(means.getMin(), decimals) + " to "
                            + Numbers.fixed(means.getMax(), decimals);
                })
                .toList();
        return ranges.isEmpty() ? "" : "The teams' " + String.join(", and their ", ranges) + ".";
    }

    private String plan() {
        Today today = model.today();
        String zones = model.assigner().ties().rules().isContiguous()
                ? (terms.hasSites() ? ", and every zone is in one piece." : ", each in one piece.")
                : ".";
        if (today != null) {
            List<String> idle = IntStream.range(
                            model.clusterCount(), today.names().size())
                    .mapToObj(today.names()::get)
                    .toList();
            return Terms.number(audit.movedPeople()) + " of " + terms.people(audit.people()) + " change site"
                    + (idle.isEmpty() ? "" : " (" + Names.list(idle) + " would no longer be used)") + zones;
        }
        int k = comparison.settings().get(Options.K);
        Sites sites = model.sites();
        if (sites != null) {
            int all = sites.rows().size();
            return terms.people(audit.people()) + " are served at "
                    + (all == model.clusterCount() ? "all " : model.clusterCount() + " of the ")
                    + Numbers.counted(all, "site") + zones;
        }
        return terms.people(audit.people()) + " form "
                + (model.clusterCount() < k ? "only " + clusters() + " of the " + k + " asked for" : clusters())
                + zones;
    }

    private String fairness() {
        if (!comparison.hasGroups()) {
            return "Nothing is protected, so no share was checked.";
        }
        Audit other = baseline.result().audit();
        List<GroupStatistics> groups = other.groups();
        boolean isOneShare = audit.groups().size()
                        <= (audit.attributes().get(0).isCounted()
                                        && model.assigner()
                                                .protection()
                                                .weighting()
                                                .isOn()
                                ? 1
                                : 2)
                && audit.attributes().size() == 1;
        if (isOneShare
                && exemptions().isEmpty()
                && groups.size() == audit.groups().size()) {
            return "The share of " + audit.attributes().get(0).nameOf(0) + " is " + firstShares(audit) + " in every "
                    + terms.cluster() + ", which is within the bounds, against " + firstShares(other) + " "
                    + baseline.when() + ".";
        }
        long used = Arrays.stream(other.sizes()).filter(size -> size > 0).count();
        long unfair = IntStream.range(0, other.clusterCount())
                .filter(cluster -> groups.stream().anyMatch(group -> group.violation(cluster) > 0))
                .count();
        String before = unfair == 0
                ? "as it is " + baseline.when() + " too"
                : "while " + baseline.when() + " " + unfair + " of " + used + (unfair == 1 ? " has" : " have")
                        + " too many or too few of some group";
        return "Every " + terms.cluster() + "'s mix by " + attributes() + " is within the bounds" + exemptions() + ", "
                + before + ".";
    }

    /** The range of the first group's share. */
    private static String firstShares(Audit of) {
        DoubleSummaryStatistics shares = IntStream.range(0, of.clusterCount())
                .mapToDouble(of.groups().get(0)::share)
                .filter(Double::isFinite)
                .summaryStatistics();
        String least = Numbers.fixed(100 * shares.getMin(), 0);
        String most = Numbers.fixed(100 * shares.getMax(), 0);
        return (least.equals(most) ? "" : least + " to ") + most + "%";
    }

    private String exemptions() {
        List<String> exempt = audit.groups().stream()
                .filter(group -> group.alpha() == 0 && group.beta() == 1 && group.share() < 1)
                .map(group -> group.isMissing() ? "rows with no " + group.attribute() : Names.quote(group.label()))
                .toList();
        if (exempt.isEmpty()) {
            return "";
        }
        return " (there are none for " + Names.list(exempt) + ")";
    }

    private String price() {
        Today today = model.today();
        Audit other = baseline.result().audit();
        double after = audit.cost() / audit.people();
        double before = baseline.kind() == Baseline.Kind.TODAY && today != null
                ? today.meanTripBefore()
                : other.cost() / other.people();
        String subject = terms.hasTrips() ? "The mean trip" : "The mean distance from a row to its center";
        Digits digits = Digits.evenFor(audit);
        String unit = terms.unit().isEmpty() ? "" : " " + terms.unit();
        if (Double.isNaN(before + baseline.result().cost())
                || (baseline.kind() == Baseline.Kind.PLAIN && !comparison.hasGroups())) {
            return subject + " is " + digits.distance(after) + unit + ".";
        }
        String cause = switch (baseline.kind()) {
            case PLAIN -> ", which is the price of fairness";
            case TODAY -> "";
            case OTHER -> " against " + baseline.name();
        };
        if (digits.distance(before).equals(digits.distance(after))) {
            return subject + " stays at " + digits.distance(after) + unit + ".";
        }
        String change = unit.isEmpty() && before > 0
                ? "by " + Numbers.percent(Math.abs(after / before - 1))
                : "from " + digits.distance(before) + " to " + digits.distance(after) + unit;
        return subject
                + (after > before
                        ? " rises " + change + cause
                        : " falls " + change + (baseline.kind() == Baseline.Kind.PLAIN ? "" : cause))
                + ".";
    }

    private String clusters() {
        return Numbers.counted(model.clusterCount(), terms.cluster());
    }

    private String attributes() {
        return inProse(audit.attributes().stream()
                .flatMap(attribute -> attribute.isCounted() ? attribute.labels().stream() : Stream.of(attribute.name()))
                .toList());
    }

    private static String inProse(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
