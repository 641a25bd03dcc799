package fairkmedian.app.gui;

import fairkmedian.options.Option;
import fairkmedian.support.message.Change;
import fairkmedian.support.message.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import weka.core.Utils;

/** Any options, typed as on a command line. */
final class WordsField implements Field {
    private final String name;
    private final List<Option<?>> known;
    private final JTextField field;
    private final JPanel line;

    WordsField(String name, String tip, List<Option<?>> known, Listener listener) {
        this.known = known;
        this.name = name;
        field = Widgets.textField("", listener.onChange(), listener.onEnter());
        line = Widgets.line(name, field, tip);
    }

    @Override
    public Optional<String> labelOf(String flag) {
        return Optional.empty();
    }

    @Override
    public JComponent component() {
        return line;
    }

    @Override
    public List<String> words() {
        return split(field.getText(), name);
    }

    /** Takes where the text stands, for a refusal. */
    static List<String> split(String text, String place) {
        try {
            return List.of(Utils.splitOptions(text));
        } catch (Exception e) {
            throw new Refusal("Cannot read \"" + place + "\": " + e.getMessage(), e);
        }
    }

    @Override
    public boolean apply(Change change) {
        if (known.stream().noneMatch(option -> option.flag().equals(change.flag()))) {
            return false;
        }
        List<String> words = new ArrayList<>(words());
        int at = words.indexOf(change.flag());
        if (at >= 0) {
            boolean hasValue =
                    known.stream().anyMatch(option -> option.flag().equals(change.flag()) && option.takesValue());
            words.subList(at, Math.min(words.size(), at + (hasValue ? 2 : 1))).clear();
        }
        words.addAll(change.words());
        field.setText(Utils.joinOptions(words.toArray(new String[0])));
        return true;
    }
}
