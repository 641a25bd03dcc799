package weka.gui.explorer;

import fairkmedian.app.gui.FairnessTab;
import java.awt.BorderLayout;
import java.util.Objects;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.gui.Logger;

/** The Explorer's Fairness tab, which the package's {@code Explorer.props} installs. It is not API. */
@NullMarked
public final class FairnessPanel extends JPanel implements Explorer.ExplorerPanel, Explorer.LogHandler {
    private static final long serialVersionUID = 1L;

    private final transient FairnessTab tab = new FairnessTab();
    private @Nullable Explorer explorer;

    public FairnessPanel() {
        super(new BorderLayout());
        add(tab.createComponent());
    }

    @Override
    public void setExplorer(Explorer parent) {
        explorer = parent;
    }

    @Override
    public Explorer getExplorer() {
        return Objects.requireNonNull(explorer, "The panel is in no Explorer yet");
    }

    /** Weka calls this from its loading threads too. */
    @Override
    public void setInstances(Instances rows) {
        SwingUtilities.invokeLater(() -> tab.setRows(rows));
    }

    @Override
    public String getTabTitle() {
        return "Fairness";
    }

    @Override
    public String getTabTitleToolTip() {
        return "Compare plain with fair k-median clustering";
    }

    @Override
    public void setLog(Logger log) {
        tab.setLog(log);
    }
}
