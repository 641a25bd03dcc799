package fairkmedian.files.distances;

import fairkmedian.files.DataFiles;
import fairkmedian.files.cells.MissingWords;
import fairkmedian.files.cells.NumberStyle;
import fairkmedian.files.grid.CellGrid;
import fairkmedian.files.grid.ColumnCells;
import fairkmedian.files.grid.FirstLines;
import fairkmedian.files.grid.GridBlock;
import fairkmedian.files.grid.HeaderSearch;
import fairkmedian.files.grid.Line;
import fairkmedian.files.grid.TableLayout;
import fairkmedian.files.records.TextSource;
import fairkmedian.files.types.NumberColumns;
import fairkmedian.files.types.NumberReading;
import fairkmedian.files.types.StrayCells;
import fairkmedian.options.ReadOptions;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.NoteSink;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.message.Unreadable;
import fairkmedian.support.text.Names;
import fairkmedian.support.text.Numbers;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Reads a table of distances from CSV or a workbook. A wide table has a line per row and a column per center; a long
 * one has a line per pair. Any failure is a {@link Refusal}.
 */
public final class DistanceFile {
    private static final int LONG_WIDTH = 3;

    private final File file;
    private final ReadOptions options;
    private final NoteSink notes;

    private DistanceFile(File file, ReadOptions options, NoteSink notes) {
        this.file = file;
        this.options = options;
        this.notes = notes;
    }

    /**
     * Reads the table.
     *
     * @param columns a long table's row, center and distance, with commas between them; or empty
     */
    public static DistanceTable read(File file, String columns, ReadOptions options, NoteSink notes) {
        DataFiles.checkReadable(file);
        DistanceFile reader = new DistanceFile(file, options, DataFiles.about(file, notes));
        try {
            return reader.read(DataFiles.firstLines(file, TextSource.of(file), options, reader.notes), columns);
        } catch (IOException e) {
            throw DataFiles.refusal(file, e);
        }
    }

    private DistanceTable read(FirstLines first, String named) throws IOException {
        HeaderSearch search = new HeaderSearch(first.lines(), new MissingWords(options.missingWords()));
        boolean isFound = options.get(ReadOptions.HEADER_LINE) > 0
                || options.get(ReadOptions.NO_HEADER)
                || search.position() >= 0;
        // A first line of numbers is a long table's first pair, or else a wide table's centers.
        int start = search.firstFullLine();
        TableLayout layout = isFound ? TableLayout.of(first, options, notes) : TableLayout.at(first, start, false);
        String columns = named.isBlank() ? columnsOfCostMatrix(layout) : named;
        if (!columns.isBlank()) {
            int[] positions = positionsOf(columns, layout.names(notes));
            return asLong(grid(layout, positions[0], positions[1]), positions);
        }
        if (layout.header().usedWidth() == LONG_WIDTH
                && !layout.header().cell(0).isEmpty()) {
            CellGrid grid = grid(layout, 0, 1);
            boolean namesCenters = !hasOnlyNumbers(grid.columns().get(1), grid.missing());
            if (namesCenters || grid.columns().get(0).size() < grid.rows()) {
                if (!namesCenters) {
                    notes.add("its first column repeats an ID, so each line is read as row, center and distance."
                            + " -distance-columns 1,2,3 says so.");
                }
                return asLong(grid, new int[] {0, 1, 2});
            }
        }
        return asWide(grid(layout.hasNames() ? layout : TableLayout.at(first, start, true), 0));
    }

    private static boolean hasOnlyNumbers(ColumnCells column, MissingWords missing) {
        for (int code = 0; code < column.size(); code++) {
            if (!missing.amongNumbers(column.cell(code)) && !NumberStyle.isNumber(column.cell(code))) {
                return false;
            }
        }
        return true;
    }

    private static int[] positionsOf(String columns, List<String> names) throws IOException {
        String[] choices = columns.split(",", -1);
        int[] positions = new int[choices.length];

        for (int i = 0; i < choices.length; i++) {
            positions[i] = Names.columnOf(choices[i], names);
            if (positions[i] < 0) {
                throw new IOException("it has no column " + Names.quote(choices[i])
                        + ". Give -distance-columns three of: " + Names.list(names));
            }
        }
        if (choices.length != LONG_WIDTH || positions[2] == positions[0] || positions[2] == positions[1]) {
            throw new IOException("-distance-columns takes three different columns: the row, the center and the"
                    + " distance. Choose among: " + Names.list(names));
        }
        return positions;
    }

    private CellGrid grid(TableLayout layout, int... idColumns) throws IOException {
        boolean[] isId = new boolean[layout.width()];
        for (int column : idColumns) {
            isId[column] = true;
        }
        CellGrid grid = CellGrid.read(layout, isId, options, notes);
        if (grid.rows() == 0) {
            throw new IOException("it has no distances. It needs a line per row, or a line per pair");
        }
        return grid;
    }

    /** Centers that differ only in case are one, unless some row has a distance to each. */
    private DistanceTable asLong(CellGrid grid, int[] positions) throws IOException {
        boolean areJoint = positions[0] == positions[1];
        UnaryOperator<String> asItIs = UnaryOperator.identity();
        Ids rows = Ids.of(grid.columns().get(positions[0]), "row", areJoint ? Ids::rowIn : asItIs, asItIs);
        Ids spelled = Ids.of(grid.columns().get(positions[1]), "center", areJoint ? Ids::centerIn : asItIs, asItIs);
        Ids folded = Ids.of(grid.columns().get(positions[1]), "center", areJoint ? Ids::centerIn : asItIs, Names::fold);
        NumberColumns numbers = new NumberColumns(grid, options, notes);
        Lengths lengths = Lengths.of(grid, positions[2], numbers, options);
        numbers.settleAmbiguities();
        int[] repeated = {};
        for (Ids centers : List.of(folded, spelled)) {
            PairLists pairs = new PairLists(rows);
            for (GridBlock block : grid.blocks()) {
                for (int at = 0; at < block.rows(); at++) {
                    pairs.add(
                            rows.in(block, at, positions[0]),
                            centers.in(block, at, positions[1]),
                            lengths.in(block, at));
                }
            }
            repeated = pairs.sort(centers.ids().size());
            if (repeated.length == 0) {
                noteSpellings(spelled, centers);
                return new DistanceTable(
                        file,
                        rows.ids(),
                        centers.ids(),
                        pairs.centers(),
                        pairs.distances(),
                        rows.lines(),
                        centers.lines());
            }
        }
        List<Integer> lines = linesWith(grid, positions, List.of(rows, spelled), repeated);
        throw new IOException("line " + lines.get(1) + " repeats the pair "
                + Names.quote(rows.ids().get(repeated[0])) + " and "
                + Names.quote(spelled.ids().get(repeated[1])) + " of line " + lines.get(0)
                + ". Keep one, or give -distance-columns if these are not a row and a center");
    }

    private void noteSpellings(Ids spelled, Ids kept) {
        List<String> others = new ArrayList<>(spelled.ids());
        others.removeAll(new HashSet<>(kept.ids()));
        if (!others.isEmpty()) {
            notes.add("centers whose IDs differ only in case are one, so these are no centers of their own: "
                    + Names.list(others) + ".");
        }
    }

    /** The columns of ArcGIS's cost matrix, whose Name holds both IDs; or nothing if it is no such table. */
    private String columnsOfCostMatrix(TableLayout layout) throws IOException {
        List<String> names = layout.header().cells();
        int name = Names.positionOf("Name", names);
        List<String> costs = names.stream()
                .filter(own -> Names.fold(own).startsWith("total_"))
                .toList();
        if (name < 0
                || costs.isEmpty()
                || layout.sample().isEmpty()
                || !layout.sample().get(0).cell(name).contains(Ids.BETWEEN)) {
            return "";
        }
        if (costs.size() > 1) {
            throw new IOException("it has several costs: " + Names.list(costs)
                    + ". Choose one, as with -distance-columns Name,Name," + costs.get(0));
        }
        notes.add("its column 'Name' is read as the row and the center, and " + Names.quote(costs.get(0))
                + " as the distance.");
        return "Name,Name," + costs.get(0);
    }

    private DistanceTable asWide(CellGrid grid) throws IOException {
        ColumnCells idColumn = grid.columns().get(0);
        Ids rows = Ids.of(idColumn, "row", UnaryOperator.identity(), UnaryOperator.identity());
        for (int row = 0; row < idColumn.size(); row++) {
            if (idColumn.rowsWith(row) > 1) {
                List<Integer> lines = linesWith(grid, new int[] {0}, List.of(rows), new int[] {row});
                throw new IOException("line " + lines.get(1) + " repeats the ID " + Names.quote(idColumn.cell(row))
                        + " of line " + lines.get(0) + ". Keep one, or give -distance-columns if each line is a pair");
            }
        }
        List<String> centerIds = centersOf(grid);
        NumberColumns numbers = new NumberColumns(grid, options, notes);
        List<Lengths> columns = new ArrayList<>();
        for (int center = 0; center < centerIds.size(); center++) {
            columns.add(Lengths.of(grid, center + 1, numbers, options));
        }
        numbers.settleAmbiguities();
        PairLists pairs = new PairLists(rows);
        for (GridBlock block : grid.blocks()) {
            for (int at = 0; at < block.rows(); at++) {
                double[] distances = new double[columns.size()];
                for (int center = 0; center < distances.length; center++) {
                    distances[center] = columns.get(center).in(block, at);
                }
                pairs.set((int) block.cell(at, 0), distances);
            }
            block.clear();
        }
        int[] headerLines = new int[centerIds.size()];
        Arrays.fill(headerLines, grid.layout().header().number());
        return new DistanceTable(
                file, rows.ids(), centerIds, pairs.centers(), pairs.distances(), rows.lines(), headerLines);
    }

    private static List<String> centersOf(CellGrid grid) throws IOException {
        Line header = grid.layout().header();
        List<String> ids = header.cells().subList(1, Math.max(1, header.usedWidth()));
        Set<String> seen = new HashSet<>();
        for (int column = 1; column < grid.columns().size(); column++) {
            String id = header.cell(column);
            if (id.isEmpty()
                    && (column <= ids.size() || !grid.columns().get(column).isBlank())) {
                throw new IOException(
                        "line " + header.number() + " has no center's ID in column " + (column + 1) + ". Fill it in");
            }
            if (!id.isEmpty() && !seen.add(id)) {
                throw new IOException("line " + header.number() + " repeats the ID " + Names.quote(id) + ". Keep one");
            }
        }
        if (ids.isEmpty()) {
            throw new IOException("line " + header.number() + " names no center. The table needs a column per center,"
                    + " or the three columns row, center and distance");
        }
        return List.copyOf(ids);
    }

    /** The lines that have these IDs in the first of these columns. */
    private static List<Integer> linesWith(CellGrid grid, int[] columns, List<Ids> ids, int[] wanted) {
        List<Integer> lines = new ArrayList<>();
        for (GridBlock block : grid.blocks()) {
            for (int at = 0; at < block.rows(); at++) {
                boolean matches = true;
                for (int i = 0; i < wanted.length; i++) {
                    matches &= ids.get(i).in(block, at, columns[i]) == wanted[i];
                }
                if (matches) {
                    lines.add(block.line(at));
                }
            }
        }
        return lines;
    }

    /** A column of distances. */
    private record Lengths(int column, String name, double[] valueOfCode, String missing) {
        static Lengths of(CellGrid grid, int column, NumberColumns numbers, ReadOptions options) throws IOException {
            String name = grid.layout().hasNames() ? grid.layout().typedName(column) : "column" + (column + 1);
            ColumnCells cells = grid.columns().get(column);
            NumberReading point = new NumberReading(cells, NumberStyle.DECIMAL_POINT, grid.missing());
            NumberReading comma = new NumberReading(cells, NumberStyle.DECIMAL_COMMA, grid.missing());
            double[] values = point.strays() > 0 && comma.strays() > 0 ? null : numbers.read(name, cells, true);
            if (values == null) {
                List<Integer> strays = (comma.strays() < point.strays() ? comma : point).strayCodes();
                throw new IOException(
                        new StrayCells(name, cells, strays).first() + ", which is no distance. Correct it, or"
                                + " leave it empty to forbid the pair; or give -distance-columns if this column"
                                + " holds IDs");
            }
            return new Lengths(column, name, values, options.get(ReadOptions.MISSING));
        }

        /** NaN for a forbidden pair, as which routing programs also write infinity. */
        double in(GridBlock block, int row) throws IOException {
            double cell = block.cell(row, column);
            double distance = valueOfCode.length == 0 ? cell : valueOfCode[(int) cell];
            if (distance < 0) {
                throw new Unreadable(Message.of(
                                Message.Kind.NEGATIVE_DISTANCE,
                                "line " + block.line(row) + " has a negative distance in column " + Names.quote(name)
                                        + ". Correct it, or if it forbids the pair, leave it empty or give ")
                        .offering(ReadOptions.MISSING.setTo(
                                (missing.isEmpty() ? "" : missing + ",") + Numbers.people(distance)))
                        .then("."));
            }
            return Double.isInfinite(distance) ? Double.NaN : distance + 0.0;
        }
    }
}
