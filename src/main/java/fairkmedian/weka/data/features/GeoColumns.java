package fairkmedian.weka.data.features;

import fairkmedian.files.rows.ShapeColumns;
import fairkmedian.options.Options;
import fairkmedian.support.message.Change;
import fairkmedian.support.message.Message;
import fairkmedian.support.message.Notes;
import fairkmedian.support.message.Refusal;
import fairkmedian.support.text.Names;
import fairkmedian.weka.data.columns.Column;
import fairkmedian.weka.data.columns.ColumnList;
import fairkmedian.weka.data.columns.NameHints;
import java.util.List;
import java.util.Optional;
import weka.core.Attribute;
import weka.core.Instances;

/** The latitude and the longitude of {@code -geo}. */
public final class GeoColumns {
    private static final double POLE = 90;
    private static final double FULL_TURN = 360;

    private GeoColumns() {}

    static List<Column> find(String option, Instances header) {
        int[] positions = ColumnList.positions("-geo", option, header);
        if (positions.length != 2) {
            throw new Refusal("-geo takes two different columns, the latitude and then the longitude, but "
                    + Names.quote(option) + " names " + positions.length + ".");
        }
        return List.of(
                column(header, positions[0], Column.Kind.LATITUDES),
                column(header, positions[1], Column.Kind.LONGITUDES));
    }

    private static Column column(Instances header, int position, Column.Kind kind) {
        Attribute attribute = header.attribute(position);
        if (attribute.type() != Attribute.NUMERIC) {
            throw new Refusal("-geo needs decimal degrees, such as -33.87, but " + Names.quote(attribute.name())
                    + " is of type " + Attribute.typeToString(attribute) + ". Convert it, or name another column.");
        }
        return new Column(attribute.name(), position, kind, List.of(), new int[0]);
    }

    /** Near Greenwich the values themselves cannot show it. */
    public static void warnIfSwapped(Column first, Column second, Instances header, Notes notes) {
        if (new NameHints(first.name()).saysLongitude() && new NameHints(second.name()).saysLatitude()) {
            notes.warnings()
                    .add(Message.of(
                                    Message.Kind.SWAPPED_PLACES,
                                    "-geo takes the latitude first, and these names look swapped. Use ")
                            .offering(option(second, first, header))
                            .then(" if they are."));
        }
    }

    static Change option(Column latitude, Column longitude, Instances header) {
        return Options.GEO.setTo(ColumnList.wordFor(latitude.position(), header) + ","
                + ColumnList.wordFor(longitude.position(), header));
    }

    /** What is wrong with a value, to follow "Row 7 has", if anything is. No mean can stand in for a missing place. */
    static Optional<String> fault(double degrees, Column column) {
        boolean isLatitude = column.kind() == Column.Kind.LATITUDES;
        if (Math.abs(degrees) <= (isLatitude ? POLE : FULL_TURN)) {
            return Optional.empty();
        }
        String where = " in " + Names.quote(Names.trim(column.name())) + ". ";
        String noun = isLatitude ? "latitude" : "longitude";
        if (!Double.isFinite(degrees)) {
            return Optional.of(
                    ShapeColumns.ON_EARTH.contains(column.name())
                            ? "no shape, and so no place. Give it one, delete it, or name -features to cluster on."
                            : "no " + noun + where + "-geo needs every place. Fill it in.");
        }
        return Optional.of("the " + noun + " " + column.text(degrees) + where
                + (Math.abs(degrees) <= FULL_TURN
                        ? "Latitudes lie from -90 to 90. -geo takes the latitude first, so swap its"
                                + " two columns if this is the longitude."
                        : "-geo needs degrees. For coordinates in metres, use -features with -scale none."));
    }
}
