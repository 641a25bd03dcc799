package fairkmedian.weka.fit;

import fairkmedian.method.hst.HstMethod;
import fairkmedian.method.hst.HstResult;
import fairkmedian.method.qptas.QptasMethod;
import fairkmedian.method.search.SearchMethod;
import fairkmedian.problem.Method;
import fairkmedian.problem.Outcome;
import fairkmedian.problem.PlainCenters;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.bound.Certificate;
import fairkmedian.solve.bound.Certifier;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.options.Settings;
import fairkmedian.weka.report.CertificateLines;
import fairkmedian.weka.report.HstLines;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Runs the chosen method, and then the refinement and the certifier if they are asked for. */
final class Solver {
    private Solver() {}

    /** A solution, the plain centers that it started from, and what the report says about the run. */
    record Result(Solution solution, PlainCenters plain, OptionalDouble lowerBound, List<String> reportLines) {
        double plainCost() {
            return plain.cost();
        }
    }

    static Result solve(Problem problem, Settings settings, Run run) {
        if (settings.method.equals("qptas")) {
            QptasMethod.checkSize(problem);
        }
        SearchMethod.Solutions searched =
                settings.method.equals("search") ? SearchMethod.solveWithBaseline(problem, run) : null;
        Solution baseline = searched == null ? SearchMethod.withoutBounds(problem, run) : searched.plain();
        PlainCenters plain = new PlainCenters(baseline.centers(), baseline.cost());
        List<String> lines = new ArrayList<>();
        Solution solution = searched == null ? byMethod(problem, plain, settings, run, lines) : searched.fair();
        if (settings.refines()) {
            lines.add("Cost before refining: " + Numbers.cost(solution.cost()));
            solution = SearchMethod.improve(problem, solution, run);
            lines.add("Cost after refining: " + Numbers.cost(solution.cost()));
        }
        OptionalDouble lowerBound = OptionalDouble.empty();
        if (settings.certify) {
            Certificate certificate = Certifier.certify(problem, solution, run);
            lines.addAll(CertificateLines.of(certificate, solution.cost()));
            if (certificate instanceof Certificate.Bound bound) {
                solution = bound.solution();
                lowerBound = OptionalDouble.of(bound.lowerBound());
            }
        }
        return new Result(solution, plain, lowerBound, lines);
    }

    private static Solution byMethod(
            Problem problem, PlainCenters plain, Settings settings, Run run, List<String> lines) {
        if (settings.method.equals("hst")) {
            HstResult result = new HstMethod(settings.trees).solve(problem, plain, run);
            lines.addAll(HstLines.of(result));
            return result.solution();
        }
        Method method = new QptasMethod(
                settings.epsilon,
                settings.trees,
                (bounded, centers, boundedRun) -> new Outcome(SearchMethod.solve(bounded, boundedRun), List.of()));
        Outcome outcome = method.solve(problem, plain, run);
        lines.addAll(outcome.reportLines());
        return outcome.solution();
    }
}
