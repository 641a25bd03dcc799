package fairkmedian.options;

import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import org.jspecify.annotations.Nullable;
import weka.core.Environment;

/** Replaces Weka's variables, such as <code>${WEKA_HOME}</code>, in the name of a file. */
public final class Variables {
    private Variables() {}

    /** Without an environment, the system's variables are used. */
    public static String expand(String option, String path, @Nullable Environment environment) {
        if (!path.contains("${")) {
            return path;
        }
        try {
            return (environment == null ? Environment.getSystemWide() : environment).substitute(path);
        } catch (Exception e) {
            throw new Refusal(
                    option + " " + Names.quote(path)
                            + " has a variable that is not set. Set it, or write the path in full.",
                    e);
        }
    }

    /** A copy of the settings in which the names of all files are expanded. */
    public static Settings expandFiles(Settings settings, @Nullable Environment environment) {
        Settings expanded = settings.copy();
        for (Option<String> file : Options.ofFiles()) {
            if (settings.has(file)) {
                expanded.set(file, expand(file.flag(), settings.get(file), environment));
            }
        }
        return expanded;
    }
}
