package fairkmedian.weka.fit;

import fairkmedian.method.hst.HstLimits;
import fairkmedian.method.hst.HstMethod;
import fairkmedian.method.hst.HstResult;
import fairkmedian.method.qptas.QptasMethod;
import fairkmedian.method.qptas.QptasResult;
import fairkmedian.method.qptas.pruning.MemoryGuard;
import fairkmedian.method.search.SearchMethod;
import fairkmedian.problem.PlainCenters;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.bound.Certificate;
import fairkmedian.solve.bound.Certifier;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.options.Settings;
import fairkmedian.weka.report.CertificateLines;
import fairkmedian.weka.report.HstLines;
import fairkmedian.weka.report.QptasLines;
import fairkmedian.weka.report.UnkeptOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Runs the chosen method, and then the refinement and the certifier if they are asked for. */
final class Solver {
    private Solver() {}

    /**
     * A solution, and what the report says about the run.
     *
     * @param baseline the clustering that ignores the bounds on shares, and keeps any limits on size
     */
    record Result(Solution solution, Solution baseline, OptionalDouble lowerBound, List<String> reportLines) {}

    static Result solve(Problem problem, Settings settings, Run run) {
        Result found = switch (settings.method) {
            case "hst" -> byHst(problem, settings, run);
            case "qptas" -> byQptas(problem, settings, run);
            default -> bySearch(problem, run);
        };
        Solution solution = found.solution();
        List<String> lines = new ArrayList<>(found.reportLines());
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
        return new Result(solution, found.baseline(), lowerBound, lines);
    }

    private static Result bySearch(Problem problem, Run run) {
        SearchMethod.Solutions searched = SearchMethod.solveWithBaseline(problem, run);
        return new Result(searched.fair(), searched.plain(), OptionalDouble.empty(), List.of());
    }

    private static Result byHst(Problem problem, Settings settings, Run run) {
        refuseIf(UnkeptOptions.refusal(settings.method, problem));
        refuseIf(HstLimits.exceededBy(problem, Runtime.getRuntime().maxMemory()).map(HstLines::refusal));
        Solution baseline = SearchMethod.withoutBounds(problem, run);
        HstResult result = HstMethod.solve(
                        problem, new PlainCenters(baseline.centers(), baseline.cost()), settings.trees, run)
                .orElseThrow(() -> new Refusal(HstLines.noAllowedTree()));
        return new Result(result.solution(), baseline, OptionalDouble.empty(), HstLines.of(result, problem));
    }

    private static Result byQptas(Problem problem, Settings settings, Run run) {
        QptasMethod method = new QptasMethod(settings.epsilon, settings.trees, MemoryGuard.ofThisJvm());
        refuseIf(UnkeptOptions.refusal(settings.method, problem));
        refuseIf(method.exceededLimit(problem).map(QptasLines::refusal));
        Result bounding = bySearch(problem, run);
        QptasResult result = method.solve(problem, bounding.solution(), run);
        return new Result(result.solution(), bounding.baseline(), OptionalDouble.empty(), QptasLines.of(result));
    }

    private static void refuseIf(Optional<String> cause) {
        if (cause.isPresent()) {
            throw new Refusal(cause.get());
        }
    }
}
