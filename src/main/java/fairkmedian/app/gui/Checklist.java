package fairkmedian.app.gui;

import fairkmedian.support.text.Names;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import javax.swing.ListCellRenderer;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * A list whose lines are ticked by a click or the space bar. It only tells of the wish; its owner shows the outcome.
 */
final class Checklist extends JList<Checklist.Line> {
    private static final long serialVersionUID = 1L;
    private static final int LINE_HEIGHT = 19;

    /** A column by its position, with a remark in grey. */
    record Line(int position, String name, String remark, boolean isTicked, boolean canChange) {
        @Override
        public String toString() {
            return name + (remark.isEmpty() ? "" : " (" + remark + ")");
        }
    }

    private final JLabel label = new JLabel();
    private final String title;
    private final int mostLines;

    Checklist(String title, int mostLines, Consumer<Line> onToggle) {
        this.title = title;
        label.setText(title);
        this.mostLines = mostLines;
        getAccessibleContext().setAccessibleName(title);
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        setFixedCellWidth(1);
        setFixedCellHeight(LINE_HEIGHT);
        setVisibleRowCount(2);
        setCellRenderer(new Renderer());
        Runnable toggle = () -> {
            if (!isSelectionEmpty() && getSelectedValue().canChange()) {
                onToggle.accept(getSelectedValue());
            }
        };
        addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                if (lineAt(event) >= 0 && SwingUtilities.isLeftMouseButton(event)) {
                    setSelectedIndex(lineAt(event));
                    toggle.run();
                }
            }
        });
        registerKeyboardAction(event -> toggle.run(), KeyStroke.getKeyStroke(KeyEvent.VK_SPACE, 0), WHEN_FOCUSED);
    }

    JComponent underItsTitle(String tip) {
        label.setToolTipText(Widgets.wrapped(tip));
        label.setLabelFor(this);
        JPanel panel = new JPanel(new BorderLayout(0, 2));
        panel.setBorder(BorderFactory.createEmptyBorder(5, 2, 2, 2));
        panel.add(label, BorderLayout.NORTH);
        panel.add(new JScrollPane(this), BorderLayout.CENTER);
        return panel;
    }

    /** The summary follows the title, since not all lines are in view. */
    void display(List<Line> lines, String summary) {
        label.setText(title + (summary.isEmpty() ? "" : ": " + Names.oneLine(summary)));
        int selected = getSelectedIndex();
        setListData(lines.toArray(new Line[0]));
        setSelectedIndex(selected);
        setVisibleRowCount(Math.max(2, Math.min(mostLines, lines.size())));
        // A scroll pane keeps a change of size from those around it.
        if (SwingUtilities.getAncestorOfClass(JPanel.class, this) instanceof JPanel around) {
            around.revalidate();
        }
    }

    private int lineAt(MouseEvent event) {
        int line = locationToIndex(event.getPoint());
        return line >= 0 && getCellBounds(line, line).contains(event.getPoint()) ? line : -1;
    }

    /** The whole line, after a word that keeps it from being read as HTML. */
    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        int index = lineAt(event);
        Line line = index < 0 ? null : getModel().getElementAt(index);
        return line == null ? null : (line.isTicked() ? "Ticked: " : "Not ticked: ") + line;
    }

    private static final class Renderer implements ListCellRenderer<Line> {
        private static final Color REMARK = new Color(0x6A6A6A);

        private final JPanel panel = new JPanel(new BorderLayout());
        private final JCheckBox box = Widgets.withoutHtml(new JCheckBox());
        private final JLabel remark = Widgets.withoutHtml(new JLabel());

        Renderer() {
            box.setOpaque(false);
            box.setFont(box.getFont().deriveFont(Font.PLAIN));
            remark.setFont(box.getFont().deriveFont(11f));
            remark.setForeground(REMARK);
            panel.add(box, BorderLayout.WEST);
            panel.add(remark, BorderLayout.CENTER);
        }

        @Override
        public Component getListCellRendererComponent(
                JList<? extends Line> list, Line line, int index, boolean isSelected, boolean hasFocus) {
            box.setText(Names.oneLine(line.name()));
            box.setSelected(line.isTicked());
            box.setEnabled(line.canChange());
            remark.setText(line.remark().isEmpty() ? "" : " (" + line.remark() + ")");
            panel.setBackground(list.getBackground());
            panel.setBorder(
                    BorderFactory.createLineBorder(hasFocus ? list.getSelectionBackground() : list.getBackground()));
            // The names differ in width, and a renderer is not laid out again by itself.
            panel.invalidate();
            return panel;
        }
    }
}
