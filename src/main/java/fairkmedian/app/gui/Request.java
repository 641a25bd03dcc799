package fairkmedian.app.gui;

import fairkmedian.files.rows.Headers;
import fairkmedian.options.Option;
import fairkmedian.options.Options;
import fairkmedian.support.message.Phrase;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.Cells;
import fairkmedian.weka.data.columns.ColumnList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * All that the form asks for, as words. Results match the form as long as their request equals its own.
 *
 * @param options the clusterer's
 * @param reading those on reading the file
 * @param baseline describes what the result is compared with
 */
record Request(List<String> options, List<String> reading, String baseline, Pins pins) {
    /** The value of one of the clusterer's options, or empty. */
    String valueOf(Option<?> option) {
        int at = options.indexOf(option.flag());
        return at < 0 || at + 1 == options.size() ? "" : options.get(at + 1);
    }

    /** The reader must know the column of IDs too, which it reads as text, and the words for a missing value. */
    List<String> forReader() {
        return Stream.of(
                        reading,
                        Field.wordsOf(Options.ID, valueOf(Options.ID)),
                        Field.wordsOf(Options.MISSING, valueOf(Options.MISSING)))
                .flatMap(List::stream)
                .toList();
    }

    /** What a trade-off depends on: neither the baseline nor the k that it is there to choose. */
    Request withoutK() {
        List<String> others = new ArrayList<>(options);
        int at = others.indexOf(Options.K.flag());
        if (at >= 0 && at + 1 < others.size()) {
            others.remove(at + 1);
        }
        return new Request(others, reading, "", pins);
    }

    boolean has(Phrase.Remedy remedy) {
        List<String> all = Stream.concat(options.stream(), reading.stream()).toList();
        return remedy.changes().stream()
                .allMatch(change -> change.words().isEmpty()
                        ? !all.contains(change.flag())
                        : Collections.indexOfSubList(all, change.words()) >= 0);
    }

    /** The pins outrank any column of them that the options name. */
    Pins.Pinned pinned(Instances rows) {
        if (pins.nameOfRow().isEmpty()) {
            return new Pins.Pinned(rows, options());
        }
        String given = valueOf(Options.PINNED);
        int position = given.isEmpty() ? rows.numAttributes() : ColumnList.position("-pinned", given, rows);
        Instances pinned = new Instances(rows);
        List<String> words = new ArrayList<>(options());
        if (given.isEmpty()) {
            pinned.insertAttributeAt(new Attribute(Names.unused("pinned", Headers.names(rows)), true), position);
            words.addAll(Options.PINNED.setTo(pinned.attribute(position).name()).words());
        } else {
            pinned.replaceAttributeAt(new Attribute(rows.attribute(position).name(), true), position);
        }
        for (int row = 0; row < rows.size(); row++) {
            String name =
                    pins.nameOfRow().getOrDefault(row, given.isEmpty() ? "" : Cells.text(rows.get(row), position));
            if (!name.isEmpty()) {
                pinned.get(row).setValue(position, name);
            }
        }
        return new Pins.Pinned(pinned, words);
    }
}
