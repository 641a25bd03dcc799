package fairkmedian.weka.fit;

import fairkmedian.audit.LimitsInPeople;
import fairkmedian.options.Option;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Problem;
import fairkmedian.problem.SizeLimits;
import fairkmedian.solve.feasible.Obstacle;
import fairkmedian.solve.feasible.Obstacles;
import fairkmedian.support.message.Change;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Notes;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.columns.Cells;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.columns.ColumnList;
import fairkmedian.weka.data.groups.Amounts;
import fairkmedian.weka.data.sites.Sites;
import fairkmedian.weka.report.ObstacleWords;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/** Words the refusal of a problem without a clustering, with the changes to the options that were seen to give one. */
final class Remedies {
    private static final int DELTA_STEPS = 100;

    /** Moves and trips are tried at so many steps. */
    private static final int STEPS = 200;

    /** Sizes are moved by one, two and three, and then by these shares of themselves. */
    private static final double[] SHARES = {0.01, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5, 0.75, 1, 2};

    private static final int NEARBY_KS = 8;
    /** Larger groups are what the bounds are for, so exempting them is no advice. */
    private static final double SMALL_SHARE = 0.15;

    private final Statement statement;
    private final @Nullable Instances facilities;
    private final Inputs inputs;
    private final Settings settings;
    private final Problem problem;
    private final LimitsInPeople rules;
    private final double people;

    Remedies(Statement statement, Problem problem, @Nullable Instances facilities) {
        this.statement = statement;
        this.facilities = facilities;
        inputs = statement.inputs();
        settings = inputs.settings();
        this.problem = problem;
        rules = inputs.limits();
        people = Amounts.people(
                inputs.groups().weights().total(), inputs.groups().weights());
    }

    /** Without a run to check them in, there are no remedies. */
    Refusal refusal(Obstacle found, @Nullable Run run) {
        // Beyond two clusters, sizes can be near enough to each other outside the window that the search keeps to.
        SizeLimits window = problem.fairness().limits();
        boolean isNarrowed = rules.areEqual() && problem.k() > 2 && window.most() - window.least() > 1;
        Obstacle obstacle = isNarrowed && (found instanceof Obstacle.Exhausted || found instanceof Obstacle.HeavyRow)
                ? new Obstacle.NoneFound()
                : found;
        Sites sites = inputs.sites();
        ObstacleWords words = new ObstacleWords(
                problem,
                inputs.protection(),
                site -> sites == null
                        ? "row " + (site + 1)
                        : "the facility " + Names.quote(sites.name(site)) + " (" + sites.placeOf(site) + ")",
                row -> inputs.idPosition() < 0 ? "" : Cells.text(inputs.given().get(row), inputs.idPosition()));
        Message advice = run == null ? Message.of("") : advice(RemedyCheck.of(ladders(obstacle), run));
        String split =
                obstacle instanceof Obstacle.HeavyRow heavy && !problem.links().bind(heavy.row())
                        ? " A row goes whole to one cluster, so split it if its people may part."
                        : "";
        return new Refusal(words.of(obstacle, "clustering").then(split).then(advice));
    }

    private Message advice(RemedyCheck.Findings findings) {
        if (!findings.working().isEmpty()) {
            return listed(
                    " Checked: there is one with ",
                    findings.working().stream()
                            .filter(own -> findings.working().stream().noneMatch(other -> asksMore(own, other)))
                            .toList(),
                    ", or with ");
        }
        if (!findings.unchecked().isEmpty()) {
            return listed(
                    " No remedy could be checked within a few seconds. Nothing rules out ",
                    findings.unchecked(),
                    ", or ");
        }
        return Message.of(" None of the single changes that were tried gives one, so this advice is unchecked: relax"
                + " several of the limits, -delta and -N at once"
                + (problem.metric().forbidsPairs() && settings.isOn(Options.DISTANCES)
                        ? ", or add pairs to the table."
                        : "."));
    }

    private static boolean asksMore(Message remedy, Message other) {
        List<Change> own = changesOf(remedy);
        List<Change> others = changesOf(other);
        return !others.isEmpty() && own.size() > others.size() && own.containsAll(others);
    }

    private static List<Change> changesOf(Message message) {
        return message.remedies().stream()
                .flatMap(remedy -> remedy.changes().stream())
                .toList();
    }

    private static Message listed(String lead, List<Message> items, String between) {
        Message all = Message.of(lead).then(items.get(0));
        for (Message item : items.subList(1, items.size())) {
            all = all.then(between).then(item);
        }
        return all.then(".");
    }

    /** Those that keep the number of clusters come first. */
    private List<Ladder> ladders(Obstacle obstacle) {
        List<Ladder> ofShares = problem.fairness().boundsShares() && !settings.isEven()
                ? List.of(
                        new Ladder(evenCounts(), false),
                        new Ladder(widerBounds(), true),
                        new Ladder(exemptions(), false))
                : List.of(new Ladder(asFeatures(), false));
        boolean isInSeats = obstacle instanceof Obstacle.TooFewSeats || obstacle instanceof Obstacle.TooManyRequired;
        List<Ladder> ladders = new ArrayList<>(isInSeats ? List.of() : ofShares);
        ladders.add(new Ladder(moreMoves(), true));
        ladders.add(new Ladder(longerTrips(), true));
        for (Option<?> rule : List.of(Options.TOGETHER, Options.APART, Options.PINNED)) {
            ladders.add(new Ladder(settings.isOn(rule) ? List.of(rereading(rule.leftOut())) : List.of(), false));
        }
        ladders.addAll(List.of(
                new Ladder(roughlyEqual(), true),
                new Ladder(moreClusters(), false),
                new Ladder(largerMost(), true),
                new Ladder(smallerLeast(), true),
                new Ladder(moreSeats(), true),
                new Ladder(fewerClusters(), false)));
        for (Option<?> rule : List.of(Options.REQUIRED, Options.MIN_LOAD, Options.CONTIGUOUS, Options.EVEN)) {
            ladders.add(new Ladder(
                    settings.isOn(rule) && !(rule.equals(Options.CONTIGUOUS) && settings.isOn(Options.ADJACENCY))
                            ? List.of(rereading(rule.leftOut()))
                            : List.of(),
                    false));
        }
        ladders.addAll(isInSeats ? ofShares : List.of());
        ladders.add(new Ladder(withoutRowRules(), false));
        return ladders;
    }

    private List<Easing> evenCounts() {
        return settings.get(Options.EQUAL_SIZES)
                        && !inputs.protection().weighting().weighs()
                ? List.of(rereading(Options.EVEN.setTo(true), Options.EQUAL_SIZES.leftOut()))
                : List.of();
    }

    /**
     * Each protected attribute alone, those of most groups first, and then all. Teams spread a feature as well as they
     * can.
     */
    private List<Easing> asFeatures() {
        List<Column> columns = settings.isEven() ? inputs.protection().columns() : List.of();
        List<List<Column>> choices = new ArrayList<>(columns.stream()
                .sorted(Comparator.comparingInt(column -> -column.labels().size()))
                .map(List::of)
                .toList());
        if (columns.size() > 1) {
            choices.add(columns);
        }
        return choices.stream().map(this::asFeatures).toList();
    }

    private Easing asFeatures(List<Column> freed) {
        SortedSet<Integer> kept = new TreeSet<>(
                Arrays.stream(inputs.protection().positions()).boxed().toList());
        SortedSet<Integer> features = new TreeSet<>(
                Arrays.stream(ColumnList.positions("-features", settings.get(Options.FEATURES), inputs.given()))
                        .boxed()
                        .toList());
        for (Column column : freed) {
            kept.remove(column.position());
            features.add(column.position());
        }
        List<Change> changes = new ArrayList<>(
                List.of(Options.PROTECTED.setTo(kept.isEmpty() ? "none" : ColumnList.text(kept, inputs.given()))));
        if (settings.isOn(Options.FEATURES)) {
            changes.add(Options.FEATURES.setTo(ColumnList.text(features, inputs.given())));
        }
        Easing easing = rereading(changes.toArray(new Change[0]));
        String names = Names.list(freed.stream()
                .map(column -> Names.quote(Names.trim(column.name())))
                .toList());
        return new Easing(
                easing.words()
                        .then(" (which makes a feature of " + names
                                + (settings.get(Options.TEAMS) ? ", and so spreads it as well as it can be)" : ")")),
                easing.problem());
    }

    private List<Easing> withoutRowRules() {
        Change[] changes = Stream.of(
                        Options.TOGETHER, Options.APART, Options.PINNED, Options.MAX_MOVED, Options.MAX_DISTANCE)
                .filter(settings::isOn)
                .map(Option::leftOut)
                .toArray(Change[]::new);
        return changes.length > 1 ? List.of(rereading(changes)) : List.of();
    }

    private List<Easing> moreMoves() {
        if (!settings.isOn(Options.MAX_MOVED)) {
            return List.of();
        }
        double allowed = Amounts.people(
                problem.links().current().mostMoved(), inputs.groups().weights());
        // Steps that grow reach both one more person and everyone.
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> Math.ceil(
                        Math.floor(allowed) + Math.pow(Math.max(1, people - allowed + 1), (double) step / STEPS)))
                .distinct()
                .mapToObj(most -> changing(Options.MAX_MOVED.setTo(Numbers.people(most))))
                .toList();
    }

    /** In steps of a few hundredths, up to a hundred times the limit. */
    private List<Easing> longerTrips() {
        if (!settings.isOn(Options.MAX_DISTANCE)) {
            return List.of();
        }
        return IntStream.rangeClosed(1, STEPS)
                .mapToDouble(step -> BigDecimal.valueOf(
                                settings.get(Options.MAX_DISTANCE) * Math.pow(100, (double) step / STEPS))
                        .round(new MathContext(3, RoundingMode.UP))
                        .doubleValue())
                .distinct()
                .mapToObj(longest -> changing(Options.MAX_DISTANCE.setTo(longest)))
                .toList();
    }

    /** As {@link #changing}, for changes after which other columns are features or groups. */
    private Easing rereading(Change... changes) {
        return new Easing(Message.of(Message.Kind.NO_PLAN, "").offering(changes), () -> {
            Inputs changed = new Inputs(settings.with(changes), inputs.given(), facilities, Set.of(), new Notes());
            changed.encoder().requireFeatures();
            return new Statement(changed).problem();
        });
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
                .map(group -> groups.rowsWith(group) + 1)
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
            return statement.problem(changed, inputs.limitsUnder(changed));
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
                .filter(slack -> rules.areEqual()
                        && !settings.isEven()
                        && slack < least
                        && slack >= Math.min(people / problem.rowCount() / 2, least * SHARES[0]))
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

    /** Seats are in the facilities' file, so no option adds them. */
    private Easing withMoreSeats(double more) {
        LimitsInPeople roomier = rules.withCapacities(
                Arrays.stream(rules.capacities()).map(own -> own + more).toArray());
        return new Easing(
                Message.of(Numbers.people(more) + (more == 1 ? " more seat" : " more seats") + " at every site"),
                () -> statement.problem(settings, roomier));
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
