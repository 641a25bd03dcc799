package fairkmedian.weka.data.groups;

import fairkmedian.files.rows.Headers;
import fairkmedian.options.Options;
import fairkmedian.options.Settings;
import fairkmedian.problem.Weights;
import fairkmedian.support.arrays.Order;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Notes;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import fairkmedian.weka.data.columns.Cells;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.columns.ColumnList;
import fairkmedian.weka.data.columns.ColumnReader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Where rows have their weights, and their counts per group.
 *
 * @param column null for Weka's instance weights, and if the weights are the sums of the counts or there are none
 * @param unit that of the training rows' {@link Weights}
 * @param isOn whether there are weights other than those sums
 */
public record Weighting(boolean isOn, @Nullable Column column, BigDecimal unit, List<Column> counts) {
    /** Each row counts once. */
    public static final Weighting NONE = new Weighting(false, null, BigDecimal.ONE, List.of());

    /** As many as {@link Weights} reads. */
    private static final MathContext DIGITS = new MathContext(15);
    /** Sums of larger weights times distances could overflow. */
    private static final double HEAVIEST = 1e100;

    /** From {@code -weights} and {@code -counts}. A column called "instances" is meant first. */
    public static Weighting of(Settings settings, Instances header) {
        List<Column> counts = new ArrayList<>();
        for (int position : ColumnList.positions("-counts", settings.get(Options.COUNTS), header)) {
            counts.add(Column.ofCells(header.attribute(position)));
        }
        String option = settings.get(Options.WEIGHTS);
        if (counts.size() > ProtectedColumns.MOST_GROUPS || (counts.size() == 1 && option.isBlank())) {
            throw new Refusal(
                    counts.size() == 1
                            ? "-counts names one column, so its group would be everyone. Name the other groups'"
                                    + " columns too, or the column of all people with -weights."
                            : "-counts names more than " + ProtectedColumns.MOST_GROUPS
                                    + " columns, which is the limit. Add some up.");
        }
        boolean hasColumn = !option.isBlank()
                && !(Names.fold(option).equals("instances") && Headers.positionOf(option, header) < 0);
        return new Weighting(
                !option.isBlank(),
                hasColumn ? Column.ofCells(header.attribute(ColumnList.position("-weights", option, header))) : null,
                BigDecimal.ONE,
                counts);
    }

    Weighting in(BigDecimal ownUnit) {
        return new Weighting(isOn, column, ownUnit, counts);
    }

    /** The columns of the counts, and then that of the weights. */
    public List<Column> columns() {
        List<Column> all = new ArrayList<>(counts);
        if (column != null) {
            all.add(column);
        }
        return all;
    }

    /** Whether a row may stand for other than one person. */
    public boolean weighs() {
        return isOn || !counts.isEmpty();
    }

    /** The weights and the counts {@code [row][group]} of any rows, in a unit of their own. */
    record Units(Weights weights, long[][] counts) {}

    Units amountsOf(Instances rows) {
        if (!weighs()) {
            return new Units(Weights.ofOne(rows.size()), new long[0][]);
        }
        Reader reader = new Reader(this, rows);
        double[] all = new double[rows.size() * (1 + counts.size())];
        for (int row = 0; row < rows.size(); row++) {
            all[row] = reader.people(rows.get(row), row);
            for (int group = 0; group < counts.size(); group++) {
                all[(group + 1) * rows.size() + row] = Math.min(all[row], reader.count(rows.get(row), row, group));
            }
        }
        Weights joint = Weights.of(all);
        long[][] units = new long[counts.isEmpty() ? 0 : rows.size()][counts.size()];
        for (int row = 0; row < units.length; row++) {
            for (int group = 0; group < counts.size(); group++) {
                units[row][group] = joint.of((group + 1) * rows.size() + row);
            }
        }
        return new Units(counts.isEmpty() ? joint : joint.select(Order.identity(rows.size())), units);
    }

    /** Says so if some counts are above their rows' people. */
    void warnOfCuts(Instances rows, Notes notes) {
        Reader reader = new Reader(this, rows);
        for (int group = 0; group < counts.size() && isOn; group++) {
            int own = group;
            int[] cut = IntStream.range(0, rows.size())
                    .filter(row -> reader.count(rows.get(row), row, own) > reader.people(rows.get(row), row))
                    .toArray();
            if (cut.length > 0) {
                notes.warn("In " + Numbers.counted(cut.length, "row") + ", first row " + (cut[0] + 1) + ", "
                        + Names.quote(Names.trim(counts.get(group).name()))
                        + " is above the row's people, and was cut to that. Correct the counts, or check -weights.");
            }
        }
    }

    /** Reads the weights and the counts of rows under one header. */
    public static final class Reader {
        private final Weighting weighting;
        private final List<ColumnReader> readers = new ArrayList<>();

        public Reader(Weighting weighting, @Nullable Instances header) {
            this.weighting = weighting;
            for (Column read : weighting.columns()) {
                readers.add(ColumnReader.ofCells(read, header));
            }
        }

        public List<ColumnReader> readers() {
            return readers;
        }

        /** A row's weight in the training rows' unit, rounded up as theirs were. */
        public long units(Instance instance, int row) {
            return weighting.weighs()
                    ? BigDecimal.valueOf(people(instance, row))
                            .round(DIGITS)
                            .divide(weighting.unit, 0, RoundingMode.UP)
                            .min(BigDecimal.valueOf(Long.MAX_VALUE))
                            .longValue()
                    : 1;
        }

        /** The share of a row's people that is in a group of counts. */
        public double share(Instance instance, int row, int group) {
            double people = people(instance, row);
            return people == 0 ? 0 : Math.min(1, count(instance, row, group) / people);
        }

        private double people(Instance instance, int row) {
            if (weighting.isOn) {
                return weighting.column == null
                        ? checked(instance.weight(), "the instance weight " + instance.weight(), row, "weight")
                        : count(instance, row, weighting.counts.size());
            }
            BigDecimal sum = BigDecimal.ZERO;
            for (int group = 0; group < readers.size(); group++) {
                sum = sum.add(BigDecimal.valueOf(count(instance, row, group)));
            }
            return sum.doubleValue();
        }

        private double count(Instance instance, int row, int column) {
            int position = readers.get(column).position();
            double people = Cells.number(instance, position);
            if (people >= 0 && people <= HEAVIEST) {
                return people;
            }
            String noun = column < weighting.counts.size() ? "count" : "weight";
            return checked(
                    people,
                    Cells.inWords(instance, position) + " in the column of " + noun + "s, "
                            + Names.quote(
                                    Names.trim(weighting.columns().get(column).name())),
                    row,
                    noun);
        }

        private static double checked(double people, String has, int row, String noun) {
            if (people >= 0 && people <= HEAVIEST) {
                return people;
            }
            throw new Refusal(Message.of("Row " + (row + 1) + " has " + has + ". A " + noun
                            + " is a number from 0 to 1e100. Correct it, or give 0 "
                            + (noun.equals("count") ? "where there is nobody." : "to a row that does not count."))
                    .aboutRows(row));
        }
    }
}
