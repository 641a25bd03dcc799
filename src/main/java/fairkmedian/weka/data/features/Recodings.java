package fairkmedian.weka.data.features;

import fairkmedian.problem.Groups;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.ColumnSummary;
import fairkmedian.weka.data.columns.ReadColumn;
import fairkmedian.weka.data.groups.ProtectedColumns;
import fairkmedian.weka.data.groups.Protection;
import org.jspecify.annotations.Nullable;
import weka.core.Utils;

/**
 * Recognises labels, flags and small codes that say the same as a protected attribute, and so push its groups apart.
 */
public final class Recodings {
    /** With fewer rows than this in all, or on average per value, a column can follow the groups by chance. */
    private static final int ENOUGH_ROWS = 10;

    private static final int ROWS_PER_VALUE = 3;

    /** Codes such as 1, 2 and 99 are below this. */
    private static final int SMALL_CODE = 100;

    /** One column nearly settles another if knowing it leaves at most this share of the wrong guesses. */
    private static final double NEARLY_SETTLED = 0.05;

    private final Protection protection;
    private final Groups groups;

    public Recodings(Protection protection, Groups groups) {
        this.protection = protection;
        this.groups = groups;
    }

    @Nullable
    Suspicion suspect(ReadColumn column) {
        ColumnSummary summary = column.summary();
        boolean isCode = column.column().isCoded()
                ? summary.span() < ProtectedColumns.MOST_GROUPS
                : Math.max(-summary.least(), summary.greatest()) < SMALL_CODE && column.holdsWholeNumbers();
        Suspicion found = null;
        for (int attribute = 0; isCode && !groups.areMixed() && attribute < groups.attributeCount(); attribute++) {
            Suspicion suspicion = against(attribute, column);
            if (suspicion != null && (found == null || suspicion.isSure())) {
                found = suspicion;
            }
        }
        return found;
    }

    private @Nullable Suspicion against(int attribute, ReadColumn column) {
        int[] sample = column.sampledRows();
        int[][] table = crossTable(attribute, column, sample, sample.length);
        Guesses ofValue = Guesses.ofColumns(table);
        Guesses ofGroup = Guesses.ofColumns(transposed(table));
        String name = Names.quote(protection.attributes().get(attribute).name());
        if (ofValue.wrongKnowing() == 0) {
            ofValue = Guesses.ofColumns(crossTable(attribute, column, null, column.rows()));
            // Where most rows lack one of the two values, the column says something of its own about those.
            if (ofValue.wrongKnowing() == 0 && ofValue.isTelling() && 2 * ofValue.rows() > column.rows()) {
                return new Suspicion(LeftOut.Reason.RECODES_PROTECTED, true, "only recodes the protected " + name);
            }
        }
        return ofValue.isNearlySettled() || ofGroup.isNearlySettled()
                ? new Suspicion(LeftOut.Reason.RECODES_PROTECTED, false, "nearly repeats the protected " + name)
                : null;
    }

    /** The counts {@code [group][value]} in the sampled rows, or in all. */
    private int[][] crossTable(int attribute, ReadColumn column, int @Nullable [] sample, int count) {
        int first = groups.firstGroup(attribute);
        int[][] table = new int[Math.max(1, groups.firstGroup(attribute + 1) - first)]
                [(int) column.summary().span() + 1];
        for (int i = 0; i < count; i++) {
            int row = sample == null ? i : sample[i];
            int group = groups.groupsOf(groups.typeOf(row))[attribute];
            if (group != Groups.NONE && !Double.isNaN(column.values()[row])) {
                table[group - first][
                        (int) (column.values()[row] - column.summary().least())]++;
            }
        }
        return table;
    }

    private static int[][] transposed(int[][] table) {
        int[][] transposed = new int[table[0].length][table.length];
        for (int line = 0; line < table.length; line++) {
            for (int column = 0; column < transposed.length; column++) {
                transposed[column][line] = table[line][column];
            }
        }
        return transposed;
    }

    /** How often the best guess at a row's column in a cross table is wrong, without and with knowing its line. */
    private record Guesses(int rows, int usedLines, int wrongBlind, int wrongKnowing) {
        static Guesses ofColumns(int[][] table) {
            int[] totals = new int[table[0].length];
            int usedLines = 0;
            int wrongKnowing = 0;
            for (int[] line : table) {
                usedLines += Groups.size(line) > 0 ? 1 : 0;
                wrongKnowing += wrong(line);
                for (int column = 0; column < totals.length; column++) {
                    totals[column] += line[column];
                }
            }
            return new Guesses(Groups.size(totals), usedLines, wrong(totals), wrongKnowing);
        }

        private static int wrong(int[] counts) {
            return Groups.size(counts) - counts[Utils.maxIndex(counts)];
        }

        boolean isTelling() {
            return wrongBlind > 0 && rows >= Math.max(ENOUGH_ROWS, ROWS_PER_VALUE * usedLines);
        }

        boolean isNearlySettled() {
            return isTelling() && wrongBlind >= ENOUGH_ROWS && wrongKnowing <= NEARLY_SETTLED * wrongBlind;
        }
    }
}
