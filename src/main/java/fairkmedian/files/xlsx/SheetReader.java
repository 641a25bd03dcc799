package fairkmedian.files.xlsx;

import fairkmedian.support.run.Run;
import fairkmedian.support.text.Names;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Spells one sheet as CSV, so that a workbook and a CSV file are laid out by the same rules. Only text is quoted. */
final class SheetReader {
    private static final int LETTERS = 26;
    private static final int WIDEST_GAP = 200;

    private final List<String> strings;
    private final List<CellFormat> formats;
    private final boolean countsFrom1904;
    private final ByteArrayOutputStream csv = new ByteArrayOutputStream();
    private final StringBuilder line = new StringBuilder();
    private int row = 1;
    private int rowsStarted;
    private int column;
    private int separators;
    private int width;
    private String firstHidden = "";
    private String firstMerged = "";

    SheetReader(List<String> strings, List<CellFormat> formats, boolean countsFrom1904) {
        this.strings = strings;
        this.formats = formats;
        this.countsFrom1904 = countsFrom1904;
    }

    SheetText read(XMLStreamReader reader) throws IOException, XMLStreamException {
        while (Archive.nextElement(reader)) {
            switch (reader.getLocalName()) {
                case "c" -> readCell(reader);
                case "row" -> {
                    String number = Archive.attribute(reader, "r");
                    moveToRow(number.isEmpty() ? rowsStarted + 1 : Integer.parseInt(number));
                    noteHidden(reader, "row " + row);
                }
                case "col" -> noteHidden(reader, "column " + Archive.attribute(reader, "min"));
                case "mergeCell" ->
                    firstMerged = firstMerged.isEmpty() ? Archive.attribute(reader, "ref") : firstMerged;
                default -> {}
            }
        }
        endLine();
        List<String> notes = new ArrayList<>();
        if (!firstHidden.isEmpty()) {
            notes.add("hidden rows and columns, such as " + firstHidden + ", are read like the others. Delete them if"
                    + " they should not count.");
        }
        if (!firstMerged.isEmpty()) {
            notes.add("of merged cells, such as " + firstMerged + ", only the first has a value. Unmerge and fill them"
                    + " if they are part of the rows.");
        }
        return new SheetText(csv.toByteArray(), width, notes);
    }

    private void noteHidden(XMLStreamReader reader, String what) {
        firstHidden = firstHidden.isEmpty() && Archive.isSet(reader, "hidden") ? what : firstHidden;
    }

    private void moveToRow(int number) throws IOException, XMLStreamException {
        Run.checkpoint();
        if (number <= rowsStarted || number > SheetWriter.MOST_ROWS) {
            throw new XMLStreamException("Row " + number + " is out of order");
        }
        rowsStarted = number;
        column = 0;
        while (row < number) {
            endLine();
        }
    }

    private void endLine() throws IOException {
        csv.writeBytes(line.append('\n').toString().getBytes(StandardCharsets.UTF_8));
        line.setLength(0);
        separators = 0;
        row++;
        // A short part can repeat a long shared string without end.
        if (csv.size() > Archive.MOST_BYTES) {
            throw Archive.tooLarge();
        }
    }

    private void readCell(XMLStreamReader reader) throws IOException, XMLStreamException {
        int number = columnIn(Archive.attribute(reader, "r"));
        if (number <= column || number > SheetWriter.MOST_COLUMNS) {
            throw new XMLStreamException("A cell of row " + row + " is out of order");
        }
        column = number;
        String type = Archive.attribute(reader, "t");
        String style = Archive.attribute(reader, "s");
        String stored = "";
        boolean isFormula = false;
        boolean hasResult = false;
        while (reader.next() != XMLStreamReader.END_ELEMENT
                || !reader.getLocalName().equals("c")) {
            String element = reader.isStartElement() ? reader.getLocalName() : "";
            hasResult |= element.equals("v") || element.equals("is");
            switch (element) {
                case "v" -> stored = CellText.unescaped(reader.getElementText());
                case "is" -> stored = CellText.read(reader);
                case "f" -> isFormula = true;
                default -> {}
            }
        }
        if (stored.isEmpty() && isFormula && !(hasResult && type.equals("str"))) {
            throw new IOException("the formula in cell " + SheetWriter.lettersOf(column - 1) + row
                    + " has no saved result. Open the workbook in a spreadsheet, and save it");
        }
        keep(stored.isEmpty() ? "" : spelled(stored, type, style));
    }

    /** Every row is as wide as the widest, so a cell far to the right would fill the heap. */
    private void keep(String cell) throws IOException {
        boolean isBlank = cell.isEmpty()
                || (column > width && Names.trim(cell.replace('"', ' ')).isEmpty());
        if (!isBlank && width > 0 && column > width + WIDEST_GAP) {
            throw new IOException("cell " + SheetWriter.lettersOf(column - 1) + row
                    + " lies far to the right of the table. Delete it, or move it next to the other columns");
        }
        if (!isBlank) {
            append(cell);
        }
    }

    /** The column, from 1, of a reference such as AB12. A cell that has none follows the one before it. */
    private int columnIn(String reference) {
        int number = 0;
        for (int at = 0; at < reference.length() && Character.isLetter(reference.charAt(at)); at++) {
            number = LETTERS * number + Character.toUpperCase(reference.charAt(at)) - 'A' + 1;
        }
        return number == 0 ? column + 1 : number;
    }

    private String spelled(String stored, String type, String style) {
        return switch (type) {
            case "", "n" -> {
                int index = style.isEmpty() ? 0 : Integer.parseInt(style);
                CellFormat format = index < formats.size() ? formats.get(index) : CellFormat.GENERAL;
                yield format.spell(stored.strip(), countsFrom1904);
            }
            case "s" -> quoted(strings.get(Integer.parseInt(stored.strip())));
            case "b" -> stored.equals("0") || stored.equals("false") ? "FALSE" : "TRUE";
            default -> quoted(stored);
        };
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    private void append(String cell) {
        while (separators < column - 1) {
            line.append(',');
            separators++;
        }
        line.append(cell);
        width = Math.max(width, column);
    }
}
