package fairkmedian.app.gui;

import fairkmedian.support.run.Refusal;
import fairkmedian.support.text.Numbers;
import fairkmedian.support.text.TextTable;
import fairkmedian.weka.data.Column;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** The attributes that could be protected: those with labels, and numeric ones with a few whole values. */
final class AttributeList extends JList<AttributeList.Choice> {
    private static final long serialVersionUID = 1L;

    /** One line of the list. */
    record Choice(String name, int index, int groups) {
        /** How {@code -G} names it. */
        String option() {
            return name.contains(",") || name.isBlank() ? Integer.toString(index + 1) : name;
        }

        @Override
        public String toString() {
            return TextTable.oneLine(name) + "  (" + Numbers.counted(groups, "group") + ")";
        }
    }

    AttributeList() {
        DefaultListCellRenderer renderer = new DefaultListCellRenderer();
        // Swing would render a name that starts with <html>, and fetch the images in it.
        renderer.putClientProperty("html.disable", true);
        setCellRenderer(renderer);
        setVisibleRowCount(3);
        setFixedCellWidth(1);
    }

    /** Keeps the selection by name. Failing that it takes the last nominal attribute, as the clusterer does. */
    void offer(Instances rows) {
        List<String> earlier =
                getSelectedValuesList().stream().map(Choice::name).toList();
        List<Choice> choices = new ArrayList<>();
        int lastNominal = -1;
        for (int index = 0; index < rows.numAttributes(); index++) {
            int groups = groupCount(rows, rows.attribute(index));
            if (groups > 0) {
                lastNominal = rows.attribute(index).isNominal() ? choices.size() : lastNominal;
                choices.add(new Choice(rows.attribute(index).name(), index, groups));
            }
        }
        setListData(choices.toArray(new Choice[0]));
        for (int line = 0; line < choices.size(); line++) {
            if (earlier.contains(choices.get(line).name())) {
                addSelectionInterval(line, line);
            }
        }
        if (isSelectionEmpty() && lastNominal >= 0) {
            setSelectedIndex(lastNominal);
        }
        ensureIndexIsVisible(getSelectedIndex());
    }

    /** The value of {@code -G}. */
    String selection() {
        if (isSelectionEmpty()) {
            throw new Refusal(
                    getModel().getSize() == 0
                            ? "No attribute divides the rows into groups. Make one on the Preprocess tab, for example"
                                    + " with the Discretize filter."
                            : "Pick a protected attribute from the list.");
        }
        return getSelectedValuesList().stream().map(Choice::option).collect(Collectors.joining(","));
    }

    /** The full name, after a word that keeps it from being read as HTML. */
    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        int line = locationToIndex(event.getPoint());
        return line < 0 ? null : "Protect " + getModel().getElementAt(line) + ". Ctrl-click picks several.";
    }

    private static int groupCount(Instances rows, Attribute attribute) {
        if (attribute.type() != Attribute.NUMERIC) {
            return attribute.isNominal() || attribute.isString() ? attribute.numValues() : 0;
        }
        Set<Double> values = new HashSet<>();
        for (Instance row : rows) {
            double value = row.value(attribute);
            if (!Double.isNaN(value)
                    && values.add(value)
                    && (value != Math.rint(value) || values.size() > Column.MOST_WHOLE_VALUES)) {
                return 0;
            }
        }
        return values.size();
    }
}
