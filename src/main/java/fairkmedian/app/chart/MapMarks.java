package fairkmedian.app.chart;

import fairkmedian.app.analysis.Comparison;
import fairkmedian.app.analysis.Terms;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.rules.Goal;
import fairkmedian.weka.fit.FittedModel;
import fairkmedian.weka.report.Today;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;

/** Paints a map's rows, sites and centers. JFreeChart's own renderers would keep objects for every row. */
@SuppressWarnings("serial") // Never serialized.
final class MapMarks extends AbstractXYAnnotation implements Figure.Pointer {
    /** Up to here every row is a smooth shape. More rows are squares of a few pixels. */
    private static final int MOST_SMOOTH_ROWS = 5000;

    private static final int MOST_NAMED_CENTERS = 40;
    private static final int NUMBERED_RADIUS = 10;
    private static final int REACH = 7;
    private static final Shape UNCHOSEN_SITE = new Rectangle(-4, -4, 8, 8);

    private final Comparison comparison;
    private final FittedModel model;
    private final Terms terms;
    private final Places rows;
    private final ZoneShapes areas;
    private final Places candidates;
    private final int[] centers;
    private final int[] clusters;
    private final Color[] colours;
    private @Nullable Projection drawn;

    /** The rows as they were last painted, since a window is painted far more often than it is resized. */
    private @Nullable BufferedImage image;

    /** The centers are positions among the candidates. */
    MapMarks(Comparison comparison, Places rows, ZoneShapes areas, Places candidates, int[] centers) {
        this.comparison = comparison;
        this.rows = rows;
        this.areas = areas;
        this.candidates = candidates;
        this.centers = centers;
        model = comparison.model();
        terms = comparison.terms();
        clusters = model.trainingRows().clusters();
        colours = ClusterColours.of(candidates, centers);
    }

    /** Whether a row changes site, or without today's plan, is a point that is not at its nearest center. */
    private boolean isMarked(int row) {
        Today today = model.today();
        int other = today != null
                ? today.sites()[row]
                : areas.has(row) ? -1 : model.trainingRows().nearest()[row];
        return other >= 0 && other != clusters[row];
    }

    LegendItemCollection key() {
        LegendItemCollection key = new LegendItemCollection();
        boolean hasAreas = areas.exist();
        Shape swatch = new Rectangle(-7, -7, 14, 14);
        key.add(Style.keyItem(
                hasAreas ? "One colour for each zone" : "Row",
                hasAreas ? swatch : Style.dot(3),
                ClusterColours.tint(Style.BLUE)));
        if (IntStream.range(0, clusters.length).anyMatch(this::isMarked)) {
            String meaning = model.today() != null
                    ? "Changes site"
                    : "Not at its nearest " + (terms.hasSites() ? "site" : "center");
            key.add(
                    hasAreas
                            ? new LegendItem(meaning, null, null, null, swatch, ZoneShapes.hatch(Style.BLUE))
                            : Style.keyItem(meaning, Style.diamond(4), Style.BLUE));
        }
        key.add(outlined(terms.hasSites() ? "Chosen site" : "Center", Style.dot(6), Style.BLUE));
        if (terms.hasSites() && candidates.size() > centers.length) {
            key.add(outlined("Not chosen", UNCHOSEN_SITE, Color.WHITE));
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
        drawn = projection;
        if (rows.size() <= MOST_SMOOTH_ROWS && !areas.exist()) {
            drawRows(graphics, projection);
        } else {
            graphics.drawImage(imageOfRows(projection), 0, 0, null);
        }
        graphics.setStroke(new BasicStroke(1.2f));
        Set<Integer> open = Arrays.stream(centers).boxed().collect(Collectors.toSet());
        for (int site = 0; site < candidates.size() && terms.hasSites(); site++) {
            if (!open.contains(site) && candidates.isKnown(site)) {
                Shape mark = projection.place(UNCHOSEN_SITE, candidates, site);
                drawOutlined(graphics, mark, Color.WHITE);
                drawName(
                        graphics,
                        candidates.size() <= MOST_NAMED_CENTERS ? terms.siteName(site) : "",
                        mark,
                        Style.GREY);
                addEntity(info, mark, renderer, "Not chosen: " + Names.oneLine(terms.siteName(site)), null);
            }
        }
        for (int cluster = 0; cluster < centers.length; cluster++) {
            if (candidates.isKnown(centers[cluster])) {
                addEntity(info, drawCenter(graphics, projection, cluster), renderer, describe(cluster), null);
            }
        }
    }

    /** The marked rows come last, so that no other hides them. */
    private void drawRows(Graphics2D graphics, Projection projection) {
        Color[] tints = Arrays.stream(colours).map(ClusterColours::tint).toArray(Color[]::new);
        for (boolean marked : new boolean[] {false, true}) {
            Shape shape = marked ? Style.diamond(4) : Style.dot(3);
            int side = marked ? 3 : 2;
            for (int row = 0; row < rows.size(); row++) {
                if (marked == isMarked(row) && rows.isKnown(row) && !areas.has(row)) {
                    graphics.setColor((marked ? colours : tints)[clusters[row]]);
                    if (rows.size() <= MOST_SMOOTH_ROWS) {
                        graphics.fill(projection.place(shape, rows, row));
                    } else {
                        graphics.fillRect(
                                (int) projection.x(rows.xs()[row]) - 1,
                                (int) projection.y(rows.ys()[row]) - 1,
                                side,
                                side);
                    }
                }
            }
        }
    }

    private BufferedImage imageOfRows(Projection projection) {
        int width = (int) projection.area().getMaxX();
        int height = (int) projection.area().getMaxY();
        BufferedImage kept = image;
        if (kept == null || kept.getWidth() != width || kept.getHeight() != height) {
            kept = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
            Graphics2D graphics = kept.createGraphics();
            if (areas.exist()) {
                graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
                areas.draw(graphics, projection, clusters, colours, this::isMarked);
            }
            drawRows(graphics, projection);
            graphics.dispose();
            image = kept;
        }
        return kept;
    }

    private Shape drawCenter(Graphics2D graphics, Projection projection, int cluster) {
        boolean areFew = centers.length <= MOST_NAMED_CENTERS;
        boolean isNumbered = areFew && !terms.hasNames();
        Shape mark = projection.place(
                Style.dot(isNumbered ? NUMBERED_RADIUS : areFew ? 7 : 4), candidates, centers[cluster]);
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
        }
        drawName(
                graphics,
                !areFew || model.goal() == Goal.TEAMS
                        ? ""
                        : terms.hasNames() ? terms.name(cluster) : terms.pinnedName(cluster),
                mark,
                Color.BLACK);
        return mark;
    }

    /** Below a mark, with a white edge that lifts it off the colours. */
    private static void drawName(Graphics2D graphics, String name, Shape mark, Color colour) {
        if (name.isEmpty()) {
            return;
        }
        TextLayout text = new TextLayout(Names.oneLine(name), Style.HEADING, graphics.getFontRenderContext());
        Rectangle2D box = mark.getBounds2D();
        Shape letters = text.getOutline(AffineTransform.getTranslateInstance(
                box.getCenterX() - text.getAdvance() / 2, box.getMaxY() + text.getAscent() + 1));
        graphics.setStroke(new BasicStroke(3.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.setColor(Color.WHITE);
        graphics.draw(letters);
        graphics.setColor(colour);
        graphics.fill(letters);
        graphics.setStroke(new BasicStroke(1.2f));
    }

    private static void drawOutlined(Graphics2D graphics, Shape mark, Color fill) {
        graphics.setColor(fill);
        graphics.fill(mark);
        graphics.setColor(Color.BLACK);
        graphics.draw(mark);
    }

    private String describe(int cluster) {
        String center = terms.hasNames() || !model.goal().hasCandidates()
                ? ""
                : ", center " + Names.quote(model.centerName(cluster));
        return "At " + Names.oneLine(terms.name(cluster)) + ": "
                + terms.people(model.statistics().clusterPeople(cluster)) + center;
    }

    @Override
    public int rowAt(java.awt.Point point) {
        Projection projection = drawn;
        int nearest = areas.rowAt(point);
        double least = nearest < 0 ? REACH * REACH : 0;
        for (int row = 0; row < rows.size() && projection != null && least > 0; row++) {
            double squared = point.distanceSq(projection.x(rows.xs()[row]), projection.y(rows.ys()[row]));
            if (squared < least && !areas.has(row)) {
                least = squared;
                nearest = row;
            }
        }
        return nearest;
    }

    @Override
    public String describeRow(int row) {
        Today today = model.today();
        String before =
                today != null && isMarked(row) ? ", today " + today.names().get(today.sites()[row]) : "";
        return comparison.rowName(row) + ": " + Names.oneLine(terms.name(clusters[row]) + before);
    }
}
