package weka.gui.explorer;

import fairkmedian.app.gui.FairnessTab;
import fairkmedian.support.message.Refusal;
import java.awt.BorderLayout;
import java.io.File;
import java.util.Objects;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.clusterers.FairKMedianClusterer;
import weka.core.Instances;
import weka.gui.AbstractPerspective;
import weka.gui.Logger;
import weka.gui.PerspectiveInfo;

/** The Fairness tab of the Explorer and of the Workbench, which the package's props files install. It is not API. */
@NullMarked
@PerspectiveInfo(
        ID = "weka.gui.explorer.fairnesspanel",
        title = "Fairness",
        toolTipText = "Make fair segments, teams, or sites and zones",
        iconPath = "weka/gui/weka_icon_new_small.png")
public final class FairnessPanel extends AbstractPerspective implements Explorer.ExplorerPanel, Explorer.LogHandler {
    private static final long serialVersionUID = 1L;

    private final transient FairnessTab tab = new FairnessTab(FairKMedianClusterer::new, this::sendToPreprocess);
    private @Nullable Explorer explorer;

    public FairnessPanel() {
        setLayout(new BorderLayout());
        add(tab.createComponent());
    }

    @Override
    public void setExplorer(Explorer parent) {
        explorer = parent;
    }

    @Override
    public Explorer getExplorer() {
        return Objects.requireNonNull(explorer, "The panel is in no Explorer");
    }

    /** The launcher names a file in a property, since the Explorer would read its own argument with Weka's loaders. */
    @Override
    public void addNotify() {
        super.addNotify();
        Explorer parent = explorer;
        String file = parent == null ? null : System.clearProperty("fairkmedian.open");
        if (parent != null && file != null) {
            SwingUtilities.invokeLater(() -> {
                parent.getTabbedPane().setSelectedComponent(this);
                tab.openAndShare(new File(file), parent.getPreprocessPanel()::setInstances);
            });
        }
    }

    /** Weka calls this from its loading threads too. */
    @Override
    public void setInstances(Instances rows) {
        SwingUtilities.invokeLater(() -> tab.setRows(rows));
    }

    /** The rows that were there before come back with Undo. */
    private void sendToPreprocess(Instances rows) {
        Object main = explorer == null ? getMainApplication().getMainPerspective() : explorer.getPreprocessPanel();
        if (!(main instanceof PreprocessPanel preprocess)) {
            throw new Refusal("This window has no Preprocess tab. Save the rows instead.");
        }
        try {
            preprocess.addUndoPoint();
        } catch (Exception e) {
            throw new Refusal(
                    "Cannot keep the Preprocess tab's rows for Undo (" + e.getMessage() + "). Save the rows instead.",
                    e);
        }
        preprocess.setInstances(rows);
        if (explorer == null) {
            getMainApplication().getPerspectiveManager().setActivePerspective(preprocess.getPerspectiveID());
        } else {
            explorer.getTabbedPane().setSelectedComponent(preprocess);
        }
    }

    @Override
    public String getTabTitle() {
        return getPerspectiveTitle();
    }

    @Override
    public String getTabTitleToolTip() {
        return getPerspectiveTipText();
    }

    @Override
    public boolean acceptsInstances() {
        return true;
    }

    @Override
    public boolean requiresLog() {
        return true;
    }

    @Override
    public void setLog(Logger log) {
        tab.setLog(log);
    }
}
