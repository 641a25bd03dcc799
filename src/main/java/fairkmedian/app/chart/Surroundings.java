package fairkmedian.app.chart;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;

/** The land that is nearest to each point, by which zones of points can be drawn as areas. */
final class Surroundings {
    /** The land reaches so many times the mean spacing of the points. */
    private static final double REACH = 1.5;

    private static final int MOST_POINTS = 20_000;

    private Surroundings() {}

    /** One shape for each place; or none, if they are too many, lack a coordinate or lie on a line. */
    static List<Geometry> of(Places places, boolean areDegrees) {
        if (places.size() > MOST_POINTS || !IntStream.range(0, places.size()).allMatch(places::isKnown)) {
            return List.of();
        }
        double narrowing =
                areDegrees ? Math.cos(Math.toRadians(Style.rangeOf(places.ys()).getCentralValue())) : 1;
        List<Coordinate> points = IntStream.range(0, places.size())
                .mapToObj(row -> new Coordinate(narrowing * places.xs()[row], places.ys()[row]))
                .toList();
        GeometryFactory shapes = new GeometryFactory();
        double spacing = Math.sqrt(shapes.createMultiPointFromCoords(points.toArray(new Coordinate[0]))
                        .convexHull()
                        .getArea()
                / points.size());
        if (spacing == 0) {
            return List.of();
        }
        try {
            VoronoiDiagramBuilder builder = new VoronoiDiagramBuilder();
            builder.setSites(points);
            Geometry cells = builder.getDiagram(shapes);
            Map<Object, Geometry> cellOfPoint = new HashMap<>();
            IntStream.range(0, cells.getNumGeometries())
                    .mapToObj(cells::getGeometryN)
                    .forEach(cell -> cellOfPoint.put(cell.getUserData(), cell));
            AffineTransformation widening = AffineTransformation.scaleInstance(1 / narrowing, 1);
            return points.stream()
                    .map(point -> widening.transform(cellOfPoint
                            .getOrDefault(point, shapes.createPoint(point))
                            .intersection(shapes.createPoint(point).buffer(REACH * spacing))))
                    .toList();
        } catch (TopologyException | LocateFailureException nearlyCoincident) {
            return List.of();
        }
    }
}
