package fairkmedian.app.chart;

import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import java.awt.AWTError;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.IdentityHashMap;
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
    private static final int NOTE_HEIGHT = 18;
    private static final int HEADING_HEIGHT = 22;
    private static final int MARGIN = 8;
    static final int PNG_WIDTH = 1100;

    private final LegendTitle key;
    private final String note;
    private final List<Row> rows;
    private final IdentityHashMap<JFreeChart, ChartRenderingInfo> drawn = new IdentityHashMap<>();
    private final int rowHeight;
    private @Nullable Pointer pointer;

    /** Charts side by side, under a heading that is shortened to fit and a remark that is not. */
    record Row(String heading, String remark, List<JFreeChart> charts) {}

    /** Knows the rows of a map as it was last drawn. */
    interface Pointer {
        /** The row at a point, or −1. */
        int rowAt(Point point);

        String describeRow(int row);
    }

    /** The note is a line under the key, or empty. */
    Figure(LegendItemCollection keyItems, String note, List<Row> rows, int rowHeight) {
        this.note = note;
        key = new LegendTitle(() -> keyItems);
        key.setItemFont(Style.TEXT);
        key.setItemLabelPadding(new RectangleInsets(2, 2, 2, 12));
        key.setHorizontalAlignment(HorizontalAlignment.LEFT);
        this.rows = List.copyOf(rows);
        this.rowHeight = rowHeight;
    }

    Figure pointingWith(Pointer rowsOfMap) {
        pointer = rowsOfMap;
        return this;
    }

    /** The row of the data that was last drawn at a point, or −1. */
    public int rowAt(Point point) {
        return pointer == null ? -1 : pointer.rowAt(point);
    }

    /** The least height at which the charts are legible. */
    public int height() {
        return top() + rows.size() * rowHeight;
    }

    private int top() {
        return KEY_HEIGHT + (note.isEmpty() ? 0 : NOTE_HEIGHT);
    }

    public void draw(Graphics2D graphics, int width, int height) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
        key.arrange(graphics, RectangleConstraint.NONE);
        key.draw(graphics, new Rectangle(MARGIN, 5, width, KEY_HEIGHT - 5));
        graphics.setColor(Style.GREY);
        graphics.setFont(Style.TEXT);
        graphics.drawString(note, MARGIN, top() - 6);
        for (int i = 0; i < rows.size(); i++) {
            int stretched = (height - top()) / rows.size();
            Rectangle area = new Rectangle(0, top() + i * stretched, width, stretched);
            if (graphics.hitClip(area.x, area.y, area.width, area.height)) {
                draw(graphics, rows.get(i), area);
            }
        }
    }

    private void draw(Graphics2D graphics, Row row, Rectangle area) {
        graphics.setColor(Style.HEADING_BACKGROUND);
        graphics.fillRect(0, area.y, area.width, HEADING_HEIGHT);
        int baseline = area.y + HEADING_HEIGHT - 6;
        int room = area.width - 4 * MARGIN - graphics.getFontMetrics(Style.TEXT).stringWidth(row.remark());
        FontMetrics metrics = graphics.getFontMetrics(Style.HEADING);
        String heading = shortened(row.heading(), metrics, room);
        graphics.setColor(Color.BLACK);
        graphics.setFont(Style.HEADING);
        graphics.drawString(heading, MARGIN, baseline);
        graphics.setFont(Style.TEXT);
        graphics.drawString(row.remark(), 3 * MARGIN + metrics.stringWidth(heading), baseline);

        int width = area.width / row.charts().size();
        for (int i = 0; i < row.charts().size(); i++) {
            ChartRenderingInfo marks = new ChartRenderingInfo();
            Rectangle cell = new Rectangle(i * width, area.y + HEADING_HEIGHT, width, area.height - HEADING_HEIGHT);
            row.charts().get(i).draw(graphics, cell, marks);
            drawn.put(row.charts().get(i), marks);
        }
    }

    /** Cuts from the middle, since long labels often differ only at one end. */
    private static String shortened(String heading, FontMetrics metrics, int room) {
        String line = Names.oneLine(heading);
        String shown = line;
        int kept = Math.min(line.codePointCount(0, line.length()) / 2, room / 2);
        while (kept > 1 && metrics.stringWidth(shown) > room) {
            kept--;
            shown = line.substring(0, line.offsetByCodePoints(0, kept)) + "..."
                    + line.substring(line.offsetByCodePoints(line.length(), -kept));
        }
        return shown;
    }

    /** The figures behind the mark that was last drawn at a point. They start with no label of the user's. */
    public @Nullable String describe(Point point) {
        for (ChartRenderingInfo chart : drawn.values()) {
            ChartEntity entity = chart.getEntityCollection().getEntity(point.x, point.y);
            if (entity != null && entity.getToolTipText() != null) {
                return entity.getToolTipText();
            }
        }
        int row = rowAt(point);
        return pointer == null || row < 0 ? null : pointer.describeRow(row);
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
        } catch (AWTError e) {
            throw new Refusal(
                    "Java cannot reach the display. The chart needs none: start Java with -Djava.awt.headless=true.",
                    e);
        } catch (IOException | InternalError | UnsatisfiedLinkError e) {
            throw new Refusal("Java cannot draw the chart (" + e.getMessage() + "). Install fontconfig and a font.", e);
        }
    }
}
