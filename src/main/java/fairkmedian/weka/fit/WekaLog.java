package fairkmedian.weka.fit;

import fairkmedian.support.message.Message;
import fairkmedian.support.text.Names;
import java.io.PrintStream;
import weka.core.Instances;
import weka.core.logging.Logger;

/** Speaks where Weka's wrappers show no report: on standard error and in Weka's log. */
public final class WekaLog {
    private static final String PREFIX = "fairKMedian: ";

    private static final String AUDIT_TRACE = "-weka.clusterers.FairClusterEvaluation";

    private WekaLog() {}

    public static void warn(Message warning) {
        write(Logger.Level.WARNING, PREFIX + "Warning: " + Names.oneLine(warning.toString()));
    }

    public static void tell(String text) {
        write(Logger.Level.INFO, PREFIX + text);
    }

    /** A copy of rows whose caller reports on them itself. Weka hands a clusterer nothing but the relation's name. */
    public static Instances unlogged(Instances rows) {
        Instances marked = new Instances(rows);
        marked.setRelationName(rows.relationName() + AUDIT_TRACE);
        return marked;
    }

    private static synchronized void write(Logger.Level level, String text) {
        PrintStream out = System.out;
        PrintStream err = System.err;
        err.println(text);
        Logger.log(level, text);
        // On its first use, Weka's logger would go on copying all of a command's output into the log.
        System.setOut(out);
        System.setErr(err);
    }

    static boolean isUnlogged(Instances rows) {
        return rows.relationName().contains(AUDIT_TRACE);
    }
}
