package fairkmedian.app.chart;

import fairkmedian.rule.AssignedRows;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.fit.FittedModel;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;

/** Paints a map's rows, sites and centers. JFreeChart's own renderers would keep objects for every row. */
@SuppressWarnings("serial") // Never serialized.
final class MapMarks extends AbstractXYAnnotation {
    /** Up to here every row is a smooth shape. More rows are squares of a few pixels, in an image that is kept. */
    private static final int MOST_SMOOTH_ROWS = 5000;

    private static final int MOST_NUMBERED_CENTERS = 40;
    private static final int NUMBERED_RADIUS = 10;
    private static final Shape CLOSED_SITE = new Rectangle(-4, -4, 8, 8);

    private final FittedModel model;
    private final Places rows;
    private final Places candidates;
    private final int[] centers;
    private final Color[] colours;
    private final Color[] tints;
    private @Nullable BufferedImage manyRows;

    /** From a map's coordinates to pixels. */
    private record Projection(Rectangle2D area, ValueAxis across, ValueAxis up) {
        double x(Places places, int index) {
            return across.valueToJava2D(places.xs()[index], area, RectangleEdge.BOTTOM);
        }

        double y(Places places, int index) {
            return up.valueToJava2D(places.ys()[index], area, RectangleEdge.LEFT);
        }

        Shape place(Shape shape, Places places, int index) {
            return AffineTransform.getTranslateInstance(x(places, index), y(places, index))
                    .createTransformedShape(shape);
        }
    }

    MapMarks(FittedModel model, Places rows, Places candidates) {
        this.model = model;
        this.rows = rows;
        this.candidates = candidates;
        centers = model.centerRows();
        colours = ClusterColours.of(candidates, centers);
        tints = Arrays.stream(colours).map(ClusterColours::tint).toArray(Color[]::new);
    }

    static LegendItemCollection key(boolean hasSites) {
        LegendItemCollection key = new LegendItemCollection();
        key.add(Style.keyItem("Row", Style.dot(3), ClusterColours.tint(Style.BLUE)));
        key.add(Style.keyItem("Moved from its nearest center", Style.diamond(4), Style.BLUE));
        key.add(outlined(hasSites ? "Open site" : "Center", Style.dot(6), Style.BLUE));
        if (hasSites) {
            key.add(outlined("Closed site", CLOSED_SITE, Color.WHITE));
        }
        return key;
    }

    private static LegendItem outlined(String label, Shape shape, Color fill) {
        return new LegendItem(label, null, null, null, shape, fill, new BasicStroke(1), Color.BLACK);
    }

    @Override
    public void draw(
            Graphics2D graphics,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis across,
            ValueAxis up,
            int renderer,
            PlotRenderingInfo info) {
        Projection projection = new Projection(area, across, up);
        if (rows.size() <= MOST_SMOOTH_ROWS) {
            drawRows(graphics, projection);
        } else {
            graphics.drawImage(imageOfRows(projection), 0, 0, null);
        }
        graphics.setStroke(new BasicStroke(1.2f));
        if (model.sites() != null) {
            Set<Integer> open = Arrays.stream(centers).boxed().collect(Collectors.toSet());
            for (int site = 0; site < candidates.size(); site++) {
                if (!open.contains(site) && candidates.isKnown(site)) {
                    Shape mark = projection.place(CLOSED_SITE, candidates, site);
                    drawOutlined(graphics, mark, Color.WHITE);
                    addEntity(info, mark, renderer, "Closed: the site in row " + (site + 1), null);
                }
            }
        }
        for (int cluster = 0; cluster < centers.length; cluster++) {
            if (candidates.isKnown(centers[cluster])) {
                addEntity(info, drawCenter(graphics, projection, cluster), renderer, describe(cluster), null);
            }
        }
    }

    /** The moved rows come last, so that no other hides them. */
    private void drawRows(Graphics2D graphics, Projection projection) {
        AssignedRows assigned = model.trainingRows();
        for (boolean moved : new boolean[] {false, true}) {
            Shape shape = moved ? Style.diamond(4) : Style.dot(3);
            int side = moved ? 3 : 2;
            for (int row = 0; row < rows.size(); row++) {
                int cluster = assigned.clusters()[row];
                if (moved == (cluster != assigned.nearest()[row]) && rows.isKnown(row)) {
                    graphics.setColor(moved ? colours[cluster] : tints[cluster]);
                    if (rows.size() <= MOST_SMOOTH_ROWS) {
                        graphics.fill(projection.place(shape, rows, row));
                    } else {
                        graphics.fillRect(
                                (int) projection.x(rows, row) - 1, (int) projection.y(rows, row) - 1, side, side);
                    }
                }
            }
        }
    }

    private BufferedImage imageOfRows(Projection projection) {
        int width = (int) projection.area().getMaxX();
        int height = (int) projection.area().getMaxY();
        BufferedImage image = manyRows;
        if (image == null || image.getWidth() != width || image.getHeight() != height) {
            image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
            Graphics2D graphics = image.createGraphics();
            drawRows(graphics, projection);
            graphics.dispose();
            manyRows = image;
        }
        return image;
    }

    private Shape drawCenter(Graphics2D graphics, Projection projection, int cluster) {
        boolean isNumbered = centers.length <= MOST_NUMBERED_CENTERS;
        Shape mark = projection.place(Style.dot(isNumbered ? NUMBERED_RADIUS : 4), candidates, centers[cluster]);
        drawOutlined(graphics, mark, colours[cluster]);
        if (isNumbered) {
            graphics.setColor(Color.WHITE);
            graphics.setFont(Style.TEXT.deriveFont(Font.BOLD, 11));
            Rectangle2D box = mark.getBounds2D();
            TextUtils.drawAlignedString(
                    Integer.toString(cluster),
                    graphics,
                    (float) box.getCenterX(),
                    (float) box.getCenterY(),
                    TextAnchor.CENTER);
            if (model.sites() != null && !model.summary().centers().ids().isEmpty()) {
                graphics.setColor(Color.BLACK);
                TextUtils.drawAlignedString(
                        Names.oneLine(model.centerName(cluster)),
                        graphics,
                        (float) box.getCenterX(),
                        (float) box.getMaxY(),
                        TextAnchor.TOP_CENTER);
            }
        }
        return mark;
    }

    private static void drawOutlined(Graphics2D graphics, Shape mark, Color fill) {
        graphics.setColor(fill);
        graphics.fill(mark);
        graphics.setColor(Color.BLACK);
        graphics.draw(mark);
    }

    private String describe(int cluster) {
        return "Cluster " + cluster + ": "
                + Numbers.rowsOrPeople(
                        model.statistics().clusterPeople(cluster),
                        model.statistics().isWeighted()) + ", center " + Names.quote(model.centerName(cluster));
    }
}
