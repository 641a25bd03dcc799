package fairkmedian.files.xlsx;

import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The XML parts of a workbook. It refuses to unpack more than a limit, whatever sizes the archive declares. */
final class Archive implements AutoCloseable {
    /** A full sheet of a million rows and 25 columns of numbers unpacks to about this. */
    static final long MOST_BYTES = 1L << 30;

    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new HashMap<>();
    private final XMLInputFactory xml = XMLInputFactory.newDefaultFactory();
    private long unpacked;

    Archive(File file) throws IOException {
        zip = new ZipFile(file);
        double declared = 0;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            parts.put(keyOf(entry.getName()), entry);
            declared += (double) entry.getSize();
        }
        if (declared > MOST_BYTES) {
            zip.close();
            throw tooLarge();
        }
        // With no document type there are no entities, so a part can neither swell nor name another file.
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    static IOException tooLarge() {
        return new IOException(
                "it unpacks to more than 1 GB, which is the limit for a workbook. Save the sheet as CSV");
    }

    private static String keyOf(String name) {
        return name.replace('\\', '/').toLowerCase(Locale.ROOT);
    }

    boolean has(String name) {
        return parts.containsKey(keyOf(name));
    }

    /** The stream stays open until the archive is closed. */
    XMLStreamReader open(String name) throws IOException, XMLStreamException {
        ZipEntry part = parts.get(keyOf(name));
        if (part == null) {
            throw new IOException("it is an archive, but no .xlsx workbook. Save the table as .xlsx or as CSV");
        }
        return xml.createXMLStreamReader(new Counted(zip.getInputStream(part)));
    }

    /** Moves to the start of the next element, if there is one. */
    static boolean nextElement(XMLStreamReader reader) throws XMLStreamException {
        while (reader.hasNext()) {
            if (reader.next() == XMLStreamReader.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** An attribute of the current element, in any namespace; empty if it is absent. */
    static String attribute(XMLStreamReader reader, String name) {
        String value = reader.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    static boolean isSet(XMLStreamReader reader, String name) {
        return attribute(reader, name).equals("1") || attribute(reader, name).equals("true");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private final class Counted extends FilterInputStream {
        Counted(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = in.read(bytes, offset, length);
            unpacked += Math.max(0, count);
            if (unpacked > MOST_BYTES) {
                throw tooLarge();
            }
            return count;
        }
    }
}
