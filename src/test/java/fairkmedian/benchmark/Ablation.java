package fairkmedian.benchmark;

import fairkmedian.method.search.SearchMethod;
import fairkmedian.problem.Problem;
import fairkmedian.solve.feasible.NoSolution;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.run.Progress;
import fairkmedian.support.run.Run;
import fairkmedian.support.run.Step;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Leaves each step of the search out in turn, on problems of every shape, and prints what is lost. */
final class Ablation {
    /** No constant was chosen on the problems from this seed on. */
    private static final int FIRST_SEED = 5000;

    private final List<Step> steps;

    /** By what was left out. "Nothing" is a third seed, which shows the noise. */
    private final Map<String, List<Loss>> losses = new TreeMap<>();

    /** @param cost infinite if no plan was found */
    private record Result(double cost, double seconds) {}

    private record Loss(Shapes shape, Result with, Result without) {
        boolean losesThePlan() {
            return Double.isInfinite(without.cost());
        }

        double percent() {
            return with.cost() == 0 ? 0 : 100 * (without.cost() / with.cost() - 1);
        }
    }

    /** No steps, but it notes which were asked about. Leaving out any other would change nothing. */
    private static final class AskedSteps extends AbstractSet<Step> {
        private final Set<Step> asked = EnumSet.noneOf(Step.class);

        @Override
        public boolean contains(Object step) {
            asked.add((Step) step);
            return false;
        }

        @Override
        public Iterator<Step> iterator() {
            return Collections.emptyIterator();
        }

        @Override
        public int size() {
            return 0;
        }
    }

    private Ablation(List<Step> steps) {
        this.steps = steps;
    }

    /** Takes the names of shapes and of steps. Where none of a kind is named, all are tried. */
    static void run(int problemsPerShape, List<String> names) {
        List<String> known = Stream.concat(Stream.of(Shapes.values()), Stream.of(Step.values()))
                .map(Object::toString)
                .toList();
        if (!known.containsAll(names)) {
            throw new Refusal("Name only shapes and steps: " + String.join(", ", known) + ".");
        }
        Ablation ablation = new Ablation(named(Step.values(), names));
        for (Shapes shape : named(Shapes.values(), names)) {
            System.err.println(shape + "...");
            new Run(1, 1, Runtime.getRuntime().availableProcessors(), Progress.SILENT)
                    .map(problemsPerShape, number -> ablation.tryOn(shape, FIRST_SEED + number));
        }
        System.out.println("| Left out | Shape | Problems | Plans lost | Mean cost, % | Worst, % | Time, × |");
        System.out.println("| --- | --- | ---: | ---: | ---: | ---: | ---: |");
        ablation.losses.forEach((change, all) -> {
            // The gaps between teams are near zero, so their percentages would swamp all others.
            print(
                    change,
                    "all but teams",
                    all.stream().filter(loss -> loss.shape() != Shapes.TEAMS).toList());
            all.stream()
                    .collect(Collectors.groupingBy(Loss::shape, TreeMap::new, Collectors.toList()))
                    .forEach((shape, own) -> print(change, shape.name(), own));
        });
    }

    private static <T> List<T> named(T[] all, List<String> names) {
        List<T> chosen =
                Stream.of(all).filter(one -> names.contains(one.toString())).toList();
        return chosen.isEmpty() ? List.of(all) : chosen;
    }

    /** Compares with the mean of two seeds, so that one lucky run does not flatter every step. */
    private Result tryOn(Shapes shape, int seed) {
        Problem problem = shape.draw(seed);
        AskedSteps noted = new AskedSteps();
        Result first = solve(problem, 1, noted);
        if (Double.isInfinite(first.cost())) {
            return first;
        }
        Result second = solve(problem, 2, Set.of());
        Result with = new Result(
                Double.isFinite(second.cost()) ? (first.cost() + second.cost()) / 2 : first.cost(), second.seconds());
        note("Nothing", new Loss(shape, with, solve(problem, 3, Set.of())));
        for (Step step : steps) {
            if (noted.asked.contains(step)) {
                note(step.name(), new Loss(shape, with, solve(problem, 1, Set.of(step))));
            }
        }
        return with;
    }

    private synchronized void note(String change, Loss loss) {
        losses.computeIfAbsent(change, none -> new ArrayList<>()).add(loss);
    }

    private static Result solve(Problem problem, int seed, Set<Step> omitted) {
        long start = System.nanoTime();
        double cost;
        try {
            cost = SearchMethod.solve(problem, new Run(seed, 1, 1, Progress.SILENT, omitted))
                    .cost();
        } catch (NoSolution none) {
            cost = Double.POSITIVE_INFINITY;
        }
        return new Result(cost, (System.nanoTime() - start) / 1e9);
    }

    private static void print(String change, String shape, List<Loss> losses) {
        DoubleSummaryStatistics percents = losses.stream()
                .filter(loss -> !loss.losesThePlan())
                .mapToDouble(Loss::percent)
                .summaryStatistics();
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %d | %d | %+.2f | %+.2f | %.2f |%n",
                change,
                shape,
                losses.size(),
                losses.size() - percents.getCount(),
                percents.getAverage(),
                percents.getMax(),
                losses.stream().mapToDouble(loss -> loss.without().seconds()).sum()
                        / losses.stream()
                                .mapToDouble(loss -> loss.with().seconds())
                                .sum());
    }
}
