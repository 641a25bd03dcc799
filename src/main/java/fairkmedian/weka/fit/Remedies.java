package fairkmedian.weka.fit;

import fairkmedian.audit.SizeRules;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.solve.feasible.Obstacle;
import fairkmedian.solve.feasible.Obstacles;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.groups.Amounts;
import fairkmedian.weka.data.sites.Sites;
import fairkmedian.weka.options.Settings;
import fairkmedian.weka.report.ObstacleWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Words the refusal of a problem without a clustering, with the changes to the options that were seen to give one. */
final class Remedies {
    private static final int DELTA_STEPS = 20;
    /** Sizes are moved by one, two and three, and then by these shares of themselves. */
    private static final double[] SHARES = {0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5, 0.75, 1, 2};

    private static final int NEARBY_KS = 8;
    /** Larger groups are what the bounds are for, so exempting them is no advice. */
    private static final double SMALL_SHARE = 0.15;

    private final Inputs inputs;
    private final Settings settings;
    private final Problem problem;
    private final SizeRules rules;
    private final double people;

    Remedies(Inputs inputs, Settings settings, Problem problem) {
        this.inputs = inputs;
        this.settings = settings;
        this.problem = problem;
        rules = inputs.limits();
        people = Amounts.people(
                inputs.groups().weights().total(), inputs.groups().weights());
    }

    Refusal refusal(Obstacle obstacle, Run run) {
        Sites sites = inputs.sites();
        ObstacleWords words = new ObstacleWords(
                problem,
                inputs.protection(),
                site -> sites == null
                        ? "row " + (site + 1)
                        : "the facility " + Names.quote(sites.name(site)) + " (" + sites.placeOf(site) + ")");
        String advice = advice(RemedyCheck.of(ladders(obstacle), run));
        String split = obstacle instanceof Obstacle.HeavyRow
                ? " A row goes whole to one cluster, so split it if its people may part."
                : "";
        return ObstacleWords.refusal(words.of(obstacle, "clustering") + split + advice, obstacle);
    }

    private String advice(RemedyCheck.Findings findings) {
        if (!findings.working().isEmpty()) {
            return " Checked: there is one with " + String.join(", or with ", findings.working()) + ".";
        }
        if (!findings.unchecked().isEmpty()) {
            return " No remedy could be checked within a few seconds. Nothing rules out "
                    + String.join(", or ", findings.unchecked()) + ".";
        }
        return " None of the single changes that were tried gives one, so this advice is unchecked: relax"
                + " several of the limits, -delta and -N at once"
                + (problem.metric().forbidsPairs() ? ", or add pairs to the table." : ".");
    }

    private List<List<Remedy>> ladders(Obstacle obstacle) {
        List<List<Remedy>> ladders = new ArrayList<>(List.of(
                moreClusters(),
                largerMost(),
                smallerLeast(),
                roughlyEqual(),
                moreSeats(),
                fewerClusters(),
                noneRequired()));
        if (problem.fairness().boundsShares()) {
            boolean isInSeats =
                    obstacle instanceof Obstacle.TooFewSeats || obstacle instanceof Obstacle.TooManyRequired;
            ladders.addAll(isInSeats ? ladders.size() : 0, List.of(widerBounds(), exemptions()));
        }
        return ladders;
    }

    private List<Remedy> widerBounds() {
        return IntStream.range(1, DELTA_STEPS)
                .mapToDouble(step -> (double) step / DELTA_STEPS)
                .filter(delta -> delta > settings.delta)
                .mapToObj(delta -> withBounds("-delta " + delta, changed -> changed.delta = delta))
                .toList();
    }

    private List<Remedy> exemptions() {
        Groups groups = problem.groups();
        return IntStream.range(0, groups.groupCount())
                .map(group -> groups.countOf(group, groups.typeSizes()) + 1)
                .filter(rows -> rows > settings.minGroup && rows <= SMALL_SHARE * groups.rowCount())
                .distinct()
                .sorted()
                .mapToObj(rows -> withBounds("-min-group " + rows, changed -> changed.minGroup = rows))
                .toList();
    }

    private Remedy withBounds(String words, Consumer<Settings> change) {
        Settings changed = settings.copy();
        change.accept(changed);
        return new Remedy(
                words,
                () -> inputs.problem(problem.metric(), inputs.fairnessUnder(changed.bounds()), rules, settings.k));
    }

    /** Only more seats or more reach can come of more clusters. Under equal sizes, other sizes do. */
    private List<Remedy> moreClusters() {
        int first = Math.max(settings.k + 1, Math.max(rules.required().length, clustersWithEnoughSeats()));
        int most = Math.min(Settings.MOST_CLUSTERS, problem.facilityCount());
        return DoubleStream.concat(IntStream.range(0, NEARBY_KS).asDoubleStream(), steps(first))
                .mapToInt(step -> (int) Math.min(most, first + step))
                .filter(k -> k >= first)
                .distinct()
                .sorted()
                .mapToObj(this::withClusters)
                .toList();
    }

    private int clustersWithEnoughSeats() {
        double[] seats = IntStream.range(0, problem.facilityCount())
                .mapToDouble(rules::mostAt)
                .sorted()
                .toArray();
        int clusters = 0;
        for (double left = people; left > 0 && clusters < seats.length; clusters++) {
            left -= seats[seats.length - 1 - clusters];
        }
        return clusters;
    }

    /** Fewer can help only where all of them must have rows. */
    private List<Remedy> fewerClusters() {
        int first = Math.min(settings.k - 1, Math.min(problem.facilityCount(), problem.rowCount()));
        return DoubleStream.concat(IntStream.range(0, NEARBY_KS).asDoubleStream(), steps(first))
                .mapToInt(step -> (int) step)
                .filter(step -> rules.areEqual() && first - step > 1)
                .distinct()
                .sorted()
                .mapToObj(step -> withClusters(first - step))
                .toList();
    }

    private Remedy withClusters(int k) {
        return withRules("-N " + k, rules, k);
    }

    private List<Remedy> largerMost() {
        if (Double.isInfinite(rules.most())) {
            return List.of();
        }
        double heaviest = IntStream.range(0, problem.rowCount())
                .mapToDouble(problem.groups().weights()::people)
                .max()
                .orElseThrow();
        double first = Math.max(Math.floor(rules.most()) + 1, Math.ceil(Math.max(heaviest, people / problem.k())));
        return DoubleStream.concat(DoubleStream.of(0), steps(first))
                .mapToObj(step -> withSizes(
                        "-max-size " + Numbers.people(first + step), rules.least(), first + step, rules.areEqual()))
                .toList();
    }

    private List<Remedy> smallerLeast() {
        double mean = Math.floor(people / problem.k());
        DoubleStream lower = DoubleStream.concat(
                steps(Math.min(people, rules.least()))
                        .map(step -> Math.ceil(Math.min(people + 1, rules.least())) - step),
                DoubleStream.of(mean, 0));
        return lower.filter(least -> least >= 0 && least < rules.least())
                .boxed()
                .distinct()
                .sorted(Comparator.reverseOrder())
                .map(least -> withSizes("-min-size " + Numbers.people(least), least, rules.most(), rules.areEqual()))
                .toList();
    }

    private List<Remedy> roughlyEqual() {
        double least = Math.floor(people / settings.k);
        double most = Math.ceil(people / settings.k);
        return steps(least)
                .filter(slack -> rules.areEqual() && slack < least)
                .mapToObj(slack -> withSizes(
                        "-min-size " + Numbers.people(least - slack) + " -max-size " + Numbers.people(most + slack)
                                + " in place of equal sizes",
                        least - slack,
                        most + slack,
                        false))
                .toList();
    }

    private Remedy withSizes(String words, double least, double most, boolean areEqual) {
        return withRules(words, new SizeRules(least, most, areEqual, rules.capacities(), rules.required()), settings.k);
    }

    private List<Remedy> moreSeats() {
        if (rules.capacities().length == 0) {
            return List.of();
        }
        double seats = Arrays.stream(Obstacles.roomiest(problem))
                .mapToDouble(rules::mostAt)
                .sum();
        double first = Math.max(0, Math.ceil((people - seats) / problem.k()) - 1);
        return steps(people / problem.k())
                .map(step -> first + step)
                .mapToObj(more -> withRules(
                        Numbers.people(more) + (more == 1 ? " more seat" : " more seats") + " at every site",
                        new SizeRules(
                                rules.least(),
                                rules.most(),
                                rules.areEqual(),
                                Arrays.stream(rules.capacities())
                                        .map(own -> own + more)
                                        .toArray(),
                                rules.required()),
                        settings.k))
                .toList();
    }

    private List<Remedy> noneRequired() {
        return rules.required().length == 0
                ? List.of()
                : List.of(withRules(
                        "no site required",
                        new SizeRules(rules.least(), rules.most(), rules.areEqual(), rules.capacities(), new int[0]),
                        settings.k));
    }

    private Remedy withRules(String words, SizeRules changed, int k) {
        return new Remedy(
                words,
                () -> inputs.problem(problem.metric(), problem.fairness().withLimits(SizeLimits.NONE), changed, k));
    }

    /** Rising whole steps away from a size. */
    private static DoubleStream steps(double size) {
        return DoubleStream.concat(
                        DoubleStream.of(1, 2, 3), Arrays.stream(SHARES).map(share -> Math.ceil(share * size)))
                .filter(step -> step > 0)
                .distinct()
                .sorted();
    }
}
