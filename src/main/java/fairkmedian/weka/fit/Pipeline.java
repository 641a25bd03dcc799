package fairkmedian.weka.fit;

import fairkmedian.api.ProgressListener;
import fairkmedian.options.ClustererOptions;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.problem.Problem;
import fairkmedian.solve.feasible.NoSolution;
import fairkmedian.support.message.Notes;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.run.Progress;
import fairkmedian.support.run.Run;
import fairkmedian.weka.data.groups.ProtectedColumns;
import fairkmedian.weka.data.groups.Protection;
import fairkmedian.weka.data.rules.Goal;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/** One build: from Instances to a problem, to a solution, to a fitted model. */
public final class Pipeline implements Progress {
    private final Settings asked;
    private final @Nullable ProgressListener listener;
    private final Notes notes = new Notes();
    private boolean seeksRemedies = true;

    public Pipeline(Settings settings, @Nullable ProgressListener listener) {
        asked = settings;
        this.listener = listener;
    }

    /** For one of many fits, whose refusal is not worth seconds of search. */
    public Pipeline withoutRemedies() {
        seeksRemedies = false;
        return this;
    }

    @Override
    public void report(String stage, double fraction) {
        if (listener != null) {
            listener.report(stage, fraction);
        }
    }

    /** Fits a model. Without {@code facilities}, they come from the settings' file or table, or else are the rows. */
    public FittedModel fit(Instances rows, @Nullable Instances facilities) {
        ClustererOptions.check(asked);
        Run.checkpoint();
        try {
            return build(rows, facilities);
        } catch (OutOfMemoryError error) {
            throw ResourceLimits.outOfMemory(error);
        }
    }

    private FittedModel build(Instances given, @Nullable Instances facilities) {
        report("Reading the rows", 0);
        if (facilities != null && asked.get(Options.TEAMS)) {
            throw new Refusal("-teams has no centers, and takes no facilities. Leave one of them out.");
        }
        Inputs inputs = new Inputs(asked, given, facilities, Set.of(), notes);
        Settings settings = inputs.settings();
        if (inputs.protection().attributes().isEmpty()
                && !ProtectedColumns.areNone(settings, given)
                && inputs.goal() != Goal.TEAMS) {
            notes.alert(Protection.nothingProtected(given));
        }
        // Bounds that exclude the data are refused before any long step.
        inputs.sharesUnder(settings);
        inputs.encoder().requireFeatures();
        ResourceLimits.requireMemory(
                given,
                Math.min(settings.get(Options.K), inputs.candidates().size()),
                inputs.groups().typeCount(),
                inputs.encoder().bytes());
        Statement statement = new Statement(inputs);
        Problem problem = statement.problem();
        Run run = new Run(settings.get(Options.SEED), settings.get(Options.EFFORT), settings.threads(), this);
        try {
            return new ModelMaker(statement, problem, Solver.solve(problem, settings, run), notes).make();
        } catch (NoSolution none) {
            report("Looking for a remedy", 0);
            throw new Remedies(statement, problem, facilities).refusal(none.obstacle(), seeksRemedies ? run : null);
        }
    }
}
