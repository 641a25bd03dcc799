package fairkmedian.files.rows;

import fairkmedian.support.message.Refusal;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/**
 * The three columns that follow the properties of rows with shapes: the centroid's two coordinates, and the shape as
 * hexadecimal WKB. As columns they pass through Weka's filters and files.
 */
public final class ShapeColumns {
    public static final int COUNT = 3;
    public static final List<String> ON_EARTH = List.of("centroid_latitude", "centroid_longitude");
    public static final List<String> PLANAR = List.of("centroid_y", "centroid_x");

    private static final String SHAPE = "shape_wkb";

    private ShapeColumns() {}

    /** The names of the centroid's columns, north and then east. Empty unless the rows have shapes. */
    public static List<String> centroidIn(Instances header) {
        for (List<String> names : List.of(ON_EARTH, PLANAR)) {
            if (header.attribute(SHAPE) != null
                    && header.attribute(names.get(0)) != null
                    && header.attribute(names.get(1)) != null) {
                return names;
            }
        }
        return List.of();
    }

    /** The shape's position, and then the centroid's; or none. */
    public static List<Integer> positionsIn(Instances header) {
        List<Integer> positions = new ArrayList<>();
        for (String name : centroidIn(header)) {
            positions.add(header.attribute(name).index());
        }
        if (!positions.isEmpty()) {
            positions.add(0, header.attribute(SHAPE).index());
        }
        return positions;
    }

    /** The rows with these columns added. An empty shape leaves them missing. */
    public static Instances addedTo(Instances properties, List<Geometry> shapes, boolean isPlanar) {
        Instances rows = new Instances(properties, properties.size());
        for (String name : isPlanar ? PLANAR : ON_EARTH) {
            rows.insertAttributeAt(new Attribute(Names.unused(name, Headers.names(rows))), rows.numAttributes());
        }
        rows.insertAttributeAt(new Attribute(Names.unused(SHAPE, Headers.names(rows)), true), rows.numAttributes());
        int first = properties.numAttributes();
        WKBWriter writer = new WKBWriter();
        for (int row = 0; row < shapes.size(); row++) {
            Run.checkpoint();
            double[] values = Arrays.copyOf(properties.get(row).toDoubleArray(), first + COUNT);
            Arrays.fill(values, first, values.length, Double.NaN);
            Geometry shape = shapes.get(row);
            if (!shape.isEmpty()) {
                Coordinate centroid = shape.getCentroid().getCoordinate();
                values[first] = centroid.y;
                values[first + 1] = centroid.x;
                values[first + 2] = rows.attribute(first + 2).addStringValue(WKBWriter.toHex(writer.write(shape)));
            }
            rows.add(new DenseInstance(1, values));
        }
        return rows;
    }

    /** Each row's shape, which is empty where it has none. The list is empty unless the rows have shapes. */
    public static List<Geometry> shapesOf(Instances rows) {
        List<Geometry> shapes = new ArrayList<>();
        WKBReader reader = new WKBReader();
        Attribute column = rows.attribute(SHAPE);
        for (int row = 0; row < rows.size() && !centroidIn(rows).isEmpty(); row++) {
            Run.checkpoint();
            try {
                shapes.add(
                        rows.get(row).isMissing(column)
                                ? new GeometryFactory().createPoint()
                                : reader.read(
                                        HexFormat.of().parseHex(rows.get(row).stringValue(column))));
            } catch (org.locationtech.jts.io.ParseException | IllegalArgumentException e) {
                throw new Refusal(
                        "Row " + (row + 1) + " has no shape in " + Names.quote(SHAPE)
                                + ". Read the rows from their GeoJSON file again.",
                        e);
            }
        }
        return shapes;
    }
}
