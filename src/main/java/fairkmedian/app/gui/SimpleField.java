package fairkmedian.app.gui;

import fairkmedian.options.Option;
import fairkmedian.options.Options;
import fairkmedian.support.message.Change;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import java.awt.Insets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** A field with one option and one value. */
record SimpleField(
        Option<?> option, String label, JComponent component, Supplier<List<String>> reader, Consumer<Change> writer)
        implements Field {
    static Field text(Option<?> option, Listener listener) {
        return text(option, option.label(), "", listener);
    }

    static Field text(Option<?> option, String label, String initial, Listener listener) {
        JTextField field = Widgets.textField(initial, listener.onChange(), listener.onEnter());
        return new SimpleField(
                option,
                label,
                Widgets.line(label, field, option.help()),
                () -> Field.wordsOf(option, field.getText()),
                change -> field.setText(change.value()));
    }

    /** The tolerance, above a line that shows what it means. */
    static Field tolerance(Listener listener) {
        JLabel meaning = new JLabel();
        meaning.setFont(meaning.getFont().deriveFont(Font.PLAIN, 11f));
        meaning.setForeground(Color.DARK_GRAY);
        meaning.setBorder(BorderFactory.createEmptyBorder(0, 2, 2, 0));
        JTextField field = Widgets.textField("0.2", listener.onChange(), listener.onEnter());
        Runnable explain = () -> meaning.setText(meaningOf(Names.numberIn(field.getText())));
        Widgets.onEdit(field, explain);
        explain.run();
        return new SimpleField(
                Options.DELTA,
                Options.DELTA.label(),
                Widgets.stack(Widgets.line(Options.DELTA.label(), field, Options.DELTA.help()), meaning),
                () -> Field.wordsOf(Options.DELTA, field.getText()),
                change -> field.setText(change.value()));
    }

    private static String meaningOf(double delta) {
        return delta >= 0 && delta < 1
                ? "A group of 30% overall gets " + Numbers.fixed(30 * (1 - delta), 0) + " to "
                        + Numbers.fixed(Math.min(100, 30 / (1 - delta)), 0) + "% of each."
                : "0 is exact proportion. It must be below 1.";
    }

    static Field flag(Option<?> option, Listener listener) {
        JCheckBox box = checkBox(option.label(), false, option.help(), listener);
        return new SimpleField(
                option,
                option.label(),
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
                option,
                option.label(),
                line,
                () -> Field.wordsOf(option, field.getText()),
                change -> field.setText(change.value()));
    }

    @Override
    public List<String> words() {
        return reader.get();
    }

    @Override
    public Optional<String> labelOf(String flag) {
        return Optional.of(label).filter(own -> option.flag().equals(flag));
    }

    @Override
    public boolean apply(Change change) {
        if (option.flag().equals(change.flag())) {
            writer.accept(change);
        }
        return option.flag().equals(change.flag());
    }
}
