package fairkmedian.weka.fit;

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
import fairkmedian.solve.centers.PlainKMedian;
import fairkmedian.support.run.Refusal;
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

    /** A solution, the plain centers that it started from, and what the report says about the run. */
    record Result(Solution solution, PlainCenters plain, OptionalDouble lowerBound, List<String> reportLines) {}

    static Result solve(Problem problem, Settings settings, Run run) {
        requireMethodSuits(problem, settings);
        PlainCenters plain = PlainKMedian.solve(problem, run);
        List<String> lines = new ArrayList<>();
        Solution solution = byMethod(problem, plain, settings, run, lines);
        if (settings.refines()) {
            lines.add("Cost before refining: " + Numbers.cost(solution.cost()));
            solution = new SearchMethod().improve(problem, solution, plain, run);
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

    /** Refuses before any work is done. */
    private static void requireMethodSuits(Problem problem, Settings settings) {
        Optional<String> refusal =
                settings.method.equals("search") ? Optional.empty() : UnkeptOptions.refusal(settings.method, problem);
        if (refusal.isEmpty() && settings.method.equals("qptas")) {
            refusal = qptas(settings).obstacle(problem).map(QptasLines::refusal);
        }
        if (refusal.isPresent()) {
            throw new Refusal(refusal.get());
        }
    }

    private static Solution byMethod(
            Problem problem, PlainCenters plain, Settings settings, Run run, List<String> lines) {
        if (settings.method.equals("hst")) {
            HstResult result = HstMethod.solve(problem, plain, settings.trees, run)
                    .orElseThrow(() -> new Refusal(HstLines.noAllowedTree()));
            lines.addAll(HstLines.of(result, problem));
            return result.solution();
        }
        Solution searched = new SearchMethod().solve(problem, plain, run).solution();
        if (settings.method.equals("qptas")) {
            QptasResult result = qptas(settings).solve(problem, searched, run);
            lines.addAll(QptasLines.of(result));
            return result.solution();
        }
        return searched;
    }

    private static QptasMethod qptas(Settings settings) {
        return new QptasMethod(settings.epsilon, settings.trees, MemoryGuard.ofThisJvm());
    }
}
