package fairkmedian.app.gui;

import fairkmedian.support.message.Refusal;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;

/** A part of the form that is folded away until its title is pressed. The title says if something in it is set. */
final class Fold {
    private final String title;
    private final JToggleButton handle = new JToggleButton();
    private final JPanel content;
    private final JPanel panel;
    private final BooleanSupplier isInUse;

    Fold(String title, BooleanSupplier isInUse, JComponent... parts) {
        this.title = title;
        this.isInUse = isInUse;
        content = Widgets.stack(parts);
        content.setBorder(BorderFactory.createEmptyBorder(0, 4, 4, 0));
        content.setVisible(false);
        panel = Widgets.stack(handle, content);
        handle.setText(title);
        handle.setIcon(UIManager.getIcon("Tree.collapsedIcon"));
        handle.setSelectedIcon(UIManager.getIcon("Tree.expandedIcon"));
        handle.setHorizontalAlignment(SwingConstants.LEFT);
        handle.setContentAreaFilled(false);
        handle.setBorder(BorderFactory.createEmptyBorder(2, 0, 1, 0));
        handle.addItemListener(event -> {
            content.setVisible(handle.isSelected());
            SwingUtilities.invokeLater(() -> panel.scrollRectToVisible(new Rectangle(panel.getSize())));
        });
    }

    /** It is in use while any of its fields gives an option. */
    static Fold of(String title, Field... fields) {
        return new Fold(
                title,
                () -> Arrays.stream(fields).anyMatch(Fold::isSet),
                Arrays.stream(fields).map(Field::component).toArray(JComponent[]::new));
    }

    private static boolean isSet(Field field) {
        try {
            return !field.words().isEmpty();
        } catch (Refusal halfTyped) {
            return true;
        }
    }

    JComponent component() {
        return panel;
    }

    /** Unfolds, if the component is in here. */
    void reveal(JComponent component) {
        if (content.isAncestorOf(component)) {
            handle.setSelected(true);
        }
    }

    void refresh() {
        handle.setText(title + (isInUse.getAsBoolean() ? " (set)" : ""));
    }
}
