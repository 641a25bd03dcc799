package fairkmedian.app.gui;

import fairkmedian.app.chart.Figure;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import javax.swing.JComponent;
import javax.swing.Scrollable;
import javax.swing.ToolTipManager;
import org.jspecify.annotations.Nullable;

/** Shows a figure as wide as its scroll pane, and as tall as legibility needs. */
final class FigureView extends JComponent implements Scrollable {
    private static final long serialVersionUID = 1L;
    private static final int LEAST_WIDTH = 460;
    private static final int SCROLL_STEP = 24;

    private final transient Figure figure;
    private final int mostHeight;

    /** The figure is stretched to fill the pane, up to the given height. */
    FigureView(Figure figure, int mostHeight) {
        this.mostHeight = mostHeight;
        this.figure = figure;
        setOpaque(true);
        ToolTipManager.sharedInstance().registerComponent(this);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D copy = (Graphics2D) graphics.create();
        copy.setColor(Color.WHITE);
        copy.fillRect(0, 0, getWidth(), getHeight());
        figure.draw(copy, getWidth(), Math.min(getHeight(), mostHeight));
        copy.dispose();
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        return figure.describe(event.getPoint());
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(LEAST_WIDTH, figure.height());
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return SCROLL_STEP;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return getParent().getWidth() >= LEAST_WIDTH;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return getParent().getHeight() >= figure.height();
    }
}
