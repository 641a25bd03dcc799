package fairkmedian.weka.data.groups;

import fairkmedian.files.rows.Headers;
import fairkmedian.problem.Weights;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.Cells;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.columns.ColumnList;
import fairkmedian.weka.data.columns.ColumnReader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Where rows have their weights.
 *
 * @param column null for Weka's instance weights, and if there are no weights
 * @param unit that of the training rows' {@link Weights}
 */
public record Weighting(boolean isOn, @Nullable Column column, BigDecimal unit) {
    /** Each row counts once. */
    public static final Weighting NONE = new Weighting(false, null, BigDecimal.ONE);

    /** As many as {@link Weights} reads. */
    private static final MathContext DIGITS = new MathContext(15);
    /** Sums of larger weights times distances could overflow. */
    private static final double HEAVIEST = 1e100;

    /** From the value of {@code -weights}. A column called "instances" is meant first. */
    public static Weighting of(String option, Instances header) {
        if (option.isBlank()) {
            return NONE;
        }
        if (Names.fold(option).equals("instances") && Headers.positionOf(option, header) < 0) {
            return new Weighting(true, null, BigDecimal.ONE);
        }
        Attribute attribute = header.attribute(ColumnList.position("-weights", option, header));
        return new Weighting(true, Column.ofCells(attribute), BigDecimal.ONE);
    }

    /** The position of the column among the training rows', if there is one. */
    public Set<Integer> positions() {
        return column == null ? Set.of() : Set.of(column.position());
    }

    /** The weights of any rows, in a unit of their own. */
    Weights weightsOf(Instances rows) {
        if (!isOn) {
            return Weights.ofOne(rows.size());
        }
        ColumnReader reader = readerFor(rows);
        double[] people = new double[rows.size()];
        for (int row = 0; row < people.length; row++) {
            people[row] = people(rows.get(row), row, reader);
        }
        return Weights.of(people);
    }

    @Nullable
    public ColumnReader readerFor(@Nullable Instances header) {
        return column == null ? null : ColumnReader.ofCells(column, header);
    }

    /** A row's weight in the training rows' unit, rounded up as theirs were. */
    public long unitsOf(Instance instance, int row, @Nullable ColumnReader reader) {
        return isOn
                ? BigDecimal.valueOf(people(instance, row, reader))
                        .round(DIGITS)
                        .divide(unit, 0, RoundingMode.UP)
                        .min(BigDecimal.valueOf(Long.MAX_VALUE))
                        .longValue()
                : 1;
    }

    private double people(Instance instance, int row, @Nullable ColumnReader reader) {
        double people = reader == null ? instance.weight() : Cells.number(instance, reader.position());
        if (people >= 0 && people <= HEAVIEST) {
            return people;
        }
        String has = reader == null || column == null
                ? "the instance weight " + people
                : Cells.inWords(instance, reader.position()) + " in the column of weights, "
                        + Names.quote(Names.trim(column.name()));
        throw new Refusal(Message.of("Row " + (row + 1) + " has " + has
                        + ". A weight is a number from 0 to 1e100. Correct it, or give 0 to a row that does not count.")
                .aboutRows(row));
    }
}
