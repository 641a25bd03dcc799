package fairkmedian.method.qptas;

import fairkmedian.method.qptas.pruning.MemoryGuard;
import fairkmedian.method.qptas.tree.Block;
import fairkmedian.method.qptas.tree.Detours;
import fairkmedian.method.qptas.tree.Locations;
import fairkmedian.method.qptas.tree.Nets;
import fairkmedian.method.qptas.tree.RoutedProblem;
import fairkmedian.method.qptas.tree.SplitTree;
import fairkmedian.method.qptas.tuning.QptasTuning;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.support.run.Run;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The paper's pipeline on one problem. The reduction and the nets are made once, and the rest for each random tree.
 *
 * @param all one or more
 */
public record Trials(double epsilon, double rho, List<Trial> all) {
    private static final int RANDOM_STREAM = 0x71707461;

    /**
     * The bounding solution sets the reduction's reach and prunes the tables.
     *
     * @param trees how many to try; 0 for a few, or fewer once a table is not complete
     */
    static Trials run(Problem problem, Solution bounding, double epsilon, int trees, MemoryGuard memory, Run run) {
        Locations locations = Locations.reduce(problem, epsilon, bounding.cost());
        Nets nets = new Nets(locations);
        double rho = SplitTree.rho(epsilon, locations, nets);
        double stretch = 1 + QptasTuning.DETOUR_SHARE * epsilon;
        SplittableRandom random = run.random(RANDOM_STREAM);
        List<Trial> all = new ArrayList<>();
        boolean wantsAnother = true;
        while (wantsAnother) {
            Block root = Detours.shorten(problem, locations, SplitTree.draw(locations, nets, rho, random), stretch);
            RoutedProblem routed = new RoutedProblem(problem, locations, root);
            TreeSolver.Result table = TreeSolver.solve(routed, bounding, memory, run);
            double trueBound = (table.routedBound() - Detours.excess(problem, routed, stretch)) / stretch;
            all.add(new Trial(
                    root.mostPortals(),
                    root.totalPortals(),
                    table,
                    TreeSolver.assign(problem, locations, table.centers()),
                    trueBound));
            wantsAnother =
                    trees > 0 ? all.size() < trees : all.size() < QptasTuning.DEFAULT_TREES && table.isComplete();
        }
        return new Trials(epsilon, rho, all);
    }

    public Trial cheapest() {
        return Collections.min(all, Comparator.comparingDouble(Trial::cost));
    }

    public int completeCount() {
        return (int) all.stream().filter(trial -> trial.table().isComplete()).count();
    }

    /** Whether some complete table proves that this cost is at most 1 + ε times the optimum. */
    public boolean guarantee(double cost) {
        return all.stream()
                .anyMatch(
                        trial -> trial.table().isComplete() && cost <= (1 + epsilon) * Math.max(0, trial.trueBound()));
    }
}
