package fairkmedian.chart;

import fairkmedian.problem.Refusal;
import java.awt.AWTError;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/** A grid of charts under one key. The screen and PNG files draw it alike. */
public final class Figure {
    private static final int KEY_HEIGHT = 28;
    private static final int PNG_WIDTH = 1100;

    private final LegendTitle key;
    private final List<JFreeChart> charts;
    private final List<ChartRenderingInfo> drawn = new ArrayList<>();
    private final int columns;
    private final int chartHeight;

    Figure(LegendItemCollection keyItems, List<JFreeChart> charts, int columns, int chartHeight) {
        key = new LegendTitle(() -> keyItems);
        key.setItemFont(Style.TEXT);
        key.setItemLabelPadding(new RectangleInsets(2, 2, 2, 14));
        key.setHorizontalAlignment(HorizontalAlignment.LEFT);
        this.charts = List.copyOf(charts);
        this.columns = columns;
        this.chartHeight = chartHeight;
        charts.forEach(chart -> drawn.add(new ChartRenderingInfo()));
    }

    /** The least height at which the charts are legible. */
    public int height() {
        return KEY_HEIGHT + rows() * chartHeight;
    }

    private int rows() {
        return Math.max(1, (charts.size() + columns - 1) / columns);
    }

    public void draw(Graphics2D graphics, int width, int height) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
        key.arrange(graphics, RectangleConstraint.NONE);
        key.draw(graphics, new Rectangle(8, 5, width, KEY_HEIGHT - 5));
        int cellWidth = width / columns;
        int cellHeight = (height - KEY_HEIGHT) / rows();
        for (int i = 0; i < charts.size(); i++) {
            Rectangle cell = new Rectangle(
                    i % columns * cellWidth, KEY_HEIGHT + i / columns * cellHeight, cellWidth, cellHeight);
            if (graphics.hitClip(cell.x, cell.y, cell.width, cell.height)) {
                drawn.get(i).clear();
                charts.get(i).draw(graphics, cell, drawn.get(i));
            }
        }
    }

    /** The figures behind the mark that was last drawn at a point. They hold none of the user's labels. */
    public @Nullable String describe(Point point) {
        for (ChartRenderingInfo chart : drawn) {
            ChartEntity entity = chart.getEntityCollection().getEntity(point.x, point.y);
            if (entity != null && entity.getToolTipText() != null) {
                return entity.getToolTipText();
            }
        }
        return null;
    }

    /** Needs no display, only a font. */
    public byte[] toPng() {
        try {
            BufferedImage image = new BufferedImage(PNG_WIDTH, height(), BufferedImage.TYPE_INT_RGB);
            Graphics2D graphics = image.createGraphics();
            draw(graphics, image.getWidth(), image.getHeight());
            graphics.dispose();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            ImageIO.write(image, "png", bytes);
            return bytes.toByteArray();
        } catch (IOException | AWTError | InternalError | UnsatisfiedLinkError e) {
            throw new Refusal(
                    "Java cannot draw the chart (" + e.getMessage()
                            + "). Install a font and fontconfig, and start Java with -Djava.awt.headless=true.",
                    e);
        }
    }
}
