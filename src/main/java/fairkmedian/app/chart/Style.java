package fairkmedian.app.chart;

import fairkmedian.support.text.Names;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Polygon;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;

/** The look of all charts. The colours are Okabe and Ito's, and shape repeats whatever colour says. */
final class Style {
    static final Color BLUE = new Color(0x0072B2);
    static final Color VERMILION = new Color(0xD55E00);
    static final Color BAND = new Color(0xD3E8F6);
    static final Color HEADING_BACKGROUND = new Color(0xF0F0F0);
    static final Color GREY = new Color(0x595959);
    static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    static final Font HEADING = new Font(Font.SANS_SERIF, Font.BOLD, 13);
    static final BasicStroke DASHED =
            new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);

    private static final Color GRID = new Color(0xE4E4E4);

    private Style() {}

    static Shape dot(int radius) {
        return new Ellipse2D.Double(-radius, -radius, 2.0 * radius, 2.0 * radius);
    }

    static Shape diamond(int radius) {
        return new Polygon(new int[] {0, radius, 0, -radius}, new int[] {-radius, 0, radius, 0}, 4);
    }

    /** Points up, or with a negative radius down. */
    static Shape triangle(int radius) {
        return new Polygon(new int[] {0, radius, -radius}, new int[] {-radius, radius, radius}, 3);
    }

    static LegendItem keyItem(String label, Shape shape, Color colour) {
        return new LegendItem(label, null, null, null, shape, colour);
    }

    static LegendItem dashedKeyItem(String label) {
        return new LegendItem(label, null, null, null, new Line2D.Double(-9, 0, 9, 0), DASHED, GREY);
    }

    /** Holds all the finite values, and has a length even if they are equal or there are none. */
    static Range rangeOf(double[] values) {
        DoubleSummaryStatistics finite =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        if (finite.getMin() < finite.getMax()) {
            return new Range(finite.getMin(), finite.getMax());
        }
        double value = finite.getAverage();
        double half = value == 0 ? 1 : Math.abs(value) / 100;
        return new Range(value - half, value + half);
    }

    /** An axis whose numbers follow a {@link DecimalFormat} pattern, in every locale alike. */
    static NumberAxis axis(String label, String pattern) {
        NumberAxis axis = new NumberAxis(label);
        axis.setLabelFont(TEXT);
        axis.setLabelPaint(GREY);
        axis.setLabelInsets(new RectangleInsets(0, 2, 0, 2));
        axis.setTickLabelFont(TEXT.deriveFont(11f));
        axis.setTickLabelPaint(GREY);
        axis.setNumberFormatOverride(new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT)));
        return axis;
    }

    static JFreeChart chart(XYPlot plot, String title) {
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(GRID);
        plot.setRangeGridlineStroke(new BasicStroke(1));
        JFreeChart chart = new JFreeChart(null, HEADING, plot, false);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(3, 4, 3, 8));
        chart.setTitle(title.isEmpty() ? null : new TextTitle(Names.oneLine(title), TEXT));
        return chart;
    }
}
