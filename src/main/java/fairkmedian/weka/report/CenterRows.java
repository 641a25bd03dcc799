package fairkmedian.weka.report;

import java.util.List;

/**
 * The centers as the user knows them.
 *
 * @param rows each one's row, from 0, in the training data or the facilities
 * @param values {@code [cluster][feature]} in the data's own units
 * @param descriptions each facility's other columns; empty if the centers are training rows
 */
public record CenterRows(int[] rows, double[][] values, List<String> descriptions) {}
