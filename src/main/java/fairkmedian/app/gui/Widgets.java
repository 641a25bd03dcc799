package fairkmedian.app.gui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.Arrays;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.ScrollPaneConstants;
import javax.swing.Scrollable;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;

/** Small Swing parts. Those that may show a user's labels never read them as HTML, whose images Swing would fetch. */
final class Widgets {
    private static final int LABEL_WIDTH = 118;
    private static final int LINE_HEIGHT = 23;

    private Widgets() {}

    /** Call it before the component gets its text. */
    static <T extends JComponent> T withoutHtml(T component) {
        component.putClientProperty("html.disable", true);
        return component;
    }

    static JButton button(String text, String tip, Runnable action) {
        JButton button = new JButton(text);
        button.setToolTipText(tip);
        button.setMargin(new Insets(2, 8, 2, 8));
        button.addActionListener(event -> action.run());
        return button;
    }

    static JComboBox<String> comboBox() {
        JComboBox<String> box = new JComboBox<>();
        box.setRenderer(withoutHtml(new DefaultListCellRenderer()));
        box.setFont(box.getFont().deriveFont(Font.PLAIN));
        return box;
    }

    static JTextField textField(String text, Runnable onChange, Runnable onEnter) {
        JTextField field = new JTextField(text);
        field.addActionListener(event -> onEnter.run());
        onEdit(field, onChange);
        return field;
    }

    static void onEdit(JTextField field, Runnable onChange) {
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                onChange.run();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                onChange.run();
            }

            @Override
            public void changedUpdate(DocumentEvent event) {
                onChange.run();
            }
        });
    }

    /** A control beside its name. The tip is ours, and is read as HTML so that it wraps. */
    static JPanel line(String name, JComponent control, String tip) {
        JLabel label = new JLabel(name);
        label.setFont(label.getFont().deriveFont(Font.PLAIN));
        label.setPreferredSize(new Dimension(LABEL_WIDTH, LINE_HEIGHT));
        label.setLabelFor(control);
        label.setToolTipText(wrapped(tip));
        control.setToolTipText(wrapped(tip));
        JPanel line = new JPanel(new BorderLayout());
        line.setBorder(BorderFactory.createEmptyBorder(1, 2, 1, 2));
        line.add(label, BorderLayout.WEST);
        line.add(control, BorderLayout.CENTER);
        return line;
    }

    static String wrapped(String tip) {
        return "<html><body style='width: 280px'>" + tip;
    }

    /** Its parts lie below each other, each as wide as the whole. */
    static JPanel stack(JComponent... parts) {
        JPanel stack = new JPanel(new GridBagLayout());
        Arrays.stream(parts).forEach(part -> addBelow(stack, part));
        return stack;
    }

    static GridBagConstraints stretched() {
        GridBagConstraints wide = new GridBagConstraints();
        wide.weightx = 1;
        wide.fill = GridBagConstraints.HORIZONTAL;
        return wide;
    }

    static void addBelow(JPanel stack, JComponent part) {
        GridBagConstraints below = stretched();
        below.gridx = 0;
        // A grid that is too narrow falls back on the least sizes, which for a scroll pane is next to nothing.
        JPanel holder = new JPanel(new BorderLayout()) {
            private static final long serialVersionUID = 1L;

            @Override
            public Dimension getMinimumSize() {
                return new Dimension(0, getPreferredSize().height);
            }
        };
        holder.add(part);
        stack.add(holder, below);
    }

    /** Scrolls up and down only, with the content as wide as the pane and at its top. */
    static JScrollPane scrolling(JComponent content) {
        JPanel view = new ScrollingPanel();
        view.add(content, BorderLayout.NORTH);
        JScrollPane pane = new JScrollPane(
                view, ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        pane.setBorder(null);
        return pane;
    }

    static JMenuItem menuItem(String text, boolean isEnabled, Runnable action) {
        JMenuItem item = withoutHtml(new JMenuItem());
        item.setText(text);
        item.setEnabled(isEnabled);
        item.addActionListener(event -> action.run());
        return item;
    }

    /** Wrapped text that looks like a label. */
    static JTextArea prose(String text) {
        JTextArea area = new JTextArea(text);
        area.setEditable(false);
        area.setOpaque(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
        area.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
        return area;
    }

    static JScrollPane fixedWidth(String text) {
        JTextArea area = new JTextArea(text);
        area.setEditable(false);
        area.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 12));
        area.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
        return new JScrollPane(area);
    }

    private static final class ScrollingPanel extends JPanel implements Scrollable {
        private static final long serialVersionUID = 1L;

        ScrollingPanel() {
            super(new BorderLayout());
        }

        @Override
        public Dimension getPreferredScrollableViewportSize() {
            return getPreferredSize();
        }

        @Override
        public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
            return LINE_HEIGHT;
        }

        @Override
        public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
            return visible.height;
        }

        @Override
        public boolean getScrollableTracksViewportWidth() {
            return true;
        }

        @Override
        public boolean getScrollableTracksViewportHeight() {
            return false;
        }
    }
}
