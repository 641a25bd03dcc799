package fairkmedian.app.gui;

import fairkmedian.app.analysis.Baseline;
import fairkmedian.files.rows.Headers;
import fairkmedian.options.CommandOptions;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import weka.clusterers.Clusterer;
import weka.clusterers.SimpleKMeans;
import weka.core.Instances;
import weka.core.Utils;
import weka.gui.GenericObjectEditor;
import weka.gui.PropertyPanel;

/** What the fair clusters are compared with. It is no option of the clusterer. */
final class BaselineChooser {
    private static final String PLAIN = "Today, or no fairness";
    private static final String CLUSTERER = "A Weka clusterer";
    private static final String MODEL = "A saved model";
    private static final String COLUMN = "A column of clusters";

    private final JComboBox<String> kind = Widgets.comboBox();
    private final JPanel details = Widgets.stack();
    private final JPanel panel = Widgets.stack(kind, details);
    private final Field.Listener listener;
    private final JCheckBox sameK;
    private final JCheckBox hidesProtected;
    private final Field model;
    private final ChoiceField column;

    /** Made when it is first needed, since Weka then looks through all its clusterers. */
    private @Nullable GenericObjectEditor editor;

    private Instances header = new Instances("", new ArrayList<>(), 0);

    BaselineChooser(Field.Listener listener, FileDialogs dialogs) {
        this.listener = listener;
        sameK = SimpleField.checkBox("Ask it for k clusters", true, "If it can be asked for a number.", listener);
        hidesProtected =
                SimpleField.checkBox("Hide the protected columns", true, "It then sees just the features.", listener);
        model = SimpleField.file(CommandOptions.LOAD, listener, dialogs);
        column = new ChoiceField(CommandOptions.CLUSTERS, Offer::all, listener);
        List.of(PLAIN, CLUSTERER, MODEL, COLUMN).forEach(kind::addItem);
        kind.getAccessibleContext().setAccessibleName("Compare with");
        kind.addActionListener(event -> showDetails());
    }

    JComponent component() {
        return panel;
    }

    void offer(Instances rows, Offer columns) {
        header = rows.stringFreeStructure();
        column.offer(columns);
    }

    private String kind() {
        return kind.getItemAt(kind.getSelectedIndex());
    }

    private void showDetails() {
        details.removeAll();
        List<JComponent> parts = switch (kind()) {
            case CLUSTERER -> List.of(new PropertyPanel(editor()), sameK, hidesProtected);
            case MODEL -> List.of(model.component());
            case COLUMN -> List.of(column.component());
            default -> List.of();
        };
        parts.forEach(part -> Widgets.addBelow(details, part));
        panel.revalidate();
        listener.onChange().run();
    }

    private GenericObjectEditor editor() {
        if (editor == null) {
            editor = new GenericObjectEditor();
            editor.setClassType(Clusterer.class);
            editor.setValue(new SimpleKMeans());
            editor.addPropertyChangeListener(event -> listener.onChange().run());
        }
        return editor;
    }

    /** The positions of the columns that hold the other clustering. */
    Set<Integer> columns() {
        int position = kind().equals(COLUMN) ? Names.columnOf(column.value(), Headers.names(header)) : -1;
        return position < 0 || column.value().isEmpty() ? Set.of() : Baseline.columnsOf(header, position);
    }

    /** Differs whenever the choice does. It is empty for the usual one. */
    String description() {
        return switch (kind()) {
            case CLUSTERER ->
                Utils.toCommandLine(editor().getValue()) + sameK.isSelected() + hidesProtected.isSelected();
            case MODEL -> model.words().toString();
            case COLUMN -> COLUMN + column.value();
            default -> "";
        };
    }

    /** The choice as it stands, for use on another thread. */
    Baseline.Source source() {
        return switch (kind()) {
            case CLUSTERER ->
                Baseline.built((Clusterer) editor().getValue(), sameK.isSelected(), hidesProtected.isSelected());
            case MODEL -> Baseline.saved(new File(required(model, "model file")));
            case COLUMN -> Baseline.column(required(column, "column"));
            default -> (fair, rows, settings) -> Baseline.usual(fair);
        };
    }

    private static String required(Field field, String noun) {
        if (field.words().isEmpty()) {
            throw new Refusal("Choose the " + noun + " under \"Compare with\".");
        }
        return field.words().get(1);
    }
}
