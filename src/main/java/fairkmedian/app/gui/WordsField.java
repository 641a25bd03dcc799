package fairkmedian.app.gui;

import fairkmedian.support.message.Refusal;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import weka.core.Utils;

/** Any options, typed as on a command line. */
final class WordsField implements Field {
    private final String name;
    private final JTextField field;
    private final JPanel line;

    WordsField(String name, String tip, Listener listener) {
        this.name = name;
        field = Widgets.textField("", listener.onChange(), listener.onEnter());
        line = Widgets.line(name, field, tip);
    }

    void clear() {
        field.setText("");
    }

    @Override
    public JComponent component() {
        return line;
    }

    @Override
    public List<String> words() {
        try {
            return List.of(Utils.splitOptions(field.getText()));
        } catch (Exception e) {
            throw new Refusal("Cannot read \"" + name + "\": " + e.getMessage(), e);
        }
    }

    @Override
    public boolean apply(Suggestion.Change change) {
        List<String> words = new ArrayList<>(words());
        int at = words.indexOf(change.option());
        if (at >= 0) {
            words.subList(
                            at,
                            Math.min(
                                    words.size(),
                                    at + Math.max(1, change.words().size())))
                    .clear();
        }
        words.addAll(change.words());
        field.setText(Utils.joinOptions(words.toArray(new String[0])));
        return true;
    }
}
