package fairkmedian.weka.data.sites;

import fairkmedian.files.DataFiles;
import fairkmedian.files.rows.Headers;
import fairkmedian.files.rows.LoadedRows;
import fairkmedian.files.rows.ShapeColumns;
import fairkmedian.options.Option;
import fairkmedian.options.Options;
import fairkmedian.options.ReadOptions;
import fairkmedian.options.Settings;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.NoteSink;
import fairkmedian.support.message.Notes;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.Cells;
import fairkmedian.weka.data.columns.ColumnList;
import fairkmedian.weka.data.columns.NameHints;
import fairkmedian.weka.data.columns.RawLabels;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;

/** The candidate centers, where those are not the rows, with their names, limits and whether they are required. */
public final class Sites {
    private static final List<String> REQUIRED_WORDS = List.of("yes", "true", "1", "x", "required");

    private static final String NO_FILE = "the facilities";

    private final LoadedRows loaded;
    private final String source;
    private final String idName;
    private final int idPosition;

    private Sites(LoadedRows loaded, String source, String idName) {
        if (loaded.rows().isEmpty()) {
            throw new Refusal(
                    "The facilities have no rows. List at least one candidate center, or leave out -facilities.");
        }
        this.loaded = loaded;
        this.source = source;
        this.idName = idName;
        idPosition = idName.isBlank() ? -1 : Headers.positionOf(idName, loaded.rows());
    }

    /** A column with the name of the rows' ID names the sites. */
    public static Sites of(Instances facilities, String idName) {
        return new Sites(LoadedRows.of(facilities), NO_FILE, idName);
    }

    public static Sites load(File file, String idName, int threads, NoteSink notes) {
        LoadedRows loaded;
        try {
            ReadOptions options =
                    new ReadOptions(new Settings().with(Options.ID, idName).with(Options.THREADS, threads));
            loaded = DataFiles.load(file, options, null, note -> notes.add(DataFiles.beyondOptions(note)));
        } catch (Refusal refusal) {
            throw new Refusal(Message.of("-facilities: ").then(DataFiles.beyondOptions(refusal.message())), refusal);
        }
        return new Sites(loaded, file.getName(), idName);
    }

    /** Sites of which only the IDs are known. */
    public static Sites named(List<String> ids, String idName) {
        Instances rows = new Instances("centers", new ArrayList<>(List.of(new Attribute(idName, true))), ids.size());
        for (String id : ids) {
            rows.add(new DenseInstance(1, new double[] {rows.attribute(0).addStringValue(id)}));
        }
        return of(rows, idName);
    }

    /** The same sites, named by another column. */
    public Sites namedBy(String column) {
        return new Sites(loaded, source, column);
    }

    /** The one column that holds most of these IDs, with no value twice. It is empty if none holds any. */
    public String columnHolding(Set<String> used) {
        List<String> best = new ArrayList<>();
        long most = 1;
        for (int position = 0; position < rows().numAttributes() && !used.isEmpty(); position++) {
            int column = position;
            IdIndex own = new IdIndex(
                    rows().stream().map(site -> Cells.text(site, column)).toList());
            long held = IdIndex.faultyRows(rows(), position).length == 2
                    ? 0
                    : used.stream()
                            .filter(id -> own.findSpelled(id) != IdIndex.ABSENT)
                            .count();
            if (held > most) {
                best.clear();
                most = held;
            }
            if (held == most) {
                best.add(rows().attribute(position).name());
            }
        }
        if (best.size() > 1) {
            throw new Refusal("Several columns of the facilities hold the IDs that the other files use: "
                    + Names.list(best) + ". Name the right one with -facility-id.");
        }
        return best.isEmpty() ? "" : best.get(0);
    }

    /**
     * The same sites, with their places in columns of these names, if they have them under others. North comes first.
     */
    public Sites placedBy(List<String> names) {
        List<String> own = ShapeColumns.centroidIn(rows()).isEmpty()
                ? NameHints.placeAmong(Headers.names(rows()))
                : ShapeColumns.centroidIn(rows());
        boolean isPlanar = own.equals(ShapeColumns.PLANAR) || names.equals(ShapeColumns.PLANAR);
        if (own.isEmpty() || isPlanar || names.stream().anyMatch(name -> Headers.positionOf(name, rows()) >= 0)) {
            return this;
        }
        Instances renamed = new Instances(rows());
        for (int axis = 0; axis < names.size(); axis++) {
            renamed.renameAttribute(renamed.attribute(own.get(axis)), names.get(axis));
        }
        return new Sites(loaded.withRows(renamed), source, idName);
    }

    /** The name of the column of IDs, which the sites may lack. */
    public String idName() {
        return idName;
    }

    public boolean isFromFile() {
        return !source.equals(NO_FILE);
    }

    public boolean hasIds() {
        return idPosition >= 0;
    }

    /** Each site's {@link #name}. */
    public List<String> names() {
        return IntStream.range(0, rows().size()).mapToObj(this::name).toList();
    }

    public Instances rows() {
        return loaded.rows();
    }

    /** A site's ID, or else its row number from 1. */
    public String name(int site) {
        String id = idPosition < 0 ? "" : Cells.text(rows().get(site), idPosition);
        return id.isEmpty() ? Integer.toString(site + 1) : id;
    }

    /**
     * Each site's ID. Where there are none, or they are numbers, the first column of text that tells all sites apart is
     * preferred. Empty if there is neither.
     */
    public List<String> spokenNames() {
        boolean haveWords = hasIds() && names().stream().anyMatch(id -> Double.isNaN(Names.numberIn(id)));
        for (int position = 0; position < rows().numAttributes() && !haveWords; position++) {
            if (position != idPosition
                    && !rows().attribute(position).isNumeric()
                    && !ShapeColumns.positionsIn(rows()).contains(position)
                    && IdIndex.faultyRows(rows(), position).length == 0) {
                return namedBy(rows().attribute(position).name()).names();
            }
        }
        return hasIds() ? names() : List.of();
    }

    /** Says so if the rows have IDs and the sites do not. */
    public void noteMissingIds(Notes notes) {
        if (!idName.isBlank() && idPosition < 0) {
            notes.remark("The facilities have no column " + Names.quote(idName) + ", so they go by their row numbers."
                    + " Name the column that names them with -facility-id.");
        }
    }

    /** For a message, as in "line 3 of sites.csv". */
    public String placeOf(int site) {
        return loaded.placeOf(site) + " of " + source;
    }

    /** Refuses sites that do not each have an ID of their own. */
    public int distinctIdPosition() {
        if (idPosition < 0) {
            throw new Refusal("-distances finds the facilities by their IDs, but they have no column "
                    + Names.quote(idName)
                    + ", and none holds the table's IDs. Name one of these with -facility-id, or leave out"
                    + " -facilities: "
                    + Headers.list(rows()) + ".");
        }
        int[] faulty = IdIndex.faultyRows(rows(), idPosition);
        if (faulty.length > 0) {
            throw new Refusal("The facility on " + placeOf(faulty[faulty.length - 1])
                    + (faulty.length == 1
                            ? " has no ID"
                            : " repeats the ID " + Names.quote(name(faulty[0])) + " of " + loaded.placeOf(faulty[0]))
                    + ". -distances finds each facility by its ID, so give each its own.");
        }
        return idPosition;
    }

    /** A limit of each site: the given one where the column is empty, and none at all if that is so everywhere. */
    public double[] limits(Option<String> option, String column, double ifEmpty, Notes notes) {
        int position = ColumnList.position(option.flag(), column, rows());
        double[] limits = new double[rows().size()];
        boolean limitsAny = false;
        for (int site = 0; site < limits.length; site++) {
            Instance row = rows().get(site);
            boolean isEmpty = row.isMissing(position) || RawLabels.isMissing(Cells.text(row, position));
            limits[site] = isEmpty && !Double.isInfinite(row.value(position)) ? ifEmpty : Cells.number(row, position);
            if (!(limits[site] >= 0) || (ifEmpty == 0 && Double.isInfinite(limits[site]))) {
                throw new Refusal("The facility on " + placeOf(site) + " has " + Cells.inWords(row, position)
                        + " as its " + Names.fold(option.label())
                        + ". Give a number from 0, or leave it empty for no limit.");
            }
            limitsAny |= limits[site] != ifEmpty;
        }
        if (!limitsAny) {
            notes.warn(option.flag() + " " + Names.quote(column) + " is empty for every facility, and so limits none.");
        }
        return limitsAny ? limits : new double[0];
    }

    /** The sites that the column marks as required, ascending. */
    public int[] required(String column, Notes notes) {
        int position = ColumnList.position("-required", column, rows());
        int[] required = new int[rows().size()];
        int count = 0;
        Set<String> otherWords = new TreeSet<>();
        for (int site = 0; site < required.length; site++) {
            Instance row = rows().get(site);
            if (REQUIRED_WORDS.contains(Names.fold(Cells.text(row, position))) || Cells.number(row, position) == 1) {
                required[count++] = site;
            } else if (!row.isMissing(position) && !Cells.text(row, position).isBlank()) {
                otherWords.add(Names.quote(Names.fold(Cells.text(row, position))));
            }
        }
        if (count == 0) {
            notes.warn("-required " + Names.quote(column) + " marks no facility. Mark one with any of: "
                    + Names.list(REQUIRED_WORDS) + ".");
        } else if (otherWords.size() > 1) {
            // One other word means no. Of several, one may be meant as yes.
            notes.warn("-required " + Names.quote(column) + " takes all of these to mean not required: "
                    + Names.list(List.copyOf(otherWords)) + ". Mark a required facility with any of: "
                    + Names.list(REQUIRED_WORDS) + ".");
        }
        return Arrays.copyOf(required, count);
    }
}
