package fairkmedian.app.chart;

import fairkmedian.support.text.Numbers;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;

/**
 * A plot that, for a real map, keeps true proportions in whatever room it gets, and has a scale in place of its axes.
 */
@SuppressWarnings("serial") // Never serialized.
final class MapPlot extends XYPlot {
    /** Nearer to a pole, a degree of longitude is drawn no narrower. */
    private static final double MOST_LATITUDE = 85;

    private static final double KM_PER_DEGREE = 111.195;
    private static final int LONGEST_SCALE = 160;

    private final Range across;
    private final Range up;
    private final MapAxes axes;

    MapPlot(NumberAxis acrossAxis, NumberAxis upAxis, Range across, Range up, MapAxes axes) {
        super(null, acrossAxis, upAxis, null);
        this.across = across;
        this.up = up;
        this.axes = axes;
        acrossAxis.setRange(across);
        upAxis.setRange(up);
        acrossAxis.setVisible(!axes.areGeographic());
        upAxis.setVisible(!axes.areGeographic());
    }

    @Override
    protected Map<Axis, AxisState> drawAxes(
            Graphics2D graphics, Rectangle2D plotArea, Rectangle2D dataArea, PlotRenderingInfo state) {
        if (axes.areGeographic()) {
            double narrowing = axes.areDegrees()
                    ? Math.cos(Math.toRadians(Math.min(MOST_LATITUDE, Math.abs(up.getCentralValue()))))
                    : 1;
            double perPixel = Math.max(
                    across.getLength() * narrowing / dataArea.getWidth(), up.getLength() / dataArea.getHeight());
            getDomainAxis().setRangeAboutValue(across.getCentralValue(), perPixel * dataArea.getWidth() / narrowing);
            getRangeAxis().setRangeAboutValue(up.getCentralValue(), perPixel * dataArea.getHeight());
            drawScale(graphics, dataArea, perPixel * (axes.areDegrees() ? KM_PER_DEGREE : 1));
        }
        return super.drawAxes(graphics, plotArea, dataArea, state);
    }

    private void drawScale(Graphics2D graphics, Rectangle2D area, double perPixel) {
        double power = Math.pow(10, Math.floor(Math.log10(LONGEST_SCALE * perPixel)));
        double length = power
                * DoubleStream.of(5, 2, 1)
                        .filter(step -> step * power <= LONGEST_SCALE * perPixel)
                        .findFirst()
                        .orElse(1);
        int left = (int) area.getMinX();
        int bottom = (int) area.getMaxY() - 3;
        int pixels = (int) Math.round(length / perPixel);
        graphics.setColor(Style.GREY);
        graphics.setFont(Style.TEXT);
        graphics.fillRect(left, bottom - 3, pixels, 3);
        graphics.drawString(Numbers.brief(length, 1) + (axes.areDegrees() ? " km" : ""), left + pixels + 5, bottom + 2);
    }
}
