package fairkmedian.weka.fit;

import fairkmedian.support.text.TextTable;
import java.io.PrintStream;
import weka.core.logging.Logger;

/** Speaks where Weka's wrappers show no report: on standard error and in Weka's log. */
public final class WekaLog {
    private static final String PREFIX = "fairKMedian: ";

    private WekaLog() {}

    public static void warn(String warning) {
        write(Logger.Level.WARNING, PREFIX + "Warning: " + TextTable.oneLine(warning));
    }

    /** Does nothing if the report, from {@link FittedModel#reportOnNewRows}, is empty. */
    public static void tellOfNewRows(String report) {
        if (!report.isEmpty()) {
            tell("New rows were assigned.\n\n" + report.stripTrailing());
        }
    }

    public static void tell(String text) {
        write(Logger.Level.INFO, PREFIX + text);
    }

    /**
     * Whether a class whose name starts like this is among the callers. Weka tells a clusterer nothing of its wrapper.
     */
    public static boolean isCalledFrom(String className) {
        for (StackTraceElement frame : Thread.currentThread().getStackTrace()) {
            if (frame.getClassName().startsWith(className)) {
                return true;
            }
        }
        return false;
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
}
