package fairkmedian.files.geo;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import fairkmedian.files.grid.FirstLines;
import fairkmedian.files.records.Dialect;
import fairkmedian.files.records.TextReader;
import fairkmedian.files.records.TextSource;
import fairkmedian.files.rows.LoadedRows;
import fairkmedian.files.rows.ShapeColumns;
import fairkmedian.files.types.TableReader;
import fairkmedian.options.ReadOptions;
import fairkmedian.support.message.NoteSink;
import fairkmedian.support.message.ShellWords;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import weka.core.Instances;

/**
 * Reads GeoJSON: a collection of features, or features one after another. Their properties are typed as a workbook's
 * cells.
 */
public final class GeoJsonFile {
    /** A multipolygon in a collection in a feature is ten deep. */
    private static final int DEEPEST = 64;

    private static final double MERCATOR_RADIUS = 6_378_137;
    private static final Set<String> OTHER_FORMATS =
            Set.of("shp", "shx", "dbf", "gpkg", "kml", "kmz", "gml", "fgb", "topojson");

    private final JsonParser json;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<Map<String, String>> cells = new ArrayList<>();
    private final List<Geometry> shapes = new ArrayList<>();
    private String crs = "";

    private GeoJsonFile(JsonParser json) {
        this.json = json;
    }

    /**
     * Whether a file is meant as GeoJSON, by its ending or by its first bytes. Refuses the other formats of GIS tools.
     */
    public static boolean isMeant(File file, String extension, String head) throws IOException {
        boolean isJson = head.replace("\u00EF\u00BB\u00BF", "").stripLeading().startsWith("{");
        if (OTHER_FORMATS.contains(extension)
                || head.startsWith("SQLite format 3")
                || (isJson && head.contains("\"Topology\""))) {
            String stem = file.getPath().replaceFirst("\\.[^./\\\\]*$", "");
            throw new IOException("it is a GIS file other than GeoJSON. Convert it with GDAL: "
                    + ShellWords.of(List.of(
                            "ogr2ogr", "-f", "GeoJSON", "-t_srs", "EPSG:4326", stem + ".geojson", file.getPath()))
                    + " (or export it from your GIS)");
        }
        return extension.startsWith("geojson")
                || (isJson && (head.contains("\"Feature") || head.contains("\"features\"")));
    }

    /** A parser that refuses deep nesting at once. */
    public static JsonParser parserOf(TextReader text) throws IOException {
        return JsonFactory.builder()
                .streamReadConstraints(
                        StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build()
                .createParser(text);
    }

    public static LoadedRows read(
            TextSource source, String relation, ReadOptions options, @Nullable Instances template, NoteSink notes)
            throws IOException {
        GeoJsonFile file = parsed(source, notes);
        if (file.shapes.isEmpty()) {
            throw new IOException("it has no features. Give a FeatureCollection with at least one");
        }
        boolean isPlanar = file.project(notes);
        file.mend(notes);
        ReadOptions asTable =
                new ReadOptions(options.given().with(ReadOptions.HEADER_LINE, 1).with(ReadOptions.KEEP_ALL_ROWS, true));
        LoadedRows table = TableReader.read(
                FirstLines.of(TextSource.of(file.table()), new Dialect(Dialect.Kind.TYPED, ',', file.columns.size())),
                relation,
                asTable,
                template,
                notes);
        return table.withShapes(ShapeColumns.addedTo(table.rows(), file.shapes, isPlanar), source);
    }

    private static GeoJsonFile parsed(TextSource source, NoteSink notes) throws IOException {
        try (TextReader text = source.textOfAnyLines();
                JsonParser json = parserOf(text)) {
            GeoJsonFile file = new GeoJsonFile(json);
            try {
                while (json.nextToken() != null) {
                    file.readObject(true);
                }
            } catch (JsonProcessingException e) {
                String cause = e instanceof StreamConstraintsException
                        ? "it is nested more than " + DEEPEST + " deep, or has an endless value"
                        : e.getOriginalMessage().replaceAll("\\s*\\((start marker|for \\w+ starting)[\\s\\S]*", "");
                JsonLocation place = json.currentLocation();
                throw new IOException(
                        "it is not valid GeoJSON at line " + place.getLineNr() + ", column " + place.getColumnNr()
                                + " (" + Names.oneLine(cause) + "). Correct it there, or export it again",
                        e);
            }
            if (text.usedCodePage()) {
                notes.add(NoteSink.CODE_PAGE);
            }
            return file;
        }
    }

    /** A feature, or at the root a collection of them too. */
    private void readObject(boolean isRoot) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw new JsonParseException(json, "a feature or a collection must be an object");
        }
        Map<String, String> own = new LinkedHashMap<>();
        Geometry shape = GeometryParser.none();
        String id = "";
        boolean isFeature = !isRoot;
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            JsonToken value = json.nextToken();
            switch (name) {
                case "features" -> {
                    while (isRoot && value == JsonToken.START_ARRAY && json.nextToken() != JsonToken.END_ARRAY) {
                        readObject(false);
                    }
                }
                case "properties" -> readProperties(own);
                case "geometry" -> shape = new GeometryParser(json).read();
                case "id" -> id = cell();
                case "crs" -> crs = value == JsonToken.VALUE_NULL ? "" : asJson();
                case "type" -> isFeature |= json.getText().equals("Feature");
                default -> {}
            }
            json.skipChildren();
        }
        if (isFeature) {
            keep(own, id, shape);
        }
    }

    private void readProperties(Map<String, String> own) throws IOException {
        boolean isObject = json.currentToken() == JsonToken.START_OBJECT;
        while (isObject && json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            json.nextToken();
            own.put(name, cell());
        }
    }

    /**
     * A feature's own ID is one more property. A feature with no value at all gets its number, or it would be a blank
     * line.
     */
    private void keep(Map<String, String> own, String id, Geometry shape) {
        Run.checkpoint();
        if (!id.isEmpty()) {
            own.putIfAbsent("id", id);
        }
        if (own.values().stream().allMatch(String::isEmpty)) {
            own.put("feature", Integer.toString(shapes.size() + 1));
        }
        own.keySet().forEach(name -> columns.putIfAbsent(name, columns.size()));
        cells.add(own);
        shapes.add(shape);
    }

    private String cell() throws IOException {
        JsonToken value = json.currentToken();
        if (value == JsonToken.VALUE_NULL || value.isNumeric()) {
            return value == JsonToken.VALUE_NULL || json.isNaN() ? "" : json.getText();
        }
        String text = value.isStructStart() ? asJson() : json.getText();
        return Names.trim(text).isEmpty() ? "" : Dialect.quoted(text);
    }

    private String asJson() throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator copy = new JsonFactory().createGenerator(text)) {
            copy.copyCurrentStructure(json);
        }
        return text.toString();
    }

    private byte[] table() {
        StringBuilder text = new StringBuilder(columns.keySet().stream()
                .map(name -> Dialect.quoted(name.isBlank() ? "unnamed" : name))
                .collect(Collectors.joining(",")));
        for (Map<String, String> own : cells) {
            text.append('\n')
                    .append(columns.keySet().stream()
                            .map(name -> own.getOrDefault(name, ""))
                            .collect(Collectors.joining(",")));
        }
        return text.append('\n').toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Turns Web Mercator into degrees, and tells whether the coordinates are left in some plane. */
    private boolean project(NoteSink notes) {
        if (crs.matches(".*\\b(3857|3785|900913|102100|102113)\\b.*")) {
            for (Geometry shape : shapes) {
                shape.apply((CoordinateFilter) place -> {
                    place.x = Math.toDegrees(place.x / MERCATOR_RADIUS);
                    place.y = Math.toDegrees(StrictMath.atan(StrictMath.sinh(place.y / MERCATOR_RADIUS)));
                });
                shape.geometryChanged();
            }
            return false;
        }
        Envelope all = new Envelope();
        shapes.forEach(shape -> all.expandToInclude(shape.getEnvelopeInternal()));
        boolean areDegrees = all.isNull() || new Envelope(-360, 360, -90, 90).contains(all);
        // Datums such as NAD83 and ETRS89 have codes in the 4000s, and their degrees are within metres of WGS 84's.
        boolean isPlanar = !areDegrees || !(crs.isEmpty() || crs.matches(".*\\b(CRS8[34]h?|4\\d\\d\\d)\\b.*"));
        if (isPlanar) {
            notes.add("its coordinates are not longitudes and latitudes, so distances are planar and in the file's own"
                    + " unit.");
        }
        return isPlanar;
    }

    private void mend(NoteSink notes) {
        int mended = 0;
        for (int row = 0; row < shapes.size(); row++) {
            Run.checkpoint();
            Geometry shape = shapes.get(row);
            if (!shape.isValid()) {
                Geometry fixed = GeometryFixer.fix(shape);
                shapes.set(row, fixed.isEmpty() ? shape.getFactory().createPoint(shape.getCoordinate()) : fixed);
                mended++;
            }
        }
        if (mended > 0) {
            notes.add(Numbers.counted(mended, "shape")
                    + " had rings that cross themselves or each other, and count as the area that they enclose.");
        }
    }
}
