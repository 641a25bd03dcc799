package fairkmedian.app.cli;

import fairkmedian.options.ClustererOptions;
import fairkmedian.options.CommandOptions;
import fairkmedian.options.Option;
import fairkmedian.options.OptionParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Runs a command. A failure is one message, and ends the JVM only if the JVM was started for this command. */
final class Shell {
    private static final int FAILURE = 1;
    private static final long QUIET_MILLIS = 2000;
    private static final Set<String> ENTRY_POINTS = Set.of(
            "weka.Run",
            "weka.clusterers.FairKMedianClusterer",
            "weka.clusterers.DensityBasedFairKMedian",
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
            List<String> words = List.of(options);
            if (Collections.disjoint(
                    words, List.of(CommandOptions.HELP.flag(), CommandOptions.LONG_HELP.flag(), "--help"))) {
                List<Option<?>> known = new ArrayList<>(List.of(ClustererOptions.UNCHECKED));
                for (Command.Section section : command.sections()) {
                    known.addAll(section.options());
                }
                command.run(new Arguments(OptionParser.parse(words, known, command.adviceOnUnknownOption())), terminal);
            } else {
                boolean hasSynopsis =
                        words.contains(CommandOptions.SYNOPSIS.flag()) || words.contains(CommandOptions.INFO.flag());
                terminal.print(help(command) + (hasSynopsis ? command.synopsis() : ""));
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

    /** As Weka lays it out: each option on one line, and its description indented below. */
    private static String help(Command command) {
        StringJoiner text = new StringJoiner("\n", "", "\n");
        Set<Option<?>> listed = new HashSet<>();
        for (Command.Section section : command.sections()) {
            text.add((text.length() > 1 ? "\n" : "") + section.title() + "\n");
            for (Option<?> option : section.options()) {
                if (listed.add(option)) {
                    text.add(option.forWeka().synopsis()).add(option.forWeka().description());
                }
            }
        }
        return text.toString();
    }

    /** The SimpleCLI and other programs have main classes of their own. A program that embeds the JVM has none. */
    private static boolean ownsJvm() {
        String mainClass = System.getProperty("sun.java.command", "").split(" ", 2)[0];
        return ENTRY_POINTS.contains(mainClass)
                && Thread.currentThread().getName().equals("main");
    }
}
