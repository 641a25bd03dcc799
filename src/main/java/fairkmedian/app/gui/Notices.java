package fairkmedian.app.gui;

import fairkmedian.support.message.Message;
import fairkmedian.support.message.Phrase;
import fairkmedian.support.text.Names;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;

/** Errors, warnings and notes above the results, each in its colour and with buttons for its remedies. */
final class Notices {
    /** More scrolls, so that a small window keeps room for the results. */
    private static final double MOST_OF_HEIGHT = 0.25;

    private static final int LONGEST_BUTTON = 48;

    /** How much a message matters. */
    enum Level {
        ERROR(0xFBDDDD, 0xB00020),
        WARNING(0xFFE9C7, 0xD55E00),
        NOTE(0xE6F0F8, 0x0072B2);

        private final int background;
        private final int edge;

        Level(int background, int edge) {
            this.background = background;
            this.edge = edge;
        }
    }

    /** One message. */
    record Notice(Level level, Message message) {}

    private final JPanel stack = Widgets.stack();
    private final JScrollPane pane = Widgets.scrolling(stack);
    private final Function<String, Optional<String>> labels;
    private final Predicate<Phrase.Remedy> isApplied;
    private final Consumer<Phrase.Remedy> apply;
    private final JPanel panel = new JPanel(new BorderLayout()) {
        private static final long serialVersionUID = 1L;

        @Override
        public Dimension getPreferredSize() {
            return new Dimension(0, Math.min(stack.getPreferredSize().height, (int)
                    (MOST_OF_HEIGHT * getParent().getHeight())));
        }
    };

    /** The labels are those of the form's fields, by their options' flags. */
    Notices(
            Function<String, Optional<String>> labels,
            Predicate<Phrase.Remedy> isApplied,
            Consumer<Phrase.Remedy> apply) {
        this.labels = labels;
        this.isApplied = isApplied;
        this.apply = apply;
        panel.add(pane);
        // Wrapped text knows its height only once it has its width.
        stack.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                panel.revalidate();
            }
        });
    }

    JComponent component() {
        return panel;
    }

    void show(List<Notice> notices) {
        stack.removeAll();
        notices.forEach(notice -> Widgets.addBelow(stack, box(notice)));
        stack.revalidate();
        panel.revalidate();
        SwingUtilities.invokeLater(() -> {
            pane.getVerticalScrollBar().setValue(0);
            panel.revalidate();
        });
    }

    /** The buttons come first, where a long text cannot push them out of view. */
    private JComponent box(Notice notice) {
        JPanel top = new JPanel(new FlowLayout(FlowLayout.LEFT, 8, 2));
        top.setOpaque(false);
        if (notice.level() != Level.NOTE) {
            JLabel title = new JLabel(notice.level() == Level.ERROR ? "Not done" : "Warning");
            title.setForeground(new Color(notice.level().edge).darker());
            top.add(title);
        }
        notice.message().remedies().stream().filter(isApplied.negate()).forEach(remedy -> top.add(button(remedy)));
        JTextArea text = Widgets.prose(new FieldWords(labels).of(notice.message()));
        text.setForeground(Color.BLACK);
        JPanel box = new JPanel(new BorderLayout());
        box.setBackground(new Color(notice.level().background));
        box.setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createMatteBorder(0, 0, 2, 0, Color.WHITE),
                BorderFactory.createMatteBorder(0, 5, 0, 0, new Color(notice.level().edge))));
        box.add(top, BorderLayout.NORTH);
        box.add(text, BorderLayout.CENTER);
        return box;
    }

    private JButton button(Phrase.Remedy remedy) {
        String text = Names.oneLine(
                remedy.changes().stream().map(new FieldWords(labels)::asOrder).collect(Collectors.joining(", ")));
        return Widgets.button(
                text.length() > LONGEST_BUTTON ? text.substring(0, LONGEST_BUTTON) + "..." : text,
                text + ", and try again",
                () -> apply.accept(remedy));
    }
}
