package fairkmedian.app.chart;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;

/** From a map's coordinates to pixels. */
record Projection(Rectangle2D area, ValueAxis across, ValueAxis up) {
    double x(double value) {
        return across.valueToJava2D(value, area, RectangleEdge.BOTTOM);
    }

    double y(double value) {
        return up.valueToJava2D(value, area, RectangleEdge.LEFT);
    }

    Shape place(Shape mark, Places places, int index) {
        return AffineTransform.getTranslateInstance(x(places.xs()[index]), y(places.ys()[index]))
                .createTransformedShape(mark);
    }
}
