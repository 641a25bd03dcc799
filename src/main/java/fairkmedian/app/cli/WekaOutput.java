package fairkmedian.app.cli;

import fairkmedian.files.records.Records;
import fairkmedian.files.rows.LoadedRows;
import fairkmedian.files.rows.TypedCells;
import fairkmedian.weka.data.columns.ColumnList;
import java.io.IOException;
import java.util.Arrays;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.Utils;

/** The texts that Weka's clusterers print, character for character, since scripts parse them. */
final class WekaOutput {
    static final String TRAINING_HEADING = "\n\n=== Clustering stats for training data ===\n\n";
    static final String TESTING_HEADING = "\n\n=== Clustering stats for testing data ===\n\n";

    private static final int CHUNK_CHARS = 1 << 16;

    private WekaOutput() {}

    /** The attributes that {@code -p} names, in the order of the file. */
    static int[] attributesIn(String range, Instances rows) {
        int[] listed = range.equals("0") ? new int[0] : ColumnList.positions("-p", range, rows);
        Arrays.sort(listed);
        return listed;
    }

    static void printAssignment(int[] clusterOfRow, LoadedRows rows, int[] attributes, Terminal terminal)
            throws IOException {
        if (attributes.length > 0) {
            // On one thread, since a date attribute's format is not thread-safe.
            rows.spell(1, new Listing(clusterOfRow, rows.rows(), rows.cells(), attributes, terminal));
        }
        StringBuilder text = new StringBuilder();
        for (int row = 0; attributes.length == 0 && row < clusterOfRow.length; row++) {
            appendCluster(row, clusterOfRow[row], text);
            if (text.append('\n').length() > CHUNK_CHARS) {
                terminal.print(text);
                text.setLength(0);
            }
        }
        terminal.print(text.append(System.lineSeparator()));
    }

    private static void appendCluster(int row, int cluster, StringBuilder text) {
        text.append(row).append(' ');
        if (cluster < 0) {
            text.append("Unclustered ");
        } else {
            text.append(cluster).append(' ');
        }
    }

    /** Weka's lines, except that a code of digits stays as typed: Weka would drop its zeros, or round it. */
    private record Listing(int[] clusterOfRow, Instances rows, TypedCells cells, int[] attributes, Terminal terminal)
            implements LoadedRows.RowText {
        @Override
        public void append(int row, Records record, StringBuilder text) {
            appendCluster(row, clusterOfRow[row], text);
            for (int i = 0; i < attributes.length; i++) {
                String typed = cells.text(record, attributes[i]).trim();
                boolean isCode = rows.attribute(attributes[i]).type() == Attribute.NUMERIC
                        && !rows.get(row).isMissing(attributes[i])
                        && isDigits(typed);
                text.append(i == 0 ? '(' : ',')
                        .append(isCode ? typed : rows.get(row).toString(attributes[i]));
            }
            text.append(")\n");
        }

        private static boolean isDigits(String cell) {
            for (int at = 0; at < cell.length(); at++) {
                if (cell.charAt(at) < '0' || cell.charAt(at) > '9') {
                    return false;
                }
            }
            return true;
        }

        @Override
        public void collect(String text) {
            terminal.print(text);
        }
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
