package fairkmedian.weka.fit;

import fairkmedian.method.hst.HstMethod;
import fairkmedian.method.qptas.QptasMethod;
import fairkmedian.method.search.SearchMethod;
import fairkmedian.problem.Method;
import fairkmedian.problem.Outcome;
import fairkmedian.problem.PlainCenters;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.bound.Certificate;
import fairkmedian.solve.bound.Certifier;
import fairkmedian.solve.centers.PlainKMedian;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.options.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Runs the chosen method, and then the refinement and the certifier if they are asked for. */
final class Solver {
    private Solver() {}

    /** A solution, the cost of the plain centers that it started from, and what the report says about the run. */
    record Result(Solution solution, double plainCost, OptionalDouble lowerBound, List<String> reportLines) {}

    static Result solve(Problem problem, Settings settings, Run run) {
        if (settings.method.equals("qptas")) {
            QptasMethod.checkSize(problem);
        }
        PlainCenters plain = PlainKMedian.solve(problem, run);
        Outcome outcome = method(settings).solve(problem, plain, run);
        Solution solution = outcome.solution();
        List<String> lines = new ArrayList<>(outcome.reportLines());
        if (settings.refines()) {
            lines.add("Cost before refining: " + Numbers.cost(solution.cost()));
            solution = new SearchMethod().improve(problem, solution, plain, run);
            lines.add("Cost after refining: " + Numbers.cost(solution.cost()));
        }
        OptionalDouble lowerBound = OptionalDouble.empty();
        if (settings.certify) {
            Certificate certificate = Certifier.certify(problem, solution, run);
            lowerBound = certificate.lowerBound();
            lines.addAll(certificate.reportLines());
        }
        return new Result(solution, plain.cost(), lowerBound, lines);
    }

    private static Method method(Settings settings) {
        return switch (settings.method) {
            case "search" -> new SearchMethod();
            case "hst" -> new HstMethod(settings.trees);
            case "qptas" -> new QptasMethod(settings.epsilon, settings.trees, new SearchMethod());
            default -> throw new IllegalStateException("Unchecked method " + settings.method);
        };
    }
}
