package fairkmedian.app.gui;

import fairkmedian.options.Option;
import fairkmedian.support.message.Change;
import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.Insets;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** A field with one option and one value. */
record SimpleField(Option<?> option, JComponent component, Supplier<List<String>> reader, Consumer<Change> writer)
        implements Field {
    static Field text(Option<?> option, String initial, Listener listener) {
        JTextField field = Widgets.textField(initial, listener.onChange(), listener.onEnter());
        return new SimpleField(
                option,
                Widgets.line(option.label(), field, option.help()),
                () -> Field.wordsOf(option, field.getText()),
                change -> field.setText(change.value()));
    }

    static Field flag(Option<?> option, Listener listener) {
        JCheckBox box = checkBox(option.label(), false, option.help(), listener);
        return new SimpleField(
                option,
                box,
                () -> box.isSelected() ? List.of(option.flag()) : List.of(),
                change -> box.setSelected(!change.words().isEmpty()));
    }

    static JCheckBox checkBox(String name, boolean isTicked, String tip, Listener listener) {
        JCheckBox box = new JCheckBox(name, isTicked);
        box.setFont(box.getFont().deriveFont(Font.PLAIN));
        box.setToolTipText(Widgets.wrapped(tip));
        box.addItemListener(event -> listener.onChange().run());
        return box;
    }

    /** A path that is typed or picked. */
    static Field file(Option<?> option, Listener listener, FileDialogs dialogs) {
        JTextField field = Widgets.textField("", listener.onChange(), listener.onEnter());
        JPanel line = Widgets.line(option.label(), field, option.help());
        JButton pick = Widgets.button(
                "...", "Choose the file", () -> dialogs.open(line).ifPresent(file -> field.setText(file.getPath())));
        pick.setMargin(new Insets(0, 2, 0, 2));
        line.add(pick, BorderLayout.EAST);
        return new SimpleField(
                option, line, () -> Field.wordsOf(option, field.getText()), change -> field.setText(change.value()));
    }

    @Override
    public List<String> words() {
        return reader.get();
    }

    @Override
    public boolean apply(Change change) {
        if (option.flag().equals(change.flag())) {
            writer.accept(change);
        }
        return option.flag().equals(change.flag());
    }
}
