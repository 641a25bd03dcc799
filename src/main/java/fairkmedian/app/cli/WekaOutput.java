package fairkmedian.app.cli;

import fairkmedian.support.run.Refusal;
import java.util.Arrays;
import weka.core.Instances;
import weka.core.Range;
import weka.core.Utils;

/** The texts that Weka's clusterers print, character for character, since scripts parse them. */
final class WekaOutput {
    static final String TRAINING_HEADING = "\n\n=== Clustering stats for training data ===\n\n";
    static final String TESTING_HEADING = "\n\n=== Clustering stats for testing data ===\n\n";

    private static final int CHUNK_CHARS = 1 << 16;

    private WekaOutput() {}

    /** The attributes that {@code -p} names. */
    static int[] attributesIn(String range, Instances rows) {
        if (range.equals("0")) {
            return new int[0];
        }
        try {
            Range parsed = new Range(range);
            parsed.setUpper(rows.numAttributes() - 1);
            int[] listed = new int[rows.numAttributes()];
            int count = 0;
            for (int index = 0; index < listed.length; index++) {
                if (parsed.isInRange(index)) {
                    listed[count++] = index;
                }
            }
            return Arrays.copyOf(listed, count);
        } catch (IllegalArgumentException e) {
            throw new Refusal(
                    "-p takes 0 or a range of the " + rows.numAttributes()
                            + " attributes, such as 1,3 or first-last, not '" + range + "'.",
                    e);
        }
    }

    static void printAssignment(int[] clusterOfRow, Instances rows, int[] attributes, Terminal terminal) {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < clusterOfRow.length; row++) {
            text.append(row).append(' ');
            if (clusterOfRow[row] < 0) {
                text.append("Unclustered ");
            } else {
                text.append(clusterOfRow[row]).append(' ');
            }
            for (int i = 0; i < attributes.length; i++) {
                text.append(i == 0 ? '(' : ',').append(rows.get(row).toString(attributes[i]));
            }
            text.append(attributes.length == 0 ? "\n" : ")\n");
            if (text.length() > CHUNK_CHARS) {
                terminal.print(text);
                text.setLength(0);
            }
        }
        terminal.print(text.append(System.lineSeparator()));
    }

    static String clusterSizes(int[] clusterOfRow, int clusters) {
        int[] sizes = new int[clusters];
        int clustered = 0;
        for (int cluster : clusterOfRow) {
            if (cluster >= 0) {
                sizes[cluster]++;
                clustered++;
            }
        }
        StringBuilder text = new StringBuilder("Clustered Instances\n");
        for (int cluster = 0; cluster < clusters; cluster++) {
            if (sizes[cluster] > 0) {
                text.append(Utils.doubleToString(cluster, digits(clusters), 0))
                        .append("      ")
                        .append(Utils.doubleToString(sizes[cluster], digits(clusterOfRow.length), 0))
                        .append(" (")
                        .append(Utils.doubleToString((double) sizes[cluster] / clustered * 100, 3, 0))
                        .append("%)\n");
            }
        }
        if (clustered < clusterOfRow.length) {
            text.append("\nUnclustered Instances : ").append(clusterOfRow.length - clustered);
        }
        return text.toString();
    }

    private static int digits(int number) {
        return Integer.toString(number).length();
    }
}
