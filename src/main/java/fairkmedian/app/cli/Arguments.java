package fairkmedian.app.cli;

import fairkmedian.api.FairClusterer;
import fairkmedian.files.ModelFile;
import fairkmedian.files.output.OutputFiles;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.sites.TableLookup;
import fairkmedian.weka.fit.FittedModel;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weka.core.OptionHandler;

/** The options of one command line. Each is removed when it is read, so that what nobody read can be refused. */
final class Arguments {
    /** The usual "-" would never arrive: {@code weka.Run} fails on it. */
    static final String STANDARD_OUTPUT = "stdout";

    private static final List<String> CLUSTERER_INPUTS = List.of("-facilities", "-distances");

    private final List<String> unread;
    private final List<File> files = new ArrayList<>();
    private final List<File> outputs = new ArrayList<>();

    Arguments(String[] options) {
        unread = new ArrayList<>(Arrays.asList(options));
        protectInputsIn(unread);
    }

    /** Keeps the outputs off the files that a clusterer with these options reads for itself. */
    void protectInputsIn(List<String> options) {
        for (int at = 0; at + 1 < options.size(); at++) {
            if (CLUSTERER_INPUTS.contains(options.get(at))) {
                files.add(new File(options.get(at + 1)));
            }
        }
    }

    /** Loads a model, and refuses an output, among those read so far, that would replace its table of distances. */
    ModelFile loadModel(File file) {
        ModelFile loaded = ModelFile.read(file);
        if (loaded.clusterer() instanceof FairClusterer fair
                && !fair.getDistances().getPath().isEmpty()
                && fair.clustering() instanceof FittedModel model
                && model.assigner().distance() instanceof TableLookup table) {
            for (File output : outputs) {
                OutputFiles.checkWritable(output, List.of(table.source().file()));
            }
        }
        return loaded;
    }

    /** Lets one table of distances serve the training rows and any test rows. */
    void shareTableWith(@Nullable File test) {
        if (test != null && unread.contains("-distances") && !unread.contains("-skip-unknown-ids")) {
            unread.add(0, "-skip-unknown-ids");
        }
    }

    /** The value of an option that another will read and check. */
    @Nullable
    String peek(String name) {
        int at = unread.indexOf("-" + name);
        return at >= 0 && at + 1 < unread.size() ? unread.get(at + 1) : null;
    }

    static Refusal noData() {
        return new Refusal("No data is given. Name a file with -t, or see -h.");
    }

    boolean flag(String name) {
        int at = positionOf(name);
        if (at >= 0) {
            unread.remove(at);
        }
        return at >= 0;
    }

    @Nullable
    String value(String name) {
        int at = positionOf(name);
        if (at < 0) {
            return null;
        }
        if (at + 1 == unread.size() || isOptionName(unread.get(at + 1))) {
            throw new Refusal("-" + name + " needs a value" + (name.equals("p") ? ", such as 0." : ". See -h."));
        }
        unread.remove(at);
        return unread.remove(at);
    }

    int wholeNumber(String name, int least, int fallback) {
        String text = value(name);
        double number = text == null ? fallback : Names.numberIn(text);
        if (text != null && !(number >= least && number == (int) number)) {
            throw new Refusal("-" + name + " takes a whole number" + (least > 0 ? " from " + least : "") + ", but got "
                    + Names.quote(text) + ".");
        }
        return (int) number;
    }

    @Nullable
    File input(String name) {
        String path = value(name);
        if (path == null) {
            return null;
        }
        files.add(new File(path));
        return new File(path);
    }

    /** A file that can be written, and is none of those read from the arguments so far. */
    @Nullable
    File output(String name, boolean mayPrint) {
        String path = value(name);
        if (path == null) {
            return null;
        }
        File file = new File(path);
        if (path.equals("-")) {
            throw new Refusal("-" + name + " needs the name of a file" + (mayPrint ? ", or stdout." : "."));
        } else if (!(mayPrint && path.equals(STANDARD_OUTPUT))) {
            OutputFiles.checkWritable(file, files);
            outputs.add(file);
        } else if (files.contains(file)) {
            throw new Refusal("Only one result can go to standard output. Give -" + name + " a file.");
        }
        files.add(file);
        return file;
    }

    /** Hands over all that is unread, and refuses what the handler leaves. */
    void configure(OptionHandler handler) throws Exception {
        String[] options = unread.toArray(new String[0]);
        handler.setOptions(options);
        unread.clear();
        unread.addAll(Arrays.asList(options));
        refuseUnread("Unknown option: ", "See -h for the options.");
    }

    /** Hands over all that is unread. */
    List<String> rest() {
        List<String> rest = List.copyOf(unread);
        unread.clear();
        return rest;
    }

    void refuseUnread(String cause, String remedy) {
        unread.removeAll(List.of(""));
        if (!unread.isEmpty()) {
            throw new Refusal(cause + String.join(" ", unread) + ". " + remedy);
        }
    }

    private int positionOf(String name) {
        int end = unread.indexOf("--");
        List<String> own = end < 0 ? unread : unread.subList(0, end);
        int at = own.indexOf("-" + name);
        if (at != own.lastIndexOf("-" + name)) {
            throw new Refusal("-" + name + " is given twice. Give it once.");
        }
        return at;
    }

    private static boolean isOptionName(String word) {
        return word.length() > 1 && word.charAt(0) == '-' && Character.isLetter(word.charAt(1)) && !word.contains(" ");
    }
}
