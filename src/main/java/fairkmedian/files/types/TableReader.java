package fairkmedian.files.types;

import fairkmedian.files.grid.CellGrid;
import fairkmedian.files.grid.ColumnCells;
import fairkmedian.files.grid.FirstLines;
import fairkmedian.files.grid.GridBlock;
import fairkmedian.files.grid.TableLayout;
import fairkmedian.files.grid.TotalRows;
import fairkmedian.files.rows.Headers;
import fairkmedian.files.rows.LoadedRows;
import fairkmedian.files.rows.TypedCells;
import fairkmedian.options.Options;
import fairkmedian.options.ReadOptions;
import fairkmedian.support.message.NoteSink;
import fairkmedian.support.run.Progress;
import fairkmedian.support.run.Run;
import fairkmedian.support.text.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/**
 * Gives the columns of a CSV text or a sheet their types, and makes the rows. The message of an {@link IOException}
 * completes "Cannot read FILE: ".
 */
public final class TableReader implements IntFunction<double[][]> {
    /** The type of a column that neither a template nor the user has fixed. */
    private static final int OPEN = -1;

    private final CellGrid grid;
    private final NumberColumns numbers;
    private final DateColumns dates;
    private final LabelColumns labels;
    private final List<TypedColumn> kept = new ArrayList<>();
    private int[] cellOfAttribute;

    private TableReader(CellGrid grid, ReadOptions options, NoteSink notes) {
        this.grid = grid;
        numbers = new NumberColumns(grid, options, notes);
        dates = new DateColumns(grid.missing(), options, notes);
        labels = new LabelColumns(grid.missing(), notes);
        cellOfAttribute = new int[grid.columns().size()];
    }

    /** A column that the template also has takes its type from there. */
    public static LoadedRows read(
            FirstLines first, String relation, ReadOptions options, @Nullable Instances template, NoteSink notes)
            throws IOException {
        TableLayout layout = TableLayout.of(first, options, notes);
        List<String> names = layout.names(notes);
        int[] types = fixedTypes(names, options, template);
        boolean[] mustBeText = new boolean[types.length];
        for (int column = 0; column < types.length; column++) {
            mustBeText[column] = types[column] != OPEN && types[column] != Attribute.NUMERIC;
        }
        CellGrid grid = CellGrid.read(layout, mustBeText, options, notes);
        if (!options.get(ReadOptions.KEEP_ALL_ROWS)) {
            TotalRows.remove(grid, notes);
        }
        TableReader reader = new TableReader(grid, options, notes);
        List<String> typedNames = reader.typeColumns(names, types);
        return reader.rows(relation, typedNames, options.threads());
    }

    private static int[] fixedTypes(List<String> names, ReadOptions options, @Nullable Instances template) {
        int[] types = new int[names.size()];
        Arrays.fill(types, OPEN);
        if (template != null) {
            List<String> known = Headers.names(template);
            for (int column = 0; column < types.length; column++) {
                int position = Names.positionOf(names.get(column), known);
                types[column] =
                        position < 0 ? OPEN : template.attribute(position).type();
            }
        }
        String id = options.get(Options.ID);
        int column = id.isEmpty() ? -1 : Names.columnOf(id, names);
        // New rows may have their columns in another order, so a position must not overrule the template.
        if (column >= 0 && (types[column] == OPEN || Names.positionOf(id, names) >= 0)) {
            types[column] = Attribute.STRING;
        }
        return types;
    }

    /** Leaves out the columns that have neither a name nor a cell, and returns the typed names of the others. */
    private List<String> typeColumns(List<String> names, int[] types) throws IOException {
        TableLayout layout = grid.layout();
        List<String> typedNames = new ArrayList<>();
        for (int index = 0; index < types.length; index++) {
            ColumnCells column = grid.columns().get(index);
            if (!layout.typedName(index).isEmpty() || !column.isBlank()) {
                cellOfAttribute[kept.size()] = index;
                kept.add(typed(names.get(index), column, types[index]));
                typedNames.add(layout.hasNames() ? layout.typedName(index) : names.get(index));
            }
        }
        cellOfAttribute = Arrays.copyOf(cellOfAttribute, kept.size());
        numbers.settleAmbiguities();
        dates.settleOrders();
        return typedNames;
    }

    private TypedColumn typed(String name, ColumnCells column, int type) throws IOException {
        if (type == Attribute.STRING) {
            return labels.asStrings(name, column);
        }
        if (type == OPEN || type == Attribute.NUMERIC) {
            double[] values = numbers.read(name, column, type == Attribute.NUMERIC);
            if (values != null) {
                return new TypedColumn(column.holdsLongCodes() ? Headers.ofCodes(name) : new Attribute(name), values);
            }
        }
        TypedColumn asDates = type == OPEN || type == Attribute.DATE ? dates.read(name, column, type != OPEN) : null;
        return asDates != null ? asDates : labels.asLabels(name, column);
    }

    private LoadedRows rows(String relation, List<String> typedNames, int threads) {
        int[] lineOfRow = new int[grid.rows()];
        int next = 0;
        for (GridBlock block : grid.blocks()) {
            for (int row = 0; row < block.rows(); row++) {
                lineOfRow[next++] = block.line(row);
            }
        }
        ArrayList<Attribute> attributes = new ArrayList<>();
        for (TypedColumn column : kept) {
            attributes.add(column.attribute());
        }
        Instances rows = new Instances(relation, attributes, lineOfRow.length);
        for (double[][] block :
                new Run(0, 1, threads, Progress.SILENT).map(grid.blocks().size(), this)) {
            for (double[] values : block) {
                rows.add(new DenseInstance(1, values));
            }
        }
        boolean[] holdsCodes = new boolean[cellOfAttribute.length];
        for (int index = 0; index < holdsCodes.length; index++) {
            holdsCodes[index] =
                    grid.columns().get(cellOfAttribute[index]).tally().hasCode();
        }
        TableLayout layout = grid.layout();
        return new LoadedRows(
                rows,
                new TypedCells(
                        layout.source(),
                        layout.dialect(),
                        numbers.decimalMark(),
                        typedNames,
                        cellOfAttribute,
                        holdsCodes,
                        lineOfRow));
    }

    /** The values of one block's rows. */
    @Override
    public double[][] apply(int number) {
        GridBlock block = grid.blocks().get(number);
        double[][] rows = new double[block.rows()][];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = valuesOf(block, row);
        }
        block.clear();
        return rows;
    }

    private double[] valuesOf(GridBlock block, int row) {
        double[] values = new double[cellOfAttribute.length];
        for (int index = 0; index < values.length; index++) {
            values[index] = kept.get(index).valueOf(block.cell(row, cellOfAttribute[index]));
        }
        return values;
    }
}
