package fairkmedian.method.qptas;

import fairkmedian.metric.Points;
import java.util.Random;

/** Ways to lay out points that treat a split tree differently. */
public enum Arrangement {
    UNIFORM,
    LINE,
    GRID,
    EXPONENTIAL,
    /** Most points lie close together, so that one detour counts many times. */
    PILE;

    public Points points(int count, Random random) {
        double[][] columns = new double[2][count];
        int side = (int) Math.ceil(Math.sqrt(count));
        for (int point = 0; point < count; point++) {
            int line = point / side;
            double[] at = switch (this) {
                case UNIFORM -> random.doubles(2).toArray();
                case LINE -> new double[] {point, 0};
                case GRID -> new double[] {point % side, line};
                case EXPONENTIAL -> new double[] {Math.pow(1.5, point), 0};
                case PILE -> new double[] {random.nextGaussian() * (point % 4 == 0 ? 1 : 1e-4), 0};
            };
            columns[0][point] = at[0];
            columns[1][point] = at[1];
        }
        return new Points(columns, new boolean[2], count);
    }
}
