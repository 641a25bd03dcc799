package fairkmedian.app.gui;

import fairkmedian.app.analysis.Comparison;
import fairkmedian.app.chart.Figure;
import fairkmedian.app.chart.MapAxes;
import fairkmedian.app.chart.MapFigure;
import fairkmedian.support.text.Names;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;

/** The map, under the choice of its axes. */
final class MapView {
    private static final int LEAST_HEIGHT = 180;

    private final Comparison comparison;
    private final PinMenu menu;
    private final List<Integer> choices;
    private final JComboBox<String> across = Widgets.comboBox();
    private final JComboBox<String> up = Widgets.comboBox();
    private final JScrollPane pane = new JScrollPane();
    private final JPanel panel = new JPanel(new BorderLayout());

    /** Saving reads it on another thread. */
    private volatile MapAxes axes;

    /** Refuses rows that have no two columns to draw. */
    MapView(Comparison comparison, PinMenu menu) {
        this.comparison = comparison;
        this.menu = menu;
        choices = MapAxes.choices(comparison.rows());
        axes = MapAxes.usual(comparison.model(), comparison.rows());
        JPanel top = new JPanel(new GridLayout(1, 2, 12, 0));
        top.setBorder(BorderFactory.createEmptyBorder(3, 8, 3, 8));
        top.add(chooser("Across", across, axes.across()));
        top.add(chooser("Up", up, axes.up()));
        panel.add(top, BorderLayout.NORTH);
        top.setVisible(!axes.areGeographic());
        panel.add(Widgets.prose("Point at a row to see its name. Click it to pin it."), BorderLayout.SOUTH);
        panel.add(pane, BorderLayout.CENTER);
        draw();
    }

    private JPanel chooser(String name, JComboBox<String> box, int position) {
        choices.forEach(choice ->
                box.addItem(Names.oneLine(comparison.rows().attribute(choice).name())));
        box.setSelectedIndex(choices.indexOf(position));
        box.addActionListener(event -> draw());
        JLabel label = new JLabel(name);
        label.setLabelFor(box);
        JPanel line = new JPanel(new BorderLayout(6, 0));
        line.add(label, BorderLayout.WEST);
        line.add(box, BorderLayout.CENTER);
        return line;
    }

    private void draw() {
        axes = MapAxes.of(
                comparison.model(),
                comparison.rows(),
                choices.get(across.getSelectedIndex()),
                choices.get(up.getSelectedIndex()));
        Figure figure = MapFigure.of(comparison, axes, LEAST_HEIGHT);
        FigureView view = new FigureView(figure, Integer.MAX_VALUE);
        menu.attachTo(view, figure::rowAt);
        pane.setViewportView(view);
    }

    JComponent component() {
        return panel;
    }

    MapAxes axes() {
        return axes;
    }
}
