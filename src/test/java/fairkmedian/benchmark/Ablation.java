package fairkmedian.benchmark;

import fairkmedian.method.search.SearchMethod;
import fairkmedian.problem.Problem;
import fairkmedian.solve.feasible.NoSolution;
import fairkmedian.support.run.Progress;
import fairkmedian.support.run.Run;
import fairkmedian.support.run.Step;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Leaves each step of the search out in turn, on problems of every shape, and prints what is lost. */
final class Ablation {
    /** No constant was chosen on the problems from this seed on. */
    private static final int FIRST_SEED = 5000;

    private final Map<Step, List<Loss>> losses = new EnumMap<>(Step.class);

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

    private Ablation() {}

    static void run(int problemsPerShape, List<Shapes> shapes) {
        Ablation ablation = new Ablation();
        for (Shapes shape : shapes) {
            System.err.println(shape + "...");
            int problems = problemsPerShape * (shape == Shapes.FEW_WEIGHTED ? 6 : 1);
            new Run(1, 1, Runtime.getRuntime().availableProcessors(), Progress.SILENT)
                    .map(problems, number -> ablation.tryOn(shape, FIRST_SEED + number));
        }
        System.out.println("| Left out | Shape | Problems | Plans lost | Mean cost, % | Worst, % | Time, × |");
        System.out.println("| --- | --- | ---: | ---: | ---: | ---: | ---: |");
        ablation.losses.forEach((step, all) -> {
            print(step, "all", all);
            all.stream()
                    .collect(Collectors.groupingBy(Loss::shape, TreeMap::new, Collectors.toList()))
                    .forEach((shape, own) -> print(step, shape.name(), own));
        });
    }

    private Result tryOn(Shapes shape, int seed) {
        Problem problem = shape.draw(seed);
        AskedSteps steps = new AskedSteps();
        Result with = solve(problem, steps);
        for (Step step : Double.isFinite(with.cost()) ? steps.asked : Set.<Step>of()) {
            Loss loss = new Loss(shape, with, solve(problem, Set.of(step)));
            synchronized (losses) {
                losses.computeIfAbsent(step, none -> new ArrayList<>()).add(loss);
            }
        }
        return with;
    }

    private static Result solve(Problem problem, Set<Step> omitted) {
        long start = System.nanoTime();
        double cost;
        try {
            cost = SearchMethod.solve(problem, new Run(1, 1, 1, Progress.SILENT, omitted))
                    .cost();
        } catch (NoSolution none) {
            cost = Double.POSITIVE_INFINITY;
        }
        return new Result(cost, (System.nanoTime() - start) / 1e9);
    }

    private static void print(Step step, String shape, List<Loss> losses) {
        DoubleSummaryStatistics percents = losses.stream()
                .filter(loss -> !loss.losesThePlan())
                .mapToDouble(Loss::percent)
                .summaryStatistics();
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %d | %d | %+.2f | %+.2f | %.2f |%n",
                step,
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
