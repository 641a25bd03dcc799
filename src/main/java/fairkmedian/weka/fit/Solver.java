package fairkmedian.weka.fit;

import fairkmedian.method.hst.HstLimits;
import fairkmedian.method.hst.HstMethod;
import fairkmedian.method.hst.HstResult;
import fairkmedian.method.qptas.QptasMethod;
import fairkmedian.method.qptas.QptasResult;
import fairkmedian.method.qptas.pruning.MemoryGuard;
import fairkmedian.method.search.SearchMethod;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.problem.PlainCenters;
import fairkmedian.problem.Problem;
import fairkmedian.problem.Solution;
import fairkmedian.solve.bound.Certificate;
import fairkmedian.solve.bound.Certifier;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.report.CertificateLines;
import fairkmedian.weka.report.HstLines;
import fairkmedian.weka.report.QptasLines;
import fairkmedian.weka.report.UnkeptOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Runs the chosen method, and then the refinement and the certifier if they are asked for. */
final class Solver {
    private Solver() {}

    /**
     * A solution, and what the report says about the run.
     *
     * @param baseline the clustering that ignores the bounds on shares, and keeps the other rules; null if none was
     *     found
     */
    record Result(
            Solution solution,
            @Nullable Solution baseline,
            OptionalDouble lowerBound,
            boolean isOptimal,
            List<String> reportLines) {
        Result(Solution solution, @Nullable Solution baseline, List<String> reportLines) {
            this(solution, baseline, OptionalDouble.empty(), false, reportLines);
        }
    }

    static Result solve(Problem problem, Settings settings, Run run) {
        if (settings.get(Options.CERTIFY) && !problem.objective().hasCenters()) {
            throw new Refusal(
                    "-certify bounds the cost of centers among the candidates, and centroids can cost less. Leave"
                            + " out -certify or -objective means, or give the candidates with -facilities.");
        }
        Result found = switch (settings.get(Options.METHOD)) {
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

        if (settings.get(Options.CERTIFY)) {
            Certificate certificate = Certifier.certify(problem, solution, run);
            lines.addAll(CertificateLines.of(certificate, solution.cost()));
            if (certificate instanceof Certificate.Bound bound) {
                lines.addAll(UnkeptOptions.ofBound(settings, problem));
                return new Result(
                        bound.solution(),
                        found.baseline(),
                        OptionalDouble.of(bound.lowerBound()),
                        bound.ending() == Certificate.Ending.OPTIMAL,
                        lines);
            }
        }
        return new Result(solution, found.baseline(), lines);
    }

    private static Result bySearch(Problem problem, Run run) {
        SearchMethod.Solutions searched = SearchMethod.solveWithBaseline(problem, run);
        return new Result(searched.fair(), searched.plain(), List.of());
    }

    private static Result byHst(Problem problem, Settings settings, Run run) {
        refuseIf(UnkeptOptions.refusal(settings, problem));
        refuseIf(HstLimits.exceededBy(problem, Runtime.getRuntime().maxMemory()).map(HstLines::refusal));
        Solution baseline = SearchMethod.withoutBounds(problem, run);
        HstResult result = HstMethod.solve(
                        problem,
                        new PlainCenters(baseline.centers(), baseline.cost()),
                        settings.get(Options.TREES),
                        run)
                .orElseThrow(() -> beyondTheMethod(HstLines.noAllowedTree()));
        return new Result(result.solution(), baseline, HstLines.of(result, problem));
    }

    private static Result byQptas(Problem problem, Settings settings, Run run) {
        QptasMethod method =
                new QptasMethod(settings.get(Options.EPSILON), settings.get(Options.TREES), MemoryGuard.ofThisJvm());
        refuseIf(UnkeptOptions.refusal(settings, problem));
        refuseIf(method.exceededLimit(problem).map(QptasLines::refusal));
        Result bounding = bySearch(problem, run);
        QptasResult result = method.solve(problem, bounding.solution(), run);
        return new Result(result.solution(), bounding.baseline(), QptasLines.of(result));
    }

    private static void refuseIf(Optional<String> cause) {
        if (cause.isPresent()) {
            throw beyondTheMethod(cause.get());
        }
    }

    private static Refusal beyondTheMethod(String cause) {
        return new Refusal(Message.of(Message.Kind.BEYOND_THE_METHOD, cause + " Use ")
                .offering(Options.METHOD.setTo("search"))
                .then(", which has no such limit."));
    }
}
