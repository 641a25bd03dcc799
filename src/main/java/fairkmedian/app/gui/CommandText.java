package fairkmedian.app.gui;

import fairkmedian.support.message.ShellWords;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import weka.core.Environment;

/** The command line that repeats a run, in the Weka that is running now. */
final class CommandText {

    private CommandText() {}

    static String of(File rows, List<String> reading, List<String> options) {
        List<String> words = new ArrayList<>(List.of("java"));
        String home = Environment.getSystemWide().getVariableValue("WEKA_HOME");
        if (home != null && !new File(home).equals(new File(System.getProperty("user.home"), "wekafiles"))) {
            words.add("-DWEKA_HOME=" + new File(home).getAbsolutePath());
        }
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
        Collections.addAll(words, "-cp", classPath, "weka.Run", "-no-scan", "weka.clusterers.FairKMedianClusterer");
        Collections.addAll(words, "-t", rows.getAbsolutePath());
        words.addAll(reading);
        words.addAll(options);
        return ShellWords.of(words);
    }
}
