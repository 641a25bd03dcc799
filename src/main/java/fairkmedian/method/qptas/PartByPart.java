package fairkmedian.method.qptas;

import fairkmedian.method.qptas.pruning.MemoryGuard;
import fairkmedian.method.qptas.tuning.QptasTuning;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.parts.Subproblems;
import fairkmedian.support.run.Budget;
import fairkmedian.support.run.Pace;
import fairkmedian.support.run.Progress;
import fairkmedian.support.run.Run;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** Runs the dynamic program on a few neighbouring clusters at a time, and keeps whatever it makes cheaper. */
final class PartByPart implements Subproblems.Solver {
    private final double epsilon;
    private final MemoryGuard memory;
    private final double effort;
    private final List<Trials> solved = Collections.synchronizedList(new ArrayList<>());

    /** The solution, which is the given one unless it is cheaper, and the parts' trees. */
    record Improved(Solution solution, List<Trials> parts) {}

    private PartByPart(double epsilon, MemoryGuard memory, double effort) {
        this.epsilon = epsilon;
        this.memory = memory;
        this.effort = effort;
    }

    /** The rows that a part aims at: enough for two average clusters. It may have up to twice as many. */
    static int rowsPerPart(int rows, int clusters) {
        return (int) Math.max(QptasTuning.PART_ROWS, Math.min(QptasTuning.MOST_POINTS / 2, 2.0 * rows / clusters));
    }

    static Improved improve(Problem problem, Solution start, double epsilon, MemoryGuard memory, Run run) {
        int rows = rowsPerPart(problem.rowCount(), start.centers().length);
        boolean areSmall = rows <= QptasTuning.SMALL_PART_ROWS;
        MemoryGuard ofPart = areSmall ? new MemoryGuard(QptasTuning.HEAP_PER_SMALL_PART * memory.heapBytes()) : memory;
        PartByPart solver = new PartByPart(epsilon, ofPart, run.effort());
        Pace pace = Pace.fixed(QptasTuning.PARTS_WORK * run.effort(), QptasTuning.ROUNDS);
        int atOnce = areSmall ? (int) (1 / QptasTuning.HEAP_PER_SMALL_PART) : 1;
        Run workers = new Run(
                run.seed(),
                run.effort(),
                Math.min(run.threads(), atOnce),
                (stage, fraction) -> run.progress().report("Filling the tables of the parts", fraction));
        Solution improved = Subproblems.improve(problem, start, rows, solver, pace, workers);
        return new Improved(improved.cost() < start.cost() ? improved : start, List.copyOf(solver.solved));
    }

    @Override
    public Solution solve(Problem part, Solution present, SplittableRandom random, Budget budget) {
        double wanted =
                effort * QptasTuning.PART_EFFORT * Math.max(1, (double) part.rowCount() / QptasTuning.PART_ROWS);
        double affordable = budget.left() / (QptasTuning.ASCENT_WORK + QptasTuning.TABLE_WORK);
        Run run = new Run(random.nextLong(), Math.min(wanted, affordable), 1, Progress.SILENT);
        Trials trials = Trials.run(part, present, epsilon, 1, memory, run);
        solved.add(trials);
        double points = part.metric().size();
        budget.spend(trials.cheapest().table().work() + QptasTuning.WORK_PER_PAIR_OF_POINTS * points * points);
        return trials.cheapest().solution().orElse(present);
    }
}
