package fairkmedian.files.geo;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import fairkmedian.support.text.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** Reads a GeoJSON geometry, whose members may come in any order. A third coordinate is ignored. */
final class GeometryParser {
    private static final GeometryFactory SHAPES = new GeometryFactory();
    private static final int LEAST_RING = 4;

    private final JsonParser json;

    /** A position, or else a list of such values. */
    private record Nested(@Nullable Coordinate position, List<Nested> items) {}

    GeometryParser(JsonParser json) {
        this.json = json;
    }

    static Geometry none() {
        return SHAPES.createPoint();
    }

    /** Reads the value that the parser is at. Null is an empty shape. */
    Geometry read() throws IOException {
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return none();
        }
        require(json.currentToken() == JsonToken.START_OBJECT, "a geometry must be an object or null");
        String type = "";
        Nested coordinates = new Nested(null, List.of());
        List<Geometry> parts = new ArrayList<>();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            JsonToken value = json.nextToken();
            if (name.equals("type")) {
                type = json.getText();
            } else if (name.equals("coordinates") && value != JsonToken.VALUE_NULL) {
                coordinates = nested();
            } else if (name.equals("geometries") && value == JsonToken.START_ARRAY) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    parts.add(read());
                }
            }
            json.skipChildren();
        }
        return type.equals("GeometryCollection") ? SHAPES.buildGeometry(parts) : shape(type, coordinates);
    }

    private Nested nested() throws IOException {
        require(json.currentToken() == JsonToken.START_ARRAY, "coordinates must be arrays of numbers");
        if (json.nextToken().isNumeric()) {
            double x = json.getDoubleValue();
            require(json.nextToken().isNumeric(), "a position needs two numbers");
            Coordinate position = new Coordinate(x, json.getDoubleValue());
            require(position.isValid(), "a coordinate is too large");
            while (json.nextToken() != JsonToken.END_ARRAY) {
                json.skipChildren();
            }
            return new Nested(position, List.of());
        }
        List<Nested> items = new ArrayList<>();
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            items.add(nested());
        }
        return new Nested(null, items);
    }

    private Geometry shape(String type, Nested coordinates) throws IOException {
        if (type.startsWith("Multi")) {
            require(coordinates.position() == null, "the coordinates are not nested as a " + type + " needs");
            List<Geometry> parts = new ArrayList<>();
            for (Nested item : coordinates.items()) {
                parts.add(shape(type.substring("Multi".length()), item));
            }
            return SHAPES.buildGeometry(parts);
        }
        require(
                List.of("Point", "LineString", "Polygon").contains(type),
                Names.quote(type) + " is no type of geometry");
        require(
                type.equals("Point") ? coordinates.items().isEmpty() : coordinates.position() == null,
                "the coordinates are not nested as a " + type + " needs");
        if (coordinates.items().isEmpty()) {
            return SHAPES.createPoint(coordinates.position());
        }
        if (type.equals("LineString")) {
            return SHAPES.createLineString(closed(coordinates, 2, false));
        }
        LinearRing[] rings = new LinearRing[coordinates.items().size()];
        for (int ring = 0; ring < rings.length; ring++) {
            rings[ring] = SHAPES.createLinearRing(closed(coordinates.items().get(ring), LEAST_RING, true));
        }
        return rings[0].isEmpty() ? none() : SHAPES.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
    }

    /** A line's positions, with the first repeated as often as it takes to make enough, and to close a ring. */
    private Coordinate[] closed(Nested line, int least, boolean isRing) throws IOException {
        require(line.position() == null, "a ring must be an array of positions");
        List<Coordinate> positions = new ArrayList<>();
        for (Nested item : line.items()) {
            require(item.position() != null, "a line must be an array of positions");
            positions.add(item.position());
        }
        while (!positions.isEmpty()
                && (positions.size() < least
                        || (isRing && !positions.get(0).equals2D(positions.get(positions.size() - 1))))) {
            positions.add(positions.get(0).copy());
        }
        return positions.toArray(new Coordinate[0]);
    }

    private void require(boolean holds, String rule) throws JsonParseException {
        if (!holds) {
            throw new JsonParseException(json, rule);
        }
    }
}
