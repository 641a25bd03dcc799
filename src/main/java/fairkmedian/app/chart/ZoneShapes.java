package fairkmedian.app.chart;

import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.run.Run;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.TexturePaint;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Paints the rows' areas, filled by zone. */
final class ZoneShapes {
    private static final Color ROW_EDGE = new Color(0x66FFFFFF, true);
    private static final Color BORDER = new Color(0x303030);
    private static final int HATCH = 5;

    /** The edges of more rows than this would hide their colours. */
    private static final int MOST_EDGED_ROWS = 5000;

    private final List<Geometry> shapes;
    private final boolean isEastward;
    private List<Shape> outlines = List.of();

    /** It may draw longitudes from 0 to 360, as {@link Places#eastward} has them. */
    ZoneShapes(List<Geometry> shapes, boolean isEastward) {
        this.shapes = shapes;
        this.isEastward = isEastward;
    }

    boolean exist() {
        return shapes.stream().anyMatch(shape -> shape.getDimension() == 2);
    }

    boolean has(int row) {
        return row < shapes.size() && shapes.get(row).getDimension() == 2;
    }

    /** The corners of all areas. */
    Places corners() {
        double[] xs = new double[2 * shapes.size()];
        double[] ys = new double[xs.length];
        for (int corner = 0; corner < xs.length; corner++) {
            Envelope box = shapes.get(corner / 2).getEnvelopeInternal();
            xs[corner] = box.isNull() ? Double.NaN : corner % 2 == 0 ? box.getMinX() : box.getMaxX();
            ys[corner] = box.isNull() ? Double.NaN : corner % 2 == 0 ? box.getMinY() : box.getMaxY();
        }
        return isEastward ? new Places(xs, ys).eastward() : new Places(xs, ys);
    }

    /** A zone's rows are outlined thickly and then filled, which leaves only its border, however the shapes meet. */
    void draw(Graphics2D graphics, Projection projection, int[] zoneOfRow, Color[] colours, IntPredicate isMarked) {
        ShapeWriter writer = new ShapeWriter((place, pixel) -> pixel.setLocation(
                projection.x(isEastward ? Places.eastward(place.x) : place.x), projection.y(place.y)));
        outlines = shapes.stream()
                .map(shape -> shape.getDimension() == 2 ? writer.toShape(shape) : new Rectangle())
                .toList();
        int[][] zones = Buckets.of(zoneOfRow, colours.length);
        for (int zone = 0; zone < zones.length; zone++) {
            Run.checkpoint();
            List<Shape> own = Arrays.stream(zones[zone])
                    .filter(this::has)
                    .mapToObj(outlines::get)
                    .toList();
            outline(graphics, own, BORDER, 4.4f);
            outline(graphics, own, ClusterColours.tint(colours[zone]), 1.2f);
            own.forEach(graphics::fill);
            graphics.setPaint(hatch(colours[zone]));
            Arrays.stream(zones[zone])
                    .filter(row -> has(row) && isMarked.test(row))
                    .mapToObj(outlines::get)
                    .forEach(graphics::fill);
            outline(graphics, shapes.size() > MOST_EDGED_ROWS ? List.of() : own, ROW_EDGE, 0.6f);
        }
    }

    private static void outline(Graphics2D graphics, List<Shape> own, Color colour, float width) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        own.forEach(graphics::draw);
    }

    static TexturePaint hatch(Color colour) {
        BufferedImage tile = new BufferedImage(HATCH, HATCH, BufferedImage.TYPE_INT_ARGB);
        for (int step = 0; step < 2 * HATCH; step++) {
            tile.setRGB((step + step / HATCH) % HATCH, HATCH - 1 - step % HATCH, colour.getRGB());
        }
        return new TexturePaint(tile, new Rectangle(HATCH, HATCH));
    }

    /** The row whose area was last drawn at a point, or −1. */
    int rowAt(java.awt.Point point) {
        return IntStream.range(0, outlines.size())
                .filter(row -> outlines.get(row).contains(point))
                .findFirst()
                .orElse(-1);
    }
}
