package fairkmedian.app.gui;

import fairkmedian.files.DataFiles;
import fairkmedian.options.CommandOptions;
import fairkmedian.options.Option;
import fairkmedian.options.OptionParser;
import fairkmedian.options.Options;
import fairkmedian.options.ReadOptions;
import fairkmedian.support.message.Change;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import weka.core.Utils;

/** The form's settings as a text file of two lines: the task, and the options as Weka writes them. */
record SavedSettings(Task task, List<String> words) {
    private static final int MOST_BYTES = 1 << 20;

    static SavedSettings read(File file) {
        DataFiles.checkReadable(file);
        Refusal foreign = new Refusal(file + " holds no settings of this tab. Choose a file that Save settings wrote.");
        List<String> lines;
        try {
            lines = file.length() > MOST_BYTES
                    ? List.of()
                    : new String(Files.readAllBytes(file.toPath()), StandardCharsets.UTF_8)
                            .lines()
                            .toList();
        } catch (IOException e) {
            throw DataFiles.refusal(file, e);
        }
        Task task = Arrays.stream(Task.values())
                .filter(own -> lines.size() > 1 && own.title().equals(Names.trim(lines.get(0))))
                .findFirst()
                .orElseThrow(() -> foreign);
        SavedSettings saved = new SavedSettings(task, WordsField.split(lines.get(1), file.getName()));
        OptionParser.parse(saved.words, known(), "Correct " + file + ".");
        return saved;
    }

    private static List<Option<?>> known() {
        return Stream.of(
                        Options.all(),
                        ReadOptions.all(),
                        List.<Option<?>>of(CommandOptions.TITLE, CommandOptions.UNIT, CommandOptions.KS))
                .flatMap(List::stream)
                .toList();
    }

    List<Change> changes() {
        List<Change> changes = new ArrayList<>();
        for (int at = 0;
                at < words.size();
                at += changes.get(changes.size() - 1).words().size()) {
            String flag = words.get(at);
            boolean takesValue =
                    known().stream().anyMatch(option -> option.flag().equals(flag) && option.takesValue());
            changes.add(new Change(flag, words.subList(at, at + (takesValue ? 2 : 1))));
        }
        return changes;
    }

    String toText() {
        return task.title() + "\n" + Utils.joinOptions(words.toArray(new String[0])) + "\n";
    }
}
