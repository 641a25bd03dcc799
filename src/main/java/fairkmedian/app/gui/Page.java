package fairkmedian.app.gui;

import fairkmedian.app.gui.FileDialogs.Format;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Graphics;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JLayer;
import javax.swing.JPanel;
import javax.swing.plaf.LayerUI;

/** One page of results, which is dimmed while the form asks for something else. */
final class Page {
    private static final Color VEIL = new Color(0xB0F4F4F4, true);

    private final String advice;
    private final JLabel staleLine;
    private final JPanel content = new JPanel(new BorderLayout());
    private final JPanel panel = new JPanel(new BorderLayout());
    private List<Format> formats = List.of();

    /** The advice is shown while the page is empty, and the named button fills it. */
    Page(String advice, String button) {
        this.advice = advice;
        staleLine = new JLabel("The settings have changed. Press " + button + " to bring this up to date.");
        staleLine.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
        panel.add(staleLine, BorderLayout.NORTH);
        panel.add(new JLayer<>(content, new Veil()), BorderLayout.CENTER);
        clear();
    }

    JComponent component() {
        return panel;
    }

    /** The ways of saving this page; none while it is empty. */
    List<Format> formats() {
        return formats;
    }

    void clear() {
        show(Widgets.prose(advice), List.of());
        setStale(false);
    }

    void show(JComponent newContent, List<Format> newFormats) {
        formats = newFormats;
        content.removeAll();
        content.add(newContent);
        content.revalidate();
        content.repaint();
    }

    void setStale(boolean isStale) {
        staleLine.setVisible(isStale);
        panel.repaint();
    }

    @SuppressWarnings("serial") // Never serialized.
    private final class Veil extends LayerUI<JPanel> {
        @Override
        public void paint(Graphics graphics, JComponent layer) {
            super.paint(graphics, layer);
            if (staleLine.isVisible()) {
                graphics.setColor(VEIL);
                graphics.fillRect(0, 0, layer.getWidth(), layer.getHeight());
            }
        }
    }
}
