package fairkmedian.app.gui;

import fairkmedian.app.analysis.Comparison;
import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.text.Names;
import fairkmedian.weka.fit.FittedModel;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;

/** Who is in each team, a column for each. A click on a name offers to pin it. */
final class TeamLists {
    private static final int MOST_SQUEEZED = 8;

    private TeamLists() {}

    static JComponent of(Comparison comparison, PinMenu menu) {
        FittedModel model = comparison.model();
        int[][] teams = Buckets.of(model.trainingRows().clusters(), model.clusterCount());
        DefaultTableModel names = new DefaultTableModel();
        List<List<String>> members = model.members();
        for (int team = 0; team < teams.length; team++) {
            // The space keeps a heading from being read as HTML.
            names.addColumn(
                    " " + Names.oneLine(comparison.terms().name(team)),
                    members.get(team).toArray());
        }
        JTable table = new JTable(names);
        table.setDefaultEditor(Object.class, null);
        table.setDefaultRenderer(Object.class, Widgets.withoutHtml(new DefaultTableCellRenderer()));
        table.setCellSelectionEnabled(true);
        table.setRowHeight(table.getRowHeight() + 4);
        table.setFillsViewportHeight(true);
        table.getTableHeader().setReorderingAllowed(false);
        table.setAutoResizeMode(teams.length > MOST_SQUEEZED ? JTable.AUTO_RESIZE_OFF : JTable.AUTO_RESIZE_ALL_COLUMNS);
        table.setToolTipText("Click a name to pin it to a team");
        menu.attachTo(table, point -> {
            int team = table.columnAtPoint(point);
            int place = table.rowAtPoint(point);
            return team < 0 || place < 0 || place >= teams[team].length ? -1 : teams[team][place];
        });
        return new JScrollPane(table);
    }
}
