package fairkmedian.files.xlsx;

import fairkmedian.support.message.Message;
import fairkmedian.support.message.Unreadable;
import fairkmedian.support.text.Names;
import java.io.File;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Finds a sheet in an .xlsx file, and the strings and formats that its cells refer to. */
public final class WorkbookReader {
    private final Archive archive;
    private final List<String> names = new ArrayList<>();
    private final List<String> sheetParts = new ArrayList<>();
    private final List<Integer> visible = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> formats = new ArrayList<>();
    private boolean countsFrom1904;

    /** A part of the archive that another refers to. The type is a URI, whose last word tells. */
    private record Relation(String type, String part) {}

    private WorkbookReader(Archive archive) {
        this.archive = archive;
    }

    /**
     * Reads one sheet. The message of an {@link IOException} completes "Cannot read FILE: ".
     *
     * @param choice its name or position, or empty for the first visible sheet that has a table
     */
    public static SheetText read(File file, String choice) throws IOException {
        if (!file.isFile()) {
            throw new IOException("a workbook cannot be read from a pipe. Give the file itself");
        }
        try (Archive archive = new Archive(file)) {
            WorkbookReader reader = new WorkbookReader(archive);
            reader.readWorkbook();
            return choice.isEmpty() ? reader.firstSheet() : reader.sheet(reader.positionOf(choice));
        } catch (XMLStreamException e) {
            throw e.getNestedException() instanceof IOException cause && !(cause instanceof ZipException)
                    ? cause
                    : damaged(e);
        } catch (ZipException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged(e);
        }
    }

    private static IOException damaged(Exception cause) {
        return new IOException("it is a damaged workbook or archive. Save the table as CSV, or again as .xlsx", cause);
    }

    private void readWorkbook() throws IOException, XMLStreamException {
        String workbook = "xl/workbook.xml";
        for (Relation relation : relationsOf("").values()) {
            boolean isXml = relation.type.endsWith("/officeDocument") && relation.part.endsWith(".xml");
            workbook = isXml ? relation.part : workbook;
        }
        Map<String, Relation> relations = relationsOf(workbook);
        XMLStreamReader reader = archive.open(workbook);
        while (Archive.nextElement(reader)) {
            Relation relation = relations.get(Archive.attribute(reader, "id"));
            if (reader.getLocalName().equals("workbookPr")) {
                countsFrom1904 |= Archive.isSet(reader, "date1904");
            } else if (reader.getLocalName().equals("sheet")
                    && relation != null
                    && relation.type.endsWith("/worksheet")) {
                if (!Archive.attribute(reader, "state").endsWith("idden")) {
                    visible.add(names.size());
                }
                names.add(Archive.attribute(reader, "name"));
                sheetParts.add(relation.part);
            }
        }
        for (Relation relation : relations.values()) {
            if (relation.type.endsWith("/sharedStrings") && archive.has(relation.part)) {
                readStrings(archive.open(relation.part));
            } else if (relation.type.endsWith("/styles") && archive.has(relation.part)) {
                readFormats(archive.open(relation.part));
            }
        }
    }

    private Map<String, Relation> relationsOf(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Relation> relations = new HashMap<>();
        XMLStreamReader reader = archive.open(folder + "_rels/" + part.substring(folder.length()) + ".rels");
        while (Archive.nextElement(reader)) {
            String target = Archive.attribute(reader, "Target");
            if (reader.getLocalName().equals("Relationship")) {
                relations.put(
                        Archive.attribute(reader, "Id"),
                        new Relation(
                                Archive.attribute(reader, "Type"),
                                resolved(target.startsWith("/") ? target : folder + target)));
            }
        }
        return relations;
    }

    private static String resolved(String path) {
        Deque<String> names = new ArrayDeque<>();
        for (String name : path.split("/", -1)) {
            if (name.equals("..")) {
                names.pollLast();
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        return String.join("/", names);
    }

    private void readStrings(XMLStreamReader reader) throws XMLStreamException {
        while (Archive.nextElement(reader)) {
            if (reader.getLocalName().equals("si")) {
                strings.add(CellText.read(reader));
            }
        }
    }

    private void readFormats(XMLStreamReader reader) throws XMLStreamException {
        Map<String, CellFormat> spelledOut = new HashMap<>();
        boolean isOfCells = false;
        while (Archive.nextElement(reader)) {
            String element = reader.getLocalName();
            String id = Archive.attribute(reader, "numFmtId");
            if (element.equals("numFmt")) {
                spelledOut.put(id, CellFormat.of(Archive.attribute(reader, "formatCode")));
            } else if (element.endsWith("Xfs")) {
                isOfCells = element.equals("cellXfs");
            } else if (element.equals("xf") && isOfCells) {
                CellFormat format = spelledOut.get(id);
                formats.add(format != null ? format : CellFormat.builtIn(id.isEmpty() ? 0 : Integer.parseInt(id)));
            }
        }
    }

    private int positionOf(String choice) throws IOException {
        int position = Names.columnOf(choice, names);
        if (position < 0) {
            throw new Unreadable(Message.of(
                    Message.Kind.OTHER_READING,
                    "it has no sheet " + Names.quote(choice) + ". Give -sheet one of: " + Names.list(names) + "."));
        }
        return position;
    }

    /** A sheet of one column is taken for a cover, unless there is no wider one. */
    private SheetText firstSheet() throws IOException, XMLStreamException {
        SheetText widest = new SheetText(new byte[0], 0, List.of());
        String name = "";
        for (int i = 0; i < visible.size() && widest.width() < 2; i++) {
            SheetText sheet = sheet(visible.get(i));
            if (sheet.width() > widest.width()) {
                widest = sheet;
                name = names.get(visible.get(i));
            }
        }
        if (widest.width() == 0) {
            throw new Unreadable(Message.of(
                    Message.Kind.OTHER_READING,
                    "it has no visible sheet with cells. Fill one, or give -sheet one of: " + Names.list(names) + "."));
        }
        if (names.size() > 1) {
            widest.notes()
                    .add(
                            0,
                            "the sheet " + Names.quote(name) + " is read. -sheet chooses among: " + Names.list(names)
                                    + ".");
        }
        return widest;
    }

    private SheetText sheet(int position) throws IOException, XMLStreamException {
        return new SheetReader(strings, formats, countsFrom1904).read(archive.open(sheetParts.get(position)));
    }
}
