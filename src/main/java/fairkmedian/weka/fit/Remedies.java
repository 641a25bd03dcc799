package fairkmedian.weka.fit;

import fairkmedian.audit.LimitsInPeople;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.solve.feasible.Obstacle;
import fairkmedian.solve.feasible.Obstacles;
import fairkmedian.support.message.Change;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.groups.Amounts;
import fairkmedian.weka.data.sites.Sites;
import fairkmedian.weka.report.ObstacleWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
    private final LimitsInPeople rules;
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
        Message advice = advice(RemedyCheck.of(ladders(obstacle), run));
        String split = obstacle instanceof Obstacle.HeavyRow
                ? " A row goes whole to one cluster, so split it if its people may part."
                : "";
        return new Refusal(words.of(obstacle, "clustering").then(split).then(advice));
    }

    private Message advice(RemedyCheck.Findings findings) {
        if (!findings.working().isEmpty()) {
            return listed(" Checked: there is one with ", findings.working(), ", or with ");
        }
        if (!findings.unchecked().isEmpty()) {
            return listed(
                    " No remedy could be checked within a few seconds. Nothing rules out ",
                    findings.unchecked(),
                    ", or ");
        }
        return Message.of(" None of the single changes that were tried gives one, so this advice is unchecked: relax"
                + " several of the limits, -delta and -N at once"
                + (problem.metric().forbidsPairs() ? ", or add pairs to the table." : "."));
    }

    private static Message listed(String lead, List<Message> items, String between) {
        Message all = Message.of(lead).then(items.get(0));
        for (Message item : items.subList(1, items.size())) {
            all = all.then(between).then(item);
        }
        return all.then(".");
    }

    private List<List<Easing>> ladders(Obstacle obstacle) {
        List<List<Easing>> ladders = new ArrayList<>(List.of(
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

    private List<Easing> widerBounds() {
        return IntStream.range(1, DELTA_STEPS)
                .mapToDouble(step -> (double) step / DELTA_STEPS)
                .filter(delta -> delta > settings.get(Options.DELTA))
                .mapToObj(delta -> changing(Options.DELTA.setTo(delta)))
                .toList();
    }

    private List<Easing> exemptions() {
        Groups groups = problem.groups();
        return IntStream.range(0, groups.groupCount())
                .map(group -> groups.countOf(group, groups.typeSizes()) + 1)
                .filter(rows -> rows > settings.get(Options.MIN_GROUP) && rows <= SMALL_SHARE * groups.rowCount())
                .distinct()
                .sorted()
                .mapToObj(rows -> changing(Options.MIN_GROUP.setTo(rows)))
                .toList();
    }

    /** The problem comes from the very changes that the user is offered. */
    private Easing changing(Change... changes) {
        return new Easing(Message.of(Message.Kind.NO_PLAN, "").offering(changes), () -> {
            Settings changed = settings.with(changes);
            return inputs.problem(
                    problem.metric(), inputs.sharesUnder(changed), inputs.limitsUnder(changed), changed.get(Options.K));
        });
    }

    /** Only more seats or more reach can come of more clusters. Under equal sizes, other sizes do. */
    private List<Easing> moreClusters() {
        int first = Math.max(settings.get(Options.K) + 1, Math.max(rules.required().length, clustersWithEnoughSeats()));
        int most = Math.min(Options.MOST_CLUSTERS, problem.facilityCount());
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
    private List<Easing> fewerClusters() {
        int first = Math.min(settings.get(Options.K) - 1, Math.min(problem.facilityCount(), problem.rowCount()));
        return DoubleStream.concat(IntStream.range(0, NEARBY_KS).asDoubleStream(), steps(first))
                .mapToInt(step -> (int) step)
                .filter(step -> rules.areEqual() && first - step > 1)
                .distinct()
                .sorted()
                .mapToObj(step -> withClusters(first - step))
                .toList();
    }

    private Easing withClusters(int k) {
        return changing(Options.K.setTo(k));
    }

    private List<Easing> largerMost() {
        if (Double.isInfinite(rules.most())) {
            return List.of();
        }
        double heaviest = IntStream.range(0, problem.rowCount())
                .mapToDouble(problem.groups().weights()::people)
                .max()
                .orElseThrow();
        double first = Math.max(Math.floor(rules.most()) + 1, Math.ceil(Math.max(heaviest, people / problem.k())));
        return DoubleStream.concat(DoubleStream.of(0), steps(first))
                .mapToObj(step -> changing(Options.MAX_SIZE.setTo(first + step)))
                .toList();
    }

    private List<Easing> smallerLeast() {
        double mean = Math.floor(people / problem.k());
        DoubleStream lower = DoubleStream.concat(
                steps(Math.min(people, rules.least()))
                        .map(step -> Math.ceil(Math.min(people + 1, rules.least())) - step),
                DoubleStream.of(mean, 0));
        return lower.filter(least -> least >= 0 && least < rules.least())
                .boxed()
                .distinct()
                .sorted(Comparator.reverseOrder())
                .map(least -> changing(Options.MIN_SIZE.setTo(least)))
                .toList();
    }

    private List<Easing> roughlyEqual() {
        double least = Math.floor(people / settings.get(Options.K));
        double most = Math.ceil(people / settings.get(Options.K));
        return steps(least)
                .filter(slack -> rules.areEqual() && slack < least)
                .mapToObj(slack -> changing(
                        Options.MIN_SIZE.setTo(least - slack),
                        Options.MAX_SIZE.setTo(most + slack),
                        Options.EQUAL_SIZES.leftOut()))
                .toList();
    }

    private List<Easing> moreSeats() {
        if (rules.capacities().length == 0) {
            return List.of();
        }
        double seats = Arrays.stream(Obstacles.roomiest(problem))
                .mapToDouble(rules::mostAt)
                .sum();
        double first = Math.max(0, Math.ceil((people - seats) / problem.k()) - 1);
        return steps(people / problem.k())
                .map(step -> first + step)
                .mapToObj(this::withMoreSeats)
                .toList();
    }

    private List<Easing> noneRequired() {
        return rules.required().length == 0 ? List.of() : List.of(changing(Options.REQUIRED.leftOut()));
    }

    /** Seats are in the facilities' file, so no option adds them. */
    private Easing withMoreSeats(double more) {
        LimitsInPeople roomier = new LimitsInPeople(
                rules.least(),
                rules.most(),
                rules.areEqual(),
                Arrays.stream(rules.capacities()).map(own -> own + more).toArray(),
                rules.required());
        return new Easing(
                Message.of(Numbers.people(more) + (more == 1 ? " more seat" : " more seats") + " at every site"),
                () -> inputs.problem(problem.metric(), inputs.sharesUnder(settings), roomier, settings.get(Options.K)));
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
