package fairkmedian.weka.data.rules;

import fairkmedian.files.DataFiles;
import fairkmedian.files.geo.AdjacencyFile;
import fairkmedian.files.records.TextSource;
import fairkmedian.files.rows.ShapeColumns;
import fairkmedian.metric.GreatCircle;
import fairkmedian.metric.Metric;
import fairkmedian.metric.Points;
import fairkmedian.metric.Targets;
import fairkmedian.options.Options;
import fairkmedian.options.ReadOptions;
import fairkmedian.options.Settings;
import fairkmedian.problem.Borders;
import fairkmedian.support.arrays.Buckets;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.message.Notes;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.Cells;
import fairkmedian.weka.data.encoding.Encoding;
import fairkmedian.weka.data.sites.IdIndex;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import weka.core.Instances;

/** Finds which rows border on each other: from a file, from their shapes, or from their places. */
public final class Adjacency {
    private final Instances rows;
    private final Notes notes;
    private final List<int[]> pairs = new ArrayList<>();

    private Adjacency(Instances rows, Notes notes) {
        this.rows = rows;
        this.notes = notes;
    }

    /** Each row's neighbours. All rows are connected, since an island is joined to the nearest other row. */
    public static int[][] of(Settings settings, Instances rows, int idPosition, Encoding encoding, Notes notes) {
        Adjacency adjacency = new Adjacency(rows, notes);
        List<Geometry> shapes = settings.isOn(Options.ADJACENCY) ? List.of() : ShapeColumns.shapesOf(rows);
        if (settings.isOn(Options.ADJACENCY)) {
            adjacency.read(
                    new File(settings.get(Options.ADJACENCY)), idPosition, settings.get(Options.SKIP_UNKNOWN_IDS));
        } else if (shapes.stream().anyMatch(shape -> shape.getDimension() == 2)) {
            adjacency.shareLines(shapes);
        } else {
            adjacency.triangulate(adjacency.places(encoding));
        }
        return adjacency.withIslandsJoined(encoding.metric());
    }

    private void read(File file, int idPosition, boolean skipsUnknown) {
        DataFiles.checkReadable(file);
        List<AdjacencyFile.Pair> listed;
        try {
            TextSource source = TextSource.of(file);
            listed = AdjacencyFile.isGal(file)
                    ? AdjacencyFile.ofGal(source)
                    : AdjacencyFile.ofTable(
                            DataFiles.firstLines(file, source, new ReadOptions(), notes.remarks()::add));
        } catch (IOException e) {
            throw DataFiles.refusal(file, e);
        }
        IdIndex ids = idsOf(idPosition, listed);
        for (AdjacencyFile.Pair pair : listed) {
            int first = ids.findSpelled(pair.first());
            int second = ids.findSpelled(pair.second());
            boolean areNames = pair.equals(listed.get(0)) && first == IdIndex.ABSENT && second == IdIndex.ABSENT;
            if (first != IdIndex.ABSENT && second != IdIndex.ABSENT) {
                pairs.add(new int[] {first, second});
            } else if (!areNames && !skipsUnknown) {
                throw new Refusal("Line " + pair.line() + " of " + file + " names "
                        + Names.quote(first == IdIndex.ABSENT ? pair.first() : pair.second())
                        + (idPosition < 0
                                ? ", which is no row's number. Name the rows' ID column with -id."
                                : ", which is no ID in the data. Correct it, check -id, or give"
                                        + " -skip-unknown-ids if the file covers more."));
            }
        }
        if (pairs.isEmpty() && rows.size() > 1) {
            throw new Refusal(
                    file + " names no two rows that border on each other. Check that its IDs are those of -id.");
        }
    }

    /** Without IDs, rows go by their numbers, which start at 0 if the file has that. */
    private IdIndex idsOf(int position, List<AdjacencyFile.Pair> listed) {
        if (position < 0) {
            int first = listed.stream()
                            .anyMatch(pair ->
                                    pair.first().equals("0") || pair.second().equals("0"))
                    ? 0
                    : 1;
            return new IdIndex(IntStream.range(first, first + rows.size())
                    .mapToObj(Integer::toString)
                    .toList());
        }
        IdIndex.requireDistinct(rows, position, "-adjacency");
        return new IdIndex(rows.stream().map(row -> Cells.text(row, position)).toList());
    }

    private void shareLines(List<Geometry> shapes) {
        STRtree index = new STRtree();
        for (int row = 0; row < shapes.size(); row++) {
            index.insert(shapes.get(row).getEnvelopeInternal(), row);
        }
        for (int row = 0; row < shapes.size(); row++) {
            Run.checkpoint();
            RelateNG shape = RelateNG.prepare(shapes.get(row));
            for (Object found : index.query(shapes.get(row).getEnvelopeInternal())) {
                int other = (Integer) found;
                if (other > row && shape.evaluate(shapes.get(other)).get(Location.BOUNDARY, Location.BOUNDARY) == 1) {
                    pairs.add(new int[] {row, other});
                }
            }
        }
    }

    /** On the Earth, a degree east is shortened to its length at the first row. */
    private Coordinate[] places(Encoding encoding) {
        List<String> centroid = ShapeColumns.centroidIn(rows);
        Points points = encoding.points();
        boolean isPlane = encoding.features().size() == 2 && !points.nominal()[0] && !points.nominal()[1];
        if (centroid.isEmpty() && !isPlane) {
            throw new Refusal(
                    "-contiguous must know which rows border on each other. List them with -adjacency, or give the"
                            + " rows places: GeoJSON, -geo, or two numeric -features.");
        }
        double[] north = centroid.isEmpty()
                ? points.columns()[0]
                : rows.attributeToDoubleArray(rows.attribute(centroid.get(0)).index());
        double[] east = centroid.isEmpty()
                ? points.columns()[1]
                : rows.attributeToDoubleArray(rows.attribute(centroid.get(1)).index());
        boolean isOnEarth = centroid.isEmpty()
                ? encoding.distance() instanceof GreatCircle
                : centroid.equals(ShapeColumns.ON_EARTH);
        double shortening = isOnEarth && !Double.isNaN(north[0]) ? StrictMath.cos(Math.toRadians(north[0])) : 1;
        Coordinate[] places = new Coordinate[rows.size()];
        Arrays.setAll(places, row -> new Coordinate(shortening * east[row] + 0.0, north[row] + 0.0));
        return places;
    }

    /** Rows at one place border on each other, and on all that the place does. */
    private void triangulate(Coordinate[] places) {
        Map<Coordinate, List<Integer>> rowsAt = new TreeMap<>();
        for (int row = 0; row < places.length; row++) {
            if (places[row].isValid()) {
                List<Integer> here = rowsAt.computeIfAbsent(places[row], absent -> new ArrayList<>());
                here.add(row);
                pairs.add(new int[] {here.get(0), row});
            }
        }
        if (rowsAt.size() < 2) {
            return;
        }
        DelaunayTriangulationBuilder triangles = new DelaunayTriangulationBuilder();
        triangles.setSites(rowsAt.keySet());
        Geometry edges = triangles.getEdges(new GeometryFactory());
        for (int edge = 0; edge < edges.getNumGeometries(); edge++) {
            Coordinate[] ends = edges.getGeometryN(edge).getCoordinates();
            for (int row : Objects.requireNonNull(rowsAt.get(ends[0]))) {
                Objects.requireNonNull(rowsAt.get(ends[1])).forEach(other -> pairs.add(new int[] {row, other}));
            }
        }
    }

    private int[][] withIslandsJoined(Metric metric) {
        List<String> joins = new ArrayList<>();
        while (true) {
            int[][] neighbours = Borders.neighbours(pairs, rows.size());
            int[] pieces = new Borders(neighbours, IntUnaryOperator.identity()).pieces(new int[rows.size()]);
            List<int[]> islands = Arrays.stream(Buckets.of(pieces, pieces.length))
                    .filter(piece -> piece.length > 0)
                    .sorted(Comparator.comparingInt(piece -> -piece.length))
                    .skip(1)
                    .toList();
            if (islands.isEmpty()) {
                if (!joins.isEmpty()) {
                    notes.remark("Each island counts as bordering on the nearest other row: " + Names.list(joins)
                            + ". -adjacency can name other borders.");
                }
                return neighbours;
            }
            Set<List<Integer>> bridges = new LinkedHashSet<>();
            islands.forEach(island -> bridges.add(bridge(island, metric)));
            for (List<Integer> bridge : bridges) {
                pairs.add(new int[] {bridge.get(0), bridge.get(1)});
                joins.add("rows " + (bridge.get(0) + 1) + " and " + (bridge.get(1) + 1));
            }
        }
    }

    /** The nearest two rows of which one is on the island, in ascending order. */
    private List<Integer> bridge(int[] island, Metric metric) {
        Targets all = metric.firstTargets(rows.size());
        double[] distances = new double[rows.size()];
        double least = Double.POSITIVE_INFINITY;
        List<Integer> ends = List.of();
        for (int row : island) {
            Run.checkpoint();
            all.distancesFrom(row, distances);
            Arrays.stream(island).forEach(own -> distances[own] = Double.POSITIVE_INFINITY);
            int other = Order.least(distances, distances.length, 1)[0];
            if (distances[other] < least) {
                least = distances[other];
                ends = List.of(Math.min(row, other), Math.max(row, other));
            }
        }
        return ends;
    }
}
