package fairkmedian.app.gui;

import fairkmedian.app.analysis.Comparison;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.rules.RowRules;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JPopupMenu;

/** The menu with which a row is pinned, or freed, and the plan made again. */
record PinMenu(Comparison comparison, Consumer<Map<Integer, String>> pin) {
    /** A longer list is cut into menus of this many. */
    private static final int LINES = 20;

    /** Shows it at each click on a row, which is negative where there is none. */
    void attachTo(JComponent component, ToIntFunction<java.awt.Point> rowAt) {
        component.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                int row = rowAt.applyAsInt(event.getPoint());
                if (row >= 0) {
                    of(row).show(component, event.getX(), event.getY());
                }
            }
        });
    }

    private JPopupMenu of(int row) {
        JPopupMenu menu = new JPopupMenu();
        menu.add(Widgets.menuItem(comparison.rowName(row), false, () -> {}));
        List<Pins.Choice> choices = Pins.choicesFor(row, comparison.terms());
        JComponent part = menu;
        for (int line = 0; line < choices.size(); line++) {
            Pins.Choice choice = choices.get(line);
            if (choices.size() > LINES && line % LINES == 0) {
                part = menu.add(new JMenu("From " + Names.oneLine(choice.label())));
            }
            part.add(
                    Widgets.menuItem("Pin to " + Names.oneLine(choice.label()), true, () -> pin.accept(choice.pins())));
        }
        boolean isPinned = comparison.model().assigner().ties().rules().pinned().stream()
                .anyMatch(column ->
                        !RowRules.cell(comparison.rows().get(row), column).isEmpty());
        menu.add(Widgets.menuItem("Unpin", isPinned, () -> pin.accept(Map.of(row, ""))));
        return menu;
    }
}
