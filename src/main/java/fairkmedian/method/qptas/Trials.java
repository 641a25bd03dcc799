package fairkmedian.method.qptas;

import fairkmedian.method.qptas.pruning.MemoryGuard;
import fairkmedian.method.qptas.tree.Block;
import fairkmedian.method.qptas.tree.Locations;
import fairkmedian.method.qptas.tree.Nets;
import fairkmedian.method.qptas.tree.RoutedProblem;
import fairkmedian.method.qptas.tree.SplitTree;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.support.run.Run;
import java.util.SplittableRandom;

/** The paper's pipeline. The reduction and the nets are made once, and the rest for each random tree. */
final class Trials {
    private static final int RANDOM_STREAM = 0x71707461;

    private final Problem problem;
    private final Solution bounding;
    private final MemoryGuard memory;
    private final Run run;
    private final Locations locations;
    private final Nets nets;
    private final double rho;
    private final SplittableRandom random;

    Trials(Problem problem, double epsilon, Solution bounding, MemoryGuard memory, Run run) {
        this.problem = problem;
        this.bounding = bounding;
        this.memory = memory;
        this.run = run;
        locations = Locations.reduce(problem, epsilon, bounding.cost());
        nets = new Nets(locations);
        rho = SplitTree.rho(epsilon, locations, nets);
        random = run.random(RANDOM_STREAM);
    }

    double rho() {
        return rho;
    }

    Trial next() {
        Block root = SplitTree.draw(locations, nets, rho, random);
        TreeSolver.Result table = TreeSolver.solve(new RoutedProblem(problem, locations, root), bounding, memory, run);
        Solution solution = TreeSolver.assign(problem, locations, table.centers());
        return new Trial(root.mostPortals(), root.totalPortals(), table, solution);
    }
}
