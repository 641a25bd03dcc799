package fairkmedian.app.cli;

import java.util.Set;

/** Runs a command. A failure is one message, and ends the JVM only if the JVM was started for this command. */
final class Shell {
    private static final int FAILURE = 1;
    private static final long QUIET_MILLIS = 2000;
    private static final Set<String> ENTRY_POINTS = Set.of(
            "weka.Run",
            "weka.clusterers.FairKMedianClusterer",
            "weka.clusterers.FairClusterEvaluation",
            "weka.clusterers.FairnessTradeOff");

    private Shell() {}

    static void run(Command command, String[] options) {
        boolean ownsJvm = ownsJvm();
        if (!succeeds(command, options, ownsJvm) && ownsJvm) {
            System.exit(FAILURE);
        }
    }

    private static boolean succeeds(Command command, String[] options, boolean ownsJvm) {
        // Another program's standard error may be a window, where a line cannot be redrawn.
        try (Terminal terminal = new Terminal(ownsJvm ? QUIET_MILLIS : Long.MAX_VALUE)) {
            Arguments arguments = new Arguments(options);
            if (arguments.flag("h") || arguments.flag("help") || arguments.flag("-help")) {
                terminal.print(command.help(arguments.flag("synopsis") || arguments.flag("info")));
            } else {
                command.run(arguments, terminal);
            }
            return terminal.wroteEverything();
        } catch (Exception | VirtualMachineError | LinkageError | AssertionError failure) {
            if (failure instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            System.err.println("Error: " + Failures.describe(failure));
            if (Boolean.getBoolean("fairkmedian.trace")) {
                failure.printStackTrace(System.err);
            }
            return false;
        }
    }

    /**
     * The SimpleCLI and other programs have frames of their own below ours. A program that embeds the JVM has none, but
     * then the JVM's command does not name our class.
     */
    private static boolean ownsJvm() {
        StackTraceElement[] frames = Thread.currentThread().getStackTrace();
        String outermost = frames[frames.length - 1].getClassName();
        return ENTRY_POINTS.contains(outermost)
                && (System.getProperty("sun.java.command", "") + " ").startsWith(outermost + " ");
    }
}
