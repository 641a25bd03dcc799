package fairkmedian.app.chart;

import static org.assertj.core.api.Assertions.assertThat;

import fairkmedian.app.chart.SharesFigure.Clustering;
import fairkmedian.audit.Audit;
import fairkmedian.audit.BoundedAttribute;
import fairkmedian.problem.Bounds;
import fairkmedian.problem.Groups;
import fairkmedian.problem.Weights;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class SharesFigureTest {
    @Test
    void marksOnlyTheClustersOutsideTheBounds() throws IOException {
        Figure figure = SharesFigure.of(List.of(
                new Clustering("Plain", audit(0, 0, 0, 1, 0, 1, 1, 1), List.of()),
                new Clustering("Fair", audit(0, 0, 1, 1, 0, 0, 1, 1), List.of())));
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(figure.toPng()));
        List<Point> warnings = new ArrayList<>();
        for (int y = 30; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                if (image.getRGB(x, y) == Style.VERMILION.getRGB()) {
                    warnings.add(new Point(x, y));
                }
            }
        }
        assertThat(warnings).isNotEmpty().allMatch(point -> point.x < image.getWidth() / 2);
        assertThat(warnings.stream().map(figure::describe))
                .contains("At cluster 0: 3 of 4 rows (75.0%), 0.50 rows outside the bounds");
    }

    /** Four rows of one group and then four of another, under the four-fifths rule. */
    private static Audit audit(int... assignment) {
        Bounds bounds = Bounds.around(BigFraction.ONE_HALF, BigFraction.ONE_FIFTH);
        BoundedAttribute attribute = new BoundedAttribute(
                "sex", List.of("<html>F", "very long ".repeat(500)), List.of(bounds, bounds), false);
        Groups groups = new Groups(Weights.ofOne(8), new int[][] {{0, 0, 0, 0, 1, 1, 1, 1}}, new int[] {2});
        return Audit.of(List.of(attribute), groups, assignment, 2, null);
    }
}
